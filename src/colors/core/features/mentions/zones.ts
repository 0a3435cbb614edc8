// Tells code from strings and comments.
import { firstIndex } from '../../../../shared/core/search';
import type { Span } from '../../syntax/source';
import { skipComment, skipPast, skipString } from '../../syntax/styles/skip';
import { literalsOfScript } from '../../syntax/text/script';

export type Zone = 'code' | 'string' | 'comment' | 'prose';

/** The strings and comments of a stylesheet, or of a language that quotes and comments as C does. */
function literalsByQuotes(text: string, hasLineComments: boolean): Span[] {
  const literals: Span[] = [];
  // The slashes of an address start no comment.
  const opening = /\\[^]|"""|@"|R"\(|["'`]|\/\*|(?<![:(])\/\//g;
  const closings = new Map([
    ['@"', '"'],
    ['R"(', ')"'],
  ]);
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const { 0: sign, index: start } = match;
    if (sign.startsWith('\\') || (sign === '//' && !hasLineComments)) continue;
    if (sign.startsWith('/')) opening.lastIndex = skipComment(text, start, true);
    else if (sign === '"' || sign === "'") opening.lastIndex = skipString(text, start);
    else opening.lastIndex = skipPast(text, opening.lastIndex, closings.get(sign) ?? sign);
    literals.push([start, opening.lastIndex]);
  }
  return literals;
}

/** Gives the zone of an offset. */
export function zonesOf(text: string, family: 'script' | 'css' | 'c'): (offset: number) => Zone {
  const literals = family === 'script' ? literalsOfScript(text) : literalsByQuotes(text, family === 'c');
  return (offset) => {
    const start = literals.at(firstIndex(literals, ([, end]) => end > offset))?.[0] ?? Infinity;
    if (start > offset) return 'code';
    return text[start] === '/' ? 'comment' : 'string';
  };
}
