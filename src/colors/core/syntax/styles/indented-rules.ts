import type { EndsAt } from '../rereader';
import { topBlock, type Piece } from './sheet';
import { SheetReader } from './sheet-reader';

/** Indented Sass as one piece for each rule at the top. Only the next line tells where one ends, so it gets all the text. */
export function readIndentedRules(text: string, from: number, endsAt: EndsAt): Piece[] {
  const reader = new SheetReader(text, 'sass', topBlock, from);
  const pieces: Piece[] = [];
  for (let start = from; ; start = reader.position) {
    do reader.next();
    while (!reader.atCut && !reader.done);
    const statements = reader.takeStatements();
    pieces.push({ start, text: text.slice(start, reader.position), syntax: 'sass', outer: topBlock, statements });
    if (reader.done || endsAt(reader.position)) return pieces;
  }
}
