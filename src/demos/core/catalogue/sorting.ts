import { rowsPanel } from '../../../pictures/panels';
import type { Item, Panel } from '../../../pictures/picture';
import { compareKeys, compareTagged, show, type Key, type Tagged } from '../../../pictures/values';
import { countOf, groupDigits } from '../../../shared/core/text';
import { Sorter, type SortEvent, type Sorting } from '../../../structures/sorting';
import { keysOf } from '../arguments';
import { query, type Demo, type Operation } from '../demo';
import { racersOf, standings } from '../parts/race';
import { sortMethods, sortNames, tellSort, type SortName } from '../parts/sort-methods';
import { ScriptError } from '../script';

interface State {
  items: Tagged[];
  /** By id: how tall each bar is, and a letter for each of several equal values. */
  looks: Map<string, { share: number; note?: string }>;
}

const mostForQuadratic = 3000;
const widestCountingRange = 10_000;
const counted: Partial<Record<SortEvent<Tagged>['type'], string>> = {
  compare: 'comparisons',
  swap: 'swaps',
  place: 'moves',
  bucket: 'moves',
};
const valuesOf = ({ items }: State): Key[] => items.map(({ value }) => value);

function looksOf(items: readonly Tagged[]): State['looks'] {
  const sorted = items.toSorted(compareTagged);
  const isNumeric = sorted.every(({ value }) => typeof value === 'number');
  const [least, most] = [sorted[0]?.value, sorted.at(-1)?.value].map(Number);
  let first = 0;
  return new Map(
    sorted.map(({ id, value }, i) => {
      if (sorted[first].value !== value) first = i;
      const hasTwin = i > first || sorted[i + 1]?.value === value;
      const share = isNumeric ? (Number(value) / 2 - least / 2) / (most / 2 - least / 2 || 1) : first / sorted.length;
      return [id, { share, note: hasTwin ? String.fromCharCode(97 + ((i - first) % 26)) : undefined }];
    }),
  );
}

/** One method at work, on a copy of the items. */
class Run {
  readonly sorter: Sorter<Tagged>;
  readonly events: Sorting<Tagged>;
  readonly counts: Record<string, number> = {};
  steps = 0;
  last: SortEvent<Tagged> | undefined;
  private range: Extract<SortEvent<Tagged>, { type: 'pivot' }> | undefined;

  constructor(
    private readonly state: State,
    readonly method: SortName,
    private readonly prefix = '',
  ) {
    const values = valuesOf(state);
    if (sortMethods[method].cost === 'O(n²)' && values.length > mostForQuadratic)
      throw new ScriptError(`This method is limited to ${countOf(mostForQuadratic, 'item')}.`);
    const odd = values.find((value) => !Number.isInteger(value) || Math.abs(Number(value)) > 1e15);
    if ((method === 'counting' || method === 'radix') && odd !== undefined)
      throw new ScriptError(`This method sorts whole numbers of up to 15 digits, and ${show(odd)} is none.`);
    const sorted = method === 'counting' ? (values as number[]).toSorted((a, b) => a - b) : [];
    if (sorted.at(-1)! - sorted[0] >= widestCountingRange)
      throw new ScriptError(`Counting sort is limited to a range of ${groupDigits(widestCountingRange)} numbers.`);
    this.sorter = new Sorter([...state.items], compareTagged, ({ value }) => Number(value));
    this.events = this.sorter[method]();
  }

  advance(): SortEvent<Tagged> | undefined {
    this.last = this.events.next().value ?? undefined;
    const name = this.last && counted[this.last.type];
    if (name) this.counts[name] = (this.counts[name] ?? 0) + 1;
    if (this.last) this.steps++;
    if (!this.last || this.last.type === 'pivot') this.range = this.last;
    return this.last;
  }

  bars(title?: string): Panel {
    const { range, prefix } = this;
    const bars = this.sorter.items.map((item, i) => {
      if (!item) return { id: `${prefix}gap:${i}`, label: '', mark: 'dim' as const, share: 0 };
      const isOutside = range && (i < range.from || i > range.to);
      return {
        ...barOf(this.state, item, prefix),
        mark: isOutside ? ('dim' as const) : undefined,
        pointers: item === range?.item ? ['pivot'] : undefined,
      };
    });
    return { kind: 'bars', title, bars, tallest: prefix ? 110 : 200 };
  }

  /** What it holds beside the array. */
  workings(): Panel[] {
    const { aside, buckets, counts } = this.sorter;
    const cellOf = (item: Tagged | undefined, i: number): Item =>
      item ? barOf(this.state, item) : { id: `aside:${i}`, label: '', mark: 'dim' };
    const least = (): number =>
      valuesOf(this.state).reduce<number>((low, value) => Math.min(low, Number(value)), Infinity);
    const first = counts.length > 0 ? least() : 0;
    const present = new Set(valuesOf(this.state));
    const countCells = counts.flatMap((count, i) =>
      present.has(first + i) ? [{ id: `count:${i}`, label: String(count), note: String(first + i) }] : [],
    );
    const rows = buckets.map((bucket, digit) => [
      { id: `bucket:${digit}`, label: `${digit}:`, mark: 'dim' as const },
      ...bucket.map(cellOf),
    ]);
    return [
      ...(aside.length > 0 ? [{ kind: 'cells' as const, title: 'Aside', cells: aside.map(cellOf) }] : []),
      ...(counts.length > 0
        ? [{ kind: 'cells' as const, title: 'Counts of the values that occur', cells: countCells }]
        : []),
      ...(buckets.length > 0 ? [{ ...rowsPanel('Buckets', rows), beside: true }] : []),
    ];
  }
}

