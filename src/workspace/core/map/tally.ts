import type { MapArea } from '../../../player/core/protocol';
import { overdue, rest, stride } from '../../../platform/pace';
import type { Entry, Folder, Leaf } from '../entries';
import type { FolderIndex } from '../folder-index';
import { languageOf } from './languages';
import type { Part } from './parts';

/** For each category, such as a language, its weight by each measure. */
export type Totals = Map<string, Record<MapArea, number>>;

/** A smaller folder is quick to add up again, and there can be a great many. */
const keptFromEntries = 20;

function addTo(totals: Totals, category: string, size: number, lines: number, count: number): void {
  const sum = totals.get(category) ?? { size: 0, lines: 0, count: 0 };
  sum.size += size;
  sum.lines += lines;
  sum.count += count;
  totals.set(category, sum);
}

/** Adds up files by category. A folder's totals are kept until something below it changes. */
export class Tally {
  private readonly kept = new WeakMap<Folder, { revision: number; totals: Totals }>();

  constructor(readonly categoryOf: (file: Leaf) => string) {}

  /** Whether `of` would answer without a pass over all the files. */
  isReady(part: Part): boolean {
    if ('members' in part) return part.members.every((member) => this.isReady(member));
    return (
      part.entry.kind !== 'folder' || part.entry.stored < keptFromEntries || this.current(part.entry) !== undefined
    );
  }

  async of(part: Part, totals: Totals = new Map()): Promise<Totals> {
    if ('members' in part) for (const member of part.members) await this.of(member, totals);
    else {
      const { index, entry } = part;
      const own = entry.kind === 'folder' ? (this.current(entry) ?? (await this.addUp(index, entry))) : undefined;
      this.add(totals, entry, own);
    }
    if (overdue()) await rest();
    return totals;
  }

  private current(folder: Folder): Totals | undefined {
    const kept = this.kept.get(folder);
    return kept?.revision === folder.revision ? kept.totals : undefined;
  }

  private add(totals: Totals, entry: Entry, own: Totals | undefined): void {
    if (entry.kind !== 'folder') addTo(totals, this.categoryOf(entry), entry.bytes, Math.max(0, entry.lines), 1);
    for (const [category, { size, lines, count }] of own ?? []) addTo(totals, category, size, lines, count);
  }

  private async addUp(index: FolderIndex, top: Folder): Promise<Totals> {
    const open = (folder: Folder): { folder: Folder; revision: number; left: Entry[]; totals: Totals } => ({
      folder,
      revision: folder.revision,
      left: [...folder.entries],
      totals: new Map(),
    });
    const stack = [open(top)];
    for (let steps = 1; ; steps++) {
      const { folder, revision, left, totals } = stack.at(-1)!;
      const entry = left.pop();
      if (!entry) {
        if (folder.stored >= keptFromEntries) this.kept.set(folder, { revision, totals });
        stack.pop();
        if (stack.length === 0) return totals;
        this.add(stack.at(-1)!.totals, folder, totals);
      } else if (index.counts(entry)) {
        const own = entry.kind === 'folder' ? this.current(entry) : undefined;
        if (entry.kind === 'folder' && !own) stack.push(open(entry));
        else this.add(totals, entry, own);
      }
      if (steps % stride === 0 && overdue()) await rest();
    }
  }
}

export const languageTally = (): Tally => new Tally((file) => languageOf(file.name));
