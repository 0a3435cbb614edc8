// Text as terminal background colors: one color for each half of a UTF-8 byte.
import type { Fault } from './fault';
import type { Observer } from './observer';

export interface CodecEvent {
  type: 'half' | 'byte' | 'end';
  bytes: readonly number[];
  codes: readonly number[];
  /** Of the code. */
  index: number;
}

const escape = '\x1b';

const codeOfHalf = (half: number): number => (half < 8 ? 40 + half : 92 + half);
export function halfOfCode(code: number): number | undefined {
  if (!Number.isInteger(code)) return undefined;
  if (code >= 40 && code <= 47) return code - 40;
  return code >= 100 && code <= 107 ? code - 92 : undefined;
}

export const hexByte = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

export function encode(text: string, observer?: Observer<CodecEvent>): number[] {
  const bytes = [...new TextEncoder().encode(text)];
  const codes: number[] = [];
  for (const half of bytes.flatMap((byte) => [byte >> 4, byte & 15])) {
    codes.push(codeOfHalf(half));
    observer?.({ type: 'half', bytes, codes, index: codes.length - 1 });
  }
  return codes;
}

export const writeEscapes = (codes: readonly number[]): string =>
  [...codes, 0].map((code) => `${escape}[${code}m `).join('');

/** The codes of a stream up to code 0, each with its place in the text. */
export function readEscapes(text: string): { code: number; at: number }[] | Fault {
  const codes: { code: number; at: number }[] = [];
  for (let at = text.startsWith('\ufeff') ? 1 : 0; at < text.length && codes.at(-1)?.code !== 0;) {
    const match = text[at] === escape ? /^\[(\d{1,3})m/.exec(text.slice(at + 1, at + 6)) : null;
    if (match) codes.push({ code: Number(match[1]), at });
    else if (!/[ \r\n]/.test(text[at])) {
      const byte = hexByte(new TextEncoder().encode(text.slice(at, at + 2))[0]);
      return {
        fault:
          text[at] === escape
            ? 'This escape (byte 0x1B) is not of the form ESC[<n>m.'
            : `Byte 0x${byte} is not the start of an escape.`,
        at,
      };
    }
    at += 1 + (match?.[0].length ?? 0);
  }
  return codes;
}

/** A fault is at the index of a code. */
export function decode(codes: readonly number[], observer?: Observer<CodecEvent>): string | Fault {
  const bytes: number[] = [];
  let index = 0;
  for (; index < codes.length && codes[index] !== 0; index++) {
    const half = halfOfCode(codes[index]);
    if (half === undefined)
      return { fault: `${codes[index]} is not a background color: the codes are 40-47 and 100-107.`, at: index };
    if (index % 2 === 1) bytes.push(16 * halfOfCode(codes[index - 1])! + half);
    observer?.({ type: index % 2 === 1 ? 'byte' : 'half', bytes, codes, index });
  }
  if (index < codes.length) observer?.({ type: 'end', bytes, codes, index });
  if (index % 2 === 1)
    return { fault: `${codes[index - 1]} is half a byte, and the other half is missing.`, at: index - 1 };
  return readUtf8(bytes);
}

function readUtf8(bytes: readonly number[]): string | Fault {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let index = 0;
  try {
    for (; index < bytes.length; index++) text += decoder.decode(Uint8Array.of(bytes[index]), { stream: true });
    return text + decoder.decode();
  } catch {
    const bad = Math.min(index, bytes.length - 1);
    const problem = index < bytes.length ? 'is not valid UTF-8 here' : 'leaves a UTF-8 character unfinished';
    return { fault: `Byte 0x${hexByte(bytes[bad])} ${problem}.`, at: 2 * bad };
  }
}
