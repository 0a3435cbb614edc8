import { hexOf, type Color } from '../../color/color';
import { darkContextAt } from '../../evaluate/dark-classes';
import type { Gap } from '../../project/gaps';
import type { Binding } from '../../resolve/cascade/property';
import { variableChain } from '../../resolve/compile/variables';
import type { Context } from '../../resolve/context';
import { linkAt, linkTo, type Link } from '../../resolve/links';
import type { Evaluator } from '../../evaluate/evaluator';
import { ReferenceResolver } from '../../evaluate/references/resolver';
import type { Occurrence, Reference } from '../../syntax/model/occurrence';
import { topBlock } from '../../syntax/model/sheet';
import { scriptExplanation } from './script-origin';

const maxChain = 12;
const maxThemes = 6;

export interface Explanation {
  /** The definitions that the color depends on, nearest first. */
  readonly chain: Link[];
  readonly themes: { label: string; color: Color; source?: Link }[];
  /** The background that the same rule sets. */
  readonly background: Color | undefined;
  /** What might have given it another value. */
  readonly gaps: readonly Gap[];
}

/** Of a class or an alias. */
function referenceOrigin(reference: Reference, color: Color, asker: Context): Pick<Explanation, 'chain' | 'themes'> {
  const resolver = new ReferenceResolver(asker);
  if (reference.kind === 'token') return { chain: resolver.chainOf(reference), themes: [] };
  const value = reference.kind === 'class' ? resolver.classValue(reference) : undefined;
  if (!value) return { chain: [], themes: [] };
  const { token, css, context } = value;
  const used = context.substitution.trace(css, context.cascade.siteOf(topBlock), maxChain).chain.map(linkTo);
  const chain = token && used.at(0)?.name !== token.name ? [token, ...used] : used;
  const themes = context.properties.themes.all.slice(0, 4 * maxThemes).flatMap((theme) => {
    const other = new ReferenceResolver(asker.under(theme)).colorOf(reference);
    return other && hexOf(other.rgba) !== hexOf(color.rgba) ? { label: theme.name, color: other } : [];
  });
  return { chain, themes: themes.slice(0, maxThemes) };
}

function compilerChain({ start, end }: Occurrence, { computed, isFinal }: Context): Link[] {
  const part = isFinal && computed?.partsAt(start).at(0);
  if (!part) return [];
  const { compiled, number, shift } = part;
  return variableChain(compiled, number, start - shift, end - shift, maxChain).map((each) => linkAt(each, each.name));
}

function backgroundOf({ piece, statement }: Occurrence, evaluator: Evaluator): Color | undefined {
  const isBackground = (name: string): boolean => /^background(?:-color)?$/i.test(name);
  if (!piece || !statement || isBackground(statement.name)) return undefined;
  const declaration = piece.statements.findLast(({ block, name }) => block === statement.block && isBackground(name));
  if (!declaration || /gradient\(/i.test(declaration.value)) return undefined;
  const start = piece.start + declaration.valueStart;
  const colors = evaluator.colorsIn([start, start + declaration.value.length]);
  return colors.length === 1 && colors[0].color.rgba[3] > 0 ? colors[0].color : undefined;
}

/** Where a color comes from, and what it is elsewhere. */
export function explain(found: Occurrence, evaluator: Evaluator): Explanation {
  const { piece, statement } = found;
  const { context } = evaluator;
  const background = backgroundOf(found, evaluator);
  if (context && found.reference)
    return { ...referenceOrigin(found.reference, found.color, context), background, gaps: [] };
  const scripted = context && !piece && !found.literal && scriptExplanation(found, context);
  if (scripted) return scripted;
  if (!piece || !statement || found.literal || !context) return { chain: [], themes: [], background, gaps: [] };
  const offset = piece.start + statement.valueStart;
  const [css = ''] = evaluator.cssOf(piece, statement, found.start - offset, found.end - offset);
  const [placed] = context.placed(piece, statement, css);
  const chainIn = ({ substitution, cascade }: Context): Binding[] =>
    substitution.trace(css, cascade.siteOf(placed.block), maxChain).chain;
  const used = chainIn(darkContextAt(context, piece, statement, found.start) ?? context);

  const { all, dark } = context.properties.themes;
  const themes: Explanation['themes'] = [];
  // With no dark theme of the app's own, `light-dark()` still has a second half.
  for (const theme of all.some(({ isDark }) => isDark) ? all : [...all, dark]) {
    const other = context.under(theme);
    const color = themes.length < maxThemes ? other.colorOf(css, placed.block) : undefined;
    if (!color || hexOf(color.rgba) === hexOf(found.color.rgba)) continue;
    const cause = chainIn(other).find((each) => !used.some(({ definition }) => definition === each.definition));
    themes.push({ label: theme.name, color, source: cause && linkTo(cause) });
  }
  const gaps = [...(/var\(/i.test(css) ? context.properties.app.gaps : []), ...(context.computed?.gaps ?? [])];
  const chain = [...compilerChain(found, context), ...used.map(linkTo)].slice(0, maxChain);
  return { chain, themes, background, gaps };
}
