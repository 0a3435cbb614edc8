// Tells code from strings and comments.
import type { Tree } from '@lezer/common';
import { once } from '../../../../shared/core/once';
import { firstIndex } from '../../../../shared/core/search';
import { lookAhead, maxScriptLength, parseScript, type Script } from '../../syntax/script/parser';
import { zoneAt, type ScriptZone } from '../../syntax/script/zones';
import type { Span } from '../../syntax/model/source';
import { skipComment, skipPast, skipString } from '../../syntax/styles/skip';

export type Zone = ScriptZone | 'prose';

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

/** Gives the zone of an offset, and parses only as far as it is asked. Beyond the parser's limit, quotes decide. */
export function zonesOfScript(script: Script): (offset: number) => Zone {
  const byQuotes = once(() => zonesByQuotes(script.text, 'c'));
  let parsed: { tree: Tree; reach: number } | undefined;
  return (offset) => {
    if (offset > maxScriptLength) return byQuotes()(offset);
    if (!parsed || offset > parsed.reach) {
      // Growing by a factor keeps a walk through all the words linear.
      const reach = Math.min(maxScriptLength, Math.max(offset, 4 * (parsed?.reach ?? 0)));
      parsed = { tree: parseScript(script, reach + lookAhead), reach };
    }
    return zoneAt(parsed.tree, offset);
  };
}

/** Gives the zone of an offset. */
export function zonesByQuotes(text: string, family: 'css' | 'c'): (offset: number) => Zone {
  const literals = literalsByQuotes(text, family === 'c');
  return (offset) => {
    const start = literals.at(firstIndex(literals, ([, end]) => end > offset))?.[0] ?? Infinity;
    if (start > offset) return 'code';
    return text[start] === '/' ? 'comment' : 'string';
  };
}
