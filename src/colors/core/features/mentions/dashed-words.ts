// Finds the words that start with two dashes, in any text. What they mean is decided elsewhere.
import type { Span } from '../../syntax/model/source';

export interface DashedWord {
  /** With its escapes worked out, so that two spellings of one name are equal. */
  readonly name: string;
  readonly span: Span;
}

const letter = String.raw`[\w\u00a1-\u1fff\u2070-\u2fff\u3040-\ufefe-]`;
const dash = String.raw`(?:-|\\-|\\0{0,4}2d ?)`;
const hexEscape = String.raw`[\da-f]{1,6}(?:\r\n|[ \t\n])?`;
const wordInStyles = new RegExp(String.raw`${dash}{2}(?:[\w\u0080-\uffff-]|\\(?:${hexEscape}|[^\r\n])){0,1000}`, 'gi');
/** A string in code doubles the backslash of a CSS escape, and has escapes of its own, such as `\n`, that end a name. */
const wordInText = new RegExp(
  String.raw`${dash}{2}(?:${letter}|\\{1,2}(?:${hexEscape}|[^ntr("'\x60\s\\])){0,1000}`,
  'gi',
);
const escape = new RegExp(String.raw`\\{1,2}(${hexEscape})|\\{1,2}([^])`, 'gi');
/** The DOM takes a name with no escapes, as in `setProperty('--space-1.5', …)`. */
const restOfQuotedName = new RegExp(String.raw`^(?:[./]${letter}+)+(?=["'\x60])`);
/** As in `card--wide`, `&--wide` and `<!--`. The `n` of a `\n` is no part of a word. */
const endsInWord = new RegExp(String.raw`(?:(?<!\\)[ntr]|(?![ntr])${letter}|&|<!)$`);
/** In `[transition:--ink_1s]`, Tailwind reads the underscore as a space. */
const inTransitionClass = /(?:\[transition[\w-]*:|\btransition-\[)(?:[^\s\]]*,)?$/;
/** A selector for a class such as `bg-(--ink)` has escapes on both sides of the name. */
export const opensInClass = /\\[([,:]$/;
const restOfClass = /\\(?:[)\],:]|2c).*/is;
const plainName = new RegExp(`^--${letter}+$`);

/** Whether it is a name that is spelled alike in stylesheets, markup and scripts. */
export const isPlainName = (text: string): boolean => plainName.test(text);

function unescaped(written: string): string {
  return written.replace(escape, (_, hex: string | undefined, other: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : other,
  );
}

export function* dashedWords(text: string, isStylesheet: boolean, [from, to]: Span): Generator<DashedWord> {
  for (const match of text.slice(from, to).matchAll(isStylesheet ? wordInStyles : wordInText)) {
    const start = from + match.index;
    if (endsInWord.test(text.slice(Math.max(0, start - 2), start))) continue;
    let [written] = match;
    const after = text.slice(start + written.length, start + written.length + 100);
    if (after.startsWith('>') && written.length > 4) written = written.replace(/--$/, '');
    else if (!isStylesheet && /["'`]/.test(text.charAt(start - 1))) written += restOfQuotedName.exec(after)?.[0] ?? '';
    if (opensInClass.test(text.slice(Math.max(0, start - 2), start))) written = written.replace(restOfClass, '');
    if (written.includes('_') && inTransitionClass.test(text.slice(Math.max(0, start - 100), start)))
      [written] = written.split('_');
    yield { name: written.includes('\\') ? unescaped(written) : written, span: [start, start + written.length] };
  }
}
