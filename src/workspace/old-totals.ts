import type * as vscode from 'vscode';
import { pathInTree, type Entry, type Folder } from './core/entries';
import { readSavedTotals, totalsToSave, type Totals } from './core/saved-totals';
import type { Root } from './root';
import { indexSettings } from './settings';

/** A smaller folder is read before its old totals would be of use. */
const savedFromEntries = 2000;

const keyOf = ({ uri }: Root): string => `workspace.totals ${uri.toString()}`;
const settingsOf = ({ uri }: Root): string => JSON.stringify(indexSettings(uri));

/** Keeps totals from one start to the next. */
export class OldTotals {
  private readonly loaded = new WeakMap<Root, Map<string, Totals>>();

  constructor(private readonly storage: vscode.Memento) {}

  /** Only while the first walk has not got through the folder. */
  of(root: Root, folder: Folder): Totals | undefined {
    if (folder.gaps === 0 || !root.index.walking) return undefined;
    if (!this.loaded.has(root)) this.loaded.set(root, readSavedTotals(this.storage.get(keyOf(root)), settingsOf(root)));
    return this.loaded.get(root)!.get(pathInTree(folder));
  }

  save(root: Root, isOpen: (folder: Entry) => boolean): void {
    const { index } = root;
    if (index.walking || index.stopped) return;
    this.loaded.set(root, new Map());
    const totals =
      index.root.stored < savedFromEntries ? undefined : totalsToSave(index.root, settingsOf(root), isOpen);
    if (JSON.stringify(totals) !== JSON.stringify(this.storage.get(keyOf(root))))
      void this.storage.update(keyOf(root), totals);
  }
}
