import type * as NodeFs from 'node:fs';
import { createRequire } from 'node:module';
import { overdue, rest } from '../pace';
import { baseName, childPath, portablePath } from '../paths';
import { causeOf, codeOf } from '../causes';
import type { FileSystem, Kind, Stat } from '../file-system';
import { hasRawBytes, nameFromBytes, nameToBytes } from '../raw-names';

function loadFs(): typeof NodeFs {
  const load = createRequire(process.execPath);
  // Electron's own fs shows an .asar file as a folder.
  return load(process.versions.electron ? 'original-fs' : 'node:fs') as typeof NodeFs;
}

export const fs = loadFs();
const pieceBytes = 256 * 1024;
/** A new one for each of many small files makes the garbage collector block the host. */
const spareBuffers: Buffer[] = [];
const absentIsFine = { throwIfNoEntry: false };

export const native = (path: string): string | Buffer => (hasRawBytes(path) ? Buffer.from(nameToBytes(path)) : path);

function kindOf(mode: number): Kind {
  const { S_IFMT, S_IFREG, S_IFDIR, S_IFLNK } = fs.constants;
  const type = mode & S_IFMT;
  if (type === S_IFREG) return 'file';
  if (type === S_IFDIR) return 'folder';
  return type === S_IFLNK ? 'link' : 'special';
}

function toStat(name: string, stats: NodeFs.Stats): Stat {
  return { name, kind: kindOf(stats.mode), bytes: stats.size, modified: stats.mtimeMs, created: stats.birthtimeMs };
}

async function namesIn(path: string): Promise<{ names: string[]; raw: boolean }> {
  const names = await fs.promises.readdir(native(path));
  if (!names.some((name) => name.includes('\ufffd'))) return { names, raw: hasRawBytes(path) };
  return { names: (await fs.promises.readdir(native(path), 'buffer')).map(nameFromBytes), raw: true };
}

/** What the folder itself says of its entries. */
async function kindsIn(path: string): Promise<Map<string, Kind>> {
  const kindOfEntry = (entry: NodeFs.Dirent): Kind => {
    if (entry.isSymbolicLink()) return 'link';
    if (entry.isDirectory()) return 'folder';
    return entry.isFile() ? 'file' : 'special';
  };
  const entries = await fs.promises.readdir(native(path), { withFileTypes: true });
  return new Map(entries.map((entry) => [entry.name, kindOfEntry(entry)]));
}

/** As `list`, for a worker, where nobody else waits. It sorts, which spares the host that, and throws at any failure. */
export function listNow(path: string): Stat[] {
  let names = fs.readdirSync(native(path));
  const isRaw = hasRawBytes(path) || names.some((name) => name.includes('\ufffd'));
  if (isRaw) names = fs.readdirSync(native(path), 'buffer').map(nameFromBytes);
  const prefix = childPath(path, '');
  const listing: Stat[] = [];
  for (const name of names.sort()) {
    const stats = fs.lstatSync(isRaw ? native(prefix + name) : prefix + name, absentIsFine);
    if (stats) listing.push(toStat(name, stats));
  }
  return listing;
}

/** As `readPlainFile`, for a worker. */
export function readNow(path: string, maxBytes: number): Uint8Array | undefined {
  try {
    const stats = fs.statSync(native(path), absentIsFine);
    return stats?.isFile() && stats.size <= maxBytes ? fs.readFileSync(native(path)) : undefined;
  } catch {
    return undefined;
  }
}

export async function realPath(path: string): Promise<string | undefined> {
  try {
    return portablePath(nameFromBytes(await fs.promises.realpath(native(path), 'buffer')));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

export const nodeFileSystem: FileSystem = {
  // A synchronous lstat is far cheaper than a promise.
  async list(path) {
    const { names, raw } = await namesIn(path);
    const prefix = childPath(path, '');
    const listing: Stat[] = [];
    let kinds: Awaited<ReturnType<typeof kindsIn>> | undefined;
    for (const name of names) {
      if (overdue()) await rest();
      try {
        const stats = fs.lstatSync(raw ? native(prefix + name) : prefix + name, absentIsFine);
        if (stats) listing.push(toStat(name, stats));
      } catch (error) {
        // Windows refuses this for a file that is locked or being deleted, and the others are no worse for it.
        kinds ??= await kindsIn(path);
        const kind = kinds.get(name);
        if (kind) listing.push({ name, kind, bytes: 0, modified: 0, created: 0, problem: causeOf(error) });
      }
    }
    return listing;
  },

  names: async (path) => (await namesIn(path)).names,

  async stat(path, followLink) {
    if (overdue()) await rest();
    try {
      const stats = (followLink ? fs.statSync : fs.lstatSync)(native(path), absentIsFine);
      return stats && toStat(baseName(path), stats);
    } catch (error) {
      if (['ENOTDIR', 'ELOOP'].includes(codeOf(error))) return undefined;
      throw error;
    }
  },

  async *pieces(path) {
    // Non-blocking, in case a FIFO has taken the file's place.
    const file = await fs.promises.open(native(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(pieceBytes);
    try {
      for (;;) {
        const { bytesRead } = await file.read(buffer, 0, pieceBytes);
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      spareBuffers.push(buffer);
      await file.close();
    }
  },

  read: (path) => fs.promises.readFile(native(path)),

  async readPart(path, start, length) {
    const file = await fs.promises.open(native(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, start);
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  },

  realPath,
};
