import { firstIndex } from '../../../shared/core/search';
import { maxColorLength } from '../color/brackets';
import { identityOf, type Color } from '../color/color';
import { isLiteral, parseColor } from '../color/parse';
import type { ColorDocument } from '../syntax/document';
import { looseExpression } from '../syntax/edited-text';
import { withoutOverlaps, type Occurrence, type Reference } from '../syntax/occurrence';
import { pieceReferences, textReferences, valueRulesOf } from '../syntax/references';
import type { Span } from '../syntax/source';
import { channelColor } from '../syntax/styles/channels';
import { colorsInComments } from '../syntax/styles/comments';
import { isPreprocessed, type Piece, type Statement } from '../syntax/styles/sheet';
import { scanValue } from '../syntax/styles/value-scanner';
import { Colorless, loneReference } from './cascade/colorless';
import { isDarkFor } from './cascade/scheme';
import { isOnePlace } from './compile/places';
import type { Context } from './context';
import { ReferenceResolver } from './references/resolver';

const loneNumber = /^(?:-?[\d.]+(?:r?em|px|%|m?s)?)?$/;
const computedChannels = /^(?:[\d.]+\w*%?[\s,]+)*(?:var\(|#\{|@)/i;
const lessOperation = /[\w)] *[*/+] *[\w@#(]|[\w)] - [\w@#(]/;

const dependsOnPage = /(?:var|light-dark)\(/i;
const hasFallback = /var\([^()]*,/i;
const needsCompiler =
  /[$@]|#\{|(?<![\w-])(?!(?:var|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color|calc)\()[\w.-]+\(/i;

/** The colors of one version of a document. Only the part that is asked for gets evaluated. */
export class Evaluator {
  /** It has passed over something that a context could have worked out. */
  needsProject = false;
  readonly context: Context | undefined;
  private resolver: ReferenceResolver | undefined;
  private colorless: Colorless | undefined;

  /** Without a context it finds the literals, also inside other colors, or whole formulas that need no variable. */
  constructor(
    readonly document: ColorDocument,
    private readonly reach: Context | 'literals' | 'formulas',
  ) {
    this.context = typeof reach === 'string' ? undefined : reach;
  }

  /** The colors that touch a span, in order and never overlapping. */
  colorsIn([from, to]: Span = [0, this.document.length]): Occurrence[] {
    const { pieces, loose, isStylesheet } = this.document;
    const found: Occurrence[] = [];
    const comments: Occurrence[] = [];
    const references = touching(textReferences(this.document), from, to);
    const first = isStylesheet ? Math.max(0, firstIndex(pieces, (piece) => piece.start >= from) - 1) : 0;
    for (let p = first; p < pieces.length && pieces[p].start <= to; p++) {
      const { statements, start, text } = pieces[p];
      if (start + text.length < from) continue;
      const reaching = firstIndex(statements, ({ valueStart, value }) => start + valueStart + value.length >= from);
      for (let s = reaching; s < statements.length && start + statements[s].start <= to; s++)
        this.collect(pieces[p], statements[s], to, found);
      for (const each of colorsInComments(pieces[p]))
        comments.push({ ...each, start: start + each.start, end: start + each.end });
      for (const each of pieceReferences(pieces[p], valueRulesOf(this.document))) references.push(each);
    }
    const isNear = ({ start, end }: { start: number; end: number }): boolean => end >= from && start <= to;
    const others = [
      ...this.resolve(references.filter(isNear)),
      ...comments.filter(isNear),
      ...touching(loose, from, to),
    ];
    // A variable may be called "blue", and is then no literal.
    const named = new Set(references.map(({ start }) => start));
    const inStyles = found.filter((each) => isNear(each) && !named.has(each.start));
    if (isStylesheet && others.length === 0) return inStyles;
    return withoutOverlaps([...inStyles, ...others].sort((a, b) => a.start - b.start));
  }

  get references(): ReferenceResolver | undefined {
    const file = this.context?.project.files.get(this.document.path);
    if (this.context && file) this.resolver ??= new ReferenceResolver(this.context, file);
    return this.resolver;
  }

  /** The CSS that a stretch of a value can be, before `var()` is filled in. */
  cssOf(piece: Piece, statement: Statement, start: number, end: number): readonly string[] {
    const text = statement.value.slice(start, end).replace('<alpha-value>', '1');
    if (!isPreprocessed(piece.syntax) || (!needsCompiler.test(text) && /^(?:var|light-dark)\(/.test(text)))
      return [text];
    this.needsProject = true;
    const offset = piece.start + statement.valueStart + start;
    const isWholeInLess = piece.syntax === 'less' && start === 0 && lessOperation.test(text);
    const computed = this.context?.computed?.at(isWholeInLess ? piece.start + statement.start : offset);
    if (computed && !text.startsWith('#{')) return computed.isKey ? [] : computed.values;
    if (!needsCompiler.test(text)) return isWholeInLess ? [] : [text];
    // Sass passes a custom property's value through untouched, but for interpolation.
    const filled = text.replace(/#\{[^{}]*\}/g, (whole, at: number) => {
      const values = this.context?.computed?.at(offset + at + 2)?.values;
      return values?.length === 1 && isOnePlace(whole.slice(2, -1)) ? values[0] : whole;
    });
    return statement.name.startsWith('--') && !needsCompiler.test(filled) ? [filled] : [];
  }

  /** The color of plain CSS, as seen from a statement. */
  evaluate(css: string, statement: Statement, isCompiled = false): Color | undefined {
    if (!dependsOnPage.test(css)) return parseColor(css);
    this.needsProject = true;
    if (!this.context || (!isCompiled && loneReference.test(css) && this.isColorless(css))) return undefined;
    const { text, isDark } = this.context.fillIn(css, statement.block, isCompiled);
    return text ? parseColor(text, isDark) : undefined;
  }

  private isColorless(reference: string): boolean {
    this.colorless ??= this.context && new Colorless(this.context.properties);
    return this.colorless?.has(reference) ?? false;
  }

  private resolve(references: readonly Reference[]): Occurrence[] {
    this.needsProject ||= references.length > 0;
    return references.flatMap((reference) => {
      const { start, end, text } = reference;
      const color = this.references?.colorOf(reference);
      return color ? { start, end, text, color, literal: false, reference } : [];
    });
  }

  private collect(piece: Piece, statement: Statement, to: number, found: Occurrence[]): void {
    const { syntax } = piece;
    // The commonest values need no scan.
    if (syntax === 'css' && loneNumber.test(statement.value)) return;
    const isLoneReference = syntax === 'css' && loneReference.test(statement.value);
    const whole = isLoneReference ? this.referenceColor(piece, statement) : this.wholeValueColor(piece, statement);
    if (whole) found.push(whole);
    if (whole || isLoneReference) return;
    let chipUntil = 0;
    scanValue(statement, syntax, to + 1 - piece.start - statement.valueStart, (start, end) => {
      const occurrence = this.colorAt(piece, statement, start, end);
      if (occurrence && (!occurrence.several || start >= chipUntil)) found.push(occurrence);
      // A chip covers no text, so the plain colors inside its place still show.
      if (occurrence?.several) chipUntil = Math.max(chipUntil, end);
      return occurrence !== undefined && !occurrence.several;
    });
  }

  /** For a value that is one `var()` with no fallback. */
  private referenceColor(piece: Piece, statement: Statement): Occurrence | undefined {
    const { name, value, block } = statement;
    this.needsProject = true;
    if (!this.context || this.isColorless(value)) return undefined;
    const { cascade, substitution } = this.context;
    const site = cascade.siteOf(block);
    const css = substitution.valueOf(value.slice(4, -1), site);
    if (!css) return undefined;
    const color =
      parseColor(css, isDarkFor(css, cascade, site)) ?? (name.startsWith('--') ? channelColor(name, css) : undefined);
    return color && occurrenceOf(piece, statement, 0, value, color, false);
  }

  private colorAt(piece: Piece, statement: Statement, start: number, end: number): Occurrence | undefined {
    const text = statement.value.slice(start, end);
    // Outside styles a name is a word, also inside a call that cannot be evaluated.
    if (statement.name === looseExpression && /^\w+$/.test(text)) return undefined;
    const literal = isLiteral(text) ? parseColor(text) : undefined;
    if (literal)
      return this.isKey(piece, statement, start, text)
        ? undefined
        : occurrenceOf(piece, statement, start, text, literal, true);
    if (this.reach === 'literals' || this.isInCycle(statement, text)) return undefined;
    const colors: Color[] = [];
    for (const css of this.cssOf(piece, statement, start, end)) {
      const color = this.evaluate(css, statement, css !== text);
      if (color) colors.push(color);
    }
    if (colors.length === 0) return undefined;
    const found = occurrenceOf(piece, statement, start, text, colors[0], false);
    const several =
      colors.length > 1 ? [...new Map(colors.map((color) => [identityOf(color), color])).values()] : colors;
    if (several.length === 1 && !this.context?.computed?.at(found.start)?.isPerCall) return found;
    return { ...occurrenceOf(piece, statement, start, text.split('(')[0], colors[0], false), several };
  }

  private isKey(piece: Piece, statement: Statement, start: number, text: string): boolean {
    if (!isPreprocessed(piece.syntax) || !/^\w+$/.test(text)) return false;
    this.needsProject = true;
    return this.context?.computed?.at(piece.start + statement.valueStart + start)?.isKey ?? false;
  }

  private isInCycle(statement: Statement, text: string): boolean {
    const { context } = this;
    // With no fallback, a whole value in a cycle comes to nothing by itself.
    if (text === statement.value && !hasFallback.test(text)) return false;
    const mayBe =
      context &&
      statement.name.startsWith('--') &&
      dependsOnPage.test(statement.value) &&
      !statement.value.includes('{');
    return mayBe ? context.substitution.inCycle(statement, context.cascade.siteOf(statement.block)) : false;
  }

  /** For a value that is a color only as a whole: a list of channels, or arithmetic in Less. */
  private wholeValueColor(piece: Piece, statement: Statement): Occurrence | undefined {
    const { kind, name, value } = statement;
    const isProperty = name.startsWith('--');
    if ((!isProperty && piece.syntax !== 'less') || value.length > maxColorLength || kind !== 'declaration')
      return undefined;
    const flag = value.search(/!\s*important|\/\*/i);
    const text = flag < 0 ? value : value.slice(0, flag).trimEnd();
    if (!isProperty) return lessOperation.test(text) ? this.colorAt(piece, statement, 0, text.length) : undefined;
    const literal = channelColor(name, text);
    if (literal) return occurrenceOf(piece, statement, 0, text, literal, true);
    if (this.reach === 'literals' || !computedChannels.test(text)) return undefined;
    const css = this.cssOf(piece, statement, 0, text.length);
    if (css.length !== 1) return undefined;
    const channels = dependsOnPage.test(css[0])
      ? this.context?.fillIn(css[0], statement.block, css[0] !== text).text
      : css[0];
    const color = channelColor(name, channels ?? '');
    return color && occurrenceOf(piece, statement, 0, text, color, false);
  }
}

function touching<T extends { start: number; end: number }>(inOrder: readonly T[], from: number, to: number): T[] {
  return inOrder.slice(
    firstIndex(inOrder, ({ end }) => end >= from),
    firstIndex(inOrder, ({ start }) => start > to),
  );
}

function occurrenceOf(
  piece: Piece,
  statement: Statement,
  at: number,
  text: string,
  color: Color,
  literal: boolean,
): Occurrence {
  const start = piece.start + statement.valueStart + at;
  return { start, end: start + text.length, text, color, literal, piece, statement };
}
