// A name that is not UTF-8 is kept as a string in which each high byte is a lone surrogate, U+DC80 to U+DCFF.

const rawByte = /([\udc80-\udcff])/u;

export const hasRawBytes = (name: string): boolean => rawByte.test(name);

const decode = (bytes: Uint8Array): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

export function nameFromBytes(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }).decode(bytes);
  } catch {
    return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)));
  }
}

export function nameToBytes(name: string): Uint8Array {
  const bytesOf = (part: string, i: number): number[] =>
    i % 2 ? [part.charCodeAt(0) - 0xdc00] : [...new TextEncoder().encode(part)];
  return Uint8Array.from(name.split(rawByte).flatMap(bytesOf));
}

/** The name as other programs show it, with U+FFFD for what is not UTF-8. */
export const wellFormed = (name: string): string => (hasRawBytes(name) ? decode(nameToBytes(name)) : name);
