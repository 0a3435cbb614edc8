import { extensionOf } from '../../shared/core/paths';
import type { Entry } from './entries';

export type SortKey = 'name' | 'type' | 'size' | 'count' | 'lines' | 'date';
type Compare = (a: Entry, b: Entry) => number;

let collator: Intl.Collator | undefined;

function byName(a: Entry, b: Entry): number {
  // Made on first use: it takes several milliseconds.
  collator ??= new Intl.Collator(undefined, { numeric: true });
  return collator.compare(a.name, b.name) || (a.name < b.name ? -1 : 1);
}

const typeOf = (entry: Entry): string => (entry.kind === 'folder' ? '' : extensionOf(entry.name));
const fileCount = (entry: Entry): number => (entry.kind === 'folder' ? entry.files : 1);

/** Figures sort largest or newest first. */
const byKey: Record<SortKey, Compare> = {
  name: () => 0,
  type: (a, b) => Number(typeOf(a) > typeOf(b)) - Number(typeOf(a) < typeOf(b)),
  size: (a, b) => b.bytes - a.bytes,
  count: (a, b) => fileCount(b) - fileCount(a),
  lines: (a, b) => b.lines - a.lines,
  date: (a, b) => b.modified - a.modified,
};

/** Folders first, then the key, then the name in natural order. */
export function entryOrder(key: SortKey, isFolder = (entry: Entry): boolean => entry.kind === 'folder'): Compare {
  const compare = Object.hasOwn(byKey, key) ? byKey[key] : byKey.name;
  return (a, b) => Number(isFolder(b)) - Number(isFolder(a)) || compare(a, b) || byName(a, b);
}
