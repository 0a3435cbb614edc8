import type { Color } from '../color/color';
import { isLiteral, lightDark, parseColor } from '../color/parse';
import { loneName, type Template } from '../resolve/cascade/template';
import type { Context } from '../resolve/context';
import type { Statement } from '../syntax/model/sheet';
import type { Reach } from './reach';

export const dependsOnPage = /(?:var|light-dark|theme|--alpha)\(/i;
const hasFallback = /var\([^()]*,/i;

/** A stretch of a value that may be a color. It remembers what it has worked out, and so serves one context only. */
export class Formula {
  readonly literal: Color | undefined;
  /** With the placeholder of Tailwind's configuration filled in. */
  readonly css: string;
  readonly needsContext: boolean;
  private readonly hasFallback: boolean;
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
    this.needsContext = name !== undefined || dependsOnPage.test(text);
    this.hasFallback = this.needsContext && !name && hasFallback.test(text);
    this.literal = !this.needsContext && isLiteral(text) ? parseColor(text) : undefined;
    this.css = name || this.literal ? text : text.replace('<alpha-value>', '1');
  }

  /** Whether it lies in a custom property that depends on itself, and so has no value, whatever its fallbacks. */
  isInCycle(statement: Statement, context: Context | undefined): boolean {
    const { name, value, block } = statement;
    // With no fallback, a whole value in a cycle comes to nothing by itself.
    if (!context || (this.text.length === value.length && !this.hasFallback) || !name.startsWith('--')) return false;
    if (!dependsOnPage.test(value) || value.includes('{')) return false;
    return context.substitution.inCycle(statement, context.cascade.siteOf(block));
  }

  /** With `var()` filled in, as seen from a statement. */
  filledAt({ block }: Statement, { cascade, substitution }: Context): string | undefined {
    this.template ??= substitution.templateOf(this.css);
    return substitution.fillIn(this.template, cascade.siteOf(block));
  }

  /** In plain CSS. */
  colorAt(statement: Statement, reach: Reach): Color | undefined {
    if (this.isInCycle(statement, reach.context)) return undefined;
    if (!this.needsContext) return parseColor(this.css);
    const context = reach.neededContext();
    const css = context && this.filledAt(statement, context);
    if (!css) return undefined;
    // It is mostly the same from one rule to the next.
    if (css === this.lastCss) return this.lastColor;
    if (lightDark.test(css)) return parseColor(css, context.cascade.isDarkAt(context.cascade.siteOf(statement.block)));
    this.lastCss = css;
    this.lastColor = parseColor(css);
    return this.lastColor;
  }
}
