import { EOL } from 'node:os';
import * as vscode from 'vscode';
import type { CommandTable } from '../shared/commands';
import type { Entry } from './core/entries';
import type { FileActions } from './file-actions';
import type { WorkspaceView } from './view';

export function fileCommands(view: WorkspaceView, actions: FileActions): CommandTable {
  const copyPaths = (entries: Entry[], pathOf: (uri: vscode.Uri) => string): Thenable<void> | false =>
    entries.length > 0 &&
    vscode.env.clipboard.writeText(entries.map((entry) => pathOf(actions.uriOf(entry))).join(EOL));

  const onEntries: Record<string, (entries: Entry[]) => unknown> = {
    open: (entries) => actions.open(entries, vscode.ViewColumn.Active),
    openToSide: (entries) => actions.open(entries, vscode.ViewColumn.Beside),
    newFile: ([entry]) => actions.create(entry, 'File'),
    newFolder: ([entry]) => actions.create(entry, 'Folder'),
    rename: ([entry]) => actions.rename(entry),
    duplicate: (entries) => actions.duplicate(entries),
    delete: (entries) => actions.delete(entries, false),
    deletePermanently: (entries) => actions.delete(entries, true),
    cut: (entries) => actions.remember(entries, true),
    copy: (entries) => actions.remember(entries, false),
    paste: ([entry]) => actions.paste(entry),
    copyPath: (entries) => copyPaths(entries, (uri) => (uri.scheme === 'file' ? uri.fsPath : uri.toString(true))),
    copyRelativePath: (entries) => copyPaths(entries, (uri) => vscode.workspace.asRelativePath(uri, false)),
    findInFolder: async (entries) => {
      const folders = await Promise.all(entries.map((entry) => actions.folderFor(entry)));
      const patterns = new Set(folders.map((folder) => (folder ? searchPattern(folder) : '')));
      await vscode.commands.executeCommand('workbench.action.findInFiles', {
        filesToInclude: [...patterns].join(', '),
        showIncludesExcludes: true,
      });
    },
    openInTerminal: async ([entry]) => {
      const cwd = await actions.folderFor(entry);
      if (cwd) vscode.window.createTerminal({ cwd }).show();
    },
  };
  return Object.fromEntries(
    Object.entries(onEntries).map(([name, command]) => [
      `workspace.${name}`,
      (clicked?: unknown, others?: unknown) => command(view.targets(clicked, others)),
    ]),
  );
}

function searchPattern(folder: vscode.Uri): string {
  const root = vscode.workspace.getWorkspaceFolder(folder);
  const several = vscode.workspace.workspaceFolders?.length !== 1;
  const path =
    root?.uri.path === folder.path ? (several ? root.name : '') : vscode.workspace.asRelativePath(folder, several);
  return `./${path.replace(/[*?[\]{},]/g, '[$&]')}`;
}
