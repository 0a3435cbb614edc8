import { overdue, rest } from './pace';

const batchSize = 1000;

/** The first `count` items in order. It yields as it goes, where one sort of 125,000 names would block. */
export async function topSorted<T>(items: readonly T[], count: number, compare: (a: T, b: T) => number): Promise<T[]> {
  let best: T[] = [];
  for (let start = 0; start < items.length; start += batchSize) {
    const worst = best.length === count ? best[count - 1] : undefined;
    const better = items
      .slice(start, start + batchSize)
      .filter((item) => worst === undefined || compare(item, worst) < 0);
    if (better.length > 0) best = best.concat(better).sort(compare).slice(0, count);
    if (overdue()) await rest();
  }
  return best;
}
