import { overdue, rest } from '../../platform/pace';
import { firstIndex } from './search';

const batchSize = 250;

/** Of two lists in order. It compares little where `few` is short, and a comparison of names is slow. */
function merged<T>(many: readonly T[], few: readonly T[], compare: (a: T, b: T) => number): T[] {
  const all: T[] = [];
  let taken = 0;
  for (const item of few) {
    for (const end = firstIndex(many, (other) => compare(other, item) > 0); taken < end; taken++) all.push(many[taken]);
    all.push(item);
  }
  return all.concat(many.slice(taken));
}

/** The first `count` items in order. It yields as it goes, where one sort of 125,000 names would block. */
export async function topSorted<T>(items: readonly T[], count: number, compare: (a: T, b: T) => number): Promise<T[]> {
  let best: T[] = [];
  for (let start = 0; start < items.length; start += batchSize) {
    const worst = best.length === count ? best[count - 1] : undefined;
    const better = items
      .slice(start, start + batchSize)
      .filter((item) => worst === undefined || compare(item, worst) < 0);
    if (better.length > 0) best = merged(best, better.sort(compare), compare).slice(0, count);
    if (overdue()) await rest();
  }
  return best;
}
