import type { Observer } from './observer';

export type Place = readonly [row: number, column: number];

export interface TableCell {
  /** Infinity where there is no way. */
  readonly value: number;
  /** Which case of the recurrence gave it. */
  readonly rule: string;
  /** The cells that were looked at, and the one that it comes from. */
  readonly sources: readonly Place[];
  readonly best?: Place;
}

type ValueAt = (place: Place) => number;

/** A table in which each cell follows from earlier ones, row by row. */
export interface Recurrence {
  readonly rows: number;
  readonly columns: number;
  cell(row: number, column: number, valueAt: ValueAt): TableCell;
  /** By default the last cell. */
  answerAt?(valueAt: ValueAt): Place;
}

export type TableEvent = { type: 'fill' | 'back'; place: Place; cell: TableCell };

export class Table {
  readonly cells: TableCell[] = [];
  /** From the answer back to a base case. */
  readonly way: Place[] = [];

  constructor(readonly recurrence: Recurrence) {}

  at([row, column]: Place): TableCell {
    return this.cells[row * this.recurrence.columns + column];
  }

  solve(observer?: Observer<TableEvent>): number {
    const { recurrence } = this;
    const { rows, columns } = recurrence;
    const valueAt: ValueAt = (place) => this.at(place).value;
    for (let i = 0; i < rows * columns; i++) {
      const place: Place = [Math.floor(i / columns), i % columns];
      this.cells.push(recurrence.cell(...place, valueAt));
      observer?.({ type: 'fill', place, cell: this.cells[i] });
    }
    const answer = recurrence.answerAt?.(valueAt) ?? [rows - 1, columns - 1];
    for (let place: Place | undefined = answer; place && valueAt(answer) < Infinity; place = this.at(place).best) {
      this.way.push(place);
      observer?.({ type: 'back', place, cell: this.at(place) });
    }
    return valueAt(answer);
  }
}

type Option = readonly [rule: string, from: Place, added: number];

const base = (value: number): TableCell => ({ value, rule: 'base', sources: [] });

/** The first of the best options. `sign` is 1 for the greatest value and -1 for the least. */
function bestOf(options: readonly Option[], sign: number, valueAt: ValueAt): TableCell {
  const worth = ([, from, added]: Option): number => valueAt(from) + added;
  const best = options.reduce((a, b) => (sign * worth(b) > sign * worth(a) ? b : a));
  return { value: worth(best), rule: best[0], sources: options.map(([, from]) => from), best: best[1] };
}

export const commonSubsequence = <T>(a: readonly T[], b: readonly T[]): Recurrence => ({
  rows: a.length + 1,
  columns: b.length + 1,
  cell(i, j, valueAt) {
    if (i === 0 || j === 0) return base(0);
    if (a[i - 1] === b[j - 1]) return bestOf([['match', [i - 1, j - 1], 1]], 1, valueAt);
    return bestOf(
      [
        ['differ', [i - 1, j], 0],
        ['differ', [i, j - 1], 0],
      ],
      1,
      valueAt,
    );
  },
});

export const editTable = <T>(a: readonly T[], b: readonly T[]): Recurrence => ({
  rows: a.length + 1,
  columns: b.length + 1,
  cell(i, j, valueAt) {
    if (i === 0 && j === 0) return base(0);
    if (i > 0 && j > 0 && a[i - 1] === b[j - 1]) return bestOf([['match', [i - 1, j - 1], 0]], -1, valueAt);
    const options: Option[] = [
      ['replace', [i - 1, j - 1], 1],
      ['delete', [i - 1, j], 1],
      ['insert', [i, j - 1], 1],
    ];
    return bestOf(
      options.filter(([, [row, column]]) => row >= 0 && column >= 0),
      -1,
      valueAt,
    );
  },
});

/** Each item is taken once at most. */
export const knapsack = (
  capacity: number,
  items: readonly (readonly [weight: number, value: number])[],
): Recurrence => ({
  rows: items.length + 1,
  columns: capacity + 1,
  cell(i, room, valueAt) {
    if (i === 0) return base(0);
    const [weight, value] = items[i - 1];
    if (weight > room) return bestOf([['heavy', [i - 1, room], 0]], 1, valueAt);
    return bestOf(
      [
        ['leave', [i - 1, room], 0],
        ['take', [i - 1, room - weight], value],
      ],
      1,
      valueAt,
    );
  },
});

export const fewestCoins = (amount: number, coins: readonly number[]): Recurrence => ({
  rows: 1,
  columns: amount + 1,
  cell(_, sum, valueAt) {
    if (sum === 0) return base(0);
    const options = coins.filter((coin) => coin <= sum).map((coin): Option => ['coin', [0, sum - coin], 1]);
    const cell = options.length > 0 ? bestOf(options, -1, valueAt) : base(Infinity);
    return cell.value < Infinity ? cell : { value: Infinity, rule: 'none', sources: cell.sources };
  },
});

/** Strictly increasing, in a list that is not empty. */
export const increasingSubsequence = (values: readonly number[]): Recurrence => ({
  rows: 1,
  columns: values.length,
  cell(_, i, valueAt) {
    const options = values
      .slice(0, i)
      .flatMap((value, j): Option[] => (value < values[i] ? [['extend', [0, j], 1]] : []));
    return options.length > 0 ? bestOf(options, 1, valueAt) : base(1);
  },
  answerAt: (valueAt) => [0, values.reduce((best, _, i) => (valueAt([0, i]) > valueAt([0, best]) ? i : best), 0)],
});
