import * as vscode from 'vscode';
import { setContext } from '../shared/commands';
import { countOf, inert } from '../shared/core/text';
import { Delayed } from '../shared/delayed';
import type { Log } from '../shared/log';
import { dragAndDrop } from './actions/drag-and-drop';
import { Chooser, viewId, type Standing } from './choice';
import type { Entry } from './core/entries';
import { filterEntries } from './core/filter';
import { defaultMaxEntries } from './core/folder-index';
import { EditorFollower } from './editor-follower';
import { Redraws } from './redraws';
import type { Roots } from './roots';
import { descriptionOf } from './tree-items';
import { TreeProvider, type TreeRow } from './tree-provider';

/** Longer than VS Code's own 200 ms debounce, which steady refreshes would otherwise never let end. */
const refreshEveryMs = 300;

/** The tree view, and what keeps it current while it is visible. */
export class WorkspaceView implements vscode.Disposable {
  readonly provider: TreeProvider;
  readonly tree: vscode.TreeView<TreeRow>;
  readonly chooser: Chooser;
  readonly follower: EditorFollower;
  query = '';
  private readonly redraws: Redraws;
  private readonly update = new Delayed(refreshEveryMs, () => {
    if (this.waiting > 0) this.update.request();
    else this.log.watch('refreshing the tree', this.refresh(false));
  });
  private readonly subscriptions: vscode.Disposable[];
  private last: Promise<void> = Promise.resolve();
  private waiting = 0;

  constructor(
    private readonly roots: Roots,
    private readonly log: Log,
  ) {
    this.provider = new TreeProvider(roots);
    this.tree = vscode.window.createTreeView(viewId, {
      treeDataProvider: this.provider,
      canSelectMany: true,
      showCollapseAll: true,
      dragAndDropController: dragAndDrop(roots, () => this.chooser),
    });
    this.chooser = new Chooser(this.tree, this.provider, roots);
    this.redraws = new Redraws(this.tree, this.provider, this.chooser);
    this.follower = new EditorFollower(this, roots, log);
    // Ages such as "5 minutes ago" change with nothing else.
    const clock = setInterval(() => this.provider.settings.show.includes('date') && this.update.request(), 60_000);
    this.subscriptions = [
      this.tree,
      this.provider,
      this.chooser,
      this.follower,
      this.update,
      new vscode.Disposable(() => clearInterval(clock)),
      roots.onDidProgress(() => this.update.request()),
      this.tree.onDidChangeVisibility(() => log.watch('showing the tree', this.shown())),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (!event.affectsConfiguration(viewId) && !event.affectsConfiguration('explorer.compactFolders')) return;
        this.provider.readSettings();
        log.watch('refreshing the tree', this.refresh());
      }),
    ];
  }

  async setFilter(query: string): Promise<void> {
    this.query = query;
    setContext('workspace.filtered', query !== '');
    await this.refresh();
  }

  /** With `standing`, it gives way if the user has gone to another row since. */
  reveal(entry: Entry, focus: boolean, standing?: Standing): Promise<void> {
    return this.inTurn(async () => {
      const { rows } = this.provider;
      if (!entry.parent || !rows.shows(entry)) return;
      rows.pinned = entry;
      const row = this.provider.rowFor(rows.head(entry));
      if (!row.entry) await this.draw(true);
      await this.chooser.select(this.provider.rowFor(row.row), focus, standing);
    });
  }

  /** What the user asked for is urgent. Other changes may wait until the user is idle. */
  refresh(urgent = true): Promise<void> {
    return this.inTurn(() => this.draw(urgent));
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** A reveal and a redraw never overlap, since VS Code would drop the reveal. */
  private inTurn(task: () => Promise<void>): Promise<void> {
    this.waiting++;
    const turn = this.last.then(task).finally(() => this.waiting--);
    this.last = turn.catch(() => undefined);
    return turn;
  }

  private async shown(): Promise<void> {
    await this.refresh();
    await this.follower.follow();
  }

  private async draw(urgent: boolean): Promise<void> {
    const { query, provider, tree } = this;
    if (!tree.visible) return;
    const { all } = this.roots;
    const indexes = all.map((root) => root.index);
    provider.rows.filter = query ? await filterEntries(indexes, query) : undefined;
    provider.idPrefix = query;
    const description = all.length === 1 ? descriptionOf(all[0].index.root, all[0], provider.settings) : undefined;
    if (tree.description !== description) tree.description = description;
    const isReading = indexes.some((index) => index.walking);
    setContext('workspace.reading', isReading);
    if (!(await this.redraws.run(urgent))) this.update.request();
    // After the rows, which it would otherwise delay by VS Code's debounce.
    const message = this.message();
    if (tree.message !== message) tree.message = message;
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
}
