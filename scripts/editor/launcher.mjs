#!/usr/bin/env node
// Stands in for the desktop executable: takes its flags, runs the tests in the server build, exits with their code.
import { main } from '../run.mjs';
import { openPage } from './browser.mjs';
import { startServer } from './server.mjs';

const suiteTimeoutMs = 20 * 60_000;
/** The editor's complaints about being offline. */
const noise =
  /^\[(?:[A-Z]|chat|reconnection|remote)|gallery|builtin extensions|Creating a socket|authentication provider|connection token|vsda/;
const args = process.argv.slice(2);
const flag = (name) => args.find((arg) => arg.startsWith(`--${name}=`))?.slice(name.length + 3);

await main(async () => {
  const server = await startServer({
    dataFolder: flag('user-data-dir'),
    forTests: true,
    // runTests always passes --disable-workspace-trust, so a suite for Restricted Mode opts out here.
    trustEverything: !args.includes('--restricted'),
  });
  const { page, close } = await openPage({ debuggingPort: flag('remote-debugging-port') });
  const { promise: exitCode, resolve } = withResolvers();
  await page.exposeFunction('codeAutomationLog', (_level, parts) => noise.test(parts[0]) || console.log(...parts));
  await page.exposeFunction('codeAutomationExit', resolve);
  page.once('crash', () => resolve(1));
  setTimeout(() => {
    console.error('The editor tests did not end in time.');
    resolve(1);
  }, suiteTimeoutMs);
  const open = args.find((arg) => !arg.startsWith('--'));
  await page.goto(server.url({ open, extension: flag('extensionDevelopmentPath'), tests: flag('extensionTestsPath') }));
  const code = await exitCode;
  await close();
  process.exit(code);
});

function withResolvers() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
