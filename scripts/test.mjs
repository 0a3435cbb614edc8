// npm test, and with --all, npm run test:all. It builds and packages once, and runs the parts in lanes side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { setPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBrowser } from './editor/browser.mjs';
import { ensureServer } from './editor/server-install.mjs';
import { vsixToInstall } from './editor/vsix.mjs';
import { main, projectRoot, run } from './run.mjs';

const isAll = process.argv.includes('--all');

const node = (name, args, env = {}) => ({ name, command: `"${process.execPath}" ${args}`, env });
const editor = (suites, env) => node(`editor: ${suites}`, `scripts/test-editor.mjs ${suites}`, env);
const check = { name: 'format, lint and types', command: 'npm run --silent check' };
const unit = { name: 'unit tests', command: 'npm run --silent test:unit' };

const quickLanes = [[editor('main')], [editor('ordinary')], [check], [unit]];
const allLanes = [
  [
    editor('main no-folder restricted monorepo ordinary'),
    editor('debuggers'),
    editor('web windows caseless'),
    editor('main no-folder restricted ordinary web', { TINTWOOD_SERVER: 'oldest' }),
  ],
  [check, unit],
];

/** Its output is printed in one piece, when it ends. */
async function runPart({ name, command, env }, sharedEnv) {
  const started = performance.now();
  const child = spawn(command, { cwd: projectRoot, shell: true, env: { ...process.env, ...sharedEnv, ...env } });
  // An editor test waits on many small steps, so it comes first, and the rest fills the gaps.
  if (!name.startsWith('editor')) setPriority(child.pid, 19);
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
  const [status] = await once(child, 'close');
  const title = `${name}${env?.TINTWOOD_SERVER ? ', on VS Code 1.100' : ''}`;
  const verdict = `${status === 0 ? 'passed' : 'FAILED'} in ${Math.round((performance.now() - started) / 1000)} s`;
  console.log(`\n== ${title}: ${verdict}\n${Buffer.concat(chunks)}`);
  return { line: `${title}: ${verdict}`, isPassed: status === 0 };
}

await main(async () => {
  // Before the lanes, which would each install them.
  if (process.platform === 'linux') for (const ensure of [ensureBrowser, ensureServer]) ensure();
  const started = performance.now();
  const folder = mkdtempSync(join(tmpdir(), 'tintwood-'));
  try {
    run(process.execPath, ['scripts/build.mjs']);
    const env = { TINTWOOD_VSIX: vsixToInstall(folder), [isAll ? 'TINTWOOD_ALL' : 'TINTWOOD_LIGHT']: '1' };
    const runLane = async (parts) => {
      const results = [];
      for (const part of parts) results.push(await runPart(part, env));
      return results;
    };
    const results = (await Promise.all((isAll ? allLanes : quickLanes).map(runLane))).flat();
    console.log(results.map(({ line }) => line).join('\n'));
    console.log(`All together took ${Math.round((performance.now() - started) / 1000)} s.`);
    if (results.some(({ isPassed }) => !isPassed)) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
