// An app's tokens as declarations that need nothing but each other.
import { isOutsideSrgb, hexOf, type Color } from '../../color/color';
import { standardNotation, writeColor } from '../../color/notation';
import { parseColor } from '../../color/parse';
import { ruleOf } from '../../resolve/cascade/selectors';
import type { Context } from '../../resolve/context';
import { linkTo } from '../../resolve/links';
import { tailwindCall } from '../../resolve/tailwind/tailwind-theme';
import { propertiesIn } from '../../resolve/tailwind/utility';
import { offsetOf } from '../../syntax/model/source';
import type { TokenTable } from './token-table';

export interface TokenDeclaration {
  /** The at-rules around it, outermost first, and last its selector. */
  readonly place: readonly string[];
  readonly name: string;
  readonly value: string;
}

export const cssOf = (color: Color): string =>
  isOutsideSrgb(color) ? writeColor(color, standardNotation('oklch')) : hexOf(color.rgba);

/** In the order of the cascade, each under the project's own selector. An alias stays one, unless its target is left out. */
export function declarationsOf(context: Context, { tokens }: TokenTable): TokenDeclaration[] {
  const { properties, scope } = context;
  const names = new Set(tokens.map(({ name }) => name));
  const own = [...names].flatMap((name) =>
    properties
      .candidates(name)
      .filter((each) => scope.listing.hasSource(linkTo(each).document.path))
      .map((each) => ({ ...each, name })),
  );
  // Tailwind puts its theme first.
  const rankOf = ({ definition, sheet }: (typeof own)[number]): number =>
    definition.statement.block.prelude.startsWith('@theme') ? -Infinity : sheet.ranks.at(-1)!;
  own.sort((a, b) => rankOf(a) - rankOf(b) || offsetOf(a.definition) - offsetOf(b.definition));
  const declarations = own.flatMap(({ name, sheet, definition: { statement, value } }) => {
    const { selectors, conditions } = ruleOf(statement.block);
    const selector = selectors.map(({ text }) => text).join(', ');
    if (value === undefined || selector.includes('.tintwood-') || /\bdefault\b/.test(statement.block.prelude))
      return [];
    const standsAlone = !tailwindCall.test(value) && propertiesIn(value).every((each) => names.has(each));
    const filled = standsAlone ? undefined : context.fillIn(value, statement.block).text;
    const color = filled === undefined ? undefined : parseColor(filled);
    const place = [...sheet.conditions, ...conditions.map(({ written }) => written)].filter(
      (each) => each !== '@media all',
    );
    return { place: [...place, selector], name, value: color ? cssOf(color) : (filled ?? value).replace(/\s+/g, ' ') };
  });
  return [...new Map(declarations.map((each) => [JSON.stringify(each), each])).values()];
}
