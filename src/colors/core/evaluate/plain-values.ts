// The values of plain CSS, which the cascade decides.
import type { Color } from '../color/color';
import { parseColor } from '../color/parse';
import type { Statement } from '../syntax/model/sheet';
import { dependsOnPage, type Formula } from './formula';
import type { Reach } from './reach';

const hasFallback = /var\([^()]*,/i;

/** Whether a stretch lies in a custom property that depends on itself, and so has no value, whatever its fallbacks. */
export function isInCycle({ context }: Reach, statement: Statement, text: string): boolean {
  const { name, value, block } = statement;
  if (!context || !name.startsWith('--')) return false;
  // With no fallback, a whole value in a cycle comes to nothing by itself.
  if (text.length === value.length && !hasFallback.test(text)) return false;
  if (!dependsOnPage.test(value) || value.includes('{')) return false;
  return context.substitution.inCycle(statement, context.cascade.siteOf(block));
}

export function plainColor(reach: Reach, statement: Statement, formula: Formula): Color | undefined {
  if (!formula.needsContext) return isInCycle(reach, statement, formula.text) ? undefined : parseColor(formula.css);
  const context = reach.neededContext();
  if (!context || isInCycle(reach, statement, formula.text)) return undefined;
  const css = formula.filledAt(statement, context);
  return css ? formula.colorOf(css, statement, context) : undefined;
}

/** A list of channels such as `var(--r) 0 0`, filled in. */
export function plainChannels({ context }: Reach, statement: Statement, whole: Formula): string | undefined {
  return context && whole.needsContext ? whole.filledAt(statement, context) : undefined;
}

/** As `plainColor`, for CSS that is not in the document as such. */
export function colorOfCss(reach: Reach, statement: Statement, css: string, isCompiled: boolean): Color | undefined {
  if (!dependsOnPage.test(css)) return parseColor(css);
  return reach.neededContext()?.colorOf(css, statement.block, isCompiled);
}
