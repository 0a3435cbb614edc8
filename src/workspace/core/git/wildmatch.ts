// Git's glob dialect. Git compares bytes, so patterns and names here are strings with one character a byte.
import { nameToBytes } from '../../../platform/raw-names';

const star = -1;
/** A literal byte, a star, or a table of the bytes that match. */
type Token = number | Uint8Array;
/** The tokens for one name, or `**` for any number of names. */
export type Segment = Token[] | '**';

const anyByte = new Uint8Array(256).fill(1);
const namedClasses = new Map(
  Object.entries({
    alnum: /[\da-z]/i,
    alpha: /[a-z]/i,
    blank: /[ \t]/,
    cntrl: /[^ -~\x80-\xff]/,
    digit: /\d/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\n\r]/,
    upper: /[A-Z]/,
    xdigit: /[\da-f]/i,
  }),
);

export function asBytes(text: string): string {
  return /[\x80-\uffff]/.test(text) ? byteString(nameToBytes(text)) : text;
}

/** One character a byte. `TextDecoder` has no true Latin-1. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 4096) text += String.fromCharCode(...bytes.subarray(i, i + 4096));
  return text;
}

/** Git folds ASCII letters only. */
export const foldCase = (bytes: string): string => bytes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** Reads the bracket expression whose content begins at `start`. */
function readClass(
  pattern: string,
  start: number,
  ignoreCase: boolean,
): { table: Uint8Array; end: number } | undefined {
  const table = new Uint8Array(256);
  const addWhere = (test: (letter: string) => boolean): void => {
    for (let byte = 0; byte < 256; byte++) {
      if (test(String.fromCharCode(byte))) table[ignoreCase && byte >= 65 && byte <= 90 ? byte + 32 : byte] = 1;
    }
  };
  const negated = pattern[start] === '!' || pattern[start] === '^';
  const first = negated ? start + 1 : start;
  let previous = '';
  let i = first;
  for (; pattern[i] !== ']' || i === first; i++) {
    if (i >= pattern.length) return undefined;
    const className = pattern[i] === '[' ? /^\[:([^\]]*):\]/.exec(pattern.slice(i, i + 40)) : null;
    if (className) {
      const members = namedClasses.get(className[1]);
      if (!members) return undefined;
      addWhere((letter) => members.test(letter));
      i += className[0].length - 1;
      previous = '';
    } else if (pattern[i] === '-' && previous && i + 1 < pattern.length && pattern[i + 1] !== ']') {
      i += pattern[i + 1] === '\\' ? 2 : 1;
      const [low, high] = [previous, pattern[i]];
      addWhere((letter) => letter >= low && letter <= high);
      previous = '';
    } else {
      if (pattern[i] === '\\') i++;
      previous = pattern[i];
      table[pattern.charCodeAt(i)] = 1;
    }
  }
  return { table: negated ? table.map((member) => 1 - member) : table, end: i };
}

/** Undefined for a malformed pattern, which in git matches nothing. */
export function compileGlob(pattern: string, ignoreCase: boolean): Segment[] | undefined {
  const segments: Token[][] = [[]];
  for (let i = 0; i < pattern.length; i++) {
    const tokens = segments[segments.length - 1];
    const escaped = pattern[i] === '\\';
    if (escaped && ++i === pattern.length) return undefined;
    const letter = pattern[i];
    if (letter === '/') segments.push([]);
    else if (escaped) tokens.push(letter.charCodeAt(0));
    else if (letter === '*') tokens.push(star);
    else if (letter === '?') tokens.push(anyByte);
    else if (letter === '[') {
      const bracket = readClass(pattern, i + 1, ignoreCase);
      if (!bracket) return undefined;
      tokens.push(bracket.table);
      i = bracket.end;
    } else tokens.push((ignoreCase ? foldCase(letter) : letter).charCodeAt(0));
  }
  const compiled = segments.map((tokens): Segment =>
    tokens.length > 1 && tokens.every((t) => t === star) ? '**' : tokens,
  );
  // A final ** stands for at least one name.
  return compiled.at(-1) === '**' ? [...compiled, [star]] : compiled;
}

const isPlain = (token: Token | undefined): token is number => typeof token === 'number' && token !== star;

/** The byte that every match ends with, if there is one. */
export function finalByte(tokens: Token[]): number | undefined {
  const last = tokens.at(-1);
  return isPlain(last) ? last : undefined;
}

const bitOfPair = (first: number, second: number): number => 1 << ((7 * first + second) % 32);

/** A bit for each pair of neighboring bytes. A name can match only if it has all the bits of the pattern. */
export function pairsOfName(name: string): number {
  let pairs = 0;
  for (let i = 1; i < name.length; i++) pairs |= bitOfPair(name.charCodeAt(i - 1), name.charCodeAt(i));
  return pairs;
}

export function pairsOfPattern(tokens: Token[]): number {
  let pairs = 0;
  for (let i = 1; i < tokens.length; i++) {
    const [first, second] = [tokens[i - 1], tokens[i]];
    if (isPlain(first) && isPlain(second)) pairs |= bitOfPair(first, second);
  }
  return pairs;
}

// Both matchers go back to the latest star only, so no pattern takes more than quadratic time.

export function matchesName(tokens: Token[], name: string): boolean {
  let t = 0;
  let starAt = -1;
  let resumeAt = 0;
  for (let n = 0; n < name.length;) {
    const token = t < tokens.length ? tokens[t] : undefined;
    const byte = name.charCodeAt(n);
    if (token === star) {
      starAt = t++;
      resumeAt = n;
    } else if (token === byte || (typeof token === 'object' && token[byte] === 1)) {
      t++;
      n++;
    } else if (starAt < 0) return false;
    else {
      t = starAt + 1;
      n = ++resumeAt;
    }
  }
  while (t < tokens.length && tokens[t] === star) t++;
  return t === tokens.length;
}

export function matchesPath(segments: Segment[], names: readonly string[]): boolean {
  let s = 0;
  let starAt = -1;
  let resumeAt = 0;
  for (let n = 0; n < names.length;) {
    const segment = segments.at(s);
    if (segment === '**') {
      starAt = s++;
      resumeAt = n;
    } else if (segment && matchesName(segment, names[n])) {
      s++;
      n++;
    } else if (starAt < 0) return false;
    else {
      s = starAt + 1;
      n = ++resumeAt;
    }
  }
  return segments.slice(s).every((segment) => segment === '**');
}
