import { childPath, parentPath, portablePath, resolvePath } from '../paths';
import { codeOf } from '../causes';
import { diskError, type Details, type Disk, type Item } from '../disk';
import { isRespelling } from '../spelling';
import { nameFromBytes } from '../raw-names';
import { fs, native, nodeFileSystem, realPath } from './file-system';

const { promises, constants } = fs;
const overlayFileSystem = 0x794c7630;

const ignore = (): undefined => undefined;
const unusedName = (): string => `tintwood-${Math.random().toString(36).slice(2)}`;

async function makeFile(path: string | Buffer, { bytes, mode }: Item & { kind: 'file' }): Promise<void> {
  const file = await promises.open(path, 'wx', mode);
  try {
    await file.writeFile(bytes);
  } catch (error) {
    await file.close();
    await promises.unlink(path);
    throw error;
  }
  await file.close();
}

/** Windows lets few users make a symbolic link. Anyone can make a junction, which serves for a link to a folder. */
async function makeLink(path: string, target: string): Promise<void> {
  try {
    await promises.symlink(native(target), native(path));
  } catch (error) {
    const end = resolvePath(parentPath(path), portablePath(target));
    if (codeOf(error) !== 'EPERM' || (await nodeDisk.stat(end, true))?.kind === 'file') throw error;
    await promises.symlink(native(target), native(path), 'junction');
  }
}

async function details(path: string): Promise<Details> {
  const stats = await promises.lstat(native(path), { bigint: true });
  const { dev, ino, birthtimeNs, nlink } = stats;
  return {
    // The number alone is given to the next new file as soon as this one is deleted.
    id: ino > 0n && birthtimeNs > 0n ? `${ino}:${birthtimeNs}` : undefined,
    inode: ino > 0n ? String(ino) : undefined,
    sharedInode: stats.isFile() && nlink > 1n ? `${dev}:${ino}` : undefined,
    attributes: {
      mode: Number(stats.mode) & 0o7777,
      owner: Number(stats.uid),
      group: Number(stats.gid),
      accessed: Number(stats.atimeNs) / 1e6,
      modified: Number(stats.mtimeNs) / 1e6,
    },
  };
}

async function setAttributes(path: string, { attributes }: Details): Promise<void> {
  if (!attributes) return;
  const { mode, owner, group, accessed, modified } = attributes;
  // The owner first, since a change of owner clears the set-user-id bit. Most users may only change the group.
  await promises
    .lchown(native(path), owner, group)
    .catch(() => promises.lchown(native(path), -1, group))
    .catch(ignore);
  await promises.lutimes(native(path), accessed / 1000, modified / 1000).catch(ignore);
  if (!(await promises.lstat(native(path))).isSymbolicLink()) await promises.chmod(native(path), mode).catch(ignore);
}

/** Synchronous, so that nothing sees the entry under its other name. */
function isRefusedAsCrossing(from: string, to: string): boolean {
  try {
    fs.renameSync(native(from), native(to));
  } catch (error) {
    return codeOf(error) === 'EXDEV';
  }
  fs.renameSync(native(to), native(from));
  return false;
}

async function canRenameInto(path: string, folder: string): Promise<boolean> {
  const home = parentPath(path);
  const [here, there] = await Promise.all([home, folder].map((each) => promises.stat(native(each))));
  if (here.dev !== there.dev) return false;
  // Two mounts of one device have the same number. Linux refuses a rename between them before it looks for the entry.
  if (isRefusedAsCrossing(childPath(home, unusedName()), childPath(folder, unusedName()))) return false;
  if (process.platform === 'win32' || !(await promises.lstat(native(path))).isDirectory()) return true;
  // A folder has to be writable to get another parent.
  if (here.ino !== there.ino && (await nodeDisk.checkWritable(path).then(ignore, () => true))) return false;
  // In a container, a folder that comes from the image cannot be renamed at all, and only trying tells.
  const isOverlay = (await promises.statfs(native(path))).type === overlayFileSystem;
  return !isOverlay || !isRefusedAsCrossing(path, childPath(home, unusedName()));
}

async function move(from: string, to: string): Promise<void> {
  const isRespelled = await isRespelling(nodeDisk, from, to);
  // The system's own rename replaces a file without a word.
  if (!isRespelled && (await nodeDisk.stat(to))) throw diskError('EEXIST');
  await promises.rename(native(from), native(to));
  if (!isRespelled || !(await isRespelling(nodeDisk, from, to))) return;
  // Some disks do nothing for a rename that changes the spelling alone, so it goes by way of another name.
  const between = `${from}.${unusedName()}`;
  fs.renameSync(native(from), native(between));
  fs.renameSync(native(between), native(to));
}

/** The local disk, with no editor and no trash. */
export const nodeDisk: Disk = {
  list: (path) => nodeFileSystem.list(path),
  names: (path) => nodeFileSystem.names!(path),
  stat: (path, followLink) => nodeFileSystem.stat(path, followLink),
  realPath,
  details,
  setAttributes,
  canRenameInto,
  move,
  moveInEditor: () => Promise.resolve(),
  checkWritable: (folder) => promises.access(native(folder), constants.W_OK),
  copyFile: (from, to) => promises.copyFile(native(from), native(to), constants.COPYFILE_EXCL),
  hardLink: (existing, path) => promises.link(native(existing), native(path)),
  remove: (path) => promises.rm(native(path), { recursive: true }),
  trash: () => Promise.reject(new Error('There is none here.')),

  async folderId(path) {
    const { dev, ino } = await promises.stat(native(path), { bigint: true });
    // Some network disks number nothing.
    return ino === 0n ? ((await realPath(path)) ?? path) : `${dev}:${ino}`;
  },

  async freeBytes(folder) {
    const stats = await promises.statfs(native(folder)).catch(ignore);
    if (!stats || stats.blocks === 0) return Infinity;
    return stats.bsize * (process.getuid?.() === 0 ? stats.bfree : stats.bavail);
  },

  async write(path, bytes) {
    const partial = `${path}.${unusedName()}`;
    await makeFile(partial, { kind: 'file', bytes });
    await promises.rename(partial, path);
  },

  async load(path) {
    const stats = await promises.lstat(native(path));
    const mode = stats.mode & 0o7777;
    if (stats.isDirectory()) return { kind: 'folder', mode };
    if (stats.isSymbolicLink())
      return { kind: 'link', target: nameFromBytes(await promises.readlink(native(path), 'buffer')) };
    if (!stats.isFile()) throw new Error(`A socket, a pipe or a device is in "${parentPath(path)}".`);
    return { kind: 'file', bytes: await promises.readFile(native(path)), mode };
  },

  async make(path, item) {
    if (item.kind === 'file') await makeFile(native(path), item);
    else if (item.kind === 'link') await makeLink(path, item.target);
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
