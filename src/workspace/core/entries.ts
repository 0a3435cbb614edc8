import type { Kind, Stat } from '../../platform/file-system';
import { folded } from '../../platform/spelling';
import { firstIndex } from '../../shared/core/search';
import type { IgnoreRules } from './git/ignore-rules';

export type Entry = Leaf | Folder;

export const notCounted = -1;
/** The lines of a file that could not be opened. */
export const uncountable = -2;

/** Whole seconds fit in the object itself, where milliseconds would cost a boxed number for each file. */
const toSeconds = (milliseconds: number): number => Math.floor(milliseconds / 1000);

/** Anything but a real folder. A link is a leaf, whatever it points at. */
export class Leaf {
  hidden = false;
  readonly name: string;
  readonly kind: Exclude<Kind, 'folder'>;
  bytes: number;
  /** Seconds since 1970. */
  modified: number;
  lines: number;
  /** Why its size is not known. Set on few, so that the others need no room for it. */
  declare readonly problem?: string;

  constructor(
    readonly parent: Folder,
    stat: Stat,
  ) {
    this.name = stat.name;
    this.kind = stat.kind as Leaf['kind'];
    this.bytes = stat.bytes;
    this.modified = toSeconds(stat.modified);
    this.lines = stat.kind === 'file' && stat.bytes > 0 ? notCounted : 0;
    if (stat.problem) this.problem = stat.problem;
  }

  matches(stat: Stat): boolean {
    return (
      this.problem === stat.problem &&
      this.kind === stat.kind &&
      this.bytes === stat.bytes &&
      this.modified === toSeconds(stat.modified)
    );
  }
}

export class Folder {
  readonly kind = 'folder';
  hidden = false;
  /** In code-unit order, hidden ones too. A sorted array takes a fifth of the memory of a Map. */
  entries: Entry[] = [];
  state: 'unread' | 'read' | 'unreadable' = 'unread';
  /** Why it is unreadable. */
  problem: string | undefined;
  rules: IgnoreRules | undefined;
  created = 0;
  readonly depth: number;

  // Totals over the counted entries at every depth.
  files = 0;
  folders = 0;
  bytes = 0;
  lines = 0;
  modified = 0;
  filesWithoutLines = 0;
  uncountableFiles = 0;
  /** Entries that are unread or unreadable, this one included. */
  gaps = 1;
  /** Hidden entries whose parent is not hidden. */
  hiddenEntries = 0;
  /** Those of them that are this folder's own. */
  hiddenHere = 0;
  /** Grows whenever anything below may have changed. */
  revision = 0;
  /** Entries in memory, counted or not. */
  stored = 0;

  constructor(
    readonly parent: Folder | undefined,
    readonly name: string,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get(name: string): Entry | undefined {
    return entryNamed(this.entries, name);
  }

  /** Adds, replaces or, with no entry, removes. */
  set(name: string, entry: Entry | undefined): void {
    const position = positionOf(this.entries, name);
    if (entry) foldedNames.get(this.entries)?.set(folded(name), name);
    this.entries.splice(position, this.entries.at(position)?.name === name ? 1 : 0, ...(entry ? [entry] : []));
  }

  /** Adds up the entries, whose own totals must be current. */
  retotal(countHidden: boolean): void {
    this.files = 0;
    this.folders = 0;
    this.bytes = 0;
    this.lines = 0;
    this.modified = 0;
    this.filesWithoutLines = 0;
    this.uncountableFiles = 0;
    this.hiddenEntries = 0;
    this.hiddenHere = 0;
    this.revision++;
    this.gaps = this.state === 'read' ? 0 : 1;
    this.stored = this.entries.length;
    for (const entry of this.entries) {
      if (entry.hidden && !this.hidden) this.hiddenHere++;
      if (entry.hidden && !countHidden) continue;
      this.bytes += entry.bytes;
      if (entry.modified > this.modified) this.modified = entry.modified;
      if (entry.lines === notCounted) this.filesWithoutLines++;
      else if (entry.lines === uncountable) this.uncountableFiles++;
      else this.lines += entry.lines;
      if (entry.kind !== 'folder') {
        this.files++;
        if (entry.problem) this.gaps++;
        continue;
      }
      this.files += entry.files;
      this.folders += entry.folders + 1;
      this.filesWithoutLines += entry.filesWithoutLines;
      this.uncountableFiles += entry.uncountableFiles;
      this.gaps += entry.gaps;
      this.hiddenEntries += entry.hiddenEntries;
      this.stored += entry.stored;
    }
    this.hiddenEntries += this.hiddenHere;
  }
}

const positionOf = (sorted: readonly Entry[], name: string): number =>
  firstIndex(sorted, (entry) => entry.name >= name);

export function entryNamed(sorted: readonly Entry[], name: string): Entry | undefined {
  const entry = sorted.at(positionOf(sorted, name));
  return entry?.name === name ? entry : undefined;
}

/** For lists of entries in which a name was missed. A name stays in it after its entry has gone. */
const foldedNames = new WeakMap<readonly Entry[], Map<string, string>>();

/** For a disk that ignores spelling. */
export function entrySpelledLike(folder: Folder, name: string): Entry | undefined {
  const { entries } = folder;
  const exact = folder.get(name);
  if (exact) return exact;
  if (!foldedNames.has(entries))
    foldedNames.set(entries, new Map(entries.map((each) => [folded(each.name), each.name])));
  return folder.get(foldedNames.get(entries)!.get(folded(name)) ?? name);
}

export function createEntry(parent: Folder, stat: Stat): Entry {
  if (stat.kind !== 'folder') return new Leaf(parent, stat);
  const folder = new Folder(parent, stat.name);
  folder.created = stat.created;
  return folder;
}

/** The path from `top` (by default the root) down to the entry; '' for `top` itself. */
export function pathInTree(entry: Entry, top?: Folder): string {
  const names: string[] = [];
  for (let at: Entry = entry; at !== top && at.parent; at = at.parent) names.push(at.name);
  return names.reverse().join('/');
}

export function rootOf(entry: Entry): Folder {
  let at = entry.kind === 'folder' ? entry : entry.parent;
  while (at.parent) at = at.parent;
  return at;
}

/** False once the entry, or a folder above it, has left the index. */
export function isAttached(entry: Entry): boolean {
  for (let at: Entry = entry; at.parent; at = at.parent) if (at.parent.get(at.name) !== at) return false;
  return true;
}

/** The package.json that makes a folder a package. */
export function manifestIn(folder: Folder): Entry | undefined {
  const entry = folder.get('package.json');
  return entry?.kind === 'file' && !entry.hidden ? entry : undefined;
}
