// The Explorer's clipboard and downloads have no API, and its commands for them act on its own focused row.
import * as vscode from 'vscode';
import { inert } from '../../shared/core/text';
import { viewId } from '../choice';
import { quoted } from '../core/actions/wording';
import { pathInTree, type Entry } from '../core/entries';
import { compileExcludes, excludesPath } from '../core/exclude-globs';
import type { Root } from '../root';
import { globSetting } from '../settings';

/** Why the Explorer's focus would land on another row than this entry's, if it would. */
async function obstacleTo(root: Root, entry: Entry): Promise<string | undefined> {
  const explorer = vscode.workspace.getConfiguration('explorer', root.uri);
  const excludes = compileExcludes(globSetting('exclude', root.uri));
  const isLeftOut = (each: Entry): boolean =>
    each.hidden && (explorer.get('excludeGitIgnore') === true || excludesPath(excludes, pathInTree(each), true));
  if (isLeftOut(entry)) return 'the Explorer hides it';
  if (!entry.parent || entry.kind === 'file' || !explorer.get('compactFolders')) return undefined;
  const shown = (await root.index.peek(entry)).entries.filter((each) => !isLeftOut(each));
  return shown.length === 1 && shown[0].kind === 'folder' ? 'the Explorer has no row for it alone' : undefined;
}

async function focusInExplorer(root: Root, entry: Entry): Promise<void> {
  const obstacle = await obstacleTo(root, entry);
  if (obstacle) throw new Error(`Only the Explorer can do this with ${quoted(entry.name)}, and ${obstacle}.`);
  await vscode.commands.executeCommand('revealInExplorer', root.uriOf(entry));
}

const comeBack = (): Thenable<unknown> => vscode.commands.executeCommand(`${viewId}.focus`);

export async function runInExplorer(root: Root, entry: Entry, command: string): Promise<void> {
  await focusInExplorer(root, entry);
  try {
    await vscode.commands.executeCommand(command);
  } finally {
    await comeBack();
  }
}

/** The Explorer's command pastes its own files. Those of the system reach it only by a paste event, while it has the focus. */
export async function pasteInExplorer(root: Root, folder: Entry): Promise<void> {
  await focusInExplorer(root, folder);
  let hasPasted = false;
  const { onDidCreateFiles, onDidRenameFiles } = vscode.workspace;
  const listeners = [onDidCreateFiles, onDidRenameFiles].map((event) => event(() => (hasPasted = true)));
  try {
    await vscode.commands.executeCommand('filesExplorer.paste');
  } finally {
    for (const listener of listeners) listener.dispose();
  }
  if (hasPasted) await comeBack();
  else if (vscode.env.uiKind === vscode.UIKind.Desktop)
    await vscode.commands.executeCommand('editor.action.clipboardPasteAction');
  else {
    // A browser makes that event for a real key only.
    void vscode.window.showInformationMessage(
      inert(
        `To paste files from your file manager into ${quoted(folder.name)}, press the paste key again, here in the Explorer.`,
      ),
    );
  }
}
