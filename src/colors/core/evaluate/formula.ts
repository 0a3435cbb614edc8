import type { Color } from '../color/color';
import { isLiteral, lightDark, parseColor } from '../color/parse';
import type { Statement } from '../syntax/model/sheet';
import { isDarkFor } from '../resolve/cascade/scheme';
import { loneName, type Template } from '../resolve/cascade/template';
import type { Context } from '../resolve/context';

export const dependsOnPage = /(?:var|light-dark|theme|--alpha)\(/i;

/** A stretch of a value that may be a color. It remembers what it has worked out, and so serves one context only. */
export class Formula {
  readonly literal: Color | undefined;
  /** With the placeholder of Tailwind's configuration filled in. */
  readonly css: string;
  readonly needsContext: boolean;
  private template: Template | undefined = undefined;
  private lastCss: string | undefined = undefined;
  private lastColor: Color | undefined = undefined;

  constructor(
    readonly text: string,
    /** In the value. */
    readonly start = 0,
    /** The property that it names, if it is one `var()` with no fallback. */
    readonly name = loneName(text),
  ) {
    this.needsContext = this.name !== undefined || dependsOnPage.test(text);
    this.literal = !this.needsContext && isLiteral(text) ? parseColor(text) : undefined;
    this.css = this.name || this.literal ? text : text.replace('<alpha-value>', '1');
  }

  /** With `var()` filled in, as seen from a statement. */
  filledAt({ block }: Statement, { cascade, substitution }: Context): string | undefined {
    this.template ??= substitution.templateOf(this.css);
    return substitution.fillIn(this.template, cascade.siteOf(block));
  }

  /** `css` is what `filledAt` gave. That is mostly the same from one rule to the next. */
  colorOf(css: string, { block }: Statement, { cascade }: Context): Color | undefined {
    if (css === this.lastCss) return this.lastColor;
    if (lightDark.test(css)) return parseColor(css, isDarkFor(css, cascade, cascade.siteOf(block)));
    this.lastCss = css;
    this.lastColor = parseColor(css);
    return this.lastColor;
  }
}
