import * as vscode from 'vscode';
import { setContext } from '../shared/commands';
import { countOf, inert } from '../shared/core/text';
import { Delayed } from '../shared/delayed';
import type { Log } from '../shared/log';
import { Folder, Leaf, type Entry } from './core/entries';
import { filterEntries } from './core/filter';
import { defaultMaxEntries } from './core/folder-index';
import type { Row } from './core/rows';
import type { Roots } from './roots';
import { descriptionOf } from './tree-items';
import { TreeProvider } from './tree-provider';

export const viewId = 'tintwood.workspace';
/** Longer than VS Code's own 200 ms debounce, which steady refreshes would otherwise never let end. */
const refreshEveryMs = 300;

const isEntry = (value: unknown): value is Entry => value instanceof Leaf || value instanceof Folder;

/** The tree view, and what keeps it current while it is visible. */
export class WorkspaceView implements vscode.Disposable {
  readonly provider: TreeProvider;
  readonly tree: vscode.TreeView<Row>;
  query = '';
  private readonly update = new Delayed(refreshEveryMs, () => this.log.watch('refreshing the tree', this.refresh()));
  private readonly subscriptions: vscode.Disposable[];
  private refreshes = 0;

  constructor(
    private readonly roots: Roots,
    private readonly log: Log,
    dragAndDropController: vscode.TreeDragAndDropController<Row>,
  ) {
    this.provider = new TreeProvider(roots);
    this.tree = vscode.window.createTreeView(viewId, {
      treeDataProvider: this.provider,
      canSelectMany: true,
      showCollapseAll: true,
      dragAndDropController,
    });
    // Ages such as "5 minutes ago" change with nothing else.
    const clock = setInterval(() => this.provider.settings.show.includes('date') && this.update.request(), 60_000);
    this.subscriptions = [
      this.tree,
      this.provider,
      this.update,
      new vscode.Disposable(() => clearInterval(clock)),
      roots.onDidProgress(() => this.update.request()),
      this.tree.onDidChangeVisibility(() =>
        log.watch(
          'showing the tree',
          this.refresh().then(() => this.followEditor()),
        ),
      ),
      vscode.window.onDidChangeActiveTextEditor(() => log.watch('following the editor', this.followEditor())),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (!event.affectsConfiguration(viewId) && !event.affectsConfiguration('explorer.compactFolders')) return;
        this.provider.readSettings();
        this.update.request();
      }),
    ];
  }

  /** The entries that a command is for. A menu passes rows or URIs, a key the focused row, the palette nothing. */
  targets(clicked?: unknown, others?: unknown): Entry[] {
    const { selection } = this.tree;
    const inSelection = !(clicked instanceof vscode.Uri) && (!isEntry(clicked) || selection.includes(clicked));
    const given: readonly unknown[] =
      Array.isArray(others) && others.length > 0 ? others : inSelection ? selection : [clicked];
    return given.flatMap((target) => {
      if (target instanceof vscode.Uri) return this.roots.find(target) ?? [];
      return isEntry(target) ? this.provider.rows.tail(target) : [];
    });
  }

  async setFilter(query: string): Promise<void> {
    this.query = query;
    setContext('workspace.filtered', query !== '');
    await this.refresh();
  }

  async reveal(entry: Entry, focus = false): Promise<void> {
    const { rows } = this.provider;
    if (!entry.parent || !rows.shows(entry)) return;
    const mayBePagedOut = rows.mayBePagedOut(entry);
    rows.pinned = entry;
    if (mayBePagedOut || this.update.pending) await this.refresh();
    await this.tree.reveal(rows.head(entry), { select: true, focus });
  }

  async refresh(): Promise<void> {
    this.update.dispose();
    if (!this.tree.visible) return;
    const { all } = this.roots;
    const { query, provider, tree } = this;
    const refresh = ++this.refreshes;
    const filter = query
      ? await filterEntries(
          all.map((root) => root.index),
          query,
        )
      : undefined;
    if (refresh !== this.refreshes) return;
    provider.rows.filter = filter;
    provider.idPrefix = query;
    provider.refresh();
    const description = all.length === 1 ? descriptionOf(all[0].index.root, all[0], provider.settings) : undefined;
    const message = this.message();
    if (tree.description !== description) tree.description = description;
    if (tree.message !== message) tree.message = message;
    setContext(
      'workspace.reading',
      all.some((root) => root.index.walking),
    );
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private message(): string | undefined {
    const indexes = this.roots.all.map((root) => root.index);
    const { filter, settings } = this.provider.rows;
    const notes: string[] = [];
    if (filter) notes.push(`${countOf(filter.matches.size, 'match', 'matches')} for "${inert(this.query)}".`);
    if (indexes.some((index) => index.stopped === 'limit')) {
      notes.push(`Stopped past ${countOf(defaultMaxEntries, 'entry', 'entries')}, so totals are partial.`);
    } else if (indexes.some((index) => index.stopped && index.root.gaps > 0)) {
      notes.push('Reading was stopped, so totals are partial. Refresh reads again.');
    }
    const hidden = indexes.reduce((sum, index) => sum + index.root.hiddenEntries, 0);
    if (settings.showHidden)
      notes.push(`Totals include ${countOf(hidden, 'hidden entry', 'hidden entries')}, shown dimmed.`);
    else if (indexes.some((index) => index.root.hidden)) {
      notes.push('The repository around this folder ignores it. "Show Hidden Entries" lists it anyway.');
    }
    return notes.join(' ') || undefined;
  }

  private async followEditor(): Promise<void> {
    const uri = vscode.window.activeTextEditor?.document.uri;
    // `reveal` would open a hidden view.
    if (!uri || !this.tree.visible || !this.provider.settings.followActiveEditor) return;
    if (!this.roots.find(uri)) await this.roots.idle();
    const entry = this.roots.find(uri);
    const stillWanted = this.tree.visible && vscode.window.activeTextEditor?.document.uri === uri;
    if (entry && stillWanted && !this.tree.selection.includes(entry)) await this.reveal(entry);
  }
}
