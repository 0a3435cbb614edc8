import { execFileSync } from 'node:child_process';
import { nodeFileSystem } from '../../src/platform/node/file-system';
import { WorkerClient } from '../../src/shared/core/worker-client';
import { FolderIndex } from '../../src/workspace/core/folder-index';
import { pooledDisk } from '../../src/workspace/core/pooled-disk';

const workers = [0, 1].map(
  () => new WorkerClient({ path: `${process.cwd()}/dist/walk-worker.js` }, { memoryMb: 1024, idleSeconds: 5 }),
);
const disk = pooledDisk(nodeFileSystem, workers);

/** GNU's du has the apparent size. Others read the same entries for their blocks. */
export const du = (path) => execFileSync('du', [process.platform === 'linux' ? '-sb' : '-sk', path]);

export async function readIndex(path, files) {
  const index = new FolderIndex(
    disk,
    path,
    {
      exclude: { '**/.git': true, '**/.svn': true, '**/.hg': true, '**/.DS_Store': true, '**/Thumbs.db': true },
      showHidden: false,
    },
    { git: { configFiles: [] } },
  );
  await index.read();
  if (index.root.files !== files) throw new Error(`Read ${index.root.files} files, not ${files}.`);
  return index;
}
