import * as vscode from 'vscode';
import { baseName, parentPath, relativePath } from '../shared/core/paths';
import type { FilesChange } from '../shared/workspace-files';
import { pathInTree, type Entry } from './core/entries';
import { compileExcludes, type Excludes } from './core/exclude-globs';
import { FolderIndex, type Change, type IndexOptions } from './core/folder-index';
import { gitEnvironment } from './core/git-environment';
import { compileReadOnly } from './core/read-only';
import { diskOf, isOnLocalDisk, pathOfUri, uriOfPath } from './disks';
import { globSetting, indexSettings } from './settings';

export interface RootListener {
  progress(): void;
  idle(change: FilesChange): void;
  event(uri: vscode.Uri, change: Change): void;
}

export function createIndex(uri: vscode.Uri, options: Partial<IndexOptions> = {}): FolderIndex {
  const git = isOnLocalDisk(uri) ? gitEnvironment() : { configFiles: [] };
  return new FolderIndex(diskOf(uri), pathOfUri(uri), indexSettings(uri), { git, ...options });
}

export function watch(glob: vscode.GlobPattern, listener: RootListener['event']): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(glob);
  watcher.onDidCreate((uri) => listener(uri, 'created'));
  watcher.onDidChange((uri) => listener(uri, 'changed'));
  watcher.onDidDelete((uri) => listener(uri, 'deleted'));
  return watcher;
}

/** One workspace folder and its index. */
export class Root implements vscode.Disposable {
  readonly index: FolderIndex;
  private readonly ruleWatchers = new Map<string, vscode.Disposable>();
  private unwatched: Excludes;
  private readOnly: ReturnType<typeof compileReadOnly> | undefined;
  private disposed = false;

  constructor(
    readonly uri: vscode.Uri,
    private readonly listener: RootListener,
  ) {
    this.unwatched = compileExcludes(globSetting('watcherExclude', uri));
    this.index = createIndex(uri, {
      onProgress: () => listener.progress(),
      onIdle: (paths, broad) => {
        if (broad) this.watchOutsideRules();
        listener.idle({ uris: paths.map((path) => uriOfPath(uri, path)), broad });
      },
    });
  }

  get name(): string {
    return vscode.workspace.getWorkspaceFolder(this.uri)?.name ?? this.index.root.name;
  }

  uriOf(entry: Entry): vscode.Uri {
    return entry.parent ? uriOfPath(this.uri, this.index.diskPathOf(entry)) : this.uri;
  }

  sharesDiskWith(uri: vscode.Uri): boolean {
    return uri.scheme === this.uri.scheme && (uri.scheme === 'file' || uri.authority === this.uri.authority);
  }

  find(uri: vscode.Uri): Entry | undefined {
    return this.sharesDiskWith(uri) ? this.index.find(pathOfUri(uri)) : undefined;
  }

  /** False where `files.watcherExclude` keeps changes from reaching the index. */
  isWatched(entry: Entry): boolean {
    for (let at: Entry = entry; at.parent; at = at.parent) {
      if (this.unwatched(at.parent.parent ? `${pathInTree(at.parent)}/` : '', at.name, () => false)) return false;
    }
    return true;
  }

  isReadOnly(uri: vscode.Uri): boolean {
    this.readOnly ??= compileReadOnly(
      globSetting('readonlyInclude', this.uri),
      globSetting('readonlyExclude', this.uri),
    );
    const path = pathOfUri(uri);
    return this.readOnly(relativePath(this.index.path, path) ?? path, path);
  }

  forgetReadOnly(): void {
    this.readOnly = undefined;
  }

  configure(): Promise<void> {
    this.unwatched = compileExcludes(globSetting('watcherExclude', this.uri));
    return this.index.configure(indexSettings(this.uri));
  }

  dispose(): void {
    this.disposed = true;
    this.index.cancel();
    for (const watcher of this.ruleWatchers.values()) watcher.dispose();
  }

  /** The workspace's watcher sees neither the global ignore file nor the rules above the folder. */
  private watchOutsideRules(): void {
    for (const path of this.index.ruleFiles) {
      if (this.disposed || this.ruleWatchers.has(path) || relativePath(this.index.path, path) !== undefined) continue;
      const pattern = new vscode.RelativePattern(uriOfPath(this.uri, parentPath(path)), baseName(path));
      this.ruleWatchers.set(
        path,
        watch(pattern, (uri, change) => this.listener.event(uri, change)),
      );
    }
  }
}
