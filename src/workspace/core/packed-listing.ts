import type { Kind, Stat } from '../../platform/file-system';
import { overdue, rest } from '../../platform/pace';

/** Listings in a form that crosses from a worker as a few copies of memory. The host takes it apart in slices. */
export interface PackedListings {
  /** The names of all the folders' entries, as JSON arrays of `namesAPart`. */
  readonly nameParts: string[];
  /** For each entry its kind, bytes, and the times of its change and its making. */
  readonly figures: Float64Array;
  /** For each folder how many entries it has, or undefined if it could not be read. */
  readonly counts: (number | undefined)[];
}

const kinds: readonly Kind[] = ['file', 'folder', 'link', 'special'];
const namesAPart = 1024;

export function packListings(paths: readonly string[], list: (path: string) => Stat[]): PackedListings {
  const stats: Stat[] = [];
  const counts = paths.map((path) => {
    try {
      const listing = list(path);
      for (const stat of listing) stats.push(stat);
      return listing.length;
    } catch {
      return undefined;
    }
  });
  const figures = new Float64Array(4 * stats.length);
  stats.forEach(({ kind, bytes, modified, created }, i) => {
    figures[4 * i] = kinds.indexOf(kind);
    figures[4 * i + 1] = bytes;
    figures[4 * i + 2] = modified;
    figures[4 * i + 3] = created;
  });
  const nameParts: string[] = [];
  for (let start = 0; start < stats.length; start += namesAPart)
    nameParts.push(JSON.stringify(stats.slice(start, start + namesAPart).map(({ name }) => name)));
  return { nameParts, figures, counts };
}

export async function unpackListings({ nameParts, figures, counts }: PackedListings): Promise<(Stat[] | undefined)[]> {
  const stats: Stat[] = [];
  for (const part of nameParts) {
    if (overdue()) await rest();
    addPart(JSON.parse(part) as string[], figures, stats);
  }
  let end = 0;
  return counts.map((count) => {
    if (count === undefined) return undefined;
    end += count;
    return stats.slice(end - count, end);
  });
}

function addPart(names: readonly string[], figures: Float64Array, stats: Stat[]): void {
  for (const name of names) {
    const at = 4 * stats.length;
    const kind = kinds[figures[at]];
    stats.push({ name, kind, bytes: figures[at + 1], modified: figures[at + 2], created: figures[at + 3] });
  }
}
