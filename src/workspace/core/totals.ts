import type { Folder } from './entries';

/** Remembers which totals are out of date, so that a burst of changes adds each folder up once. */
export class StaleTotals {
  private readonly folders = new Set<Folder>();

  add(folder: Folder): void {
    for (let at: Folder | undefined = folder; at && !this.folders.has(at); at = at.parent) this.folders.add(at);
  }

  get size(): number {
    return this.folders.size;
  }

  settle(countHidden: boolean): void {
    for (const folder of [...this.folders].sort((a, b) => b.depth - a.depth)) folder.retotal(countHidden);
    this.folders.clear();
  }
}
