import { localDisk, localFileSystem, readNow } from '#platform/local';
import { childPath, parentPath, relativePath } from '../platform/paths';
import { Spellings } from '../platform/spelling';
import { decodeText } from '../shared/core/encoding';
import { serve } from '../shared/core/serve';
import { whyUnread } from '../shared/core/unread';
import type { PackageListing } from '../shared/workspace-files';
import { ColorService, type ColorHost } from './core/service';

/** The path of a local file, as the disk knows it. */
function diskPathOf(path: string): string | undefined {
  if (!path.startsWith('file://')) return undefined;
  // What is left starts with "//" on a network share, and with a drive on Windows.
  return path
    .slice('file:'.length)
    .replace(/^\/\/(?=\/)/, '')
    .replace(/^\/(?=[a-z]:)/, '');
}

export interface EditorHost extends Omit<ColorHost, 'list' | 'realPath' | 'after'> {
  list(top: string): Promise<PackageListing>;
  watchOutside(folder: string): void;
}

serve<EditorHost>((host) => {
  let workspaceFolders: readonly string[] = [];

  /** No watcher of the workspace tells of a change to such a file. Installed packages change with their lock file. */
  const isOutside = (path: string): boolean =>
    !path.includes('/node_modules/') && workspaceFolders.every((folder) => relativePath(folder, path) === undefined);

  /** Local files are read here, so that their bytes never pass through the host. */
  async function read(path: string, maxBytes: number): Promise<string | undefined> {
    const diskPath = diskPathOf(path);
    if (!readNow || !diskPath) return host.call('read', path, maxBytes);
    const bytes = readNow(diskPath, maxBytes);
    if (bytes && isOutside(path)) void host.call('watchOutside', parentPath(path));
    return bytes && decodeText(bytes);
  }

  async function isFile(path: string): Promise<boolean> {
    const diskPath = diskPathOf(path);
    if (!localFileSystem || !diskPath) return host.call('isFile', path);
    return (await localFileSystem.stat(diskPath, true).catch(() => undefined))?.kind === 'file';
  }

  async function realPath(path: string): Promise<string> {
    const diskPath = diskPathOf(path);
    const real = diskPath && (await localDisk?.realPath(diskPath).catch(() => undefined));
    if (!real) return path;
    return real.startsWith('//') ? `file:${real}` : `file:///${real.replace(/^\//, '')}`;
  }

  async function asListed(top: string, path: string): Promise<string> {
    const [diskTop, diskPath] = [top, path].map(diskPathOf);
    if (!localFileSystem || !diskTop || !diskPath) return host.call('asListed', top, path);
    const listed = await new Spellings(localFileSystem).pathBelow(diskTop, diskPath);
    return path.slice(0, -diskPath.length) + listed;
  }

  return new ColorService({
    asListed,
    read,
    isFile,
    realPath,
    whyUnread(path, maxBytes) {
      const diskPath = diskPathOf(path);
      return localFileSystem && diskPath
        ? whyUnread(localFileSystem, diskPath, maxBytes)
        : host.call('whyUnread', path, maxBytes);
    },
    async folders() {
      const folders = await host.call('folders');
      workspaceFolders = folders.map(({ path }) => path);
      return folders;
    },
    async list(top) {
      const { files, unlisted } = await host.call('list', top);
      const [parts, stamps] = [files.split('\0'), new Map<string, string>()];
      for (let i = 1; i < parts.length; i += 2) stamps.set(childPath(top, parts[i - 1]), parts[i]);
      return { stamps, unlisted: unlisted.map((path) => childPath(top, path)) };
    },
    compile: (job) => host.call('compile', job),
    stopCompiler: (dialect) => void host.call('stopCompiler', dialect),
    repaint: () => void host.call('repaint'),
    after(milliseconds, action) {
      const timer = setTimeout(action, milliseconds);
      return () => clearTimeout(timer);
    },
    report: (error) => void host.call('report', error),
  });
});
