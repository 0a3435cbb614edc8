import * as vscode from 'vscode';
import { isWithin } from '../core/actions/places';
import { addressOf } from './addresses';

export function fileOf({ input }: vscode.Tab): vscode.Uri | undefined {
  const { uri, modified } = (input ?? {}) as { uri?: unknown; modified?: unknown };
  return [uri, modified].find((value) => value instanceof vscode.Uri);
}

/** The file in the active tab, of whatever kind: text, an image, a notebook or a diff. */
export function activeFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  return tab && fileOf(tab);
}

export function tabsWithin(path: string): vscode.Tab[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter((tab) => {
    const uri = fileOf(tab);
    return uri !== undefined && isWithin(addressOf(uri), path);
  });
}

export const documentsWithin = (path: string): vscode.TextDocument[] =>
  vscode.workspace.textDocuments.filter(({ uri, isClosed }) => !isClosed && isWithin(addressOf(uri), path));

export const hasUnsavedChanges = (path: string): boolean =>
  [...documentsWithin(path), ...tabsWithin(path)].some(({ isDirty }) => isDirty);
