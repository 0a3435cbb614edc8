import { hashText } from './hash';
import type { Observer } from './observer';

export type PerfectHashEvent =
  | { type: 'group' | 'seed'; key: string; group: number }
  | { type: 'try'; group: number; seed: number; slots: readonly number[]; clash?: number }
  | { type: 'probe'; key: string; group: number; slot: number };

/** Hash and displace: keys fall into small groups, and each group gets a seed that sends its keys to free slots. */
export class PerfectHash {
  groups: string[][] = [];
  seeds: (number | undefined)[] = [];
  slots: (string | undefined)[] = [];

  constructor(private readonly observer?: Observer<PerfectHashEvent>) {}

  build(words: Iterable<string>): void {
    const keys = new Set(words);
    this.groups = Array.from({ length: Math.ceil(keys.size / 2) }, () => []);
    this.seeds = this.groups.map(() => undefined);
    // A few spare slots keep the search for the last seeds short.
    this.slots = new Array<undefined>(Math.ceil(1.2 * keys.size)).fill(undefined);
    for (const key of keys) {
      const group = this.groupOf(key);
      this.groups[group].push(key);
      this.observer?.({ type: 'group', key, group });
    }
    const largestFirst = [...this.groups.keys()].sort((a, b) => this.groups[b].length - this.groups[a].length);
    for (const group of largestFirst) if (this.groups[group].length > 0) this.place(group);
  }

  /** One probe, whatever the key. */
  slotOf(key: string): number | undefined {
    if (this.slots.length === 0) return undefined;
    const group = this.groupOf(key);
    this.observer?.({ type: 'seed', key, group });
    const slot = hashText(key, this.seeds[group] ?? 0) % this.slots.length;
    this.observer?.({ type: 'probe', key, group, slot });
    return this.slots[slot] === key ? slot : undefined;
  }

  private groupOf(key: string): number {
    return hashText(key) % this.groups.length;
  }

  private place(group: number): void {
    const keys = this.groups[group];
    for (let seed = 1; this.seeds[group] === undefined; seed++) {
      const slots = keys.map((key) => hashText(key, seed) % this.slots.length);
      const clash = slots.find((slot, i) => this.slots[slot] !== undefined || slots.indexOf(slot) < i);
      if (clash === undefined) {
        slots.forEach((slot, i) => (this.slots[slot] = keys[i]));
        this.seeds[group] = seed;
      }
      this.observer?.({ type: 'try', group, seed, slots, clash });
    }
  }
}
