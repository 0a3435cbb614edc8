// Whether `@media` and `@supports` hold, in a current browser's desktop window on an sRGB screen.
import { closeOf, splitArguments } from '../../color/brackets';
import { parseColor } from '../../color/parse';

/** Media features by name, the medium as "type", and the at-rules that are taken to hold. */
export type Device = ReadonlyMap<string, string>;

const desktop: Record<string, string> = {
  type: 'screen',
  width: '1280',
  height: '720',
  orientation: 'landscape',
  'device-width': '1280',
  resolution: '1',
  hover: 'hover',
  'any-hover': 'hover',
  pointer: 'fine',
  'any-pointer': 'fine',
  scripting: 'enabled',
  color: '8',
  'color-gamut': 'srgb',
  'dynamic-range': 'standard',
  'forced-colors': 'none',
  'inverted-colors': 'none',
  'prefers-contrast': 'no-preference',
  'prefers-reduced-motion': 'no-preference',
  'prefers-reduced-transparency': 'no-preference',
};

export const schemeFeature = 'prefers-color-scheme';

const valueFirst = /\( ?([\d.]+[a-z]*) ?([<>])(=?) ?([a-z-]+) ?([<>]=?[^()]+)?\)/g;

/** In lower case, and with a range such as "(40em <= width < 60em)" as tests that start with the name. */
function normalized(text: string): string {
  const nameFirst = (_: string, value: string, sign: string, equals: string, name: string, more?: string): string => {
    const first = `(${name} ${sign === '<' ? '>' : '<'}${equals} ${value})`;
    return more ? `(${first} and (${name} ${more.trim()}))` : first;
  };
  return text.toLowerCase().replace(/\s+/g, ' ').trim().replace(valueFirst, nameFirst);
}

const pixels = (length: string): number => parseFloat(length) * (/em\s*$/.test(length) ? 16 : 1);

/** The device that a rule's own conditions describe. */
export function deviceFor(conditions: readonly string[], prefersDark: boolean): Device {
  const device = new Map([...Object.entries(desktop), [schemeFeature, prefersDark ? 'dark' : 'light']]);
  for (const condition of conditions.map(normalized)) {
    if (holds(condition, device)) continue;
    device.set(condition, 'holds');
    const [query] = splitArguments(condition);
    if (/\bnot\b/.test(query) && query.includes(schemeFeature))
      device.set(schemeFeature, prefersDark ? 'light' : 'dark');
    if (!query.startsWith('@media') || /\bnot\b/.test(query)) continue;
    if (/\bprint\b/.test(query)) device.set('type', 'print');
    for (const [, name, value] of query.matchAll(/\( ?(?:min-|max-)?([\w-]+) ?(?::|[<>]=) ?([^()]+?) ?\)/g))
      device.set(name, /^(?:width|height)$/.test(name) ? `${pixels(value)}` : value);
  }
  return device;
}

function hasFeature(test: string, device: Device): boolean {
  const [, bound = '', name, operator, value] = /^(min-|max-)?([\w-]+) ?(?:(:|[<>]=?) ?(.+))?$/.exec(test) ?? [];
  const actual = device.get(name);
  if (actual === undefined) return false;
  if (!operator) return actual !== 'none' && actual !== 'no-preference';
  const sign = { 'min-': '>=', 'max-': '<=' }[bound] ?? operator;
  if (sign === ':') return actual === value;
  const excess = Number(actual) - pixels(value);
  return excess === 0 ? sign.endsWith('=') : (sign.startsWith('>') ? excess : -excess) > 0;
}

function isSupported(test: string): boolean {
  const [, property, value] = /^([\w-]+) ?: ?(.+)$/.exec(test) ?? [];
  if (/-(?:moz|ms|apple)-|-webkit-(?:touch-callout|hyphens|named-image)/.test(test)) return false;
  return property !== 'color' || /var\(|currentcolor|inherit/.test(value) || parseColor(value) !== undefined;
}

/** Words and bracketed tests, joined by "and", "or" and "not". */
function evaluate(expression: string, test: (text: string) => boolean, word: (text: string) => boolean): boolean {
  const values: boolean[] = [];
  const joiners = new Set<string>();
  for (let rest = expression.trim(); rest;) {
    const name = /^[^ (]*/.exec(rest)![0];
    const isJoiner = /^(?:and|or|not|only)$/.test(name);
    const end = rest[name.length] === '(' && !isJoiner ? closeOf(rest, name.length) : name.length;
    if (end < 0) return false;
    const inner = rest.slice(name.length + 1, end - 1).trim();
    if (isJoiner) joiners.add(name);
    else if (name) values.push(word(name));
    else values.push(/^(?:\(|not\b)/.test(inner) ? evaluate(inner, test, word) : test(inner));
    rest = rest.slice(end).trim();
  }
  return (joiners.has('or') ? values.some(Boolean) : values.every(Boolean)) !== joiners.has('not');
}

export function holds(atRule: string, device: Device): boolean {
  const condition = normalized(atRule);
  if (device.has(condition)) return true;
  if (condition.startsWith('@supports')) return evaluate(condition.slice('@supports'.length), isSupported, () => true);
  if (!condition.startsWith('@media')) return false;
  const isMedium = (type: string): boolean => type === 'all' || type === device.get('type');
  const queries = splitArguments(condition.slice('@media'.length));
  return queries.some((query) => evaluate(query, (test) => hasFeature(test, device), isMedium));
}
