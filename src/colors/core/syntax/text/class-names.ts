// Tailwind's color utilities, where a class is expected.
import type { Reference } from '../model/occurrence';
import type { EndsAt } from '../model/rereader';
import type { Span } from '../model/source';
import { skipComment, skipString } from '../styles/skip';

const utilities =
  'bg|text-shadow|text|border(?:-[xytrblse])?|outline|ring-offset|ring|inset-ring|inset-shadow|drop-shadow|shadow|divide|placeholder|caret|accent|decoration|fill|stroke|from|via|to';
const opacity = String.raw`/(?:[\d.]+|\[[\d.]+%?\])`;
const className = new RegExp(
  String.raw`(?<=^|[\s"'\`:!])(?:[a-z]+-)?(?:${utilities})-(?:[a-z][\w-]*|\((?:color:)?--[\w-]+\))(?:${opacity})?(?=$|[\s"'\`!;])`,
  'gi',
);
const parts = new RegExp(String.raw`^(${utilities})-(.+?)(?:/\[?([\d.]+%?)(\])?)?$`);
const opening =
  /[cC]lass(?:Name|List|:list)?\]?\s*=\s*(?=["'{])|(?<![\w-])(?:(?:cn|cx|clsx|cva|tv|classNames|classnames|twMerge|twJoin)(?=\()|tw(?=`))/g;
const maxReach = 20_000;

export interface Utility {
  /** Such as "bg" or "border-t". */
  readonly kind: string;
  readonly name: string;
  readonly alpha: number;
}

export function utilityOf(text: string): Utility | undefined {
  const [, kind, name, amount = '100', bracket] = parts.exec(text) ?? [];
  const isFraction = bracket && !amount.endsWith('%');
  return kind ? { kind, name, alpha: parseFloat(amount) / (isFraction ? 1 : 100) } : undefined;
}

/** The stretches of strings in the value or the call that starts at `from`, and where it ends. */
function stringsAt(text: string, from: number): { strings: Span[]; end: number } {
  const strings: Span[] = [];
  let depth = 0;
  let i = from;
  do {
    const letter = text[i];
    const start = i;
    if (letter === '`' || (i === from && /["']/.test(letter))) i = text.indexOf(letter, i + 1) + 1 || i + 1;
    else if (letter === '"' || letter === "'") i = skipString(text, i);
    else i = Math.max(i + 1, skipComment(text, i, true));
    if (/["'`]/.test(letter)) strings.push([start, i]);
    if (letter === '(' || letter === '{') depth++;
    if (letter === ')' || letter === '}') depth--;
  } while (depth > 0 && i < Math.min(text.length, from + maxReach));
  return { strings, end: i };
}

export function classesIn(text: string, offset: number): Reference[] {
  return [...text.matchAll(className)].map(({ 0: written, index }) => ({
    kind: 'class',
    start: offset + index,
    end: offset + index + written.length,
    text: written,
    isDark: /(?:^|[\s"'`:])dark:\S*$/.test(text.slice(Math.max(0, index - 80), index)),
  }));
}

/** In class attributes, and in the calls that join classes. */
export function classReferences(text: string, start: number, endsAt: EndsAt): Reference[] {
  const references: Reference[] = [];
  opening.lastIndex = start;
  for (let match = opening.exec(text); match && !endsAt(match.index); match = opening.exec(text)) {
    const { strings, end } = stringsAt(text, opening.lastIndex);
    for (const [from, to] of strings) for (const each of classesIn(text.slice(from, to), from)) references.push(each);
    opening.lastIndex = end;
  }
  return references;
}
