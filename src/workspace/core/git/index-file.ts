// The format is that of git's manual page gitformat-index.
import { overdue, rest, stride } from '../../../platform/pace';
import { ByteReader, hexOf } from './bytes';
import { byteString } from './wildmatch';

export interface IndexEntry {
  /** One character a byte. In a sparse index, a folder that stands for all below it ends in "/". */
  readonly path: string;
  readonly isSubmodule: boolean;
  /** The object, for an entry that a sparse checkout leaves off the disk. */
  readonly absentId: Uint8Array | undefined;
}

interface IndexFile {
  readonly entries: IndexEntry[];
  /** The extension of a split index. */
  readonly link: ByteReader | undefined;
}

const extendedFlag = 0x4000;
const skipWorktreeFlag = 0x4000;
const submoduleMode = 0o160000;

function readEntry(reader: ByteReader, version: number, idBytes: number, previous: string): IndexEntry {
  const start = reader.at;
  reader.skip(24);
  const mode = reader.number(4);
  reader.skip(12 + idBytes);
  const idEnd = reader.at;
  const moreFlags = reader.number(2) & extendedFlag ? reader.number(2) : 0;
  const kept = version === 4 ? previous.slice(0, previous.length - reader.offset()) : '';
  const path = kept + reader.textUntil(0);
  if (version < 4) reader.skip((start - reader.at) & 7);
  const absentId = moreFlags & skipWorktreeFlag ? reader.bytes.subarray(idEnd - idBytes, idEnd) : undefined;
  return { path, isSubmodule: mode === submoduleMode, absentId };
}

async function parse(bytes: Uint8Array, idBytes: number): Promise<IndexFile> {
  const reader = new ByteReader(bytes);
  if (byteString(reader.take(4)) !== 'DIRC') throw new Error('it is not an index');
  const version = reader.number(4);
  if (version < 2 || version > 4) throw new Error(`its version, ${version}, is unknown`);
  const entries: IndexEntry[] = [];
  for (let left = reader.number(4); left > 0; left--) {
    entries.push(readEntry(reader, version, idBytes, entries.at(-1)?.path ?? ''));
    if (left % stride === 0 && overdue()) await rest();
  }
  let link: ByteReader | undefined;
  while (reader.remaining > idBytes) {
    const name = byteString(reader.take(4));
    const content = reader.take(reader.number(4));
    if (name === 'link') link = new ByteReader(content);
  }
  return { entries, link };
}

/** An EWAH bitmap of 64-bit words: each marker word gives a run of equal bits, and how many literal words follow. */
function readBitmap(reader: ByteReader, length: number): Uint8Array {
  const bits = new Uint8Array(length);
  reader.skip(4);
  const words = new ByteReader(reader.take(reader.number(4) * 8));
  reader.skip(4);
  let position = 0;
  while (words.remaining > 0) {
    const [high, low] = [words.number(4), words.number(4)];
    const runEnd = position + 64 * ((high & 1) * 2 ** 31 + (low >>> 1));
    bits.fill(low & 1, position, runEnd);
    position = runEnd;
    for (let literals = high >>> 1; literals > 0; literals--) {
      const word = words.take(8);
      for (let bit = 0; bit < 64; bit++) bits[position++] = (word[7 - (bit >> 3)] >> (bit & 7)) & 1;
    }
  }
  return bits;
}

/** A split index holds only changes to a shared one, which `readShared` gives by its file name. */
export async function readIndexEntries(
  bytes: Uint8Array,
  idBytes: number,
  readShared: (name: string) => Promise<Uint8Array>,
): Promise<IndexEntry[]> {
  const { entries, link } = await parse(bytes, idBytes);
  const sharedId = link?.take(idBytes);
  if (!link || !sharedId?.some(Boolean)) return entries;
  const shared = (await parse(await readShared(`sharedindex.${hexOf(sharedId)}`), idBytes)).entries;
  if (link.remaining === 0) return shared.concat(entries);
  const deleted = readBitmap(link, shared.length);
  const replaced = readBitmap(link, shared.length);
  // The replacements come first, in order and without their paths.
  let replacements = 0;
  const updated = shared.map((entry, i) => (replaced[i] ? { ...entries[replacements++], path: entry.path } : entry));
  return updated.filter((_, i) => !deleted[i]).concat(entries.slice(replacements));
}
