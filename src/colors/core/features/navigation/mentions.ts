// The places where a custom property's name is written.
import type { Span } from '../../syntax/source';

export interface Mention {
  readonly name: string;
  readonly span: Span;
  /** Without this, it may as well be a command's flag or a part of a class name. */
  readonly isCertain: boolean;
}

const letter = String.raw`[\w\u00a0-\uffff-]`;
const name = new RegExp(String.raw`(?<!${letter}|[&}]|<!)--${letter}+`, 'g');
const certainBefore = /(?:var\(|Property(?:Value)?\(\s*["'`]|@property|style\(|style[:.]|-\((?:[\w-]+:)?)\s*$/i;
const certainAfter = /^["'`]?\]?\s*:/;

export const isPropertyName = (text: string): boolean => new RegExp(`^--${letter}+$`).test(text);

export function mentionsIn(text: string, [from, to]: Span = [0, text.length]): Mention[] {
  return [...text.slice(from, to).matchAll(name)].map(({ 0: written, index }) => {
    const [start, end] = [from + index, from + index + written.length];
    const isCertain =
      certainBefore.test(text.slice(Math.max(0, start - 40), start)) || certainAfter.test(text.slice(end, end + 8));
    return { name: written, span: [start, end], isCertain };
  });
}

export function mentionAt(text: string, offset: number): Mention | undefined {
  const near = mentionsIn(text, [Math.max(0, offset - 300), offset + 300]);
  return near.find(({ span: [start, end], isCertain }) => isCertain && start <= offset && offset <= end);
}
