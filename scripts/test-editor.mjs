// Runs the suites of test/editor/suites.mjs, each in a real VS Code with a profile and a workspace of its own.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resolveCliArgsFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';
import Mocha from 'mocha';
import { suites } from '../test/editor/suites.mjs';
import { ensureBrowser } from './editor/browser.mjs';
import { downloadDesktop } from './editor/desktop.mjs';
import { installExtension, offlineSettings } from './editor/server.mjs';
import { ensureServer } from './editor/server-install.mjs';
import { vsixToInstall } from './editor/vsix.mjs';
import { main, projectRoot, run } from './run.mjs';

const launcher = join(projectRoot, 'scripts/editor/launcher.mjs');
/** Beside an installed package, the tests need an extension of their own to run in. */
const emptyExtension = join(projectRoot, 'test/fixtures/empty-extension');

async function findEditor() {
  if (process.env.TINTWOOD_VSCODE) return process.env.TINTWOOD_VSCODE;
  if (process.platform !== 'linux') return (await downloadDesktop()).executable;
  ensureBrowser();
  ensureServer();
  return launcher;
}

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

function installPackage(editor, folder, profile) {
  const vsix = vsixToInstall(folder);
  if (editor === launcher) installExtension(vsix, profile);
  else {
    const [cli] = resolveCliArgsFromVSCodeExecutablePath(editor);
    run(cli, [
      `--user-data-dir=${profile}`,
      `--extensions-dir=${join(profile, 'extensions')}`,
      '--install-extension',
      vsix,
    ]);
  }
}

/** A suite that starts an editor by itself. */
function runOutside(files) {
  const mocha = new Mocha({ timeout: 240_000, slow: Infinity, grep: process.env.TINTWOOD_GREP, bail: !!process.env.TINTWOOD_BAIL });
  for (const file of files) mocha.addFile(join(projectRoot, `test/editor/${file}.test.cjs`));
  return new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
}

async function runSuite(editor, name, { prepare, extension, files, packaged, restricted, outside }) {
  if ((restricted || outside) && editor !== launcher) return console.log(`Skipped ${name}: it needs the server build.`);
  if (outside) return runOutside(files);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tintwood-')));
  const profile = join(folder, 'profile');
  const port = await freePort();
  const report = join(folder, 'report.json');
  mkdirSync(join(profile, 'User'), { recursive: true });
  writeFileSync(
    join(profile, 'User/settings.json'),
    JSON.stringify({ ...offlineSettings, 'window.dialogStyle': 'custom', 'files.simpleDialog.enable': true }),
  );
  try {
    const flags = [
      `--user-data-dir=${profile}`,
      `--extensions-dir=${join(profile, 'extensions')}`,
      `--remote-debugging-port=${port}`,
    ];
    const isInstalled = packaged || (process.env.TINTWOOD_VSIX && !extension);
    if (isInstalled) installPackage(editor, folder, profile);
    const passed = await runTests({
      vscodeExecutablePath: editor,
      extensionDevelopmentPath: extension?.(folder) ?? (isInstalled ? emptyExtension : projectRoot),
      extensionTestsPath: join(projectRoot, 'test/editor/index.cjs'),
      launchArgs: [prepare?.(folder) ?? [], flags, restricted ? '--restricted' : []].flat(),
      extensionTestsEnv: { TINTWOOD_SUITE: JSON.stringify({ files, port, report }) },
    }).then(
      () => true,
      () => false,
    );
    const { passes = 0, failures = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
    if (passes + failures === 0) console.error(`The suite "${name}" ran no test.`);
    return { passes, failures: failures || Number(!passed || passes === 0) };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

await main(async () => {
  const names =
    process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites).filter((name) => !suites[name].onRequest);
  const unknown = names.find((name) => !suites[name]);
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${Object.keys(suites).join(', ')}.`);
  const editor = await findEditor();
  const total = { passes: 0, failures: 0 };
  for (const name of names) {
    console.log(`\nEditor suite: ${name}`);
    const { passes = 0, failures = 0 } = (await runSuite(editor, name, suites[name])) ?? {};
    total.passes += passes;
    total.failures += failures;
  }
  console.log(`${total.passes} passed, ${total.failures} failed`);
  if (total.failures > 0 || total.passes === 0) process.exit(1);
});
