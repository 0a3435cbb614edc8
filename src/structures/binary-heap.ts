import type { Compare, Observer } from './observer';

export type HeapEvent<T> =
  | { type: 'append'; item: T }
  | { type: 'take'; item: T; last?: T }
  | { type: 'compare'; item: T; other: T; relation: 'parent' | 'sibling' | 'child'; less: boolean }
  | { type: 'swap'; up: T; down: T; direction: 'up' | 'down' };

/** A min-heap in an array: the children of `i` are at `2i + 1` and `2i + 2`. */
export class BinaryHeap<T> {
  items: T[] = [];

  constructor(
    private readonly compare: Compare<T>,
    private readonly observer?: Observer<HeapEvent<T>>,
  ) {}

  /** Replaces the content, in linear time. */
  heapify(items: readonly T[]): void {
    this.items = [...items];
    for (let i = (items.length >> 1) - 1; i >= 0; i--) this.siftDown(i);
  }

  push(item: T): void {
    let i = this.items.push(item) - 1;
    this.observer?.({ type: 'append', item });
    for (; i > 0 && this.less(i, (i - 1) >> 1, 'parent'); i = (i - 1) >> 1) this.swap(i, (i - 1) >> 1, 'up');
  }

  pop(): T | undefined {
    const { items } = this;
    if (items.length === 0) return undefined;
    const [item] = items;
    const last = items.pop()!;
    if (items.length > 0) items[0] = last;
    this.observer?.({ type: 'take', item, last: items[0] });
    this.siftDown(0);
    return item;
  }

  private siftDown(from: number): void {
    for (let i = from; 2 * i + 1 < this.items.length;) {
      let child = 2 * i + 1;
      if (child + 1 < this.items.length && this.less(child + 1, child, 'sibling')) child++;
      if (!this.less(child, i, 'child')) return;
      this.swap(child, i, 'down');
      i = child;
    }
  }

  private less(i: number, j: number, relation: 'parent' | 'sibling' | 'child'): boolean {
    const [item, other] = [this.items[i], this.items[j]];
    const less = this.compare(item, other) < 0;
    this.observer?.({ type: 'compare', item, other, relation, less });
    return less;
  }

  private swap(child: number, parent: number, direction: 'up' | 'down'): void {
    const [up, down] = [this.items[child], this.items[parent]];
    this.items[parent] = up;
    this.items[child] = down;
    this.observer?.({ type: 'swap', up, down, direction });
  }
}
