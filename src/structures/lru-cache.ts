import { DoublyLinkedList, type Link } from './doubly-linked-list';
import type { Observer } from './observer';

export interface CacheEvent<K> {
  type: 'hit' | 'miss' | 'promote' | 'store' | 'evict';
  key: K;
}

/** Remembers the keys that were used last: a map to find one, and a list from newest to oldest. */
export class LruCache<K> {
  readonly order = new DoublyLinkedList<K>();
  private readonly links = new Map<K, Link<K>>();

  constructor(
    public capacity: number,
    private readonly observer?: Observer<CacheEvent<K>>,
  ) {}

  /** Returns whether it was a hit. */
  use(key: K): boolean {
    const link = this.links.get(key);
    this.observer?.({ type: link ? 'hit' : 'miss', key });
    if (link) this.order.moveAfter(undefined, link);
    else {
      this.evictDownTo(this.capacity - 1);
      if (this.capacity === 0) return false;
      this.links.set(key, this.order.insertAfter(undefined, key));
    }
    this.observer?.({ type: link ? 'promote' : 'store', key });
    return link !== undefined;
  }

  resize(capacity: number): void {
    this.capacity = capacity;
    this.evictDownTo(capacity);
  }

  private evictDownTo(size: number): void {
    for (let oldest = this.order.last; oldest && this.order.size > size; oldest = this.order.last) {
      this.order.remove(oldest);
      this.links.delete(oldest.value);
      this.observer?.({ type: 'evict', key: oldest.value });
    }
  }
}
