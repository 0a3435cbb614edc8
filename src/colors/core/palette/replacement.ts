import { Lines } from '../../../shared/core/lines';
import { overdue, rest } from '../../../shared/core/pace';
import { identityOf, type Color } from '../color';
import type { ColorDocument } from '../document';
import { findLiterals } from '../finder';
import type { FoundColor } from '../found';
import { canHold, isFixed, notationOf, standardNotation, writeColor } from '../notation';
import type { Project } from '../project';
import { VariableFinder } from '../variables';
import type { Use } from './uses';

export interface Target {
  readonly color: Color;
  /** A variable that holds the color, to write instead of it. */
  readonly variable?: string;
}

export interface Replacement {
  readonly edits: { start: number; end: number; text: string }[];
  /** Uses whose text is not what the scan saw. */
  readonly changed: number;
  /** Uses where the target cannot be written, or would refer to itself. */
  readonly unfit: number;
}

function inOwnNotation({ text, alphaFirst, color: old }: FoundColor, color: Color): string | undefined {
  if (identityOf(old) === identityOf(color)) return text;
  const notation = notationOf(text, alphaFirst);
  if (canHold(notation, color)) return writeColor(color, notation);
  return isFixed(notation) ? undefined : writeColor(color, standardNotation('oklch'));
}

/** The edits for the uses of one document, checked against its text as it is now. */
export async function planReplacement(
  document: ColorDocument,
  project: Project,
  uses: readonly Use[],
  target: Target,
): Promise<Replacement> {
  const all = await findLiterals(document);
  const lines = new Lines(document.text);
  const wanted = new Map(uses.map(({ line, column, text }) => [`${line}:${column}`, text]));
  const literals = all.filter(({ start, text }) => wanted.get(Object.values(lines.placeOf(start)).join(':')) === text);
  const finder = target.variable ? await VariableFinder.create(document, project, literals) : undefined;
  const edits: Replacement['edits'] = [];
  let unfit = 0;
  for (const literal of literals) {
    const text = finder
      ? (await finder.references(literal, identityOf(target.color), target.variable)).at(0)
      : inOwnNotation(literal, target.color);
    if (text === undefined) unfit++;
    else if (text !== literal.text) edits.push({ start: literal.start, end: literal.end, text });
    if (overdue()) await rest();
  }
  return { edits, changed: uses.length - literals.length, unfit };
}
