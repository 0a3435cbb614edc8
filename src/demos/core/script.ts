import type { Key } from '../../pictures/values';

export const maxScriptLength = 2_000_000;
const maxListDepth = 16;

/** A problem on the line being run. Thrown inside a run only: the run turns it into its result. */
export class ScriptError extends Error {
  constructor(
    message: string,
    /** From 0. By default, where the operation starts. */
    readonly at?: number,
  ) {
    super(message);
  }
}

export interface Argument {
  /** Undefined for a list. */
  readonly value?: Key | null;
  readonly items?: Argument[];
  /** As written, but without quotes and escapes, so that `007` keeps its zeros. */
  readonly text: string;
  readonly at: number;
  /** For a quoted string, where each character of the text is written. */
  readonly places?: number[];
}

export interface Call {
  /** From 1. */
  readonly line: number;
  readonly source: string;
  readonly name: string;
  readonly at: number;
}

const closers = new Map(Object.entries({ '"': '"', '“': '”"', '‘': '’' }));
const escapes = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', '/': '/' }),
);
const numeral = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

export const linesOf = (script: string): string[] =>
  script
    .replace(/^\ufeff/, '')
    .trimEnd()
    .split(/\r\n?|\n/);

export function callsOf(lines: readonly string[]): Call[] {
  return lines.flatMap((source, index) => {
    const match = /\S[^\s,["]*/.exec(source);
    return match && !match[0].startsWith('#') ? { line: index + 1, source, name: match[0], at: match.index } : [];
  });
}

function readString(source: string, at: number): [Argument, end: number] {
  const closer = closers.get(source[at])!;
  const places: number[] = [];
  let text = '';
  let i = at + 1;
  while (i < source.length && !closer.includes(source[i])) {
    places.push(i);
    const [letter, length] = source[i] === '\\' ? readEscape(source, i) : [source[i], 1];
    text += letter;
    i += length;
  }
  if (i >= source.length) throw new ScriptError('This string has no closing quote.', at);
  return [{ value: text, text, at, places: [...places, i] }, i + 1];
}

function readEscape(source: string, at: number): [letter: string, length: number] {
  const code = /^u([\da-fA-F]{4})/.exec(source.slice(at + 1, at + 6));
  if (code) return [String.fromCharCode(parseInt(code[1], 16)), 6];
  const letter = escapes.get(source[at + 1]);
  if (letter === undefined)
    throw new ScriptError(`"${source.slice(at, at + 2)}" is not a JSON escape. Write a backslash as \\\\.`, at);
  return [letter, 2];
}

function readWord(text: string, at: number): Argument {
  // Adding 0 turns -0 into 0.
  if (numeral.test(text)) return { value: Number(text) + 0, text, at };
  return { value: /^(?:null|None)$/.test(text) ? null : text, text, at };
}

/** If the argument at index `freeText` is not quoted, it is the rest of the line. */
export function readArguments({ source, name, at: start }: Call, freeText = -1): Argument[] {
  const lists: Argument[] = [{ items: [], text: '', at: start }];
  const token = /[[\]]|[^\s,[\]]+/g;
  token.lastIndex = start + name.length;
  for (let match = token.exec(source); match; match = token.exec(source)) {
    const { 0: text, index: at } = match;
    const items = lists[lists.length - 1].items!;
    if (closers.has(text[0])) {
      const [argument, end] = readString(source, at);
      items.push(argument);
      token.lastIndex = end;
    } else if (lists.length === 1 && items.length === freeText) {
      // A comma separates arguments, but it can also be the first letter of a program.
      const from = at - (freeText === 0 ? /,*$/.exec(source.slice(0, at))![0].length : 0);
      const rest = source.slice(from).trimEnd();
      return [...items, { value: rest, text: rest, at: from }];
    } else if (text === '[') {
      if (lists.length > maxListDepth) throw new ScriptError(`Lists nest at most ${maxListDepth} deep.`, at);
      lists.push({ items: [], text, at });
      items.push(lists[lists.length - 1]);
    } else if (text !== ']') items.push(readWord(text, at));
    else if (lists.pop() && lists.length === 0) throw new ScriptError('This "]" closes no list.', at);
  }
  if (lists.length > 1) throw new ScriptError('This list has no closing "]".', lists[lists.length - 1].at);
  return lists[0].items!;
}
