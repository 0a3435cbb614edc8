import * as vscode from 'vscode';
import { diskError, type Disk } from '../../platform/disk';
import { quoted } from '../core/actions/wording';
import { diskOf, pathOfUri } from '../disks';
import { uriAt } from './addresses';

const { fs } = vscode.workspace;

const unsupportedLink = (path: string): Error =>
  new Error(`${quoted(path)} is a link, which this file system cannot copy.`);

const diskNameOf = (path: string): string => `${uriAt(path).scheme}://${uriAt(path).authority}`;

/** Any file system that `workspace.fs` can reach. It can tell nothing about links. */
export const virtualDisk: Disk = {
  list: (path) => diskOf(uriAt(path)).list(pathOfUri(uriAt(path))),
  stat: (path, followLink) => diskOf(uriAt(path)).stat(pathOfUri(uriAt(path)), followLink),
  realPath: async (path) => ((await virtualDisk.stat(path, true)) ? path : undefined),
  folderId: (path) => Promise.resolve(path),
  details: () => Promise.resolve({}),
  setAttributes: () => Promise.resolve(),
  canRenameInto: (path, folder) => Promise.resolve(diskNameOf(path) === diskNameOf(folder)),
  freeBytes: () => Promise.resolve(Infinity),
  write: async (path, bytes) => fs.writeFile(uriAt(path), bytes),
  hardLink: () => Promise.reject(diskError('ENOTSUP')),
  moveInEditor: () => Promise.resolve(),
  move: async (from, to) => fs.rename(uriAt(from), uriAt(to), { overwrite: false }),
  copyFile: async (from, to) => fs.copy(uriAt(from), uriAt(to), { overwrite: false }),
  remove: async (path) => fs.delete(uriAt(path), { recursive: true, useTrash: false }),
  trash: async (path) => fs.delete(uriAt(path), { recursive: true, useTrash: true }),

  checkWritable: (folder) =>
    fs.isWritableFileSystem(uriAt(folder).scheme) === false ? Promise.reject(diskError('EROFS')) : Promise.resolve(),

  async load(path) {
    const kind = (await virtualDisk.stat(path))?.kind;
    if (kind === 'link') throw unsupportedLink(path);
    return kind === 'folder' ? { kind } : { kind: 'file', bytes: await fs.readFile(uriAt(path)) };
  },

  async make(path, item) {
    if (item.kind === 'link') throw unsupportedLink(path);
    if (await virtualDisk.stat(path)) throw diskError('EEXIST');
    await (item.kind === 'folder' ? fs.createDirectory(uriAt(path)) : fs.writeFile(uriAt(path), item.bytes));
  },

  async removeIfEmpty(folder) {
    if ((await virtualDisk.stat(folder))?.kind !== 'folder') return;
    if ((await fs.readDirectory(uriAt(folder))).length === 0) await fs.delete(uriAt(folder), { useTrash: false });
  },
};
