import { shorten, showControls } from '../shared/core/text';

export type Key = number | string;
export type Json = Key | boolean | null | readonly Json[] | { readonly [name: string]: Json };

/** A value with an identity, so that equal values stay apart in the picture. */
export interface Tagged<T = Key> {
  readonly id: string;
  value: T;
}

/** Numbers by value, before words. */
export function compareKeys(a: Key, b: Key): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

export const compareTagged = (a: Tagged, b: Tagged): number => compareKeys(a.value, b.value);

/** Tells the number 1 from the word "1". */
export const idOf = (key: Key): string => (typeof key === 'number' ? String(key) : `"${key}`);

const mostShown = 24;

/** A value as a script would write it, cut to fit in a sentence. */
export function show(value: Json | undefined): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'string') {
    const cut = shorten(value, 60);
    return /^[^\s,[\]"\p{C}]+$/u.test(cut) && Number.isNaN(Number(cut)) && cut !== 'null'
      ? cut
      : showControls(JSON.stringify(cut));
  }
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) {
    const items: readonly Json[] = value;
    return `[${items.slice(0, mostShown).map(show).join(', ')}${items.length > mostShown ? ', …' : ''}]`;
  }
  return `{ ${Object.entries(value)
    .map(([name, field]) => `${name}: ${show(field)}`)
    .join(', ')} }`;
}

/** To four significant digits, for a measured distance or a sample. */
export const roughly = (value: number): string =>
  String(Math.abs(value) >= 1000 && Math.abs(value) < 1e9 ? Math.round(value) : Number(value.toPrecision(4)));

function rounded(value: Json): Json {
  if (typeof value === 'number')
    return Number.isInteger(value) ? value : Number(Math.abs(value) < 1000 ? value.toPrecision(6) : value.toFixed(2));
  if (typeof value !== 'object' || value === null) return value;
  return Array.isArray(value)
    ? value.map(rounded)
    : Object.fromEntries(Object.entries(value).map(([name, field]) => [name, rounded(field)]));
}

/** As `show`, for a result: fractions get six significant digits. */
export const showRounded = (value: Json): string => show(rounded(value));

/** A key as a script must have it, however long it is. */
export const written = (key: Key): string =>
  (typeof key === 'string' && !/^[a-z]\w*$/i.test(key)) || /^(?:null|None)$/.test(String(key))
    ? JSON.stringify(key)
    : String(key);
