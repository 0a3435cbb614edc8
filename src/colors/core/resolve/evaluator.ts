import { firstIndex } from '../../../shared/core/search';
import { maxColorLength } from '../color/brackets';
import type { Color } from '../color/color';
import { isLiteral, parseColor } from '../color/parse';
import type { ColorDocument } from '../syntax/document';
import { withoutOverlaps, type Occurrence } from '../syntax/occurrence';
import type { Definition } from '../syntax/property-table';
import type { Span } from '../syntax/source';
import { channelColor } from '../syntax/styles/channels';
import type { Piece, Statement } from '../syntax/styles/sheet';
import { scanValue } from '../syntax/styles/value-scanner';
import { looseExpression } from '../syntax/whole-scan';
import { compileExpression, type Compiled } from './preprocess/compile';
import { Substitution } from './substitution';

const loneNumber = /^(?:-?[\d.]+(?:r?em|px|%|m?s)?)?$/;
const loneReference = /^var\(--[\w-]+\)$/;
const computedChannels = /^(?:[\d.]+\w*%?[\s,]+)*(?:var\(|#\{|@)/i;
const lessOperation = /[\w)] *[*/+] *[\w@#(]|[\w)] - [\w@#(]/;

export interface EvaluatorOptions {
  readonly dark: boolean;
  /** Finds a custom property in other files. Without it, only literals are found, also those inside other colors. */
  readonly elsewhere?: (name: string) => Definition | undefined;
}

/** The colors of one version of a document. Only the part that is asked for gets evaluated. */
export class Evaluator {
  readonly substitution: Substitution;

  constructor(
    readonly document: ColorDocument,
    readonly compiled: Compiled,
    readonly options: EvaluatorOptions,
  ) {
    this.substitution = new Substitution(options.elsewhere ?? (() => undefined));
  }

  /** The colors that touch a span, in order and never overlapping. */
  colorsIn([from, to]: Span = [0, this.document.length]): Occurrence[] {
    const { pieces, loose, isStylesheet } = this.document;
    const found: Occurrence[] = [];
    const first = isStylesheet ? Math.max(0, firstIndex(pieces, (piece) => piece.start >= from) - 1) : 0;
    for (let p = first; p < pieces.length && pieces[p].start <= to; p++) {
      const { statements, start } = pieces[p];
      const reaching = firstIndex(statements, ({ valueStart, value }) => start + valueStart + value.length >= from);
      for (let s = reaching; s < statements.length && start + statements[s].start <= to; s++)
        this.collect(pieces[p], statements[s], to, found);
    }
    const touching = found.filter(({ start, end }) => end >= from && start <= to);
    if (isStylesheet) return touching;
    const nearby = loose.slice(
      firstIndex(loose, ({ end }) => end >= from),
      firstIndex(loose, ({ start }) => start > to),
    );
    return withoutOverlaps([...touching, ...nearby].sort((a, b) => a.start - b.start));
  }

  /** The CSS of a stretch of a value, before `var()` is filled in. */
  cssOf(statement: Statement, start: number, end: number): string | undefined {
    const context = this.compiled.contexts.get(statement);
    return context ? compileExpression(statement, start, end, context) : statement.value.slice(start, end);
  }

  /** The color of plain CSS, as seen from a statement. */
  evaluate(
    css: string | undefined,
    statement: Statement,
    substitution = this.substitution,
    dark = this.options.dark,
  ): Color | undefined {
    const text =
      css === undefined ? undefined : substitution.substitute(css, statement.block, this.compiled.properties);
    return text ? parseColor(text, dark) : undefined;
  }

  private collect(piece: Piece, statement: Statement, to: number, found: Occurrence[]): void {
    const { syntax } = piece;
    // The commonest values need no scan.
    if (syntax === 'css' && loneNumber.test(statement.value)) return;
    const isLoneReference = syntax === 'css' && loneReference.test(statement.value);
    const whole = isLoneReference ? this.referenceColor(piece, statement) : this.wholeValueColor(piece, statement);
    if (whole) found.push(whole);
    if (whole || isLoneReference) return;
    scanValue(statement, syntax, to + 1 - piece.start - statement.valueStart, (start, end) => {
      const occurrence = this.colorAt(piece, statement, start, end);
      if (occurrence) found.push(occurrence);
      return occurrence !== undefined;
    });
  }

  /** For a value that is one `var()` with no fallback. */
  private referenceColor(piece: Piece, statement: Statement): Occurrence | undefined {
    const { name, value, block } = statement;
    const css =
      this.options.elsewhere && this.substitution.valueOf(value.slice(4, -1), block, this.compiled.properties);
    if (!css) return undefined;
    const color = parseColor(css, this.options.dark) ?? (name.startsWith('--') ? channelColor(name, css) : undefined);
    return color && occurrenceOf(piece, statement, 0, value, color, false);
  }

  private colorAt(piece: Piece, statement: Statement, start: number, end: number): Occurrence | undefined {
    const text = statement.value.slice(start, end);
    // Outside styles a name is a word, also inside a call that cannot be evaluated.
    if (statement.name === looseExpression && /^\w+$/.test(text)) return undefined;
    const literal = isLiteral(text) ? parseColor(text) : undefined;
    if (literal) return occurrenceOf(piece, statement, start, text, literal, true);
    if (!this.options.elsewhere || this.substitution.inCycle(statement, this.compiled.properties)) return undefined;
    const color = this.evaluate(this.cssOf(statement, start, end), statement);
    return color && occurrenceOf(piece, statement, start, text, color, false);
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
    if (!this.options.elsewhere || !computedChannels.test(text)) return undefined;
    const css = this.cssOf(statement, 0, text.length);
    const channels = css && this.substitution.substitute(css, statement.block, this.compiled.properties);
    const color = channelColor(name, channels ?? '');
    return color && occurrenceOf(piece, statement, 0, text, color, false);
  }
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
