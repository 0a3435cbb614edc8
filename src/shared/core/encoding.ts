export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'binary';

/** Git looks this far for a NUL, too. */
const sampleBytes = 8000;

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, sampleBytes);
  if (!sample.includes(0)) return 'utf-8';
  // UTF-16 without a mark: nearly every pair is a printable character and a NUL.
  const printable = (byte: number): boolean => byte >= 32 || byte === 9 || byte === 10 || byte === 13;
  let little = 0;
  let big = 0;
  for (let i = 0; i + 1 < sample.length; i += 2) {
    if (sample[i + 1] === 0 && printable(sample[i])) little++;
    else if (sample[i] === 0 && printable(sample[i + 1])) big++;
    else if (sample[i] === 0 && sample[i + 1] === 0) return 'binary';
  }
  const enough = Math.max(2, 0.4 * sample.length);
  if (little >= enough) return 'utf-16le';
  return big >= enough ? 'utf-16be' : 'binary';
}

/** The text of a file without its byte-order mark, or undefined for a binary file. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const encoding = detectEncoding(bytes);
  if (encoding === 'binary') return undefined;
  if (encoding !== 'utf-8') return new TextDecoder(encoding).decode(bytes);
  const text = new TextDecoder('utf-8').decode(bytes);
  if (!text.includes('\ufffd')) return text;
  // A stray byte among good characters is still UTF-8. In a legacy code page, one character a byte keeps names distinct.
  const sample = text.slice(0, 100_000);
  const [bad, good] = [/\ufffd/g, /[\x80-\ufffc]/g].map((pattern) => sample.match(pattern)?.length ?? 0);
  return good >= bad ? text : new TextDecoder('windows-1252').decode(bytes);
}
