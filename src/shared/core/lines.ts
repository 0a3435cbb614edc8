import { firstIndex } from './search';

/** From 1. */
export interface Place {
  line: number;
  column: number;
}

/** Turns offsets into lines and columns. LF, CRLF and CR each end a line. It reads only as far as it is asked. */
export class Lines {
  private readonly starts = [0];
  private readonly lineEnd = /\r\n?|\n/g;
  private complete = false;

  constructor(private readonly text: string) {}

  placeOf(offset: number): Place {
    const { starts, lineEnd } = this;
    while (!this.complete && starts[starts.length - 1] <= offset) {
      if (lineEnd.test(this.text)) starts.push(lineEnd.lastIndex);
      else this.complete = true;
    }
    const line = firstIndex(starts, (start) => start > offset);
    return { line, column: offset - starts[line - 1] + 1 };
  }
}
