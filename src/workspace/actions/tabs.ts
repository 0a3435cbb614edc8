import * as vscode from 'vscode';
import { folded } from '../../platform/spelling';
import { isWithin } from '../core/actions/places';
import type { Roots } from '../roots';
import { addressOf, uriAt } from './addresses';

export function fileOf({ input }: vscode.Tab): vscode.Uri | undefined {
  const { uri, modified } = (input ?? {}) as { uri?: unknown; modified?: unknown };
  return [uri, modified].find((value) => value instanceof vscode.Uri);
}

/** The file in the active tab, of whatever kind: text, an image, a notebook or a diff. */
export function activeFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  return tab && fileOf(tab);
}

/** The tabs and documents of a file or a folder. Each keeps the spelling that it was opened with. */
export class OpenEditors {
  constructor(private readonly roots: Roots) {}

  tabsWithin(path: string): vscode.Tab[] {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    return tabs.filter((tab) => this.isWithin(fileOf(tab), path));
  }

  documentsWithin(path: string): vscode.TextDocument[] {
    return vscode.workspace.textDocuments.filter(({ uri, isClosed }) => !isClosed && this.isWithin(uri, path));
  }

  hasUnsavedChanges(path: string): boolean {
    return [...this.documentsWithin(path), ...this.tabsWithin(path)].some(({ isDirty }) => isDirty);
  }

  private isWithin(uri: vscode.Uri | undefined, path: string): boolean {
    if (!uri) return false;
    const ignoresSpelling = this.roots.containing(uriAt(path))?.index.ignoresSpelling;
    return ignoresSpelling ? isWithin(folded(addressOf(uri)), folded(path)) : isWithin(addressOf(uri), path);
  }
}
