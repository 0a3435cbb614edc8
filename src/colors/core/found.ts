import type { Color } from './color';
import type { Piece, Statement } from './scan/sheet';

export interface FoundColor {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly color: Color;
  /** Written out in full, so that the picker can rewrite it without losing a variable or a formula. */
  readonly literal: boolean;
  readonly alphaFirst?: boolean;
  /** Where it stands, in a style context. */
  readonly piece?: Piece;
  readonly statement?: Statement;
}
