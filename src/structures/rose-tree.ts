import type { Observer } from './observer';

export interface RoseNode<T> {
  readonly value: T;
  readonly parent: number | undefined;
  readonly children: number[];
}

export type RoseEvent<T> =
  | { type: 'visit'; index: number; depth: number; stack: readonly { index: number }[]; cutOff: boolean }
  | { type: 'total'; index: number; totals: ReadonlyMap<number, number> }
  | { type: 'free'; value: T; count: number; pruned: boolean };

/** Trees with any number of children. Nodes live in one array and name each other by index. */
export class RoseTree<T> {
  readonly arena: (RoseNode<T> | undefined)[] = [];
  readonly roots: number[] = [];
  private readonly free: number[] = [];

  constructor(private readonly observer?: Observer<RoseEvent<T>>) {}

  get size(): number {
    return this.arena.length - this.free.length;
  }

  node(index: number): RoseNode<T> {
    const node = this.arena[index];
    if (!node) throw new RangeError(`Slot ${index} is free.`);
    return node;
  }

  add(parent: number | undefined, value: T): number {
    const index = this.free.pop() ?? this.arena.length;
    this.childrenOf(parent).push(index);
    this.arena[index] = { value, parent, children: [] };
    return index;
  }

  /** Parents before children, down to `maxDepth` below the start. */
  walk(from: readonly number[] = this.roots, maxDepth = Infinity): number[] {
    return this.preorder(from, maxDepth, this.observer);
  }

  /** The sum over a subtree, from the leaves up. */
  total(top: number, weigh: (value: T) => number): number {
    const totals = new Map<number, number>();
    for (const index of this.preorder([top]).reverse()) {
      const { value, children } = this.node(index);
      totals.set(
        index,
        children.reduce((sum, child) => sum + totals.get(child)!, weigh(value)),
      );
      this.observer?.({ type: 'total', index, totals });
    }
    return totals.get(top)!;
  }

  /** Removes a subtree, and each parent that this leaves with no children. Returns all their values. */
  remove(top: number): T[] {
    const removed: T[] = [];
    for (let index: number | undefined = top; index !== undefined;) {
      const { value, parent }: RoseNode<T> = this.node(index);
      const siblings = this.childrenOf(parent);
      siblings.splice(siblings.indexOf(index), 1);
      const subtree = this.preorder([index]);
      for (const each of subtree) {
        removed.push(this.node(each).value);
        this.arena[each] = undefined;
        this.free.push(each);
      }
      this.observer?.({ type: 'free', value, count: subtree.length, pruned: index !== top });
      index = siblings.length === 0 ? parent : undefined;
    }
    return removed;
  }

  private childrenOf(index: number | undefined): number[] {
    return index === undefined ? this.roots : this.node(index).children;
  }

  private preorder(from: readonly number[], maxDepth = Infinity, observer?: Observer<RoseEvent<T>>): number[] {
    const order: number[] = [];
    const stack = from.toReversed().map((index) => ({ index, depth: 0 }));
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { index, depth } = top;
      const { children } = this.node(index);
      order.push(index);
      if (depth < maxDepth) for (const child of children.toReversed()) stack.push({ index: child, depth: depth + 1 });
      observer?.({ type: 'visit', index, depth, stack, cutOff: depth >= maxDepth && children.length > 0 });
    }
    return order;
  }
}
