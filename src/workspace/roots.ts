import * as vscode from 'vscode';
import { Spellings } from '../platform/spelling';
import type { Log } from '../shared/log';
import type { FilesChange } from '../shared/workspace-files';
import { rootOf, type Entry } from './core/entries';
import type { Change } from './core/folder-index';
import { partOf } from './core/map/parts';
import { languageTally } from './core/map/tally';
import { diskOf, pathOfUri, uriOfPath, watch } from './disks';
import type { OldTotals } from './old-totals';
import { Root, type RootListener } from './root';

const indexSettingNames = ['files.exclude', 'files.watcherExclude', 'tintwood.workspace.showHidden'];

/** The indexes of all workspace folders, fed by one watcher. Nothing is read until somebody asks for `all`. */
export class Roots implements vscode.Disposable {
  private readonly progressed = new vscode.EventEmitter<void>();
  private readonly changed = new vscode.EventEmitter<FilesChange>();
  private readonly reported = new vscode.EventEmitter<{ uri?: vscode.Uri; change: Change }>();
  /** What the indexes are told, for others that follow the same disk. With no URI, all is read again. */
  readonly onDidReport = this.reported.event;
  /** Rows or totals differ. Fires during a walk, too. */
  readonly onDidProgress = this.progressed.event;
  readonly onDidChange = this.changed.event;
  readonly languages = languageTally();
  private keepsLanguages = false;
  private readonly subscriptions: vscode.Disposable[] = [this.progressed, this.changed, this.reported];
  private readonly activatedAt = performance.now();
  private roots: Root[] | undefined;
  private readonly listener: RootListener = {
    progress: () => this.progressed.fire(),
    idle: (change) => {
      this.changed.fire(change);
      if (change.broad && this.keepsLanguages) this.log.watch('adding up the languages', this.addUpLanguages());
    },
    event: (uri, change) => this.log.watch('updating the index', this.report(uri, change)),
  };

  constructor(
    private readonly log: Log,
    private readonly oldTotals: OldTotals,
  ) {}

  /** From now on each is read whole. */
  get all(): readonly Root[] {
    for (const { index } of this.started) if (!index.isWhole) this.log.watch('reading a folder', index.readWhole());
    return this.started;
  }

  /** Until something needs `all`, each is read only as far as the packages that were asked for. */
  get started(): readonly Root[] {
    return this.roots ?? this.start();
  }

  /** Undefined once the entry's folder has left the workspace. */
  rootOf(entry: Entry): Root | undefined {
    const top = rootOf(entry);
    return this.all.find((root) => root.index.root === top);
  }

  uriOf(entry: Entry): vscode.Uri {
    const root = this.rootOf(entry);
    if (!root) throw new Error(`"${entry.name}" is no longer in the workspace.`);
    return root.uriOf(entry);
  }

  /** The innermost root that holds a URI. */
  containing(uri: vscode.Uri, among = this.all): Root | undefined {
    return among
      .filter((root) => root.sharesDiskWith(uri) && root.index.below(pathOfUri(uri)) !== undefined)
      .sort((a, b) => b.index.path.length - a.index.path.length)[0];
  }

  find(uri: vscode.Uri): Entry | undefined {
    return this.containing(uri)?.find(uri);
  }

  /** The URI that the tree has, or will have, for the same entry. It asks the disk, and needs no walk. */
  async asListed(uri: vscode.Uri): Promise<vscode.Uri> {
    const folder = vscode.workspace.getWorkspaceFolder(uri)?.uri;
    if (!folder) return uri;
    const path = await new Spellings(diskOf(uri)).pathBelow(pathOfUri(folder), pathOfUri(uri));
    return path === pathOfUri(uri) ? uri : uriOfPath(folder, path);
  }

  /** Whether `files.readonlyInclude` protects it. */
  isReadOnly(uri: vscode.Uri): boolean {
    return this.containing(uri, this.started)?.isReadOnly(uri) ?? false;
  }

  async idle(): Promise<void> {
    await Promise.all(this.all.map((root) => root.index.idle()));
  }

  async refresh(): Promise<void> {
    this.reported.fire({ change: 'changed' });
    await Promise.all(this.all.map((root) => root.index.read()));
  }

  /** Tells the indexes of a change. Our own actions call this too, so their result does not wait for the watcher. */
  async report(uri: vscode.Uri, change: Change): Promise<void> {
    this.reported.fire({ uri, change });
    const roots = this.started.filter((root) => root.sharesDiskWith(uri));
    await Promise.all(roots.map((root) => root.changed(uri, change)));
  }

  /** From now on the languages are added up after each walk, so that a map of any size opens in color at once. */
  keepLanguages(): Promise<void> {
    this.keepsLanguages = true;
    return this.addUpLanguages();
  }

  dispose(): void {
    for (const disposable of [...this.subscriptions, ...(this.roots ?? [])]) disposable.dispose();
  }

  private async addUpLanguages(): Promise<void> {
    for (const { index } of this.all) if (!index.walking) await this.languages.of(partOf(index, index.root));
  }

  private start(): Root[] {
    this.subscriptions.push(
      watch('**/*', (uri, change) => {
        const { started } = this;
        if (started.some(({ watcherStart }) => watcherStart?.isAwaited))
          this.containing(uri, started)?.watcherStart?.end();
        this.listener.event(uri, change);
      }),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.listener.event(uri, 'changed')),
      vscode.workspace.onDidChangeWorkspaceFolders(() => {
        this.matchWorkspace(performance.now());
        this.progressed.fire();
        this.changed.fire({ uris: [], broad: true });
      }),
      vscode.workspace.onDidChangeConfiguration((event) => {
        for (const root of this.started) root.forgetReadOnly();
        if (!indexSettingNames.some((name) => event.affectsConfiguration(name))) return;
        for (const root of this.started) this.log.watch('applying settings', root.configure());
      }),
    );
    return this.matchWorkspace(this.activatedAt);
  }

  private matchWorkspace(openedAt: number): Root[] {
    const before = this.roots ?? [];
    const roots = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => {
      const known = before.find((root) => root.uri.toString() === uri.toString());
      if (known) return known;
      const root = new Root(uri, this.listener, this.log, this.oldTotals, openedAt);
      this.log.watch('reading a folder', root.index.read());
      return root;
    });
    for (const root of before) if (!roots.includes(root)) root.dispose();
    this.roots = roots;
    return roots;
  }
}
