import { compareKeys, show, type Key } from '../../../pictures/values';
import type { DrawnNode } from './drawing';

export interface Verdict {
  readonly holds: boolean;
  readonly sentence: string;
  /** The index of the first node that breaks it. */
  readonly culprit?: number;
}

/** The first node from the top that is not strictly between the bounds that its ancestors set. */
export function searchTreeVerdict(nodes: readonly DrawnNode[]): Verdict {
  const bounds: { low?: Key; high?: Key }[] = [];
  for (const [culprit, { key, label, parent, side }] of nodes.entries()) {
    const fails = (reason: string): Verdict => ({
      holds: false,
      culprit,
      sentence: `Not a search tree: ${key === undefined ? show(label) : show(key)} ${reason}.`,
    });
    if (key === undefined) return fails('has no key to compare');
    const low = side === 'right' ? nodes[parent].key : bounds[parent]?.low;
    const high = side === 'left' ? nodes[parent].key : bounds[parent]?.high;
    if (low !== undefined && compareKeys(key, low) <= 0) return fails(`is right of ${show(low)}, but not greater`);
    if (high !== undefined && compareKeys(key, high) >= 0) return fails(`is left of ${show(high)}, but not less`);
    bounds.push({ low, high });
  }
  return { holds: true, sentence: 'A valid search tree.' };
}

/** The first node from the top whose sides differ in height by more than one. */
export function balanceVerdict(nodes: readonly DrawnNode[]): Verdict {
  const heights = nodes.map(() => ({ left: 0, right: 0 }));
  for (let i = nodes.length - 1; i > 0; i--)
    heights[nodes[i].parent][nodes[i].side ?? 'left'] = 1 + Math.max(heights[i].left, heights[i].right);
  const culprit = heights.findIndex(({ left, right }) => Math.abs(left - right) > 1);
  if (culprit < 0) return { holds: true, sentence: 'Balanced.' };
  const { left, right } = heights[culprit];
  return {
    holds: false,
    culprit,
    sentence: `Not balanced: the sides of ${show(nodes[culprit].key ?? nodes[culprit].label)} have heights ${left} and ${right}.`,
  };
}
