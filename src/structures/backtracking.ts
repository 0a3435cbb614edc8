import type { Observer } from './observer';

/** A search over sequences of choices. Its depth is the length of a solution. */
export interface Puzzle<Choice> {
  choices(chosen: readonly Choice[]): Choice[];
  /** Whether the last choice can still lead to a solution. */
  isPromising(chosen: readonly Choice[]): boolean;
  isSolved(chosen: readonly Choice[]): boolean;
}

/** `chosen` ends with the choice that the event is about. */
export type BacktrackEvent<Choice> = { type: 'choose' | 'prune' | 'solve' | 'undo'; chosen: readonly Choice[] };

export function countSolutions<Choice>(
  puzzle: Puzzle<Choice>,
  observer?: Observer<BacktrackEvent<Choice>>,
  chosen: Choice[] = [],
): number {
  let count = Number(puzzle.isSolved(chosen));
  if (count > 0) observer?.({ type: 'solve', chosen });
  for (const choice of puzzle.choices(chosen)) {
    chosen.push(choice);
    const isPromising = puzzle.isPromising(chosen);
    observer?.({ type: isPromising ? 'choose' : 'prune', chosen });
    if (isPromising) {
      count += countSolutions(puzzle, observer, chosen);
      observer?.({ type: 'undo', chosen });
    }
    chosen.pop();
  }
  return count;
}

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The row of a queen that attacks the last one, or -1. */
export function attackerOf(columns: readonly number[]): number {
  const last = columns.length - 1;
  return columns.findIndex((column, row) => row < last && [0, last - row].includes(Math.abs(column - columns[last])));
}

/** A choice is the column of the next row's queen. */
export const queens = (size: number): Puzzle<number> => ({
  choices: ({ length }) => (length < size ? upTo(size) : []),
  isPromising: (columns) => attackerOf(columns) < 0,
  isSolved: ({ length }) => length === size,
});

/** A choice is an index. Equal items are used from left to right, so no order comes twice. */
export const permutations = <T>(items: readonly T[]): Puzzle<number> => ({
  choices: (chosen) => upTo(items.length).filter((i) => !chosen.includes(i)),
  isPromising: (chosen) =>
    items.slice(0, chosen.at(-1)).every((item, i) => item !== items[chosen.at(-1)!] || chosen.includes(i)),
  isSolved: ({ length }) => length === items.length,
});

/** A choice is an index, after those chosen before. */
export function subsetSum(target: number, values: readonly number[]): Puzzle<number> {
  const sumOf = (indexes: readonly number[]): number => indexes.reduce((sum, i) => sum + values[i], 0);
  const later = (chosen: readonly number[]): number[] => upTo(values.length).slice((chosen.at(-1) ?? -1) + 1);
  return {
    choices: later,
    isPromising(chosen) {
      const [least, most] = [-1, 1].map((sign) =>
        sumOf([...chosen, ...later(chosen).filter((i) => sign * values[i] > 0)]),
      );
      return least <= target && target <= most;
    },
    isSolved: (chosen) => sumOf(chosen) === target,
  };
}

export type FibonacciEvent = { type: 'call'; n: number } | { type: 'base' | 'memo' | 'sum'; n: number; value: number };

export function fibonacci(
  n: number,
  memo: Map<number, number> | undefined,
  observer?: Observer<FibonacciEvent>,
): number {
  observer?.({ type: 'call', n });
  const known = n < 2 ? n : memo?.get(n);
  if (known !== undefined) {
    observer?.({ type: n < 2 ? 'base' : 'memo', n, value: known });
    return known;
  }
  const value = fibonacci(n - 1, memo, observer) + fibonacci(n - 2, memo, observer);
  memo?.set(n, value);
  observer?.({ type: 'sum', n, value });
  return value;
}
