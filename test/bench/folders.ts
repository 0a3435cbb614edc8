import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFileSystem } from '../../src/platform/node/file-system';
import { FolderIndex } from '../../src/workspace/core/folder-index';

const extensions = ['ts', 'js', 'css', 'json', 'md'];

/** By default 100,000 files in 8,000 folders, three levels deep. */
export function makeTree(root, files = 100_000) {
  const folderCount = files * 0.08;
  if (existsSync(root)) return root;
  const folders = [];
  for (let i = 0; i < folderCount; i++) {
    folders.push(join(i < 20 ? '' : folders[Math.floor(i / 20) - 1], `folder-${i}`));
    mkdirSync(join(root, folders[i]), { recursive: true });
  }
  for (let i = 0; i < files; i++) {
    const path = join(folders[i % folderCount], `module-${i}.${extensions[i % 5]}`);
    // Most are empty, which spares the disk and makes no difference to a walk.
    writeFileSync(join(root, path), i % 100 === 0 ? 'text' : '');
  }
  return root;
}

export async function readIndex(path, files) {
  const index = new FolderIndex(
    nodeFileSystem,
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
