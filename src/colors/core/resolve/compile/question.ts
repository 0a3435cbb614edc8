import type { Statement } from '../../syntax/model/sheet';

/** Asks a compile for the value of a variable at a statement. */
export interface Question {
  readonly source: number;
  readonly statement: Statement;
  /** As it would be written there. */
  readonly variable: string;
  /** The answer is noted under this number, which is negative. */
  readonly place: number;
}
