import { overdue, rest } from '../../../shared/core/pace';
import { Analysis } from '../analysis';
import type { ColorDocument } from '../document';
import { findLiterals } from '../finder';
import type { FoundColor } from '../found';
import { isFixed, notationOf, type NotationName } from '../notation';
import { parseColor } from '../parse';
import type { Project } from '../project';
import type { Span } from '../scan/regions';
import { Decisions } from './decisions';
import { planEdits, type EditPlan } from './replacement';

/** A formula such as `color-mix()` under the cursor, unless writing its value would lose a variable or a theme. */
async function formulaAt(document: ColorDocument, cursor: Span): Promise<FoundColor[]> {
  const compiled = { contexts: new Map(), properties: document.properties };
  const found = await new Analysis(document, compiled, { dark: false, elsewhere: () => undefined }).find(cursor);
  return found.filter(({ text }) => parseColor(text) && !/light-dark\(/i.test(text));
}

/** The colors at cursors and inside selections that can take another notation, in order and never overlapping. */
export async function convertibleIn(document: ColorDocument, selections: readonly Span[]): Promise<FoundColor[]> {
  const colors: FoundColor[] = [];
  for (const [from, to] of selections.toSorted((a, b) => a[0] - b[0])) {
    const literals = (await findLiterals(document, [from, to])).filter(
      ({ start, end }) => from === to || (start < to && end > from),
    );
    for (const found of literals.length > 0 ? literals : await formulaAt(document, [from, to])) {
      const fits = !found.literal || !isFixed(notationOf(found.text, found.alphaFirst));
      if (fits && found.start >= (colors.at(-1)?.end ?? 0)) colors.push(found);
      if (overdue()) await rest();
    }
  }
  return colors;
}

export function planConversion(
  document: ColorDocument,
  project: Project,
  colors: readonly FoundColor[],
  notation: NotationName,
): Promise<EditPlan> {
  return planEdits(new Decisions(document, project, colors), colors, ({ color }) => ({ color, notation }));
}
