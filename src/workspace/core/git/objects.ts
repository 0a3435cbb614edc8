// The formats are those of git's manual page gitformat-pack.
import { inflate } from '#platform/local';
import { readPlainFile, type FileSystem } from '../../../platform/file-system';
import { resolvePath } from '../../../platform/paths';
import { ByteReader, hexOf } from './bytes';

const maxObjectBytes = 4_000_000;
/** Git's own bound on a chain of deltas. */
const maxDeltas = 4095;
const offsetDelta = 6;
const idDelta = 7;
const fanOutStart = 8;
const idsStart = fanOutStart + 256 * 4;

function applyDelta(base: Uint8Array, delta: Uint8Array): Uint8Array {
  const reader = new ByteReader(delta);
  reader.size();
  const result = new Uint8Array(Math.min(reader.size(), maxObjectBytes));
  // Each set bit says that one byte of the number is there.
  const field = (bits: number): number =>
    [0, 1, 2, 3].reduce((value, i) => (bits & (1 << i) ? value + reader.number(1) * 256 ** i : value), 0);
  let length = 0;
  while (reader.remaining > 0) {
    const instruction = reader.number(1);
    const copies = instruction >= 128;
    const start = copies ? field(instruction & 15) : 0;
    const piece = copies
      ? base.subarray(start, start + (field((instruction >> 4) & 7) || 65_536))
      : reader.take(instruction);
    result.set(piece, length);
    length += piece.length;
  }
  return result;
}

/** Reads the few small objects that a sparse checkout keeps off the disk: ignore files and folder listings. */
export class ObjectStore {
  constructor(
    private readonly disk: FileSystem,
    private readonly folder: string,
  ) {}

  /** Undefined if it is absent, as in a partial clone, or cannot be read. */
  async read(id: string): Promise<Uint8Array | undefined> {
    const alternates = await readPlainFile(this.disk, `${this.folder}/info/alternates`, maxObjectBytes);
    const others = new TextDecoder().decode(alternates).match(/^[^#\n].*/gm) ?? [];
    for (const folder of [this.folder, ...others.map((other) => resolvePath(this.folder, other))]) {
      const content = await this.readFrom(folder, id).catch(() => undefined);
      if (content) return content;
    }
    return undefined;
  }

  private async readFrom(folder: string, id: string): Promise<Uint8Array | undefined> {
    if (!inflate || !this.disk.readPart) return undefined;
    const loose = await readPlainFile(this.disk, `${folder}/${id.slice(0, 2)}/${id.slice(2)}`, maxObjectBytes);
    if (loose) {
      const withHeader = inflate(loose, maxObjectBytes);
      return withHeader.subarray(withHeader.indexOf(0) + 1);
    }
    for (const { name } of await this.disk.list(`${folder}/pack`)) {
      if (!name.endsWith('.idx')) continue;
      const pack = `${folder}/pack/${name.slice(0, -'.idx'.length)}`;
      const offset = await this.offsetIn(pack, id);
      if (offset !== undefined) return this.unpack(pack, offset, id.length / 2);
    }
    return undefined;
  }

  private async part(path: string, start: number, length: number): Promise<ByteReader> {
    return new ByteReader(await this.disk.readPart!(path, start, length));
  }

  private async offsetIn(pack: string, id: string): Promise<number | undefined> {
    const numberAt = async (start: number, length = 4): Promise<number> =>
      (await this.part(`${pack}.idx`, start, length)).number(length);
    const idBytes = id.length / 2;
    const count = await numberAt(idsStart - 4);
    const offsetsStart = idsStart + count * (idBytes + 4);
    let [low, high] = [0, count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = hexOf((await this.part(`${pack}.idx`, idsStart + middle * idBytes, idBytes)).take(idBytes));
      if (found === id) {
        const offset = await numberAt(offsetsStart + middle * 4);
        return offset < 2 ** 31 ? offset : numberAt(offsetsStart + count * 4 + (offset - 2 ** 31) * 8, 8);
      }
      if (found < id) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  private async unpack(pack: string, start: number, idBytes: number): Promise<Uint8Array | undefined> {
    const deltas: Uint8Array[] = [];
    let offset: number | undefined = start;
    while (offset !== undefined && deltas.length <= maxDeltas) {
      const header = await this.part(`${pack}.pack`, offset, 64);
      const first = header.number(1);
      const type = (first >> 4) & 7;
      const size = (first & 15) + (first & 128 ? 16 * header.size() : 0);
      if (size > maxObjectBytes) return undefined;
      let base: number | undefined;
      if (type === offsetDelta) base = offset - header.offset();
      if (type === idDelta) base = await this.offsetIn(pack, hexOf(header.take(idBytes)));
      // The packed length is not stored, and is never much more than the plain one.
      const packed = await this.part(`${pack}.pack`, offset + header.at, 2 * size + 256);
      const content = inflate!(packed.bytes, maxObjectBytes);
      if (type < offsetDelta) return deltas.reduceRight(applyDelta, content);
      deltas.push(content);
      offset = base;
    }
    return undefined;
  }
}
