import * as vscode from 'vscode';
import { watchFolder } from '#platform/local';
import { systemName } from '#platform/system';
import { relativePath } from '../platform/paths';
import type { Log } from '../shared/log';
import type { FilesChange } from '../shared/workspace-files';
import { pathInTree, type Entry } from './core/entries';
import { compileExcludes, excludesPath, type Excludes } from './core/exclude-globs';
import { FolderIndex, type Change, type IndexOptions } from './core/folder-index';
import { gitEnvironment } from './core/git/environment';
import { NewFolderWatchers } from './core/new-folder-watchers';
import { compileReadOnly } from './core/read-only';
import { diskOf, isOnLocalDisk, pathOfUri, uriOfPath } from './disks';
import type { OldTotals } from './old-totals';
import { RuleWatchers } from './rule-watchers';
import { globSetting, indexSettings } from './settings';
import { WatcherStart } from './watcher-start';

export interface RootListener {
  progress(): void;
  idle(change: FilesChange): void;
  event(uri: vscode.Uri, change: Change): void;
}

export function createIndex(
  uri: vscode.Uri,
  options: Partial<IndexOptions> = {},
  settings = indexSettings(uri),
): FolderIndex {
  const git = isOnLocalDisk(uri) ? gitEnvironment() : { configFiles: [] };
  return new FolderIndex(diskOf(uri), pathOfUri(uri), settings, { git, ...options });
}

/** An index of its own that counts every entry, and marks as hidden just what git ignores. */
export async function readWhole(uri: vscode.Uri, signal?: AbortSignal): Promise<FolderIndex> {
  signal?.throwIfAborted();
  const index = createIndex(uri, {}, { exclude: {}, showHidden: true });
  signal?.addEventListener('abort', () => index.cancel());
  await index.read();
  return index;
}

/** One workspace folder and its index. */
export class Root implements vscode.Disposable {
  readonly index: FolderIndex;
  readonly watcherStart: WatcherStart | undefined;
  private readonly ruleWatchers: RuleWatchers;
  private readonly newFolders: NewFolderWatchers | undefined;
  private unwatched: Excludes;
  private readOnly: ReturnType<typeof compileReadOnly> | undefined;

  constructor(
    readonly uri: vscode.Uri,
    listener: RootListener,
    log: Log,
    readonly oldTotals: OldTotals,
    openedAt: number,
  ) {
    this.unwatched = compileExcludes(globSetting('watcherExclude', uri));
    this.index = createIndex(uri, {
      startsByPackage: true,
      onProgress: () => listener.progress(),
      onIdle: (paths, broad, isNews) => {
        if (broad)
          log.watch(
            'watching ignore files',
            this.ruleWatchers.update((path) => this.isPathWatched(path)),
          );
        if (this.newFolders) log.watch('watching new folders', this.newFolders.update(broad));
        if (isNews) listener.idle({ uris: paths.map((path) => uriOfPath(uri, path)), broad });
      },
    });
    this.ruleWatchers = new RuleWatchers(uri, this.index, (file, change) => listener.event(file, change));
    if (watchFolder && isOnLocalDisk(uri) && systemName === 'linux')
      this.newFolders = new NewFolderWatchers(
        this.index,
        watchFolder,
        (folder) => !this.isExcludedFromWatching(folder),
        (path, change) => listener.event(uriOfPath(uri, path), change),
      );
    const readAgain = (): void => {
      if (!this.index.stopped) log.watch('reading a folder again', this.index.read());
    };
    this.watcherStart = isOnLocalDisk(uri) ? new WatcherStart(openedAt, readAgain) : undefined;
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

  changed(uri: vscode.Uri, change: Change): Promise<void> {
    if (change === 'created') this.newFolders?.created(pathOfUri(uri));
    return this.index.changed(pathOfUri(uri), change);
  }

  /** By `files.watcherExclude`. */
  isExcludedFromWatching(entry: Entry): boolean {
    return excludesPath(this.unwatched, pathInTree(entry));
  }

  /** False where changes may not reach the index. */
  isWatched(entry: Entry): boolean {
    return !this.isExcludedFromWatching(entry) && !this.newFolders?.hasFailedAt(this.index.diskPathOf(entry));
  }

  isReadOnly(uri: vscode.Uri): boolean {
    this.readOnly ??= compileReadOnly(
      globSetting('readonlyInclude', this.uri),
      globSetting('readonlyExclude', this.uri),
    );
    const path = pathOfUri(uri);
    return this.readOnly(this.index.below(path) ?? path, path);
  }

  forgetReadOnly(): void {
    this.readOnly = undefined;
  }

  configure(): Promise<void> {
    this.unwatched = compileExcludes(globSetting('watcherExclude', this.uri));
    return this.index.configure(indexSettings(this.uri));
  }

  dispose(): void {
    this.index.cancel();
    this.ruleWatchers.dispose();
    this.newFolders?.dispose();
    this.watcherStart?.dispose();
  }

  private isPathWatched(path: string): boolean {
    const below = relativePath(this.index.path, path);
    return below !== undefined && !excludesPath(this.unwatched, below);
  }
}
