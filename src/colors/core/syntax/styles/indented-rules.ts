import { cutSpacing, type EndsAt } from '../model/rereader';
import { topBlock, type Piece } from '../model/sheet';
import { SheetReader } from './sheet-reader';

/**
 * Indented Sass, as one piece from each of a rereader's cuts to the next.
 * Only the next line tells where a rule ends, so it gets all the text.
 */
export function readIndentedRules(text: string, from: number, endsAt: EndsAt): Piece[] {
  const reader = new SheetReader(text, 'sass', topBlock, from);
  const pieces: Piece[] = [];
  for (let start = from; ;) {
    reader.next();
    const { position, atCut, done } = reader;
    const isLast = done || (atCut && endsAt(position));
    if (!isLast && !(atCut && position - start >= cutSpacing)) continue;
    const statements = reader.takeStatements();
    pieces.push({ start, text: text.slice(start, position), syntax: 'sass', outer: topBlock, statements });
    if (isLast) return pieces;
    start = position;
  }
}
