import type { Observer } from './observer';

export interface Cons<T> {
  readonly serial: number;
  readonly head: T;
  readonly tail: Cons<T> | undefined;
  readonly length: number;
}

export interface ConsEvent<T> {
  type: 'create' | 'reuse';
  cell: Cons<T>;
}

/** Hash consing: each pair of a head and a tail is made once, so equal lists are the same cell. */
export class ConsTable<T> {
  readonly cells: Cons<T>[] = [];
  private readonly byTail = new Map<Cons<T> | undefined, Map<T, Cons<T>>>();

  constructor(private readonly observer?: Observer<ConsEvent<T>>) {}

  cons(head: T, tail: Cons<T> | undefined): Cons<T> {
    const byHead = this.byTail.get(tail) ?? new Map<T, Cons<T>>();
    const known = byHead.get(head);
    const cell = known ?? { serial: this.cells.length, head, tail, length: 1 + (tail?.length ?? 0) };
    if (!known) {
      this.cells.push(cell);
      this.byTail.set(tail, byHead.set(head, cell));
    }
    this.observer?.({ type: known ? 'reuse' : 'create', cell });
    return cell;
  }

  list(values: readonly T[]): Cons<T> | undefined {
    return values.reduceRight<Cons<T> | undefined>((tail, head) => this.cons(head, tail), undefined);
  }
}

export function valuesOf<T>(list: Cons<T> | undefined): T[] {
  const values: T[] = [];
  for (let cell = list; cell; cell = cell.tail) values.push(cell.head);
  return values;
}
