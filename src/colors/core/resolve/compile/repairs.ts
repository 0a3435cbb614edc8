// What to leave out, so that a half-typed line or a missing import does not stop the whole compile.
import { firstIndex } from '../../../../shared/core/search';
import { endOf, type Block, type Piece, type Statement } from '../../syntax/model/sheet';
import { skipComment, skipSpace } from '../../syntax/styles/skip';
import { unknownValue } from './job';
import { insertion, type Patch } from './patches';
import { endOfCall } from './places';

/** Statements that are left out, each with its reason. */
export type Omissions = Map<Statement, string>;

export const isVariableAssignment = ({ kind, name }: Statement): boolean =>
  kind === 'declaration' && /^(?:[\w-]+\.)?[$@][\w-]+$/.test(name);

export const isUnfinished = ({ kind, name, value }: Statement): boolean =>
  kind !== 'close' &&
  ((kind === 'declaration' && value === '' && !name.startsWith('--')) ||
    endOfCall(`(${value}\n)`, 0) !== value.length + 3);

/** The statement at an offset or the last before it, that is not left out yet. */
export function statementAt({ statements }: Piece, offset: number, omitted: Omissions): Statement | undefined {
  const before = statements.slice(
    0,
    firstIndex(statements, ({ start }) => start > offset),
  );
  return before.findLast((statement) => statement.kind !== 'close' && !omitted.has(statement));
}

function terminatorOf({ text }: Piece, statement: Statement): number {
  let at = skipSpace(text, endOf(statement));
  while (skipComment(text, at, true) > at) at = skipSpace(text, skipComment(text, at, true));
  return at;
}

/** Each omitted statement's stretch of text, with its block if it opens one. */
export function omittedSpans(piece: Piece, omitted: Omissions): { statement: Statement; start: number; end: number }[] {
  const ends = new Map<Block, number>();
  const isIndented = piece.syntax === 'sass';
  for (const { kind, block, start } of piece.statements)
    if (kind === 'close') ends.set(block, isIndented ? start : start + 1);
  const spans: { statement: Statement; start: number; end: number }[] = [];
  for (const statement of piece.statements) {
    if (!omitted.has(statement) || statement.start < (spans.at(-1)?.end ?? 0)) continue;
    const terminator = terminatorOf(piece, statement);
    const lineEnd = piece.text[terminator] === ';' ? terminator + 1 : endOf(statement);
    const end = statement.kind === 'open' ? (ends.get(statement.block) ?? piece.text.length) : lineEnd;
    spans.push({ statement, start: statement.start, end });
  }
  return spans;
}

/** A property or a Less variable stays defined, so that no other value takes its place. */
function replacementFor(statement: Statement, piece: Piece): string {
  const { kind, name } = statement;
  if (piece.syntax === 'less' && isVariableAssignment(statement)) return `${name}: @${unknownValue};`;
  const isProperty = kind === 'declaration' && /^--[\w-]+$/.test(name) && statement.block.parent;
  return isProperty ? `${name}: ${unknownValue}${piece.syntax === 'sass' ? '' : ';'}` : '';
}

/** The reader passes over a brace that closes nothing, so it lies between two statements. */
function strayBraces({ text, statements }: Piece): Patch[] {
  return statements.flatMap((statement, i) => {
    const from = statement.kind === 'close' ? statement.start + 1 : endOf(statement);
    const gap = text.slice(from, statements[i + 1]?.start).matchAll(/\/\/.*|\/\*[^]*?\*\/|\}/g);
    return [...gap].flatMap(({ 0: token, index }) =>
      token === '}' ? { start: from + index, end: from + index + 1, text: '' } : [],
    );
  });
}

/** Leaves out what is omitted, and with `mends` also ends lines and blocks that are open. */
export function repairPatches(
  piece: Piece,
  omitted: Omissions,
  mends: boolean,
): { patches: Patch[]; keeps: (offset: number) => boolean } {
  const spans = omitted.size > 0 ? omittedSpans(piece, omitted) : [];
  const keeps = (offset: number): boolean =>
    (spans[firstIndex(spans, ({ end }) => end > offset)]?.start ?? Infinity) > offset;
  const patches: Patch[] = spans.map(({ statement, start, end }) => ({
    start,
    end,
    text: replacementFor(statement, piece),
  }));
  if (!mends || piece.syntax === 'sass' || piece.syntax === 'css') return { patches, keeps };
  patches.push(...strayBraces(piece));
  let depth = 0;
  for (const statement of piece.statements.filter(({ start }) => keeps(start))) {
    if (statement.kind === 'open') depth++;
    else if (statement.kind === 'close') depth--;
    else if (!/[;}]/.test(piece.text[terminatorOf(piece, statement)] ?? ''))
      patches.push(insertion(endOf(statement), '\n;'));
  }
  return { patches: [...patches, insertion(piece.text.length, '\n}'.repeat(Math.max(0, depth)))], keeps };
}
