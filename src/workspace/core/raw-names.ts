// A name that is not UTF-8 is kept as a string in which each high byte is a lone surrogate, U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';

const rawByte = /([\udc80-\udcff])/u;

export const hasRawBytes = (name: string): boolean => rawByte.test(name);

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)));
}

export function nameToBytes(name: string): Buffer {
  const parts = name.split(rawByte);
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))));
}

/** The name as other programs show it, with U+FFFD for what is not UTF-8. */
export function wellFormed(name: string): string {
  return hasRawBytes(name) ? nameToBytes(name).toString('utf8') : name;
}
