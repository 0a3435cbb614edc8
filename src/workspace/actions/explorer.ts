// The Explorer's clipboard and downloads have no API, and its commands for them act on its own focused row.
import * as vscode from 'vscode';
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

export async function runInExplorer(root: Root, entry: Entry, command: string): Promise<void> {
  const obstacle = await obstacleTo(root, entry);
  if (obstacle) throw new Error(`Only the Explorer can do this with ${quoted(entry.name)}, and ${obstacle}.`);
  await vscode.commands.executeCommand('revealInExplorer', root.uriOf(entry));
  try {
    await vscode.commands.executeCommand(command);
  } finally {
    await vscode.commands.executeCommand(`${viewId}.focus`);
  }
}
