import { firstIndex } from '../../../../shared/core/search';
import { topBlock, type Piece, type Statement } from './sheet';
import { SheetReader } from './sheet-reader';

/** A place between two top-level rules, and how many statements lie before it. */
interface Cut {
  readonly position: number;
  readonly count: number;
}

/** Further than the reader ever looks beyond a statement, or back before one. */
const readerReach = { ahead: 4000, back: 4 };

function moved({ kind, name, value, start, valueStart, block }: Statement, by: number): Statement {
  return { kind, name, value, start: start + by, valueStart: valueStart + by, block };
}

/** An SCSS or Less file, which a compiler needs as one piece. Only the rules around an edit are read again. */
export class EditedSheet {
  private statements: readonly Statement[] = [];
  private cuts: readonly Cut[] = [{ position: 0, count: 0 }];
  private length = 0;
  /** How much at each end of the text is as it was at the last read. */
  private kept = { head: 0, tail: 0 };

  constructor(private readonly syntax: 'scss' | 'less') {}

  /** `before` and `after` are the lengths of the text on each side of what was replaced. */
  edited(before: number, after: number): void {
    this.kept = { head: Math.min(this.kept.head, before), tail: Math.min(this.kept.tail, after) };
  }

  read(text: string): Piece {
    const { syntax, kept } = this;
    const growth = text.length - this.length;
    const cuts = this.cuts.slice(0, Math.max(1, this.cutAt(kept.head - readerReach.ahead)));
    const head = this.statements.slice(0, cuts[cuts.length - 1].count);
    const reader = new SheetReader(text, syntax, topBlock);
    reader.position = cuts[cuts.length - 1].position;
    let rejoined = -1;
    while (!reader.done && rejoined < 0) {
      reader.next();
      if (!reader.atCut || reader.block !== topBlock) continue;
      const { position } = reader;
      cuts.push({ position, count: head.length + reader.statementCount });
      const old = position - readerReach.back >= text.length - kept.tail ? this.cutAt(position - growth) : -1;
      if (this.cuts[old]?.position === position - growth) rejoined = old;
    }
    let statements = head.concat(reader.takeStatements());
    if (rejoined >= 0) {
      const from = this.cuts[rejoined].count;
      for (const { position, count } of this.cuts.slice(rejoined + 1))
        cuts.push({ position: position + growth, count: count - from + statements.length });
      statements = statements.concat(this.statements.slice(from).map((statement) => moved(statement, growth)));
    }
    this.statements = statements;
    this.cuts = cuts;
    this.length = text.length;
    this.kept = { head: text.length, tail: text.length };
    return { start: 0, text, syntax, outer: topBlock, statements };
  }

  /** The first cut at or after a position in the text as it was last read. */
  private cutAt(position: number): number {
    return firstIndex(this.cuts, (cut) => cut.position >= position);
  }
}
