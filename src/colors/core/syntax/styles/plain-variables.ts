// The variables of Stylus and of CSS Modules, which are plain words.
import { names } from '../../color/color';
import type { Reference } from '../model/occurrence';
import { blocksAround, type Piece, type Statement } from '../model/sheet';

export interface ValueRule {
  readonly name: string;
  /** A value, or with `url` the name in that file. */
  readonly value: string;
  readonly url?: string;
}

const word = /"[^"]*"|'[^']*'|url\([^)]*\)|\/\*[^]*?\*\/|(?<![\w#.@$-])(\$?[a-z_][\w-]*)(?![\w(.-])/gi;

/** `@value ink: #333` and `@value ink, paper as sheet from "./colors.css"`. */
export function valueRules({ name, value }: Statement): ValueRule[] {
  if (name !== '@value') return [];
  const [, list, url] = /^\(?([^:]+?)\)?\s+from\s+["']([^"']+)["']$/.exec(value) ?? [];
  if (!url) {
    const [, own, text] = /^([\w-]+)\s*:?\s*([^]*)$/.exec(value) ?? [];
    return own ? [{ name: own, value: text }] : [];
  }
  return list.split(',').map((item) => {
    const [theirs, ours = theirs] = item.trim().split(/\s+as\s+/);
    return { name: ours, value: theirs, url };
  });
}

export function isStylusAssignment(piece: Piece, { kind, start, valueStart }: Statement): boolean {
  return kind === 'declaration' && /^[$\w-]+\s*[?:]?=/.test(piece.text.slice(start, valueStart + 2));
}

export const stylusValue = ({ value }: Statement): string => value.replace(/^[?:]?=\s*|\s*\/[/*].*/g, '');

export const isStylusParameter = (name: string, { block }: Statement): boolean =>
  blocksAround(block).some(
    ({ prelude }) => /^(?:[\w-]+\(|for\s)/.test(prelude) && prelude.split(/[^\w$-]+/).includes(name),
  );

function wordsIn(
  text: string,
  offset: number,
  kind: Reference['kind'],
  accepts: (name: string) => boolean,
): Reference[] {
  return [...text.matchAll(word)].flatMap(({ 1: name, index }) =>
    name && accepts(name) ? { kind, start: offset + index, end: offset + index + name.length, text: name } : [],
  );
}

/** Any word may be a variable of another file, but a color's name is one only if this file assigns it. */
export function stylusReferences(piece: Piece): Reference[] {
  const assigned = new Set(piece.statements.filter((each) => isStylusAssignment(piece, each)).map(({ name }) => name));
  const declarations = piece.statements.filter(({ kind }) => kind === 'declaration');
  return declarations.flatMap(({ value, valueStart }) =>
    wordsIn(
      value.replace(/\/\/.*/, ''),
      piece.start + valueStart,
      'stylus',
      (name) => assigned.has(name) || !names.has(name),
    ),
  );
}

/** From the text, since the reader drops a declaration that has no color in it. */
export function valueReferences(piece: Piece, defined: ReadonlyMap<string, ValueRule>): Reference[] {
  return [...piece.text.matchAll(/:[^;{}]{1,2000}(?=[;}])/g)].flatMap(({ 0: text, index }) =>
    wordsIn(text, piece.start + index, 'value', (name) => defined.has(name)),
  );
}
