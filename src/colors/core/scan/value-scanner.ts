import { closeOf } from '../brackets';
import { names } from '../color';
import { isPreprocessed, isSass, type Statement, type Syntax } from './sheet';
import { skipComment, skipSpace, skipString, skipUrl } from './skip';

/** Gets a stretch of the value that may be a color. Returns whether it is one; if not, the scan goes on inside it. */
export type Attempt = (start: number, end: number) => boolean;

export const colorFunctions: ReadonlySet<string> = new Set(
  'rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark contrast-color var'.split(' '),
);

/** Properties whose words are the author's own names, so that `animation: red 1s` is no color. */
const namingProperty =
  /^(?:-\w+-)?(?:font(?!-?color)|animation|grid|transition|will-change|counter|container|list-style|view-|page|composes|src|anchor|position-|scroll-timeline|timeline|syntax|system|fallback|voice)/i;
const sassRulesWithValues = /^@(?:include|mixin|function|return|if|else|each|use|forward|debug)$/;
const mapLookup = /^map[.-](?:get|has-key|remove)$/;

const wordLetters = new Uint8Array(128);
for (let code = 0; code < 128; code++) wordLetters[code] = Number(/[\w.\\-]/.test(String.fromCharCode(code)));

function skipWord(text: string, start: number): number {
  let i = start;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 128 ? wordLetters[code] === 0 : code === 0xa0) break;
  }
  return i;
}

/** Where the colors of a statement's value may start; its length if it is a selector or holds none. */
export function startOfValues({ kind, name, value }: Statement, syntax: Syntax): number {
  if (kind === 'declaration') return 0;
  const isCall = isSass(syntax)
    ? name === '@include' || /^[+=]\w/.test(value)
    : /^[.#][\w.#> -]+\(/.test(value) && !name;
  if (isCall) return value.includes('(') ? value.indexOf('(') : value.length;
  return isSass(syntax) && sassRulesWithValues.test(name) ? 0 : value.length;
}

/**
 * Offers each possible color of a value, outermost first, until about `limit`.
 * Returns where to go on, so that a huge value can be read in turns.
 */
export function scanValue(statement: Statement, syntax: Syntax, from: number, limit: number, attempt: Attempt): number {
  const text = statement.value;
  const preprocessed = isPreprocessed(syntax);
  const variableSign = isSass(syntax) ? '$' : syntax === 'less' ? '@' : undefined;
  const isKey = (end: number): boolean => preprocessed && text[skipSpace(text, end)] === ':';
  let keysUntil = 0;
  let i = from;
  while (i < text.length && i < limit) {
    const start = i;
    const letter = text[i];
    if (letter === ' ' || letter === ',') i++;
    else if (letter === '"' || letter === "'") i = skipString(text, i);
    else if (letter === '/') i = Math.max(i + 1, skipComment(text, i, syntax !== 'css'));
    else if (letter === '#') {
      i = skipWord(text, i + 1);
      // After "=" it is an argument of an Internet Explorer filter, with alpha first.
      if (i > start + 3 && i <= start + 9 && text[start - 1] !== '=' && text[i] !== '#') attempt(start, i);
    } else if (letter === '$' || letter === '@') {
      i = skipWord(text, text[i + 1] === '@' ? i + 2 : i + 1);
      if (letter === variableSign && i > start + 1 && !isKey(i)) attempt(start, i);
    } else if ((i = skipWord(text, i)) === start) i++;
    else if (text[i] === '(') {
      const name = text.slice(start, i).toLowerCase();
      const end = name !== 'url' && (preprocessed || colorFunctions.has(name)) ? closeOf(text, i) : -1;
      if (name === 'url') i = skipUrl(text, i);
      else if (end > 0 && attempt(start, end)) i = end;
      else if (preprocessed && mapLookup.test(name)) keysUntil = end;
    } else if (text[i] === '$' && text[i - 1] === '.' && variableSign === '$') {
      attempt(start, (i = skipWord(text, i + 1)));
    } else if (i - start >= 3 && i - start <= 20 && letter >= 'A' && names.has(text.slice(start, i).toLowerCase())) {
      const glued = text[start - 1] === '}' || text[i] === '#' || text[i] === '@';
      if (!glued && i > keysUntil && !isKey(i) && !namingProperty.test(statement.name)) attempt(start, i);
    }
  }
  return i;
}
