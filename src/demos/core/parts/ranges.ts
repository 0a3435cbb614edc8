// What the segment tree and the Fenwick tree have in common.
import { indexedPanel } from '../../../pictures/panels';
import type { Panel } from '../../../pictures/picture';
import { showRounded } from '../../../pictures/values';
import { spread, type Input } from '../arguments';
import { ScriptError } from '../script';

const largest = 1e12;

export function amountOf(input: Input): number {
  if (Math.abs(input.number()) > largest) throw input.error('A value must lie within ±10¹².');
  return input.number();
}

export const amountsOf = (inputs: readonly Input[]): number[] => spread(inputs).map(amountOf);

export function indexIn(values: readonly number[], input: Input, least = 0): number {
  if (values.length === 0) throw new ScriptError('The array is empty. Load some values first.');
  return input.integer(least, values.length - 1);
}

export function rangeIn(values: readonly number[], [first, last]: readonly Input[]): [from: number, to: number] {
  const from = indexIn(values, first);
  return [from, indexIn(values, last, from)];
}

export const cellIds = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, i) => `value ${from + i}`);

export const spanOf = (from: number, to: number): string => (from === to ? `[${from}]` : `[${from}…${to}]`);

export const arrayPanel = (values: readonly number[]): Panel =>
  indexedPanel(
    'Array',
    values.map((value, i) => ({ id: `value ${i}`, label: showRounded(value) })),
  );
