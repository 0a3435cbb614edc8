// The values of Sass and Less. The compiler says which CSS each place becomes, and the cascade does the rest.
import { identityOf, type Color } from '../color/color';
import { parseColor } from '../color/parse';
import { isOnePlace } from '../resolve/compile/places';
import { movedBlocksIn } from '../resolve/compile/rule-markers';
import type { Piece, Statement } from '../syntax/model/sheet';
import { dependsOnPage, type Formula } from './formula';
import type { Reach } from './reach';

export const computedChannels = /^(?:[\d.][\w.]*%?[\s,]+)*(?:var\(|#\{|@)/i;
export const lessOperation = /[\w)] *[*/+] *[\w@#(]|[\w)] - [\w@#(]/;
const needsCompiler =
  /[$@]|#\{|(?<![\w-])(?!(?:var|theme|--theme|--alpha|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color|calc)\()[\w.-]+\(/i;

/** The CSS that a stretch of a value can be, before `var()` is filled in: one text for each time that it runs. */
export function compiledCss(
  reach: Reach,
  piece: Piece,
  statement: Statement,
  start: number,
  text: string,
): readonly string[] {
  const isPlain = !needsCompiler.test(text);
  if (isPlain && /^(?:var|light-dark|theme|--theme|--alpha)\(/.test(text)) return [text];
  const computed = reach.neededContext()?.computed;
  const offset = piece.start + statement.valueStart + start;
  // Less reports arithmetic for the declaration as a whole.
  const isArithmetic = piece.syntax === 'less' && start === 0 && lessOperation.test(text);
  const reported = computed?.at(isArithmetic ? piece.start + statement.start : offset);
  if (reported && !text.startsWith('#{')) return reported.isKey ? [] : reported.values;
  if (isPlain) return isArithmetic ? [] : [text];
  // Sass passes a custom property's value through untouched, but for interpolation.
  const filled = text.replace(/#\{[^{}]*\}/g, (whole, at: number) => {
    const values = computed?.at(offset + at + 2)?.values;
    return values?.length === 1 && isOnePlace(whole.slice(2, -1)) ? values[0] : whole;
  });
  return statement.name.startsWith('--') && !needsCompiler.test(filled) ? [filled] : [];
}

/** A statement in each rule from which some of its CSS sees custom properties. */
function placed({ context }: Reach, piece: Piece, statement: Statement, css: string): Statement[] {
  if (!context || !dependsOnPage.test(css)) return [statement];
  if (context.computed) return context.computed.placed(piece, statement, css);
  // Until the first compile is back, the written block might give a wrong color.
  return movedBlocksIn(piece).has(statement.block) ? [] : [statement];
}

/** Each color once. A place in a mixin or a loop may have several. */
export function compiledColors(reach: Reach, piece: Piece, statement: Statement, formula: Formula): Color[] {
  if (formula.isInCycle(statement, reach.context)) return [];
  const colorOf = (css: string, { block }: Statement): Color | undefined =>
    dependsOnPage.test(css) ? reach.neededContext()?.colorOf(css, block, css !== formula.text) : parseColor(css);
  const colors = compiledCss(reach, piece, statement, formula.start, formula.css).flatMap((css) =>
    placed(reach, piece, statement, css).flatMap((at) => colorOf(css, at) ?? []),
  );
  return colors.length > 1 ? [...new Map(colors.map((color) => [identityOf(color), color])).values()] : colors;
}

/** A list of channels such as `#{$r}, 0, 0`, filled in. */
export function compiledChannels(reach: Reach, piece: Piece, statement: Statement, whole: Formula): string | undefined {
  if (!computedChannels.test(whole.text)) return undefined;
  const [css, other] = compiledCss(reach, piece, statement, 0, whole.css);
  if (css === undefined || other !== undefined) return undefined;
  if (!dependsOnPage.test(css)) return css;
  const texts = placed(reach, piece, statement, css).map(
    ({ block }) => reach.context?.fillIn(css, block, css !== whole.text).text,
  );
  return new Set(texts).size === 1 ? texts[0] : undefined;
}

/** Whether a name such as `red` only serves as the key of a map. */
export function isKey(reach: Reach, piece: Piece, statement: Statement, { start, text }: Formula): boolean {
  if (!/^\w+$/.test(text)) return false;
  return reach.neededContext()?.computed?.at(piece.start + statement.valueStart + start)?.isKey ?? false;
}
