// Runs the suites of test/editor/suites.mjs, each in a real VS Code with a profile and a workspace of its own.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resolveCliArgsFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';
import runFiles from '../test/editor/mocha.cjs';
import { closeShared } from '../test/editor/ordinary-window.cjs';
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

function installPackage(editor, profile) {
  const vsix = process.env.TINTWOOD_VSIX;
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

async function runSuite(editor, name, { prepare, extension, files, packaged = true, restricted, outside }) {
  if ((restricted || outside) && editor !== launcher) return console.log(`Skipped ${name}: it needs the server build.`);
  if (outside) return runFiles(files, { afterAll: closeShared });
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
    if (packaged) installPackage(editor, profile);
    const passed = await runTests({
      vscodeExecutablePath: editor,
      extensionDevelopmentPath: extension?.(folder) ?? emptyExtension,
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
  const names = process.argv.length > 2 ? process.argv.slice(2) : ['main', 'ordinary'];
  const unknown = names.find((name) => !suites[name]);
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${Object.keys(suites).join(', ')}.`);
  const editor = await findEditor();
  const packageFolder = mkdtempSync(join(tmpdir(), 'tintwood-'));
  process.once('exit', () => rmSync(packageFolder, { recursive: true, force: true }));
  process.env.TINTWOOD_VSIX = vsixToInstall(packageFolder);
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