function barOf({ looks }: State, { id, value }: Tagged, prefix = ''): Item & { share: number } {
  return { id: prefix + id, label: show(value), ...looks.get(id)! };
}

const sortBy = (method: SortName): Operation<State> => ({
  ...sortMethods[method],
  code: { ...sortMethods[method].code, done: 'return the items' },
  run(state, _, stage) {
    const run = new Run(state, method);
    const tell = stage.observe<SortEvent<Tagged>>((event) => {
      const [sentence, focus] = tellSort(event, method);
      stage.step(event.type, sentence, { ...focus, picture: () => [run.bars(), ...run.workings()] });
    }, counted);
    for (let event = run.advance(); event; event = run.advance()) tell(event);
    state.items = run.sorter.items as Tagged[];
    return valuesOf(state);
  },
});

const race: Operation<State> = {
  parameters: 'methods…',
  example: 'quick merge insertion',
  summary: 'Run two to four methods side by side, each on a copy. Gives the steps of each.',
  cost: 'That of the slowest',
  code: { turn: 'each method makes one step', done: 'return the steps of each' },
  run(state, inputs, stage) {
    const runs = racersOf(inputs, sortNames).map((method) => new Run(state, method, `${method} `));
    const titleOf = ({ method, counts, last }: Run): string =>
      `${method}: ${Object.entries(counts)
        .map(([name, count]) => `${groupDigits(count)} ${name}`)
        .join(', ')}${last ? '' : ' (done)'}`;
    const picture = (): Panel[] =>
      runs.map((run, i) => ({ ...run.bars(titleOf(run)), beside: runs.length > 2 && i % 2 === 1 }));
    const tell = stage.observe<{ type: 'turn'; running: Run[] }>(
      ({ running }) => {
        const told = running.map((run) => ({ run, step: tellSort(run.last!, run.method) }));
        const idsOf = (mark: 'active' | 'good'): string[] =>
          told.flatMap(({ run, step }) => (step[1][mark] ?? []).map((id) => `${run.method} ${id}`));
        stage.step('turn', told.map(({ run, step }) => `${run.method}: ${step[0]}`).join(' '), {
          active: idsOf('active'),
          good: idsOf('good'),
          picture,
        });
      },
      { turn: 'steps' },
    );
    for (
      let running = runs.filter((run) => run.advance());
      running.length > 0;
      running = running.filter((run) => run.advance())
    )
      tell({ type: 'turn', running });
    const scores = runs.map(({ method, steps }): [string, number] => [method, steps]);
    stage.conclude(standings(scores, 'step'), { picture });
    return Object.fromEntries(scores);
  },
};

const search: Operation<State> = {
  parameters: 'value',
  example: '27',
  aliases: ['find'],
  summary: 'Binary search in sorted items. Gives the first index of the value, or null.',
  cost: 'O(log n)',
  code: {
    loop: 'while low < high:',
    right: '  if the middle is less: go right of it',
    left: '  else: keep it, and go left',
    done: 'return low, if the value is there',
  },
  run({ items }, [input], stage) {
    const wanted = input.key();
    if (items.some((item, i) => i > 0 && compareTagged(items[i - 1], item) > 0))
      throw new ScriptError('Binary search needs sorted items. Sort them first.');
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const { id, value } = items[middle];
      const isLess = compareKeys(value, wanted) < 0;
      stage.count('comparisons');
      const sentence = isLess
        ? `${show(value)} is less than ${show(wanted)}: go right.`
        : `${show(value)} is not less than ${show(wanted)}: look no further right.`;
      stage.step(isLess ? 'right' : 'left', sentence, {
        active: [id],
        pointers: { low: items[low].id, high: items[high]?.id },
      });
      if (isLess) low = middle + 1;
      else high = middle;
    }
    const isThere = items[low]?.value === wanted;
    stage.conclude(`${show(wanted)} is ${isThere ? `at index ${low}` : 'not there'}.`, {
      good: isThere ? [items[low].id] : [],
    });
    return isThere ? low : null;
  },
};

export const sorting: Demo<State> = {
  id: 'sorting',
  title: 'Sorting',
  summary: 'Nine sorts on bars, alone or in a race. Letters tell equal values apart.',
  keywords:
    'quicksort, mergesort, heapsort, bubble sort, insertion sort, selection, shell, counting, radix, binary search',
  example: ['load 38 27 43 3 9 27 82 10 55 3 64', 'race quick insertion', 'sort quick', 'search 43'],
  random: (dice) => [
    `load ${Array.from({ length: 12 }, () => dice.between(1, 40)).join(' ')}`,
    `sort ${dice.pick(sortNames)}`,
  ],
  create: () => ({ items: [], looks: new Map() }),
  size: ({ items }) => items.length,
  picture: (state) => [{ kind: 'bars', tallest: 200, bars: state.items.map((item) => barOf(state, item)) }],
  operations: {
    load: {
      parameters: 'values…',
      example: '5 2 9 2 7 1 8',
      summary: 'Replace the items.',
      cost: 'O(n)',
      code: { done: 'items = the values' },
      run(state, inputs, stage) {
        state.items = keysOf(inputs).map((key) => stage.tag(key));
        state.looks = looksOf(state.items);
      },
    },
    sort: {
      parameters: 'method',
      example: 'merge',
      summary: `Sort by one of ${sortNames.join(', ')}. Gives the items.`,
      cost: 'That of the method',
      code: { done: 'run the method' },
      standsFor: ([method]) => method.choice(sortNames),
      run: (state, [method], stage) => sortBy(method.choice(sortNames)).run(state, [], stage),
    },
    ...Object.fromEntries(sortNames.map((name) => [name, sortBy(name)])),
    race,
    search,
    values: query('The items.', 'return items', valuesOf, 'O(n)'),
  },
};
