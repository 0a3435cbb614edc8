import * as vscode from 'vscode';
import { folded } from '../../platform/spelling';
import { isWithin, realPlace } from '../core/actions/places';
import type { Roots } from '../roots';
import { addressOf, isLocal, uriAt } from './addresses';
import { editorDisk } from './editor-disk';

export function fileOf({ input }: vscode.Tab): vscode.Uri | undefined {
  const { uri, modified } = (input ?? {}) as { uri?: unknown; modified?: unknown };
  return [uri, modified].find((value) => value instanceof vscode.Uri);
}

/** The file in the active tab, of whatever kind: text, an image, a notebook or a diff. */
export function activeFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  return tab && fileOf(tab);
}

/** The tabs and documents of a file or a folder. Each keeps the path that it was opened by, which may be another one. */
export class OpenEditors {
  constructor(private readonly roots: Roots) {}

  async tabsWithin(path: string): Promise<vscode.Tab[]> {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    return this.within(path, tabs, fileOf);
  }

  documentsWithin(path: string): Promise<vscode.TextDocument[]> {
    return this.within(path, vscode.workspace.textDocuments, ({ uri, isClosed }) => (isClosed ? undefined : uri));
  }

  async unsavedWithin(path: string): Promise<string[]> {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs.filter(({ isDirty }) => isDirty));
    const documents = vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty);
    const uris = await this.within(path, [...tabs.map(fileOf), ...documents.map(({ uri }) => uri)], (uri) => uri);
    return [...new Set(uris.map((uri) => addressOf(uri!)))];
  }

  /** By its letters alone, as VS Code sees it. */
  isSpelledWithin(address: string, path: string): boolean {
    const ignoresSpelling = this.roots.containing(uriAt(path))?.index.ignoresSpelling;
    return ignoresSpelling ? isWithin(folded(address), folded(path)) : isWithin(address, path);
  }

  private async within<T>(path: string, all: readonly T[], uriOf: (each: T) => vscode.Uri | undefined): Promise<T[]> {
    const realPlaceOf = (address: string): Promise<string> => realPlace(editorDisk, address).catch(() => address);
    const place = all.length > 0 && isLocal(path) ? await realPlaceOf(path) : undefined;
    const isInside = async (uri: vscode.Uri | undefined): Promise<boolean> => {
      const address = uri && addressOf(uri);
      if (address === undefined || this.isSpelledWithin(address, path)) return address !== undefined;
      if (place === undefined || !isLocal(address)) return false;
      const real = (await editorDisk.realPath(address).catch(() => undefined)) ?? (await realPlaceOf(address));
      return isWithin(real, place);
    };
    const answers = await Promise.all(all.map((each) => isInside(uriOf(each))));
    return all.filter((_, i) => answers[i]);
  }
}
