// Whether `@media` and `@supports` hold, in a current browser's desktop window on an sRGB screen.
import { perText } from '../../../../shared/core/per-stamp';
import { closeOf, splitArguments } from '../../color/brackets';
import { parseColor } from '../../color/parse';

export interface Device {
  /** The media features in which it differs from a desktop, by name, and the medium as "type". */
  readonly features: Map<string, string>;
  /** The feature that most queries ask about, in pixels. */
  width: number;
  /** Those of a rule's own conditions that would not hold otherwise. */
  assumed: string[];
}

type Test = (device: Device) => boolean;

/** An at-rule that decides whether the rules inside it apply. */
export interface Condition {
  readonly written: string;
  /** The same for each way to write it. */
  readonly text: string;
  readonly holds: Test;
}

const desktop: Record<string, string> = {
  type: 'screen',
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

const desktopFeatures = new Map(Object.entries(desktop));
const featureOf = ({ features }: Device, name: string): string => features.get(name) ?? desktopFeatures.get(name) ?? '';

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

function featureTest(text: string): Test {
  const [, bound = '', name, operator, value] = /^(min-|max-)?([\w-]+) ?(?:(:|[<>]=?) ?(.+))?$/.exec(text) ?? [];
  if (!operator) return (device) => name === 'width' || !/^(?:none|no-preference|)$/.test(featureOf(device, name));
  const sign = { 'min-': '>=', 'max-': '<=' }[bound] ?? operator;
  const limit = pixels(value);
  const [above, at, below] = [sign.startsWith('>'), sign === ':' || sign.endsWith('='), sign.startsWith('<')];
  const admits = (actual: number): boolean =>
    (above && actual > limit) || (below && actual < limit) || (at && actual === limit);
  if (name === 'width') return ({ width }) => admits(width);
  return (device) => (sign === ':' ? featureOf(device, name) === value : admits(parseFloat(featureOf(device, name))));
}

function isSupported(test: string): boolean {
  const [, property, value] = /^([\w-]+) ?: ?(.+)$/.exec(test) ?? [];
  if (/-(?:moz|ms|apple)-|-webkit-(?:touch-callout|hyphens|named-image)/.test(test)) return false;
  return property !== 'color' || /var\(|currentcolor|inherit/.test(value) || parseColor(value) !== undefined;
}

const always =
  (verdict: boolean): Test =>
  () =>
    verdict;
const allOf = (parts: readonly Test[]): Test =>
  parts.length === 1 ? parts[0] : (device) => parts.every((part) => part(device));
const anyOf = (parts: readonly Test[]): Test =>
  parts.length === 1 ? parts[0] : (device) => parts.some((part) => part(device));

/** Words and bracketed tests, joined by "and", "or" and "not". */
function expressionTest(expression: string, bracketed: (text: string) => Test, word: (text: string) => Test): Test {
  const parts: Test[] = [];
  const joiners = new Set<string>();
  for (let rest = expression.trim(); rest;) {
    const name = /^[^ (]*/.exec(rest)![0];
    const isJoiner = /^(?:and|or|not|only)$/.test(name);
    const end = rest[name.length] === '(' && !isJoiner ? closeOf(rest, name.length) : name.length;
    if (end < 0) return always(false);
    const inner = rest.slice(name.length + 1, end - 1).trim();
    if (isJoiner) joiners.add(name);
    else if (name) parts.push(word(name));
    else parts.push(/^(?:\(|not\b)/.test(inner) ? expressionTest(inner, bracketed, word) : bracketed(inner));
    rest = rest.slice(end).trim();
  }
  const joined = joiners.has('or') ? anyOf(parts) : allOf(parts);
  return joiners.has('not') ? (device) => !joined(device) : joined;
}

function readTest(condition: string): Test {
  if (condition.startsWith('@supports'))
    return expressionTest(
      condition.slice('@supports'.length),
      (text) => always(isSupported(text)),
      () => always(true),
    );
  if (!condition.startsWith('@media')) return always(false);
  const mediumTest =
    (type: string): Test =>
    (device) =>
      type === 'all' || type === featureOf(device, 'type');
  return anyOf(
    splitArguments(condition.slice('@media'.length)).map((query) => expressionTest(query, featureTest, mediumTest)),
  );
}

/** The least and the most that a window may be wide for some at-rules to hold. They may hold for fewer. */
export function widthsFor(conditions: readonly Condition[]): [least: number, most: number] {
  let [least, most] = [0, Infinity];
  for (const { text } of conditions.filter((each) => /^@media\b(?!.*(?:,|\b(?:not|or)\b))/.test(each.text))) {
    for (const [, sign, length] of text.matchAll(/\( ?(min-width|max-width|width ?[<>])[ :=]*([\d.]+[a-z]*) ?\)/g)) {
      if (/min|>/.test(sign)) least = Math.max(least, pixels(length));
      else most = Math.min(most, pixels(length));
    }
  }
  return [least, most];
}

export const conditionOf = perText((written): Condition => {
  const text = normalized(written);
  return { written, text, holds: readTest(text) };
});

/** The device that a rule's own conditions describe. */
export function deviceFor(conditions: readonly Condition[], prefersDark: boolean): Device {
  const features = new Map([[schemeFeature, prefersDark ? 'dark' : 'light']]);
  const device: Device = { features, width: 1280, assumed: [] };
  for (const { text, holds } of conditions) {
    if (holds(device)) continue;
    const [query] = splitArguments(text);
    if (/\bnot\b/.test(query) && query.includes(schemeFeature))
      features.set(schemeFeature, prefersDark ? 'light' : 'dark');
    if (!query.startsWith('@media') || /\bnot\b/.test(query)) continue;
    if (/\bprint\b/.test(query)) features.set('type', 'print');
    for (const [, name, value] of query.matchAll(/\( ?(?:min-|max-)?([\w-]+) ?(?::|[<>]=) ?([^()]+?) ?\)/g)) {
      if (name === 'width') device.width = pixels(value);
      else features.set(name, name === 'height' ? `${pixels(value)}` : value);
    }
  }
  device.assumed = conditions.filter(({ holds }) => !holds(device)).map(({ text }) => text);
  return device;
}

export function passes(conditions: readonly Condition[], device: Device): boolean {
  for (let i = 0; i < conditions.length; i++)
    if (!conditions[i].holds(device) && !device.assumed.includes(conditions[i].text)) return false;
  return true;
}
