import type { Context } from '../resolve/context';
import { looseExpression } from '../syntax/edited-text';
import type { Piece, Statement } from '../syntax/model/sheet';
import { darkVariant } from '../syntax/text/class-names';

const maxClassLength = 200;

/** That of the dark theme, for what starts at an offset in the brackets of a class such as `dark:bg-[var(--ink)]`. */
export function darkContextAt(
  context: Context,
  piece: Piece,
  { name }: Statement,
  offset: number,
): Context | undefined {
  if (name !== '@apply' && name !== looseExpression) return undefined;
  const [text, end] = name === '@apply' ? [piece.text, offset - piece.start] : [context.document.text, offset];
  const lead = text
    .slice(Math.max(0, end - maxClassLength), end)
    .split(/[\s"'`]/)
    .at(-1)!;
  const isForDark = lead.includes('[') && darkVariant.test(lead) && !context.cascade.theme.isDark;
  return isForDark ? context.of(context.document, { dark: true }) : undefined;
}
