// Each suite is one start of the editor. `prepare` fills a temporary folder and returns what to open.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDebuggers } from '../../scripts/editor/debuggers.mjs';
import { projectRoot } from '../../scripts/run.mjs';

const copyOf = (source, name) => (folder) => {
  cpSync(join(projectRoot, source), join(folder, name), { recursive: true });
  return join(folder, name);
};
const sample = copyOf('test/fixtures/sample', 'orchard');

function twoRoots(folder) {
  sample(folder);
  for (const name of ['second', 'third']) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, `${name}.css`), `.${name} { color: var(--leaf); }\n`);
  }
  const file = join(folder, 'both.code-workspace');
  writeFileSync(file, JSON.stringify({ folders: [{ path: 'orchard' }, { path: 'second' }] }));
  return file;
}

function dormantCopy(folder) {
  const copy = join(folder, 'extension');
  for (const name of ['dist', 'media']) cpSync(join(projectRoot, name), join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, activationEvents: [] }));
  return copy;
}

function programs(folder) {
  writeFileSync(join(folder, 'tools.json'), JSON.stringify(ensureDebuggers()));
  return copyOf('test/fixtures/debuggers', 'programs')(folder);
}

const debugging = { prepare: programs, packaged: true, extension: copyOf('test/fixtures/debugger-types', 'extension') };

export const suites = {
  main: { prepare: sample, files: ['workspace', 'colors', 'palette', 'player', 'drawing'] },
  app: { prepare: (folder) => mkdtempSync(join(folder, 'app-')), files: ['app'] },
  debuggers: { ...debugging, files: ['debuggers', 'trace'] },
  packaged: { prepare: copyOf('node_modules/bootstrap', 'bootstrap'), packaged: true, files: ['packaged'] },
  restricted: { prepare: sample, restricted: true, files: ['restricted'] },
  'no-folder': { files: ['no-folder'] },
  'multi-root': { prepare: twoRoots, files: ['multi-root'] },
  'file-actions': { outside: true, files: ['file-actions'] },
  undo: { outside: true, files: ['undo'] },
  habits: { outside: true, files: ['habits'] },
  web: { outside: true, files: ['web'] },
  start: { outside: true, files: ['start'] },
  bench: { prepare: sample, extension: dormantCopy, files: ['bench'], onRequest: true },
  'bench-typing': { prepare: sample, files: ['bench-typing'], onRequest: true },
  'bench-trace': { ...debugging, files: ['bench-trace'], onRequest: true },
  'bench-reopen': { outside: true, files: ['bench-reopen'], onRequest: true },
  screenshots: { prepare: sample, files: ['screenshots'], onRequest: true },
};
