import * as vscode from 'vscode';
import { localDisk } from '#platform/local';
import { once } from '../../shared/core/once';
import { isExpired, isJournalName } from '../core/actions/storage-layout';
import type { Roots } from '../roots';
import { addressOf } from './addresses';
import { editorDisk } from './editor-disk';
import { editorUser } from './editor-user';
import type { FileOperations } from './lazy';
import { virtualDisk } from './virtual-disk';

/** The code of the file actions, which loads with the first one. */
export interface LazyOperations {
  get(): Promise<FileOperations>;
  /** Whether Undo's storage has an unfinished action or something expired. One listing tells. */
  needsAttention(): Promise<boolean>;
}

export function lazyOperations({ globalStorageUri }: vscode.ExtensionContext, roots: Roots): LazyOperations {
  // On the desktop, the storage has a scheme of its own, though it is on the local disk.
  const home = localDisk ? vscode.Uri.file(globalStorageUri.fsPath) : globalStorageUri;
  const folder = addressOf(vscode.Uri.joinPath(home, 'undo'));
  return {
    get: once(async () => {
      const { FileOperations } = await import('./lazy');
      const { workspaceFile, workspaceFolders } = vscode.workspace;
      const workspace = String(workspaceFile ?? workspaceFolders?.[0]?.uri);
      return new FileOperations(editorDisk, editorUser(roots), { folder, workspace });
    }),

    async needsAttention() {
      const disk = localDisk ?? virtualDisk;
      const listing = (await disk.stat(folder)) ? await disk.list(folder) : [];
      return listing.some((entry) => isJournalName(entry.name) || isExpired(entry));
    },
  };
}
