// The colors in a span of a document. They come from its statements, its references, its comments and its plain text.
import { firstIndex } from '../../../shared/core/search';
import type { Context } from '../resolve/context';
import type { ColorDocument } from '../syntax/document';
import { withoutOverlaps, type Occurrence, type Reference } from '../syntax/model/occurrence';
import { pieceReferences, textReferences, valueRulesOf } from '../syntax/references';
import type { Span } from '../syntax/model/source';
import { colorsInDataUrls } from '../syntax/text/data-urls';
import { colorsInComments } from '../syntax/text/style-comments';
import { isPreprocessed, type Piece, type Statement } from '../syntax/model/sheet';
import { compiledCss } from './compiled-values';
import { Formula } from './formula';
import { Reach } from './reach';
import { ReferenceResolver } from './references/resolver';
import { scriptColors } from './references/script-colors';
import { StatementColors } from './statement-colors';

interface Bounds {
  readonly start: number;
  readonly end: number;
}

function touching<T extends Bounds>(inOrder: readonly T[], [from, to]: Span): T[] {
  return inOrder.slice(
    firstIndex(inOrder, ({ end }) => end >= from),
    firstIndex(inOrder, ({ start }) => start > to),
  );
}

/** The pieces of a stylesheet follow each other. Those of other text may lie inside each other. */
function piecesTouching({ pieces, isStylesheet }: ColorDocument, [from, to]: Span): Piece[] {
  const first = isStylesheet ? Math.max(0, firstIndex(pieces, ({ start }) => start >= from) - 1) : 0;
  const near = pieces.slice(
    first,
    firstIndex(pieces, ({ start }) => start > to),
  );
  return near.filter(({ start, text }) => start + text.length >= from);
}

/** For one version of a document. Only the part that is asked for gets evaluated. */
export class Evaluator extends Reach {
  private readonly statements = new StatementColors(this);
  private resolver: ReferenceResolver | undefined;

  constructor(
    readonly document: ColorDocument,
    reach: Context | 'literals' | 'formulas',
  ) {
    super(reach);
  }

  /** The colors that touch a span, in order and never overlapping. */
  colorsIn(span: Span = [0, this.document.length]): Occurrence[] {
    const { document } = this;
    const isNear = ({ start, end }: Bounds): boolean => end >= span[0] && start <= span[1];
    const pieces = piecesTouching(document, span);
    const references = touching(textReferences(document), span);
    const comments: Occurrence[] = [];
    for (const piece of pieces) {
      for (const each of pieceReferences(piece, valueRulesOf(document))) references.push(each);
      for (const each of [...colorsInComments(piece), ...colorsInDataUrls(piece)])
        comments.push({ ...each, start: piece.start + each.start, end: piece.start + each.end });
    }
    // A variable may be called "blue", and is then no literal.
    const named = new Set(references.map(({ start }) => start));
    const inStyles = this.inStatements(pieces, span).filter((each) => isNear(each) && !named.has(each.start));
    const others = [
      ...this.resolve(references.filter(isNear)),
      ...comments.filter(isNear),
      ...touching(document.loose, span),
    ];
    if (document.isStylesheet && others.length === 0) return inStyles;
    return withoutOverlaps(
      [...scriptColors(document, span, this), ...inStyles, ...others].sort((a, b) => a.start - b.start),
    );
  }

  /** The CSS that a stretch of a value can be, before `var()` is filled in. */
  cssOf(piece: Piece, statement: Statement, start: number, end: number): readonly string[] {
    const { css } = new Formula(statement.value.slice(start, end));
    return isPreprocessed(piece.syntax) ? compiledCss(this, piece, statement, start, css) : [css];
  }

  private inStatements(pieces: readonly Piece[], [from, to]: Span): Occurrence[] {
    const found: Occurrence[] = [];
    for (const piece of pieces) {
      const { statements, start } = piece;
      const first = firstIndex(statements, ({ valueStart, value }) => start + valueStart + value.length >= from);
      for (let i = first; i < statements.length && start + statements[i].start <= to; i++)
        this.statements.collect(piece, statements[i], to, found);
    }
    return found;
  }

  private resolve(references: readonly Reference[]): Occurrence[] {
    const context = references.length > 0 ? this.neededContext() : undefined;
    if (!context?.scope.files.has(this.document.path)) return [];
    this.resolver ??= new ReferenceResolver(context);
    return references.flatMap((reference) => {
      const { start, end, text } = reference;
      const color = this.resolver!.colorOf(reference);
      return color ? { start, end, text, color, literal: false, reference } : [];
    });
  }
}
