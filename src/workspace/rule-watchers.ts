import * as vscode from 'vscode';
import { parentPath, relativePath } from '../platform/paths';
import type { Change, FolderIndex } from './core/folder-index';
import { pathOfUri, uriOfPath, watch } from './disks';

/** Watches git's files where the workspace's watcher does not: the global ignore file, or the rules above the folder. */
export class RuleWatchers implements vscode.Disposable {
  private readonly byFolder = new Map<string, vscode.Disposable>();
  private disposed = false;

  constructor(
    private readonly root: vscode.Uri,
    private readonly index: FolderIndex,
    private readonly report: (uri: vscode.Uri, change: Change) => void,
  ) {}

  async update(isCovered: (path: string) => boolean): Promise<void> {
    const wanted = new Set<string>();
    for (const path of this.index.ruleFiles) if (!isCovered(path)) wanted.add(await this.folderThatExists(path));
    for (const [folder, watcher] of this.byFolder) {
      if (wanted.has(folder)) continue;
      watcher.dispose();
      this.byFolder.delete(folder);
    }
    for (const folder of wanted) {
      if (this.disposed || this.byFolder.has(folder)) continue;
      const pattern = new vscode.RelativePattern(uriOfPath(this.root, folder), '*');
      this.byFolder.set(
        folder,
        watch(pattern, (uri, change) => this.changed(pathOfUri(uri), change)),
      );
    }
  }

  dispose(): void {
    this.disposed = true;
    for (const watcher of this.byFolder.values()) watcher.dispose();
  }

  /** A file whose folder is yet to be made is waited for further up. */
  private async folderThatExists(path: string): Promise<string> {
    let folder = parentPath(path);
    while (folder !== parentPath(folder) && !(await this.index.disk.stat(folder, true).catch(() => undefined)))
      folder = parentPath(folder);
    return folder;
  }

  private changed(path: string, change: Change): void {
    for (const file of this.index.ruleFiles) {
      const below = relativePath(path, file);
      if (below === '' || (below && change !== 'changed')) this.report(uriOfPath(this.root, file), change);
    }
  }
}
