import { firstIndex } from '../../../shared/core/search';
import { maxColorLength } from '../color/brackets';
import { identityOf, type Color } from '../color/color';
import { parseColor } from '../color/parse';
import type { ColorDocument } from '../syntax/document';
import { looseExpression } from '../syntax/edited-text';
import { withoutOverlaps, type Occurrence, type Reference } from '../syntax/occurrence';
import { pieceReferences, textReferences, valueRulesOf } from '../syntax/references';
import type { Span } from '../syntax/source';
import { channelColor } from '../syntax/styles/channels';
import { colorsInComments } from '../syntax/styles/comments';
import { isPreprocessed, type Piece, type Statement } from '../syntax/styles/sheet';
import { takesColorNames } from '../syntax/styles/value-scanner';
import { loneName } from './cascade/template';
import { isOnePlace } from './compile/places';
import type { Context } from './context';
import { dependsOnPage, Formula } from './formula';
import { ReferenceResolver } from './references/resolver';
import { computedChannels, ValueScan, withoutFlag } from './value-scan';

const loneNumber = /^(?:-?[\d.]+(?:r?em|px|%|m?s)?)?$/;
const lessOperation = /[\w)] *[*/+] *[\w@#(]|[\w)] - [\w@#(]/;

const hasFallback = /var\([^()]*,/i;
const needsCompiler =
  /[$@]|#\{|(?<![\w-])(?!(?:var|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color|calc)\()[\w.-]+\(/i;

/** The colors of one version of a document. Only the part that is asked for gets evaluated. */
export class Evaluator {
  /** It has passed over something that a context could have worked out. */
  needsProject = false;
  readonly context: Context | undefined;
  private resolver: ReferenceResolver | undefined;
  /** Of the declarations of plain CSS, by value. */
  private readonly scans = new Map<string, ValueScan>();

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
    const file = this.context?.scope.files.get(this.document.path);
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
    const name = isCompiled ? undefined : loneName(css);
    if (!this.context || (name && this.context.colorless.has(name))) return undefined;
    const { text, isDark } = this.context.fillIn(css, statement.block, isCompiled);
    return text ? parseColor(text, isDark) : undefined;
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
    const { kind, name, value } = statement;
    const isPlain = piece.syntax === 'css' && kind === 'declaration';
    if (isPlain && loneNumber.test(value)) return;
    const limit = to + 1 - piece.start - statement.valueStart;
    const isShared = isPlain && value.length <= limit && takesColorNames(name);
    const scan = isShared ? this.scanOf(value) : new ValueScan(value);
    const whole = kind === 'declaration' ? this.wholeValueColor(piece, statement, scan) : undefined;
    if (whole) found.push(whole);
    else scan.run(statement, piece.syntax, limit, (formula) => this.colorAt(piece, statement, formula), found);
  }

  private scanOf(value: string): ValueScan {
    let scan = this.scans.get(value);
    if (!scan) {
      scan = new ValueScan(value);
      this.scans.set(value, scan);
    }
    return scan;
  }

  private colorAt(piece: Piece, statement: Statement, formula: Formula): Occurrence | undefined {
    const { start, text, literal } = formula;
    // Outside styles a name is a word, also inside a call that cannot be evaluated.
    if (statement.name === looseExpression && /^\w+$/.test(text)) return undefined;
    if (literal)
      return this.isKey(piece, statement, start, text)
        ? undefined
        : occurrenceOf(piece, statement, start, text, literal, true);
    if (this.reach === 'literals') return undefined;
    if (isPreprocessed(piece.syntax)) return this.compiledColorAt(piece, statement, formula);
    const color = this.plainColor(statement, formula);
    return color && occurrenceOf(piece, statement, start, text, color, false);
  }

  private plainColor(statement: Statement, formula: Formula): Color | undefined {
    const { context } = this;
    if (!formula.needsContext) return this.isInCycle(statement, formula.text) ? undefined : parseColor(formula.css);
    this.needsProject = true;
    if (!context || formula.isColorless(context) || this.isInCycle(statement, formula.text)) return undefined;
    const css = formula.filledAt(statement, context);
    return css ? formula.colorOf(css, statement, context) : undefined;
  }

  private compiledColorAt(piece: Piece, statement: Statement, { start, text }: Formula): Occurrence | undefined {
    if (this.isInCycle(statement, text)) return undefined;
    const colors: Color[] = [];
    for (const css of this.cssOf(piece, statement, start, start + text.length)) {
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
    const { name, value, block } = statement;
    if (!context || !name.startsWith('--')) return false;
    // With no fallback, a whole value in a cycle comes to nothing by itself.
    if (text.length === value.length && !hasFallback.test(text)) return false;
    if (!dependsOnPage.test(value) || value.includes('{')) return false;
    return context.substitution.inCycle(statement, context.cascade.siteOf(block));
  }

  /** For a value that is a color only as a whole: a list of channels, or arithmetic in Less. */
  private wholeValueColor(piece: Piece, statement: Statement, scan: ValueScan): Occurrence | undefined {
    const { name, value } = statement;
    if (name.startsWith('--')) return scan.channels && this.channelsColor(piece, statement, scan.channels);
    if (piece.syntax !== 'less' || value.length > maxColorLength) return undefined;
    const text = withoutFlag(value);
    return lessOperation.test(text) ? this.colorAt(piece, statement, new Formula(text)) : undefined;
  }

  private channelsColor(piece: Piece, statement: Statement, whole: Formula): Occurrence | undefined {
    const literal = whole.needsContext ? undefined : channelColor(statement.name, whole.text);
    if (literal) return occurrenceOf(piece, statement, 0, whole.text, literal, true);
    const channels = this.reach === 'literals' ? undefined : this.channelsOf(piece, statement, whole);
    const color = channels === undefined ? undefined : channelColor(statement.name, channels);
    return color && occurrenceOf(piece, statement, 0, whole.text, color, false);
  }

  private channelsOf(piece: Piece, statement: Statement, whole: Formula): string | undefined {
    const { context } = this;
    if (!isPreprocessed(piece.syntax))
      return context && whole.needsContext && !whole.isColorless(context)
        ? whole.filledAt(statement, context)
        : undefined;
    if (!computedChannels.test(whole.text)) return undefined;
    const [css, other] = this.cssOf(piece, statement, 0, whole.text.length);
    if (css === undefined || other !== undefined) return undefined;
    return dependsOnPage.test(css) ? context?.fillIn(css, statement.block, css !== whole.text).text : css;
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
