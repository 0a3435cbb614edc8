import * as vscode from 'vscode';
import { viewId } from '../choice';
import { isWithin } from '../core/actions/places';
import { addressOf } from './addresses';

function fileOf({ input }: vscode.Tab): vscode.Uri | undefined {
  const { uri, modified } = (input ?? {}) as { uri?: unknown; modified?: unknown };
  return [uri, modified].find((value) => value instanceof vscode.Uri);
}

/** The file in the active tab, of whatever kind: text, an image, a notebook or a diff. */
export function activeFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  return tab && fileOf(tab);
}

function tabsWithin(path: string): vscode.Tab[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter((tab) => {
    const uri = fileOf(tab);
    return uri !== undefined && isWithin(addressOf(uri), path);
  });
}

const unsavedDocuments = (path: string): vscode.TextDocument[] =>
  vscode.workspace.textDocuments.filter(({ uri, isDirty }) => isDirty && isWithin(addressOf(uri), path));

export const hasUnsavedChanges = (path: string): boolean =>
  unsavedDocuments(path).length > 0 || tabsWithin(path).some((tab) => tab.isDirty);

/** For an entry that is deleted. The user has agreed to lose its unsaved changes. */
export async function closeTabsWithin(path: string): Promise<void> {
  const unsaved = unsavedDocuments(path);
  for (const document of unsaved) {
    // Only the active editor can be closed without a question.
    await vscode.window.showTextDocument(document);
    if (vscode.window.activeTextEditor?.document === document)
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  if (unsaved.length > 0) await vscode.commands.executeCommand(`${viewId}.focus`);
  const tabs = tabsWithin(path);
  // It rejects if a tab has closed by itself meanwhile.
  if (tabs.length > 0) await vscode.window.tabGroups.close(tabs, true).then(undefined, () => undefined);
}
