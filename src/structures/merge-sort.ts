import type { Compare, Observer } from './observer';

export interface SortTask<T> {
  /** Its place in the tree of tasks, numbered as in a heap. */
  readonly serial: number;
  /** Its input, and after the join its output. */
  items: T[];
  halves?: [SortTask<T>, SortTask<T>];
  sorted: boolean;
}

export type SortEvent<T> =
  { type: 'fork' | 'join'; task: SortTask<T> } | { type: 'take'; task: SortTask<T>; item: T; beaten?: T };

export const sortTask = <T>(items: T[], serial = 1): SortTask<T> => ({ serial, items, sorted: items.length < 2 });

/** Stable. The depth is logarithmic, so recursion is safe. */
export function mergeSort<T>(task: SortTask<T>, compare: Compare<T>, observer?: Observer<SortEvent<T>>): T[] {
  if (task.sorted) return task.items;
  const { items, serial } = task;
  const middle = items.length >> 1;
  task.halves = [sortTask(items.slice(0, middle), 2 * serial), sortTask(items.slice(middle), 2 * serial + 1)];
  task.items = [];
  observer?.({ type: 'fork', task });
  const [left, right] = task.halves.map((half) => mergeSort(half, compare, observer));
  for (let i = 0, j = 0; i + j < items.length;) {
    const fromLeft = j === right.length || (i < left.length && compare(left[i], right[j]) <= 0);
    const [item, beaten] = fromLeft ? [left[i++], right[j]] : [right[j++], left[i]];
    task.items.push(item);
    observer?.({ type: 'take', task, item, beaten });
  }
  task.sorted = true;
  observer?.({ type: 'join', task });
  return task.items;
}
