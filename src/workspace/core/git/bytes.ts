import { byteString } from './wildmatch';

export const hexOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Reads git's binary files from front to back. It throws at the end, so a file that is cut off ends every loop. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  skip(length: number): void {
    if (length > this.remaining) throw new Error('it is cut off');
    this.at += length;
  }

  take(length: number): Uint8Array {
    this.skip(length);
    return this.bytes.subarray(this.at - length, this.at);
  }

  /** Big-endian. */
  number(length: number): number {
    this.skip(length);
    let value = 0;
    for (let i = this.at - length; i < this.at; i++) value = value * 256 + this.bytes[i];
    return value;
  }

  /** One character a byte, up to a byte that is passed over. */
  textUntil(end: number): string {
    const found = this.bytes.indexOf(end, this.at);
    const text = byteString(this.take(found < 0 ? Infinity : found - this.at));
    this.at++;
    return text;
  }

  /** Seven bits a byte, the highest first, with one added at each further byte. */
  offset(): number {
    let byte = this.number(1);
    let value = byte & 127;
    while (byte & 128) {
      byte = this.number(1);
      value = (value + 1) * 128 + (byte & 127);
    }
    return value;
  }

  /** Seven bits a byte, the lowest first. */
  size(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.number(1);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }
}
