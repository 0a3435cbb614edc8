import { firstIndex } from '../../../../shared/core/search';
import { withoutComments } from '../../color/brackets';
import { topBlock, type Block, type Piece } from './sheet';
import { SheetReader } from './sheet-reader';

export interface PieceListener {
  added(piece: Piece): void;
  removed(piece: Piece): void;
}

/** A layer with no name is known by its block alone, so no other can stand for it. */
const isAlike = (a: Block, b: Block): boolean =>
  a.prelude === b.prelude && !/^@layer\s*$/i.test(withoutComments(a.prelude));

function sameContext(first: Block | undefined, second: Block | undefined): boolean {
  let [a, b] = [first, second];
  for (; a && b && a !== b && isAlike(a, b); b = b.parent) a = a.parent;
  return a === b;
}

/**
 * A CSS file as pieces that end between rules. An edit makes one piece unread, and reading stops
 * as soon as it reaches an old boundary in the old context, so a keystroke costs the same in any size of file.
 */
export class PieceList {
  pieces: Piece[] = [];
  private readonly unread = new Set<Piece>();

  constructor(
    text: string,
    private readonly listener: PieceListener,
    private readonly pieceLength = 2048,
  ) {
    this.pieces.push(this.unreadPiece(0, text, topBlock));
  }

  get text(): string {
    return this.pieces.map((piece) => piece.text).join('');
  }

  edit(offset: number, removed: number, inserted: string): void {
    const indexAt = (position: number): number =>
      Math.max(0, firstIndex(this.pieces, (piece) => piece.start > position) - 1);
    const [first, last] = [indexAt(offset), indexAt(offset + removed)];
    const [head, tail] = [this.pieces[first], this.pieces[last]];
    const text = head.text.slice(0, offset - head.start) + inserted + tail.text.slice(offset + removed - tail.start);
    this.replace(first, last - first + 1, [this.unreadPiece(head.start, text, head.outer)]);
    for (let i = first + 1; i < this.pieces.length; i++) this.pieces[i].start += inserted.length - removed;
  }

  read(): void {
    while (this.unread.size > 0) this.readPiece([...this.unread].reduce((a, b) => (b.start < a.start ? b : a)));
  }

  /** What is left open at its end is joined with the pieces after it, which become unread. */
  private readPiece(piece: Piece): void {
    const reader = new SheetReader(piece.text, 'css', piece.outer);
    const done: Piece[] = [];
    let cut = 0;
    let outer = piece.outer;
    const cutHere = (): void => {
      const statements = reader.takeStatements();
      done.push({
        start: piece.start + cut,
        text: piece.text.slice(cut, reader.position),
        syntax: 'css',
        outer,
        statements,
      });
      cut = reader.position;
      outer = reader.block;
    };
    while (!reader.done) {
      reader.next();
      if (reader.atCut && (reader.done || reader.position - cut >= this.pieceLength)) cutHere();
    }

    const index = this.pieces.indexOf(piece);
    const remainder = piece.text.slice(cut);
    let count = 1;
    if (index === this.pieces.length - 1) {
      if (remainder || done.length === 0) cutHere();
    } else if (remainder || !sameContext(outer, this.pieces[index + 1].outer)) {
      // Doubling keeps an unclosed comment or rule from costing quadratic time.
      let text = remainder;
      do {
        text += this.pieces[index + count].text;
        count++;
      } while (text.length < 2 * remainder.length && index + count < this.pieces.length);
      done.push(this.unreadPiece(piece.start + cut, text, outer));
    }
    this.replace(index, count, done);
  }

  private unreadPiece(start: number, text: string, outer: Block): Piece {
    const piece: Piece = { start, text, syntax: 'css', outer, statements: [] };
    this.unread.add(piece);
    return piece;
  }

  private replace(index: number, count: number, pieces: Piece[]): void {
    for (const old of this.pieces.splice(index, count, ...pieces))
      if (!this.unread.delete(old)) this.listener.removed(old);
    for (const piece of pieces) if (!this.unread.has(piece)) this.listener.added(piece);
  }
}
