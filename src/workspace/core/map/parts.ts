import { wellFormed } from '../../../platform/raw-names';
import type { MapArea } from '../../../player/core/protocol';
import { eachInStrides } from '../../../platform/pace';
import { countOf, formatBytes } from '../../../shared/core/text';
import type { Entry } from '../entries';
import type { FolderIndex } from '../folder-index';

/** What a tile stands for: an entry of an index, or a group of other parts. */
export type Part = Single | Group;

export interface Single {
  readonly key: string | undefined;
  readonly name: string;
  readonly index: FolderIndex;
  readonly entry: Entry;
}

export interface Group {
  readonly key: string | undefined;
  readonly name: string;
  readonly members: readonly Part[];
}

export const partOf = (index: FolderIndex, entry: Entry, key = entry.name): Single => ({
  key,
  name: wellFormed(key),
  index,
  entry,
});

export function entryWeight(entry: Entry, area: MapArea): number {
  if (area === 'size') return entry.bytes;
  if (area === 'lines') return Math.max(0, entry.lines);
  return entry.kind === 'folder' ? entry.files : 1;
}

export function weightOf(part: Part, area: MapArea): number {
  if ('entry' in part) return entryWeight(part.entry, area);
  return part.members.reduce((sum, member) => sum + weightOf(member, area), 0);
}

export function formatWeight(weight: number, area: MapArea): string {
  return area === 'size' ? formatBytes(weight) : countOf(weight, area === 'lines' ? 'line' : 'file');
}

export function eachMember(part: Part, visit: (member: Part) => void): Promise<void> {
  if ('members' in part) return eachInStrides(part.members, visit);
  const { index, entry } = part;
  const entries = entry.kind === 'folder' ? entry.entries : [];
  return eachInStrides(entries, (each) => index.counts(each) && visit(partOf(index, each)));
}

export function memberOf(part: Part, key: string): Part | undefined {
  if ('members' in part) return part.members.find((member) => member.key === key);
  const entry = part.entry.kind === 'folder' ? part.entry.get(key) : undefined;
  return entry && part.index.counts(entry) ? partOf(part.index, entry) : undefined;
}

export const isFile = (part: Part): boolean => 'entry' in part && part.entry.kind !== 'folder';
