// Design tokens: the format of the Design Tokens Community Group, and the older one with "value".
import { append } from '../../../shared/core/multimap';
import { isOutsideSrgb, type Color } from '../color/color';
import { parseColor } from '../color/parse';
import { isSpace, spaces } from '../color/spaces';
import { jsonLanguages } from './model/languages';
import type { Occurrence, Reference } from './model/occurrence';
import { literalsInJson, type Literal } from './script/json-literals';

export interface Token {
  readonly start: number;
  /** As written. */
  readonly text: string;
  readonly color?: Color;
  /** The name of the token that it stands for. */
  readonly alias?: string;
}

export interface Tokens {
  readonly byName: Map<string, Token>;
  /** The group that each group extends. */
  readonly bases: Map<string, string>;
  readonly references: Reference[];
  readonly values: Occurrence[];
  /** Where the strings start whose type is not color. */
  readonly otherValues: Set<number>;
}

const functionSpaces = /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/;
const staleFallback = 'the token has the color twice, as components and as hex';
let last: { text: string; tokens: Tokens } | undefined;

export const isTokenFile = (language: string, text: string): boolean =>
  jsonLanguages.has(language) && /\$value["']?\s*:|"value"\s*:\s*"[#{]/.test(text);

/** From "{color.sea}", "{color.sea.value}" or "#/color/sea/$value". */
export function aliasName(text: string): string {
  const path = text.startsWith('#/')
    ? text
        .slice(2)
        .split('/')
        .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
        .join('.')
    : text.slice(1, -1);
  return path.replace(/\.\$?value$/, '');
}

function aliasIn({ keys, string: text = '', start }: Literal): Reference | undefined {
  const isAlias = keys.at(-1) === '$ref' ? text.startsWith('#/') : /^\{[^{}]+\}$/.test(text);
  return isAlias ? { kind: 'token', start: start + 1, end: start + 1 + text.length, text } : undefined;
}

function componentsOf(color: Color, space: string): number[] | undefined {
  if (!isSpace(space) || (isOutsideSrgb(color) && /^(?:srgb|hsl|hwb)/.test(space))) return undefined;
  return spaces[space].fromSrgb(color.srgb).map((value) => Number((value || 0).toFixed(4)));
}

/** The parts of one `{ colorSpace, components, alpha, hex }`. */
function structuredValue(text: string, parts: readonly Literal[]): Occurrence | undefined {
  const part = (name: string): Literal | undefined => parts.find(({ keys }) => keys.at(-1) === name);
  const components = parts.filter(({ keys }) => keys.at(-2) === 'components');
  const space = part('colorSpace')?.string ?? '';
  const channels = `${components.map((each) => each.string ?? each.text).join(' ')} / ${part('alpha')?.text ?? 1}`;
  const color = parseColor(functionSpaces.test(space) ? `${space}(${channels})` : `color(${space} ${channels})`);
  if (!color || components.length !== 3) return undefined;
  const [start, end] = [text.lastIndexOf('[', components[0].start), text.indexOf(']', components[2].start) + 1];
  const rewrite = (other: Color): string | undefined => {
    const numbers = Math.abs(other.rgba[3] - color.rgba[3]) < 0.004 ? componentsOf(other, space) : undefined;
    return numbers && text.slice(start, end).replace(/[^\s,[\]]+/g, () => `${numbers.shift()}`);
  };
  return end > start
    ? { start, end, text: text.slice(start, end), color, literal: true, rewrite, doubt: part('hex') && staleFallback }
    : undefined;
}

/** The `$type` of each token and group that has one, by its path. */
function typesIn(literals: readonly Literal[]): Map<string, string> {
  const typed = literals.filter(({ keys }) => /^\$?type$/.test(keys[keys.length - 1]));
  return new Map(typed.map(({ keys, string = '' }) => [keys.slice(0, -1).join('.'), string]));
}

/** Whether a value belongs to a token of another type than color. An alias has the type of its target, not of its group. */
function hasOtherType({ keys }: Literal, types: ReadonlyMap<string, string>, isAlias: boolean): boolean {
  const path = keys.slice(0, keys.at(-1) === '$ref' && keys.at(-2) === '$value' ? -2 : -1);
  for (let length = path.length; length >= (isAlias ? path.length : 0); length--) {
    const type = types.get(path.slice(0, length).join('.'));
    if (type) return !/colou?r/i.test(type);
  }
  return false;
}

function readTokens(text: string): Tokens {
  const tokens: Tokens = { byName: new Map(), bases: new Map(), references: [], values: [], otherValues: new Set() };
  const structured = new Map<string, Literal[]>();
  const translucent: string[] = [];
  const literals = literalsInJson(text);
  const types = typesIn(literals);
  for (const literal of literals) {
    const { keys, string, start } = literal;
    const key = keys[keys.length - 1];
    const owner = keys.slice(0, keys.at(-2) === 'components' ? -2 : -1).join('.');
    const reference = aliasIn(literal);
    const isValue = /^(?:\$?value|\$ref)$/.test(key) && string !== undefined;
    // "black" is also a weight, and "Tomato" may be a font.
    const isOther = isValue
      ? hasOtherType(literal, types, reference !== undefined)
      : /^font(?:Weight|Family)$/.test(key);
    if (isOther) tokens.otherValues.add(start + 1);
    if (reference && key === '$extends') tokens.bases.set(owner, aliasName(reference.text));
    else if (reference && !isOther) tokens.references.push(reference);
    if (key === 'alpha') translucent.push(owner);
    if (isValue) {
      const value = reference ? { alias: aliasName(reference.text) } : { color: parseColor(string) };
      tokens.byName.set(owner.replace(/\.\$value$/, ''), { start, text: string, ...(isOther ? {} : value) });
    } else if (/^(?:colorSpace|alpha|hex)$/.test(key) || keys.at(-2) === 'components')
      append(structured, owner, literal);
  }
  for (const [owner, parts] of structured) {
    const value = structuredValue(text, parts);
    if (value) tokens.values.push(value);
    if (value && owner.endsWith('.$value')) tokens.byName.set(owner.slice(0, -'.$value'.length), value);
  }
  // An alpha beside the value is some tool's own addition, and changes the color.
  for (const name of translucent) tokens.byName.delete(name);
  return tokens;
}

export function tokensIn(text: string): Tokens {
  if (last?.text !== text) last = { text, tokens: readTokens(text) };
  return last.tokens;
}

/** Adds the structured values to the colors that are written as strings. */
export function withTokenValues(colors: readonly Occurrence[], text: string): Occurrence[] {
  const isFallback = ({ start }: Occurrence): boolean =>
    /"hex"\s*:\s*"$/.test(text.slice(Math.max(0, start - 20), start));
  const { values, otherValues } = tokensIn(text);
  const kept = colors.filter((each) => !otherValues.has(each.start) || !/^[a-z]+$/i.test(each.text));
  const strings = kept.map((each) => (isFallback(each) ? { ...each, doubt: staleFallback } : each));
  return [...strings, ...values].sort((a, b) => a.start - b.start);
}
