// Each suite is one start of the editor, with the package installed. `prepare` fills a temporary folder and returns
// what to open. A suite with `outside` starts an editor by itself.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDebuggers } from '../../scripts/editor/debuggers.mjs';
import { projectRoot } from '../../scripts/run.mjs';
import { makeMonorepo } from '../bench/monorepo.cjs';

const copyOf = (source, name) => (folder) => {
  cpSync(join(projectRoot, source), join(folder, name), { recursive: true });
  return join(folder, name);
};
const sample = copyOf('test/fixtures/sample', 'orchard');

/** A workspace of one folder, to which a test can add more without a restart. */
function sampleWorkspace(folder) {
  sample(folder);
  const file = join(folder, 'orchard.code-workspace');
  writeFileSync(file, JSON.stringify({ folders: [{ path: 'orchard' }] }));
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

const debugging = { prepare: programs, extension: copyOf('test/fixtures/debugger-types', 'extension') };

export const suites = {
  main: {
    prepare: sampleWorkspace,
    files: [
      'workspace',
      'multi-root',
      'colors',
      'palette',
      'player',
      'drawing',
      'visualize',
      'app',
      'checks',
      'packaged',
    ],
  },
  ordinary: { outside: true, files: ['start', 'file-actions', 'undo', 'habits', 'sizes'] },

  'no-folder': { files: ['no-folder'] },
  monorepo: { prepare: copyOf('test/fixtures/monorepo', 'acme'), files: ['monorepo'] },
  restricted: { prepare: sample, restricted: true, files: ['restricted'] },
  debuggers: { ...debugging, files: ['debuggers', 'trace', 'trace-truth'] },
  web: { outside: true, files: ['web'] },
  windows: { outside: true, files: ['windows'] },
  caseless: { outside: true, files: ['caseless'] },

  bench: { prepare: sample, packaged: false, extension: dormantCopy, files: ['bench'] },
  'bench-compare': { prepare: sample, files: ['bench-compare'] },
  'bench-monorepo': { prepare: (folder) => makeMonorepo(join(folder, 'acme')), files: ['bench-monorepo'] },
  'bench-typing': { prepare: sample, files: ['bench-typing'] },
  'bench-trace': { ...debugging, files: ['bench-trace'] },
  'bench-reopen': { outside: true, files: ['bench-reopen'] },
  screenshots: { prepare: sample, files: ['screenshots'] },
};
