import { overdue, rest } from '../../shared/core/pace';
import { firstIndex } from '../../shared/core/search';
import { maxColorLength } from './brackets';
import type { Color } from './color';
import type { ColorDocument } from './document';
import type { FoundColor } from './found';
import { isLiteral, parseColor } from './parse';
import { compileExpression, type Compiled } from './preprocess/compile';
import type { Definition } from './property-table';
import { Resolver } from './resolver';
import { channelColor } from './scan/channels';
import type { Span } from './scan/regions';
import type { Piece, Statement } from './scan/sheet';
import { scanValue, startOfValues } from './scan/value-scanner';
import { looseExpression } from './scan/whole-scan';

/** How much of a value is scanned between looks at the clock. */
const stride = 512;
const loneNumber = /^(?:-?[\d.]+(?:r?em|px|%|m?s)?)?$/;
const loneReference = /^var\(--[\w-]+\)$/;
const lessOperation = /[\w)] *[*/+] *[\w@#(]|[\w)] - [\w@#(]/;

export interface AnalysisOptions {
  readonly dark: boolean;
  /** Finds a custom property in other files. Without it, only literals are found, also those inside other colors. */
  readonly elsewhere?: (name: string) => Definition | undefined;
}

/** The colors of one version of a document. Only the part that is asked for gets evaluated. */
export class Analysis {
  readonly resolver: Resolver;
  private readonly version: number;
  private work = 0;

  constructor(
    readonly document: ColorDocument,
    readonly compiled: Compiled,
    readonly options: AnalysisOptions,
  ) {
    this.version = document.version;
    this.resolver = new Resolver(options.elsewhere ?? (() => undefined));
  }

  get outdated(): boolean {
    return this.version !== this.document.version;
  }

  /** The colors that touch a span, in order and never overlapping. Stops early once outdated. */
  async find([from, to]: Span = [0, this.document.length]): Promise<FoundColor[]> {
    const { pieces, loose, isStylesheet } = this.document;
    const found: FoundColor[] = [];
    const first = isStylesheet ? Math.max(0, firstIndex(pieces, (piece) => piece.start >= from) - 1) : 0;
    for (let p = first; p < pieces.length && pieces[p].start <= to; p++) {
      const { statements, start } = pieces[p];
      const index = firstIndex(statements, ({ valueStart, value }) => start + valueStart + value.length >= from);
      for (const cursor = { index, at: 0 }; this.advance(pieces[p], cursor, to, found);) {
        if (overdue()) await rest();
        if (this.outdated) return [];
      }
    }
    const touching = found.filter(({ start, end }) => end >= from && start <= to);
    if (isStylesheet) return touching;
    const nearby = loose.slice(
      firstIndex(loose, ({ end }) => end >= from),
      firstIndex(loose, ({ start }) => start > to),
    );
    let reached = 0;
    return [...touching, ...nearby]
      .sort((a, b) => a.start - b.start)
      .filter(({ start, end }) => start >= reached && (reached = end) > 0);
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
    resolver = this.resolver,
    dark = this.options.dark,
  ): Color | undefined {
    const text = css === undefined ? undefined : resolver.substitute(css, statement.block, this.compiled.properties);
    return text ? parseColor(text, dark) : undefined;
  }

  /** Reads on in a piece. True if it stopped for a look at the clock. */
  private advance(piece: Piece, cursor: { index: number; at: number }, to: number, found: FoundColor[]): boolean {
    const { statements, syntax, start } = piece;
    for (; cursor.index < statements.length; cursor.index++, cursor.at = 0) {
      const statement = statements[cursor.index];
      const { value, valueStart } = statement;
      if (start + statement.start > to) break;
      if (this.work > stride) {
        this.work = 0;
        return true;
      }
      // Sass and Less may work out a great deal for one short value.
      this.work += this.compiled.contexts.size > 0 ? stride / 4 : 16;
      if (cursor.at === 0) {
        if (
          (syntax === 'css' && this.takeLoneValue(piece, statement, found)) ||
          this.attemptWhole(piece, statement, found)
        )
          continue;
        cursor.at = startOfValues(statement, syntax);
      }
      const attempt = (begin: number, end: number): boolean => this.attempt(piece, statement, begin, end, found);
      cursor.at = scanValue(statement, syntax, cursor.at, cursor.at + stride, attempt);
      if (cursor.at < value.length && start + valueStart + cursor.at <= to) return true;
    }
    return false;
  }

  /** For the commonest values: one `var()` with no fallback, or one number. True if it is one of them, color or not. */
  private takeLoneValue(piece: Piece, statement: Statement, found: FoundColor[]): boolean {
    const { name, value: text, block } = statement;
    if (!loneReference.test(text)) return loneNumber.test(text);
    const css = this.options.elsewhere && this.resolver.valueOf(text.slice(4, -1), block, this.compiled.properties);
    const color = css && (parseColor(css, this.options.dark) ?? (name.startsWith('--') && channelColor(name, css)));
    const start = piece.start + statement.valueStart;
    if (color) found.push({ start, end: start + text.length, text, color, literal: false, piece, statement });
    return true;
  }

  private attempt(piece: Piece, statement: Statement, start: number, end: number, found: FoundColor[]): boolean {
    const text = statement.value.slice(start, end);
    let color = isLiteral(text) ? parseColor(text) : undefined;
    const literal = color !== undefined;
    if (!color && this.options.elsewhere && !this.resolver.inCycle(statement, this.compiled.properties)) {
      color = this.evaluate(this.cssOf(statement, start, end), statement);
    }
    // Outside styles a name is a word, also inside a call that cannot be evaluated.
    if (!color || (statement.name === looseExpression && /^\w+$/.test(text))) return false;
    const offset = piece.start + statement.valueStart;
    found.push({ start: offset + start, end: offset + end, text, color, literal, piece, statement });
    return true;
  }

  /** For values that are a color as a whole: a list of channels, or arithmetic in Less. */
  private attemptWhole(piece: Piece, statement: Statement, found: FoundColor[]): boolean {
    const { name, value } = statement;
    const isProperty = name.startsWith('--');
    if ((!isProperty && piece.syntax !== 'less') || value.length > maxColorLength || statement.kind !== 'declaration')
      return false;
    const flag = value.search(/!\s*important|\/\*/i);
    const text = flag < 0 ? value : value.slice(0, flag).trimEnd();
    if (!isProperty) return lessOperation.test(text) && this.attempt(piece, statement, 0, text.length, found);
    let color = channelColor(name, text);
    const literal = color !== undefined;
    if (!color && this.options.elsewhere && /^(?:[\d.]+\w*%?[\s,]+)*(?:var\(|#\{|@)/i.test(text)) {
      const css = this.cssOf(statement, 0, text.length);
      color = channelColor(
        name,
        (css && this.resolver.substitute(css, statement.block, this.compiled.properties)) ?? '',
      );
    }
    const start = piece.start + statement.valueStart;
    if (color) found.push({ start, end: start + text.length, text, color, literal, piece, statement });
    return color !== undefined;
  }
}
