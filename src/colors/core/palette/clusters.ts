import { overdue, rest } from '../../../shared/core/pace';
import { distanceBetween, KdTree } from '../../../structures/kd-tree';
import { UnionFind } from '../../../structures/union-find';
import type { Color } from '../color';
import { oklabOf } from '../contrast';

/** Oklab, and alpha as a fourth axis. */
type Spot = readonly number[];

/** Each color looks at its nearest few only, which bounds the work on a dense gradient. */
const mostNeighbors = 24;

/**
 * Groups in which every two colors are within the threshold. The closest pairs join first,
 * and a join that would break that rule is refused, so a gradient of small steps does not chain.
 */
export async function nearDuplicates<T extends { color: Color }>(
  items: readonly T[],
  threshold: number,
): Promise<T[][]> {
  const owners = new Map<Spot, T>();
  for (const item of items) {
    owners.set([...oklabOf(item.color), item.color.rgba[3]], item);
    if (overdue()) await rest();
  }
  const tree = new KdTree<Spot>(4);
  // In buckets, since one sort of all pairs would block.
  const pairsByDistance: [Spot, Spot][][] = [];
  for (const spot of shuffled([...owners.keys()])) {
    const near = tree.within(spot, threshold).map((other) => ({ other, distance: distanceBetween(spot, other) }));
    for (const { other, distance } of near.sort((a, b) => a.distance - b.distance).slice(0, mostNeighbors)) {
      (pairsByDistance[Math.round((1000 * distance) / threshold) || 0] ??= []).push([other, spot]);
    }
    tree.insert(spot);
    if (overdue()) await rest();
  }

  const sets = new UnionFind<Spot>();
  const members = new Map<Spot, Spot[]>();
  for (const pair of pairsByDistance.flat()) {
    const [a, b] = pair.map((spot) => sets.find(spot));
    const [ofA, ofB] = [members.get(a) ?? [a], members.get(b) ?? [b]];
    if (a !== b && ofA.every((one) => ofB.every((other) => distanceBetween(one, other) <= threshold))) {
      sets.union(a, b);
      members.delete(a);
      members.delete(b);
      members.set(sets.find(a), [...ofA, ...ofB]);
    }
    if (overdue()) await rest();
  }
  return [...members.values()].map((spots) => spots.map((spot) => owners.get(spot)!));
}

/** Always the same way. A gradient comes in order, which would make the tree a chain. */
function shuffled<T>(items: T[]): T[] {
  for (let i = items.length - 1, state = 1; i > 0; i--) {
    state = (state * 48271) % 2147483647;
    const j = state % (i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}
