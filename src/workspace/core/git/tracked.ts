import { overdue, rest, stride } from '../../../platform/pace';
import { detached } from '../../../shared/core/text';
import { ByteReader, hexOf } from './bytes';
import type { IndexEntry } from './index-file';
import type { ObjectStore } from './objects';
import { foldCase } from './wildmatch';

/** What git's index holds in one folder. Names have one character a byte, and are folded if git ignores case. */
export class TrackedFolder {
  readonly entries = new Map<string, TrackedFolder | 'file' | 'submodule'>();
  /** The object of a .gitignore that a sparse checkout leaves off the disk. */
  ignoreFileId: string | undefined;
  /** The object that lists this folder, where a sparse index does not. */
  treeId: string | undefined;

  subfolder(name: string): TrackedFolder {
    const known = this.entries.get(name);
    if (known instanceof TrackedFolder) return known;
    const folder = new TrackedFolder();
    this.entries.set(detached(name), folder);
    return folder;
  }

  /** Fills in the entries that a sparse index leaves out. */
  async expand(objects: ObjectStore, ignoreCase: boolean): Promise<void> {
    const tree = this.treeId && this.entries.size === 0 && (await objects.read(this.treeId));
    if (!tree) return;
    for (const reader = new ByteReader(tree); reader.remaining > 0;) {
      const mode = reader.textUntil(32);
      const written = reader.textUntil(0);
      const name = ignoreCase ? foldCase(written) : written;
      const id = reader.take(this.treeId!.length / 2);
      if (mode === '40000') this.subfolder(name).treeId = hexOf(id);
      else this.entries.set(name, mode === '160000' ? 'submodule' : 'file');
      if (written === '.gitignore') this.ignoreFileId = hexOf(id);
    }
  }
}

export async function trackedTree(entries: readonly IndexEntry[], ignoreCase: boolean): Promise<TrackedFolder> {
  const top = new TrackedFolder();
  let folder = top;
  let folderPath = '';
  for (const [i, { path: written, isSubmodule, absentId }] of entries.entries()) {
    const path = ignoreCase ? foldCase(written) : written;
    const nameStart = path.lastIndexOf('/') + 1;
    if (nameStart !== folderPath.length || !path.startsWith(folderPath)) {
      folderPath = path.slice(0, nameStart);
      const names = folderPath.split('/').slice(0, -1);
      folder = names.reduce((parent, name) => parent.subfolder(name), top);
    }
    const name = detached(path.slice(nameStart));
    if (name) folder.entries.set(name, isSubmodule ? 'submodule' : 'file');
    else folder.treeId = absentId && hexOf(absentId);
    if (absentId && name === '.gitignore') folder.ignoreFileId = hexOf(absentId);
    if (i % stride === 0 && overdue()) await rest();
  }
  return top;
}

export async function isSameTree(first: TrackedFolder, second: TrackedFolder): Promise<boolean> {
  const pairs = [[first, second]];
  for (const [a, b] of pairs) {
    if (a.treeId !== b.treeId) return false;
    if (a.treeId) continue;
    if (a.entries.size !== b.entries.size || a.ignoreFileId !== b.ignoreFileId) return false;
    for (const [name, entry] of a.entries) {
      const other = b.entries.get(name);
      if (entry instanceof TrackedFolder && other instanceof TrackedFolder) pairs.push([entry, other]);
      else if (entry !== other) return false;
    }
    if (overdue()) await rest();
  }
  return true;
}
