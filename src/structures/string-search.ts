// Each gives every start of a pattern that is not empty, overlaps included. Texts are lists of characters.
import type { Observer } from './observer';

/** `shift` is the index in the text under which the pattern starts. */
export type SearchEvent =
  | { type: 'compare'; shift: number; index: number; isEqual: boolean }
  | { type: 'found'; shift: number }
  | { type: 'border'; index: number; length: number }
  | { type: 'fall back'; shift: number; kept: number }
  | { type: 'hash'; shift: number; hash: number; wanted: number };

type Text = readonly string[];
type Hearing = Observer<SearchEvent> | undefined;

/** Small, so that false hits can be seen. */
export const hashModulus = 101;
export const hashBase = 256;

function agrees(text: Text, pattern: Text, shift: number, index: number, observer: Hearing): boolean {
  const isEqual = text[shift + index] === pattern[index];
  observer?.({ type: 'compare', shift, index, isEqual });
  return isEqual;
}

function matchesAt(text: Text, pattern: Text, shift: number, observer: Hearing): boolean {
  const matches = pattern.every((_, index) => agrees(text, pattern, shift, index, observer));
  if (matches) observer?.({ type: 'found', shift });
  return matches;
}

const shiftsOf = (text: Text, pattern: Text): number[] =>
  Array.from({ length: text.length - pattern.length + 1 }, (_, i) => i);

export const naiveSearch = (text: Text, pattern: Text, observer?: Hearing): number[] =>
  shiftsOf(text, pattern).filter((shift) => matchesAt(text, pattern, shift, observer));

/** For each prefix, the length of its longest proper prefix that it also ends with. */
export function failureTable(pattern: Text, observer?: Hearing): number[] {
  const table: number[] = [];
  for (let index = 0, length = 0; index < pattern.length; index++) {
    while (length > 0 && pattern[index] !== pattern[length]) length = table[length - 1];
    if (index > 0 && pattern[index] === pattern[length]) length++;
    table.push(length);
    observer?.({ type: 'border', index, length });
  }
  return table;
}

export function knuthMorrisPratt(text: Text, pattern: Text, observer?: Hearing): number[] {
  const table = failureTable(pattern, observer);
  const starts: number[] = [];
  for (let shift = 0, matched = 0; shift + pattern.length <= text.length;) {
    while (matched < pattern.length && agrees(text, pattern, shift, matched, observer)) matched++;
    if (matched === pattern.length) {
      starts.push(shift);
      observer?.({ type: 'found', shift });
    }
    const kept = matched > 0 ? table[matched - 1] : 0;
    shift += Math.max(1, matched - kept);
    if (matched > 0 && shift + pattern.length <= text.length) observer?.({ type: 'fall back', shift, kept });
    matched = kept;
  }
  return starts;
}

export function rabinKarp(text: Text, pattern: Text, observer?: Hearing): number[] {
  const codeOf = (letter: string): number => letter.codePointAt(0)! % hashModulus;
  const extend = (hash: number, letter: string): number => (hash * hashBase + codeOf(letter)) % hashModulus;
  const wanted = pattern.reduce(extend, 0);
  const firstWeight = pattern.slice(1).reduce((weight) => (weight * hashBase) % hashModulus, 1);
  let hash = text.slice(0, pattern.length - 1).reduce(extend, 0);
  return shiftsOf(text, pattern).filter((shift) => {
    if (shift > 0) hash = (hash + (hashModulus - codeOf(text[shift - 1])) * firstWeight) % hashModulus;
    hash = extend(hash, text[shift + pattern.length - 1]);
    observer?.({ type: 'hash', shift, hash, wanted });
    return hash === wanted && matchesAt(text, pattern, shift, observer);
  });
}
