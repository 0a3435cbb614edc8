import { Rereader, spliced } from '../rereader';
import { topBlock, type Piece, type Statement } from './sheet';
import { SheetReader } from './sheet-reader';

function moved({ kind, name, value, start, valueStart, block }: Statement, by: number): Statement {
  return { kind, name, value, start: start + by, valueStart: valueStart + by, block };
}

/** An SCSS or Less file or a style element, which stays one piece. Only the rules around an edit are read again. */
export class EditedSheet {
  readonly rereader = new Rereader();
  private statements: readonly Statement[] = [];

  constructor(private readonly syntax: 'css' | 'scss' | 'less') {}

  read(text: string): Piece {
    const { syntax } = this;
    const reader = new SheetReader(text, syntax, topBlock);
    const stretch = this.rereader.read(text, (from, endsAt) => {
      reader.position = from.position;
      while (!reader.done) {
        reader.next();
        if (reader.atCut && reader.block === topBlock && endsAt(reader.position)) return;
      }
    });
    this.statements = spliced(this.statements, reader.takeStatements(), stretch, moved);
    return { start: 0, text, syntax, outer: topBlock, statements: this.statements };
  }
}
