import { parentPath } from '../../shared/core/paths';
import { codeOf } from '../causes';
import { diskError, type Disk, type Item } from '../disk';
import { isRespelling } from '../letter-case';
import { nameFromBytes } from '../raw-names';
import { fs, native, nodeFileSystem, realPath } from './file-system';

const { promises, constants } = fs;

async function makeFile(path: string | Buffer, { bytes, mode, modified }: Item & { kind: 'file' }): Promise<void> {
  const file = await promises.open(path, 'wx', mode);
  try {
    await file.writeFile(bytes);
  } catch (error) {
    await file.close();
    await promises.unlink(path);
    throw error;
  }
  // Some disks keep neither, which is no reason to fail.
  if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
  if (modified !== undefined) await file.utimes(new Date(), new Date(modified)).catch(() => undefined);
  await file.close();
}

async function move(from: string, to: string): Promise<void> {
  // The system's own rename replaces a file without a word.
  if ((await nodeDisk.stat(to)) && !(await isRespelling(nodeDisk, from, to))) throw diskError('EEXIST');
  await promises.rename(native(from), native(to));
}

/** The local disk, with no editor and no trash. */
export const nodeDisk: Disk = {
  list: (path) => nodeFileSystem.list(path),
  stat: (path, followLink) => nodeFileSystem.stat(path, followLink),
  realPath,
  move,
  moveInEditor: () => Promise.resolve(),
  checkWritable: (folder) => promises.access(native(folder), constants.W_OK),
  copyFile: (from, to) => promises.copyFile(native(from), native(to), constants.COPYFILE_EXCL),
  remove: (path) => promises.rm(native(path), { recursive: true }),
  trash: () => Promise.reject(new Error('There is none here.')),

  async folderId(path) {
    const { dev, ino } = await promises.stat(native(path), { bigint: true });
    // Some network disks number nothing.
    return ino === 0n ? ((await realPath(path)) ?? path) : `${dev}:${ino}`;
  },

  async load(path) {
    const stats = await promises.lstat(native(path));
    const mode = stats.mode & 0o7777;
    if (stats.isDirectory()) return { kind: 'folder', mode };
    if (stats.isSymbolicLink())
      return { kind: 'link', target: nameFromBytes(await promises.readlink(native(path), 'buffer')) };
    if (!stats.isFile()) throw new Error(`A socket, a pipe or a device is in "${parentPath(path)}".`);
    return { kind: 'file', bytes: await promises.readFile(native(path)), mode, modified: Math.round(stats.mtimeMs) };
  },

  async make(path, item) {
    if (item.kind === 'file') await makeFile(native(path), item);
    else if (item.kind === 'link') await promises.symlink(native(item.target), native(path));
    // Its owner has to be able to fill it.
    else await promises.mkdir(native(path), { mode: (item.mode ?? 0o777) | 0o700 });
  },

  async removeIfEmpty(folder) {
    try {
      await promises.rmdir(native(folder));
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR', 'ELOOP', 'ENOTEMPTY', 'EEXIST'].includes(codeOf(error))) throw error;
    }
  },
};
