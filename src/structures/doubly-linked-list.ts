import { nodesFrom } from './linked-list';
import type { Observer } from './observer';

/** A handle: it stays valid wherever its node moves, until the node is removed. */
export interface Link<T> {
  readonly value: T;
  previous?: Link<T>;
  next?: Link<T>;
}

export type LinkEvent<T> =
  | { type: 'detach' | 'attach' | 'aim'; node: Link<T> }
  | { type: 'visit'; node: Link<T>; index: number; from: 'first' | 'last' };

export class DoublyLinkedList<T> {
  first: Link<T> | undefined;
  last: Link<T> | undefined;
  size = 0;

  constructor(private readonly observer?: Observer<LinkEvent<T>>) {}

  nodes(): Generator<Link<T>> {
    return nodesFrom(this.first);
  }

  /** With no `previous`, at the front. */
  insertAfter(previous: Link<T> | undefined, value: T): Link<T> {
    const node = { value, previous: undefined, next: undefined };
    this.attach(node, previous);
    return node;
  }

  remove(node: Link<T>): void {
    this.join(node.previous, node.next);
    this.size--;
    this.observer?.({ type: 'detach', node });
  }

  moveAfter(previous: Link<T> | undefined, node: Link<T>): void {
    if (node === previous || node.previous === previous) return;
    this.remove(node);
    this.attach(node, previous);
  }

  /** Moves the nodes, not their values. */
  swap(a: Link<T>, b: Link<T>): void {
    if (a.previous === b) return this.moveAfter(a, b);
    const beforeA = a.previous;
    this.moveAfter(b, a);
    if (a !== b) this.moveAfter(beforeA, b);
  }

  /** Walks from the nearer end. */
  at(wanted: number): Link<T> | undefined {
    if (wanted < 0 || wanted >= this.size) return undefined;
    const from = wanted < this.size / 2 ? 'first' : 'last';
    let node = this[from]!;
    for (let index = from === 'first' ? 0 : this.size - 1; ; index += from === 'first' ? 1 : -1) {
      this.observer?.({ type: 'visit', node, index, from });
      if (index === wanted) return node;
      node = (from === 'first' ? node.next : node.previous)!;
    }
  }

  private attach(node: Link<T>, previous: Link<T> | undefined): void {
    node.previous = previous;
    node.next = previous ? previous.next : this.first;
    this.observer?.({ type: 'aim', node });
    this.join(node, node.next);
    this.join(previous, node);
    this.size++;
    this.observer?.({ type: 'attach', node });
  }

  private join(before: Link<T> | undefined, after: Link<T> | undefined): void {
    if (before) before.next = after;
    else this.first = after;
    if (after) after.previous = before;
    else this.last = before;
  }
}
