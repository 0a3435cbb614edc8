import type { Observer } from './observer';

export type ArrayEvent<T> =
  | { type: 'swap'; first: number; second: number }
  | { type: 'write'; index: number; before?: T }
  | { type: 'keep' | 'drop'; read: number; write: number; item: T }
  | { type: 'truncate'; item: T }
  | { type: 'read'; index: number; stops: boolean };

/** An array that is changed where it stands, one cell at a time. */
export class InPlaceArray<T> {
  items: T[] = [];

  constructor(private readonly observer?: Observer<ArrayEvent<T>>) {}

  swap(first: number, second: number): void {
    const { items } = this;
    [items[first], items[second]] = [items[second], items[first]];
    this.observer?.({ type: 'swap', first, second });
  }

  write(index: number, item: T): void {
    const before = this.items[index];
    this.items[index] = item;
    this.observer?.({ type: 'write', index, before });
  }

  map(change: (item: T) => T): void {
    this.items.forEach((item, index) => this.write(index, change(item)));
  }

  /** Keeps the order of what stays. */
  retain(keeps: (item: T) => boolean): void {
    const { items } = this;
    let write = 0;
    for (let read = 0; read < items.length; read++) {
      const item = items[read];
      const kept = keeps(item);
      if (kept) [items[write], items[read]] = [item, items[write]];
      this.observer?.({ type: kept ? 'keep' : 'drop', read, write, item });
      if (kept) write++;
    }
    items.length = write;
  }

  resize(length: number, fill: () => T): void {
    while (this.items.length < length) this.write(this.items.length, fill());
    while (this.items.length > length) {
      const item = this.items.pop()!;
      this.observer?.({ type: 'truncate', item });
    }
  }

  /** Hands over the storage itself, and starts anew. */
  take(): T[] {
    const { items } = this;
    this.items = [];
    return items;
  }

  /** The index of the first item that stops the scan, or the length. */
  scan(stopsAt: (item: T) => boolean): number {
    const found = this.items.findIndex((item, index) => {
      const stops = stopsAt(item);
      this.observer?.({ type: 'read', index, stops });
      return stops;
    });
    return found < 0 ? this.items.length : found;
  }
}

const integer = (least: number, most: number) => (value: number) => {
  const whole = Math.trunc(value) || 0;
  return whole >= least && whole <= most ? whole : undefined;
};

/** Each casts a number to its type, or gives undefined where it does not fit. */
export const numericTypes = {
  u8: integer(0, 2 ** 8 - 1),
  i8: integer(-(2 ** 7), 2 ** 7 - 1),
  u16: integer(0, 2 ** 16 - 1),
  i16: integer(-(2 ** 15), 2 ** 15 - 1),
  u32: integer(0, 2 ** 32 - 1),
  i32: integer(-(2 ** 31), 2 ** 31 - 1),
  u64: integer(0, Number.MAX_SAFE_INTEGER),
  i64: integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  f32: (value: number) => (Number.isFinite(Math.fround(value)) ? Math.fround(value) : undefined),
  f64: (value: number) => value,
} satisfies Record<string, (value: number) => number | undefined>;
