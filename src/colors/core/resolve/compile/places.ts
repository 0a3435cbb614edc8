// The stretches of Sass and Less that may have a color as their value.
import { perObject } from '../../../../shared/core/per-stamp';
import { withoutComments } from '../../color/brackets';
import { isSass, type Piece, type Statement, type Syntax } from '../../syntax/model/sheet';
import { skipComment, skipString, skipUrl } from '../../syntax/styles/skip';
import { scanValue } from '../../syntax/styles/value-scanner';

export interface ProbedPlace {
  /** In the piece. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly statement: Statement;
  readonly kind: 'variable' | 'call' | 'name' | 'hex';
  /** It is all of a `#{…}`, so any value of it may be part of a color. */
  readonly isInterpolated: boolean;
}

/** These are syntax and no functions, or they act differently as an argument. */
const noPlainCall =
  /^(?:-\w+-)?(?:calc(?:-size)?|min|max|clamp|round|abs|mod|rem|sign|a?sin|a?cos|a?tan2?|pow|sqrt|hypot|log|exp|element|expression|type|not|and|or|sass|media|supports|style|with|using|in)\(/i;

export const isMixinDefinition = ({ kind, name, value }: Statement, syntax: Syntax): boolean =>
  kind === 'open' &&
  (isSass(syntax) ? /^@(?:mixin|function)$/.test(name) || value.startsWith('=') : /^[.#][\w-]+\s*\(/.test(value));

/** After the bracket that closes a call, past strings and comments; -1 if there is none. */
export function endOfCall(value: string, open: number): number {
  for (let i = open, depth = 0; i < value.length;) {
    const letter = value[i];
    if (letter === '(') depth++;
    if (letter === ')') depth--;
    if (depth === 0) return i + 1;
    if (letter === '"' || letter === "'") i = skipString(value, i);
    else if (letter === '(' && /url$/i.test(value.slice(Math.max(0, i - 3), i))) i = skipUrl(value, i);
    else i = Math.max(i + 1, skipComment(value, i, true));
  }
  return -1;
}

/** Whether an offset in a value holds an expression, and not a parameter, a name or text that Sass passes on. */
function isExpression(statement: Statement, syntax: Syntax, start: number): boolean {
  const { name, value } = statement;
  if (name === '@apply') return false;
  const before = value.slice(Math.max(0, start - 2000), start);
  if (isMixinDefinition(statement, syntax)) {
    const parameter = withoutComments(before)
      .replace(/\((?:[^()]|\([^()]*\))*\)/g, '')
      .replace(/^[^(]*\(/, '');
    return /[^]*(?:^|[,;])([^(]*)/.exec(parameter.split('(')[0])![1].includes(':');
  }
  if (!isSass(syntax)) return true;
  if (name.startsWith('--')) return before.lastIndexOf('#{') > before.lastIndexOf('}');
  if (name === '@each') return /\sin\s/.test(before);
  if (name === '@use' || name === '@forward') return /\bwith\s*\(/.test(before);
  if (name === '@else') return start > 0;
  return !(name === '@include' && /\busing\s*\(/.test(before)) && !value.includes('progid:');
}

function kindOf(text: string): ProbedPlace['kind'] {
  if (text.includes('(')) return 'call';
  if (text.startsWith('#')) return 'hex';
  return /[$@]/.test(text) ? 'variable' : 'name';
}

function placesOf(statement: Statement, syntax: Syntax): ProbedPlace[] {
  const { value, valueStart } = statement;
  return scanValue(statement, syntax).flatMap(([start, guessedEnd]) => {
    const kind = kindOf(value.slice(start, guessedEnd));
    const end = kind === 'call' ? endOfCall(value, value.indexOf('(', start)) : guessedEnd;
    const text = value.slice(start, end);
    const standsApart =
      /^[\s(,:;{[]?$/.test(value[start - 1] ?? '') && !/^[-.\d]|\.$/.test(text) && !value.startsWith('...', end);
    if (end < 0 || !standsApart || noPlainCall.test(text) || !isExpression(statement, syntax, start)) return [];
    const isInterpolated = value.startsWith('#{', start - 2) && value[end] === '}';
    return { start: valueStart + start, end: valueStart + end, text, statement, kind, isInterpolated };
  });
}

/** In order, the outer before the inner. */
export const placesIn = perObject(({ statements, syntax }: Piece) =>
  statements.flatMap((each) => placesOf(each, syntax)),
);

/** Whether an expression is one variable, one call or one literal. */
export function isOnePlace(text: string): boolean {
  const head = /^[\w.$@#-]+/.exec(text)?.[0] ?? '';
  return head === text || (text[head.length] === '(' && endOfCall(text, head.length) === text.length);
}
