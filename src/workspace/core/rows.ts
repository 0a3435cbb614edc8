import type { Kind } from '../../platform/file-system';
import { topSorted } from '../../shared/core/top-sorted';
import { isAttached, type Entry, type Folder } from './entries';
import type { FilterResult } from './filter';
import type { FolderIndex } from './folder-index';
import { entryOrder, type SortKey } from './order';

export const pageSize = 1000;

/** The row that stands for the entries past the last page. */
export interface MoreRow {
  readonly kind: 'more';
  readonly parent: Folder;
  readonly remaining: number;
}

export type Row = Entry | MoreRow;

export interface RowSettings {
  readonly sortBy: SortKey;
  readonly showHidden: boolean;
  readonly compactFolders: boolean;
}

/**
 * Turns indexed folders into rows: filtered, sorted, paged and compacted.
 * A compact row such as "a/b/c" is the entry "a", its head; it acts on "c", its tail.
 */
export class Rows {
  filter: FilterResult | undefined;
  /** Shown even if it is past the last page. */
  pinned: Entry | undefined;
  private readonly pages = new Map<string, number>();
  private readonly linkTargets = new WeakMap<Entry, Kind | undefined>();

  constructor(public settings: RowSettings) {}

  shows(entry: Entry): boolean {
    if (entry.hidden && !this.settings.showHidden) return false;
    if (!this.filter || this.filter.ancestors.has(entry)) return true;
    for (let at: Entry | undefined = entry; at; at = at.parent) if (this.filter.matches.has(at)) return true;
    return false;
  }

  /** What an entry leads to: for a link its target's kind, or undefined if it dangles. */
  target(entry: Entry): Kind | undefined {
    return entry.kind === 'link' ? this.linkTargets.get(entry) : entry.kind;
  }

  tail(head: Entry): Entry {
    let tail = head;
    while (tail.kind === 'folder') {
      const next = this.mergedChild(tail);
      if (!next) break;
      tail = next;
    }
    return tail;
  }

  head(entry: Entry): Entry {
    let head = entry;
    while (head.parent && this.mergedChild(head.parent) === head) head = head.parent;
    return head;
  }

  showMore(index: FolderIndex, folder: Folder): void {
    const path = index.diskPathOf(folder);
    this.pages.set(path, (this.pages.get(path) ?? 1) + 1);
  }

  async below(index: FolderIndex, head: Entry): Promise<Row[]> {
    const tail = this.tail(head);
    const folder = tail.kind === 'folder' && isAttached(tail) ? tail : await index.peek(tail);
    await index.open(folder);
    const count = pageSize * (this.pages.get(index.diskPathOf(folder)) ?? 1);
    const { entries, total } = await this.sorted(index, folder, count);
    for (let at = this.pinned; at; at = at.parent) {
      if (at.parent === folder && folder.get(at.name) === at && this.shows(at) && !entries.includes(at))
        entries.push(at);
    }
    return total > entries.length
      ? [...entries, { kind: 'more', parent: folder, remaining: total - entries.length }]
      : entries;
  }

  async sorted(index: FolderIndex, folder: Folder, count: number): Promise<{ entries: Entry[]; total: number }> {
    const shown = folder.entries.filter((entry) => this.shows(entry));
    for (const link of shown.filter((entry) => entry.kind === 'link')) {
      this.linkTargets.set(link, (await index.disk.stat(index.diskPathOf(link), true).catch(() => undefined))?.kind);
    }
    const order = entryOrder(this.settings.sortBy, (entry) => this.target(entry) === 'folder');
    return { entries: await topSorted(shown, count, order), total: shown.length };
  }

  private mergedChild(folder: Folder): Folder | undefined {
    if (!this.settings.compactFolders || !folder.parent) return undefined;
    let only: Entry | undefined;
    for (const entry of folder.entries) {
      if (!this.shows(entry)) continue;
      if (only) return undefined;
      only = entry;
    }
    return only?.kind === 'folder' && only.hidden === folder.hidden ? only : undefined;
  }
}
