import * as vscode from 'vscode';
import { localDisk } from '#platform/local';
import { diskError, type Disk, type Item } from '../../platform/disk';
import { hasRawBytes } from '../../platform/raw-names';
import { diskOf } from '../disks';
import { isLocal, uriAt } from './addresses';
import { virtualDisk } from './virtual-disk';

const diskFor = (...paths: string[]): Disk => (localDisk && paths.every(isLocal) ? localDisk : virtualDisk);

/**
 * Only a WorkspaceEdit tells other extensions and carries unsaved text along. But it also joins the file's own undo
 * stack, where one Ctrl+Z too many would delete or rename the file unasked. VS Code records an edit only once all of it
 * has succeeded, so a last part that must fail keeps it off the stack. Callers look at the disk for the result.
 */
async function applyWithoutUndo(edit: vscode.WorkspaceEdit): Promise<void> {
  edit.deleteFile(vscode.Uri.from({ scheme: 'tintwood-nowhere', path: '/keeps-the-edit-off-the-undo-stack' }));
  await vscode.workspace.applyEdit(edit);
}

async function make(path: string, item: Item): Promise<void> {
  const disk = diskFor(path);
  const isNewFile = item.kind === 'file' && item.bytes.length === 0 && item.mode === undefined;
  if (isNewFile && !hasRawBytes(path)) {
    if (await disk.stat(path)) throw diskError('EEXIST');
    const edit = new vscode.WorkspaceEdit();
    edit.createFile(uriAt(path));
    await applyWithoutUndo(edit);
    if (await disk.stat(path)) return;
  }
  await disk.make(path, item);
}

/** Every disk in the workspace, by the paths of `addresses.ts`. */
export const editorDisk: Disk = {
  make,
  // As the walk does, so that a huge folder is listed in a worker.
  list: (path) => (isLocal(path) ? diskOf(uriAt(path)) : virtualDisk).list(path),
  names: async (path) => diskFor(path).names?.(path) ?? (await editorDisk.list(path)).map(({ name }) => name),
  stat: (path, followLink) => diskFor(path).stat(path, followLink),
  realPath: (path) => diskFor(path).realPath(path),
  folderId: (path) => diskFor(path).folderId(path),
  checkWritable: (folder) => diskFor(folder).checkWritable(folder),
  details: (path) => diskFor(path).details(path),
  setAttributes: (path, details) => diskFor(path).setAttributes(path, details),
  canRenameInto: (path, folder) => diskFor(path, folder).canRenameInto(path, folder),
  freeBytes: (folder) => diskFor(folder).freeBytes(folder),
  write: (path, bytes) => diskFor(path).write(path, bytes),
  hardLink: (existing, path) => diskFor(existing, path).hardLink(existing, path),
  load: (path) => diskFor(path).load(path),
  copyFile: (from, to) => diskFor(from, to).copyFile(from, to),
  move: (from, to) => diskFor(from, to).move(from, to),
  remove: (path) => diskFor(path).remove(path),
  removeIfEmpty: (folder) => diskFor(folder).removeIfEmpty(folder),

  // Not WorkspaceEdit.deleteFile, which silently deletes for good where there is no trash.
  trash: (path) => (hasRawBytes(path) ? Promise.reject(new Error('The name is not UTF-8.')) : virtualDisk.trash(path)),

  async moveInEditor(moves) {
    const edit = new vscode.WorkspaceEdit();
    for (const { from, path } of moves) if (!hasRawBytes(from + path)) edit.renameFile(uriAt(from), uriAt(path));
    await applyWithoutUndo(edit);
  },
};
