import { distanceBetween, KdTree } from '../../../../structures/kd-tree';
import { UnionFind } from '../../../../structures/union-find';
import type { Color } from '../../color/color';
import { oklabOf } from '../../color/contrast';

/** Oklab, and alpha as a fourth axis. */
type Spot = readonly number[];

/** Each color looks at its nearest few only, which bounds the work on a dense gradient. */
const mostNeighbors = 24;

/**
 * Groups in which every two colors are within the threshold. The closest pairs join first,
 * and a join that would break that rule is refused, so a gradient of small steps does not chain.
 */
export function nearDuplicates<T extends { color: Color }>(items: readonly T[], threshold: number): T[][] {
  const owners = new Map<Spot, T>();
  for (const item of items) {
    owners.set([...oklabOf(item.color), item.color.rgba[3]], item);
  }
  const tree = new KdTree<Spot>(4);
  const pairs: { ends: [Spot, Spot]; distance: number }[] = [];
  for (const spot of shuffled([...owners.keys()])) {
    const near = tree.within(spot, threshold).map((other) => ({ other, distance: distanceBetween(spot, other) }));
    for (const { other, distance } of near.sort((a, b) => a.distance - b.distance).slice(0, mostNeighbors)) {
      pairs.push({ ends: [other, spot], distance });
    }
    tree.insert(spot);
  }

  const sets = new UnionFind<Spot>();
  const members = new Map<Spot, Spot[]>();
  for (const { ends } of pairs.sort((a, b) => a.distance - b.distance)) {
    const [a, b] = ends.map((spot) => sets.find(spot));
    const [ofA, ofB] = [members.get(a) ?? [a], members.get(b) ?? [b]];
    if (a !== b && ofA.every((one) => ofB.every((other) => distanceBetween(one, other) <= threshold))) {
      sets.union(a, b);
      members.delete(a);
      members.delete(b);
      members.set(sets.find(a), [...ofA, ...ofB]);
    }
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
