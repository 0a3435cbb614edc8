import type { Arrow, TreeNode } from '../../../pictures/picture';
import type { Key } from '../../../pictures/values';
import type { Problem } from '../../../shared/core/problem';
import type { Scalar } from './data';

export interface DrawnNode extends TreeNode {
  /** What a search tree would order it by. */
  key?: Key;
}

export interface Structure {
  readonly shape: 'binary tree' | 'list' | 'tree' | 'records';
  /** Parents before children. */
  readonly nodes: DrawnNode[];
  /** Links to a node that is drawn elsewhere: a shared one, or the way back in a cycle. */
  readonly arrows: Arrow[];
}

export type LevelOrder = 'compact' | 'heap';

export interface Drawing extends Structure {
  readonly format: string;
  /** How an array was read. */
  readonly levelOrder?: LevelOrder;
  /** Where reading stopped, in text that is cut off. */
  readonly stopped?: Problem;
  readonly notes?: string[];
}

export function keyOf({ text, quoted }: Scalar): Key {
  const number = quoted || !text ? NaN : Number(text);
  return Number.isFinite(number) && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text;
}

/** In levels. */
export function heightOf(nodes: readonly TreeNode[]): number {
  const depths: number[] = [];
  for (const { parent } of nodes) depths.push(1 + (depths[parent] ?? 0));
  return depths.reduce((a, b) => Math.max(a, b), 0);
}
