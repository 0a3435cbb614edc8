import type { Observer } from './observer';

export interface Letter {
  readonly letter: string;
  /** Its place in the typed text. */
  readonly at: number;
}

export type HexEvent = { letters: readonly Letter[] } & (
  | { type: 'trim' | 'count' }
  | { type: 'drop' | 'bad'; letter: Letter }
  | { type: 'channel'; digits: readonly Letter[]; channels: readonly number[] }
);

/** A forgiving reader of typed hex: it trims, drops every "#", and takes three or six digits. */
export function readHexColor(text: string, observer?: Observer<HexEvent>): number[] | undefined {
  const leading = text.length - text.trimStart().length;
  const letters = [...text.trim()].map((letter, i) => ({ letter, at: leading + i }));
  if (text !== text.trim()) observer?.({ type: 'trim', letters });
  for (let i = 0; i < letters.length;) {
    if (letters[i].letter !== '#') i++;
    else {
      const [letter] = letters.splice(i, 1);
      observer?.({ type: 'drop', letters, letter });
    }
  }
  observer?.({ type: 'count', letters });
  if (letters.length !== 3 && letters.length !== 6) return undefined;
  const width = letters.length / 3;
  const channels: number[] = [];
  for (let start = 0; start < letters.length; start += width) {
    const digits = letters.slice(start, start + width);
    const bad = digits.find(({ letter }) => !/^[\da-fA-F]$/.test(letter));
    if (bad) {
      observer?.({ type: 'bad', letters, letter: bad });
      return undefined;
    }
    channels.push(parseInt(digits[0].letter + digits[width - 1].letter, 16));
    observer?.({ type: 'channel', letters, digits, channels });
  }
  return channels;
}
