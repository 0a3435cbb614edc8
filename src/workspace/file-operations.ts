import * as vscode from 'vscode';
import { baseName, childPath, parentPath, relativePath } from '../shared/core/paths';
import { countOf, messageOf, showControls } from '../shared/core/text';
import { copyName } from './core/names';
import { diskOf, pathOfUri } from './disks';

export const nameOf = (uri: vscode.Uri): string => baseName(uri.path);
export const parentOf = (uri: vscode.Uri): vscode.Uri => uri.with({ path: parentPath(uri.path) });
/** Not Uri.joinPath, which would resolve a name such as "..". */
export const childOf = (folder: vscode.Uri, name: string): vscode.Uri =>
  folder.with({ path: childPath(folder.path, name) });

/** A dangling link exists, too. */
export const exists = async (uri: vscode.Uri): Promise<boolean> =>
  (await diskOf(uri).stat(pathOfUri(uri))) !== undefined;

const holds = (folder: vscode.Uri, uri: vscode.Uri): boolean =>
  folder.scheme === uri.scheme &&
  folder.authority === uri.authority &&
  relativePath(pathOfUri(folder), pathOfUri(uri)) !== undefined;

const subject = (uris: readonly vscode.Uri[]): string =>
  uris.length === 1 ? `"${showControls(nameOf(uris[0]))}"` : `these ${countOf(uris.length, 'item')}`;

function listed(uris: readonly vscode.Uri[]): string {
  const names = uris.slice(0, 10).map((uri) => showControls(nameOf(uri)));
  return uris.length === 1
    ? ''
    : [...names, ...(uris.length > 10 ? [`and ${uris.length - 10} more`] : []), '', ''].join('\n');
}

async function confirm(question: string, detail: string, action: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, action)) === action;
}

/** Through a WorkspaceEdit, so that other extensions can update imports and the user can undo. */
async function apply(edit: vscode.WorkspaceEdit, failure: string): Promise<void> {
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`${failure}. The folder may be read-only.`);
}

export async function createFile(uri: vscode.Uri): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.createFile(uri);
  await apply(edit, `Could not create ${subject([uri])}`);
}

export async function rename(from: vscode.Uri, to: vscode.Uri): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.renameFile(from, to);
  await apply(edit, `Could not rename ${subject([from])}`);
}

/** Returns the new places. */
export async function move(uris: readonly vscode.Uri[], folder: vscode.Uri, ask: boolean): Promise<vscode.Uri[]> {
  const sources = uris.filter((uri) => pathOfUri(parentOf(uri)) !== pathOfUri(folder) || !holds(folder, uri));
  const moving = sources.filter((uri) => !holds(uri, folder));
  if (moving.length < sources.length) throw new Error('A folder cannot be moved into itself.');
  if (new Set(moving.map(nameOf)).size < moving.length)
    throw new Error('Two of the items have the same name, so nothing was moved.');
  if (moving.length === 0) return [];
  if (ask && !(await confirm(`Move ${subject(moving)} into ${subject([folder])}?`, listed(moving).trim(), 'Move')))
    return [];

  const edit = new vscode.WorkspaceEdit();
  const targets: vscode.Uri[] = [];
  for (const source of moving) {
    const target = childOf(folder, nameOf(source));
    const overwrite = await exists(target);
    if (overwrite) {
      if (moving.some((uri) => holds(target, uri)))
        throw new Error(`${subject([target])} holds what is being moved, so it cannot be replaced.`);
      const question = `${subject([target])} already exists in ${subject([folder])}. Replace it?`;
      if (!(await confirm(question, 'What is there now is deleted permanently. This cannot be undone.', 'Replace')))
        continue;
    }
    edit.renameFile(source, target, { overwrite });
    targets.push(target);
  }
  if (targets.length > 0) await apply(edit, `Could not move ${subject(moving)}`);
  return targets;
}

/** Never overwrites: a name that is taken gets "copy". */
export async function copy(source: vscode.Uri, folder: vscode.Uri): Promise<vscode.Uri> {
  if (holds(source, folder)) throw new Error('A folder cannot be copied into itself.');
  const kind = (await diskOf(source).stat(pathOfUri(source)))?.kind;
  if (kind === 'special')
    throw new Error(`${subject([source])} is a socket, a pipe or a device, and cannot be copied.`);
  let target = childOf(folder, nameOf(source));
  for (let attempt = 1; await exists(target); attempt++)
    target = childOf(folder, copyName(nameOf(source), kind === 'folder', attempt));
  await vscode.workspace.fs.copy(source, target, { overwrite: false });
  return target;
}

/** Uses workspace.fs, because WorkspaceEdit.deleteFile silently deletes for good where there is no trash. */
export async function remove(uris: readonly vscode.Uri[], useTrash: boolean): Promise<void> {
  const dirty = vscode.workspace.textDocuments.some(
    (document) => document.isDirty && uris.some((uri) => holds(uri, document.uri)),
  );
  const unsaved = dirty ? 'There are unsaved changes in it. ' : '';
  const remaining = [...uris];
  let reason = '';
  if (useTrash) {
    const ask = dirty || vscode.workspace.getConfiguration('explorer').get('confirmDelete', true);
    if (
      ask &&
      !(await confirm(`Move ${subject(uris)} to the Trash?`, (listed(uris) + unsaved).trim(), 'Move to Trash'))
    )
      return;
    try {
      for (; remaining.length > 0; remaining.shift())
        await vscode.workspace.fs.delete(remaining[0], { recursive: true, useTrash });
      return;
    } catch (error) {
      reason = `The Trash cannot be used: ${messageOf(error)}\n\n`;
    }
  }
  const detail = `${listed(remaining)}${reason}${unsaved}This cannot be undone.`;
  if (!(await confirm(`Permanently delete ${subject(remaining)}?`, detail, 'Delete Permanently'))) return;
  for (const uri of remaining) await vscode.workspace.fs.delete(uri, { recursive: true, useTrash: false });
}
