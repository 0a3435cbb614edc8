import { codeOf } from '../../platform/causes';
import { diskError } from '../../platform/disk';
import type { FileSystem, Kind, Stat } from '../../platform/file-system';
import { overdue, rest } from '../../shared/core/pace';

/** Listings as flat arrays, which cross from a worker far faster than an object for each entry. */
export interface PackedListings {
  readonly names: string[];
  /** For each entry its kind, bytes, and the times of its change and its making. */
  readonly figures: Float64Array;
  /** For each folder how many entries it has, or the code of its error. */
  readonly counts: (number | string)[];
}

const kinds: readonly Kind[] = ['file', 'folder', 'link', 'special'];

export function packListings(paths: readonly string[], list: (path: string) => Stat[]): PackedListings {
  const names: string[] = [];
  const figures: number[] = [];
  const counts = paths.map((path) => {
    try {
      const listing = list(path);
      for (const { name, kind, bytes, modified, created } of listing) {
        names.push(name);
        figures.push(kinds.indexOf(kind), bytes, modified, created);
      }
      return listing.length;
    } catch (error) {
      return codeOf(error);
    }
  });
  return { names, figures: Float64Array.from(figures), counts };
}

/** Gives for each folder what `FileSystem.list` would. */
export function unpackListings({ names, figures, counts }: PackedListings): (() => ReturnType<FileSystem['list']>)[] {
  let end = 0;
  return counts.map((count) => {
    if (typeof count === 'string') return () => Promise.reject(diskError(count));
    const start = end;
    end += count;
    return async () => {
      const listing: Stat[] = [];
      for (let i = start; i < start + count; i++) {
        listing.push({
          name: names[i],
          kind: kinds[figures[4 * i]],
          bytes: figures[4 * i + 1],
          modified: figures[4 * i + 2],
          created: figures[4 * i + 3],
        });
        if (i % 1024 === 0 && overdue()) await rest();
      }
      return listing;
    };
  });
}
