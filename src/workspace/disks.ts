import * as vscode from 'vscode';
import { localFileSystem } from '#platform/local';
import type { FileSystem, Kind, Stat } from '../platform/file-system';
import { once } from '../shared/core/once';
import type { WorkerClient } from '../shared/core/worker-client';
import { baseName, childPath, portablePath } from '../platform/paths';
import { workerClient, type WorkerHost } from '../shared/workers';
import type { Change } from './core/folder-index';
import { pooledDisk } from './core/pooled-disk';
import type { WalkService } from './worker';

const statsAtOnce = 64;

export const isOnLocalDisk = (uri: vscode.Uri): boolean => uri.scheme === 'file' && localFileSystem !== undefined;

export const pathOfUri = (uri: vscode.Uri): string =>
  isOnLocalDisk(uri) ? portablePath(uri.fsPath) : portablePath(uri.path || '/', 'linux');

/** The URI of a path on the same disk as `sibling`. */
export const uriOfPath = (sibling: vscode.Uri, path: string): vscode.Uri =>
  isOnLocalDisk(sibling) ? vscode.Uri.file(path) : sibling.with({ path });

let walkingDisk = localFileSystem;
let workers: WorkerClient<WalkService>[] = [];

/** From now on, walks of the local disk use two workers, which start on need and end when they are idle. */
export function walkInWorkers(host: WorkerHost): vscode.Disposable {
  workers = [0, 1].map(() => workerClient<WalkService>(host, 'walk', { idleSeconds: 5 }));
  walkingDisk = localFileSystem && pooledDisk(localFileSystem, workers);
  return vscode.Disposable.from(...workers);
}

/** After it, sorting by name and writing a date do not block. If the worker fails, they still work. */
export const loadLocales = once(async (): Promise<void> => {
  if (localFileSystem) await workers[0].call('loadLocales').catch(() => undefined);
});

/** Node's own fs where it can be used, since `workspace.fs` can cost a round trip a call. */
export const diskOf = (uri: vscode.Uri): FileSystem => (isOnLocalDisk(uri) ? walkingDisk! : virtualFileSystem(uri));

export function watch(
  glob: vscode.GlobPattern,
  listener: (uri: vscode.Uri, change: Change) => void,
): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(glob);
  watcher.onDidCreate((uri) => listener(uri, 'created'));
  watcher.onDidChange((uri) => listener(uri, 'changed'));
  watcher.onDidDelete((uri) => listener(uri, 'deleted'));
  return watcher;
}

function kindOf(type: vscode.FileType, followLink: boolean): Kind | undefined {
  const { File, Directory, SymbolicLink } = vscode.FileType;
  if (type & SymbolicLink && !followLink) return 'link';
  if (type & Directory) return 'folder';
  if (type & File) return 'file';
  // A link that leads nowhere.
  return type & SymbolicLink ? undefined : 'special';
}

function virtualFileSystem(root: vscode.Uri): FileSystem {
  const { fs } = vscode.workspace;
  const read = async (path: string): Promise<Uint8Array> => fs.readFile(root.with({ path }));

  async function stat(path: string, followLink = false): Promise<Stat | undefined> {
    try {
      const { type, size, mtime, ctime } = await fs.stat(root.with({ path }));
      const kind = kindOf(type, followLink);
      return kind && { name: baseName(path), kind, bytes: size, modified: mtime, created: ctime };
    } catch (error) {
      if (error instanceof vscode.FileSystemError && /^FileNot(Found|ADirectory)$/.test(error.code)) return undefined;
      throw error;
    }
  }

  return {
    stat,
    read,
    async *pieces(path) {
      const bytes = await read(path);
      for (let start = 0; start < bytes.length; start += 2 ** 18) yield bytes.subarray(start, start + 2 ** 18);
    },
    async list(path) {
      const names = (await fs.readDirectory(root.with({ path }))).map(([name]) => name);
      const listing: Stat[] = [];
      for (let start = 0; start < names.length; start += statsAtOnce) {
        const stats = await Promise.all(
          names.slice(start, start + statsAtOnce).map((name) => stat(childPath(path, name))),
        );
        listing.push(...stats.filter((found) => found !== undefined));
      }
      return listing;
    },
  };
}
