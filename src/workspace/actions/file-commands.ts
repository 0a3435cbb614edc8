import * as vscode from 'vscode';
import { lineEnd, systemName } from '#platform/system';
import { hasRawBytes } from '../../platform/raw-names';
import type { CommandTable } from '../../shared/commands';
import { portablePath } from '../../platform/paths';
import type { Choice } from '../choice';
import { quoted } from '../core/actions/wording';
import type { Entry } from '../core/entries';
import type { Roots } from '../roots';
import { TreeRow } from '../tree-provider';
import type { WorkspaceView } from '../view';
import { uriAt } from './addresses';
import { runInExplorer } from './explorer';
import type { FileActions } from './file-actions';

type OnChoice = Record<string, (choice: Choice) => unknown>;

function usable(uri: vscode.Uri): vscode.Uri {
  if (!hasRawBytes(uri.path)) return uri;
  throw new Error(
    `VS Code cannot work with ${quoted(uri.path)}, because its path is not UTF-8. You can rename it here.`,
  );
}

function searchPattern(folder: vscode.Uri): string {
  const root = vscode.workspace.getWorkspaceFolder(folder);
  const several = vscode.workspace.workspaceFolders?.length !== 1;
  if (root?.uri.path === folder.path) return several ? `./${escapeGlob(root.name)}` : './';
  return `./${escapeGlob(vscode.workspace.asRelativePath(folder, several))}`;
}

const fullPathOf = (uri: vscode.Uri): string =>
  uri.scheme === 'file'
    ? portablePath(uri.fsPath).replace(/^[a-z]:/, (drive) => drive.toUpperCase())
    : uri.toString(true);

/** `setting` is one of the Explorer's: "/", "\\" or "auto". */
function withSeparator(path: string, { scheme }: vscode.Uri, setting: string | undefined): string {
  const isBackslash = setting === '\\' || (setting !== '/' && systemName === 'win32');
  return isBackslash && scheme === 'file' ? path.replaceAll('/', '\\') : path;
}

const escapeGlob = (path: string): string => path.replace(/[*?[\]{},]/g, '[$&]');

/** The commands that change nothing. */
function readingCommands(roots: Roots, view: WorkspaceView, actions: FileActions): OnChoice {
  const uriOf = (entry: Entry): vscode.Uri => usable(roots.uriOf(entry));

  async function open({ entries }: Choice, firstColumn: vscode.ViewColumn): Promise<void> {
    const files = entries.filter((entry) => view.provider.rows.target(entry) === 'file');
    for (const [i, entry] of files.entries()) {
      const viewColumn = i === 0 ? firstColumn : vscode.ViewColumn.Active;
      await vscode.commands.executeCommand('vscode.open', uriOf(entry), { viewColumn, preview: false });
    }
  }

  async function copyPaths({ entries }: Choice, setting: string, pathOf: (uri: vscode.Uri) => string): Promise<void> {
    const separator = vscode.workspace.getConfiguration('explorer').get<string>(setting);
    const paths = entries.map(uriOf).map((uri) => withSeparator(pathOf(uri), uri, separator));
    if (paths.length > 0) await vscode.env.clipboard.writeText(paths.join(lineEnd));
  }

  /** One of VS Code's own commands, which takes a URI. */
  const onFocused =
    (command: string) =>
    async ({ focused }: Choice) => {
      if (focused) await vscode.commands.executeCommand(command, uriOf(focused));
    };

  return {
    openWith: onFocused('explorer.openWith'),
    openTimeline: onFocused('files.openTimeline'),
    revealInOS: onFocused('revealFileInOS'),
    selectForCompare: onFocused('selectForCompare'),
    compareWithSelected: onFocused('compareFiles'),
    compareSelected: async ({ entries }) => {
      if (entries.length !== 2 || entries.some((entry) => view.provider.rows.target(entry) !== 'file'))
        throw new Error('Select two files to compare.');
      await vscode.commands.executeCommand('vscode.diff', ...entries.map(uriOf));
    },
    download: async ({ entries }) => {
      for (const entry of entries) {
        const root = roots.rootOf(entry);
        if (root && usable(root.uriOf(entry))) await runInExplorer(root, entry, 'explorer.download');
      }
    },
    open: (choice) => open(choice, vscode.ViewColumn.Active),
    openToSide: (choice) => open(choice, vscode.ViewColumn.Beside),
    copyPath: (choice) => copyPaths(choice, 'copyPathSeparator', fullPathOf),
    copyRelativePath: (choice) =>
      copyPaths(choice, 'copyRelativePathSeparator', (uri) => vscode.workspace.asRelativePath(uri, false)),
    findInFolder: async ({ entries }) => {
      const folders = await Promise.all(entries.map((entry) => actions.folderFor(entry)));
      const patterns = new Set(folders.map((folder) => (folder ? searchPattern(usable(uriAt(folder))) : '')));
      await vscode.commands.executeCommand('workbench.action.findInFiles', {
        filesToInclude: [...patterns].join(', '),
        showIncludesExcludes: true,
      });
    },
    openInTerminal: async ({ focused }) => {
      const folder = await actions.folderFor(focused);
      if (folder) vscode.window.createTerminal({ cwd: usable(uriAt(folder)) }).show();
    },
  };
}

export function fileCommands(roots: Roots, view: WorkspaceView, actions: FileActions): CommandTable {
  const { chooser } = view;
  const changing: OnChoice = {
    newFile: (choice) => actions.create(choice, 'File'),
    newFolder: (choice) => actions.create(choice, 'Folder'),
    rename: (choice) => actions.rename(choice),
    duplicate: (choice) => actions.duplicate(choice),
    delete: (choice) => actions.delete(choice, false),
    deletePermanently: (choice) => actions.delete(choice, true),
    paste: (choice) => actions.paste(choice),
  };
  const commands: CommandTable = {};
  for (const [name, command] of Object.entries(readingCommands(roots, view, actions)))
    commands[`workspace.${name}`] = async (...args) => command(await chooser.choose(args));
  for (const [name, command] of Object.entries(changing))
    commands[`workspace.${name}`] = (...args) => actions.inTurn(chooser.choose(args), command);

  const remember = (args: unknown[], cut: boolean): Promise<void> => {
    // If the rows cannot be told, the next paste must not take what was there before.
    void actions.inTurn(chooser.current(), () => actions.clipboard.set([], false));
    return actions.inTurn(chooser.choose(args), (choice) => actions.remember(choice, cut));
  };
  return {
    ...commands,
    'workspace.cut': (...args) => remember(args, true),
    'workspace.copy': (...args) => remember(args, false),
    'workspace.cancelCut': () => actions.inTurn(chooser.current(), () => actions.clipboard.cancelCut()),
    'workspace.undo': () => actions.inTurn(chooser.current(), (choice) => actions.reverse(choice, 'undo')),
    'workspace.redo': () => actions.inTurn(chooser.current(), (choice) => actions.reverse(choice, 'redo')),
    'workspace.move': (rows: unknown[], target?: unknown) => {
      const [entry] = chooser.entriesOf([target], true);
      if (target !== undefined && !entry) throw new Error('The place to move to is not in the Workspace view.');
      // A compact row moves as it reads: "com/acme/app" arrives as all three folders.
      const heads = rows.map((row) => (row instanceof TreeRow && row.entry ? row.row : row));
      return actions.inTurn(chooser.current(heads), (choice) => actions.move(choice, entry));
    },
  };
}
