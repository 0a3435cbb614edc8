import type { Fault } from '../../../../structures/fault';
import type { Compound } from '../../shape/data';
import type { Structure } from '../../shape/drawing';

/** A way to write data that is not a value in brackets. */
export interface Syntax {
  readonly format: string;
  /** Undefined if the text is not in this syntax, and a fault if it is but cannot be read. */
  readonly read: (text: string) => Structure | Compound | Fault | undefined;
}

/** A runtime's way to write a value in brackets. */
export interface Printer {
  readonly format: string;
  readonly recognizes: RegExp;
  /** Each turns a part into what `ValueReader` knows. The text keeps its length, so that positions stay true. */
  readonly rewrites: readonly (readonly [RegExp, string | ((part: string) => string)])[];
}

/** Well past what is drawn. An edge between two groups stands for their product. */
export const maxEdgesRead = 100_000;

export interface TextLine {
  readonly text: string;
  readonly at: number;
}

/** The lines that are not blank. */
export const linesOf = (text: string): TextLine[] =>
  [...text.matchAll(/[^\r\n]+/g)]
    .filter(([line]) => line.trim())
    .map((match) => ({ text: match[0].trimEnd(), at: match.index }));

export const unquoted = (text: string): string => /^(["'])([^]*)\1$/.exec(text)?.[2] ?? text;
