import type * as vscode from 'vscode';
import type { Tintwood } from '../api';
import { wellFormed } from '../platform/raw-names';
import type { Folder } from './core/entries';
import type { FolderIndex } from './core/folder-index';
import { traverse } from './core/traverse';
import { createIndex } from './root';
import type { Roots } from './roots';

async function indexedFolder(roots: Roots, uri: vscode.Uri): Promise<{ index: FolderIndex; folder: Folder }> {
  const root = roots.containing(uri);
  await root?.index.idle();
  const entry = root?.find(uri);
  if (root && entry?.kind === 'folder') return { index: root.index, folder: entry };
  const index = createIndex(uri);
  await index.read();
  return { index, folder: index.root };
}

export function workspaceApi(roots: Roots): Tintwood['workspace'] {
  return {
    async measure(uri) {
      const { index, folder } = await indexedFolder(roots, uri);
      // The view leaves a hidden folder out on purpose, which is no gap.
      const complete = folder.gaps === 0 || (!index.counts(folder) && folder.parent !== undefined);
      return { files: folder.files, folders: folder.folders, bytes: folder.bytes, complete };
    },
    async files(uri) {
      const { index, folder } = await indexedFolder(roots, uri);
      const paths: string[] = [];
      await traverse(folder, (entry, path) => {
        if (entry.kind !== 'folder' && index.counts(entry)) paths.push(wellFormed(path));
        return index.counts(entry);
      });
      return paths;
    },
  };
}
