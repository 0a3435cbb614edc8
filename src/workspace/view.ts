import * as vscode from 'vscode';
import { setContext } from '../shared/commands';
import { childPath } from '../platform/paths';
import { countOf, inert } from '../shared/core/text';
import { Delayed } from '../shared/delayed';
import type { Log } from '../shared/log';
import { dragAndDrop } from './actions/drag-and-drop';
import { Chooser, viewId, type Standing } from './choice';
import type { Entry } from './core/entries';
import { abridged } from './core/figures';
import { filterEntries } from './core/filter';
import { defaultMaxEntries } from './core/folder-index';
import { describeDelta } from './core/growth/wording';
import { placeOfRow } from './core/rows';
import { pathOfUri } from './disks';
import { EditorFollower } from './editor-follower';
import { Comparison } from './growth/comparison';
import { Redraws } from './redraws';
import type { Roots } from './roots';
import { descriptionOf } from './tree-items';
import { TreeMemory } from './tree-memory';
import { TreeProvider, type TreeRow } from './tree-provider';

/** Longer than VS Code's own 200 ms debounce, which steady refreshes would otherwise never let end. */
const refreshEveryMs = 300;
const saveEveryMs = 1000;

/** The tree view, and what keeps it current while it is visible. */
export class WorkspaceView implements vscode.Disposable {
  readonly provider: TreeProvider;
  readonly tree: vscode.TreeView<TreeRow>;
  readonly chooser: Chooser;
  readonly follower: EditorFollower;
  readonly memory: TreeMemory;
  readonly comparison: Comparison;
  query: string;
  private hasRestored = false;
  private readonly redraws: Redraws;
  private readonly update = new Delayed(refreshEveryMs, () => {
    if (this.waiting > 0) this.update.request();
    else this.log.watch('refreshing the tree', this.refresh(false));
  });
  private readonly saveTotals = new Delayed(saveEveryMs, () => {
    for (const root of this.roots.started.filter(({ index }) => index.isWhole))
      root.oldTotals.save(root, (folder) => this.memory.isOpen(folder) === true);
  });
  private readonly subscriptions: vscode.Disposable[];
  private last: Promise<void> = Promise.resolve();
  private waiting = 0;

  constructor(
    private readonly roots: Roots,
    storage: vscode.Memento,
    private readonly log: Log,
  ) {
    this.memory = new TreeMemory(storage, roots);
    this.query = this.memory.restored.filter ?? '';
    if (this.query) setContext('workspace.filtered', true);
    this.comparison = new Comparison(roots, this.memory, log);
    this.provider = new TreeProvider(roots, this.memory);
    this.tree = vscode.window.createTreeView(viewId, {
      treeDataProvider: this.provider,
      canSelectMany: true,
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
      this.comparison,
      this.comparison.onDidChange(() => this.update.request()),
      this.update,
      this.saveTotals,
      roots.onDidChange(() => this.saveTotals.request()),
      new vscode.Disposable(() => clearInterval(clock)),
      roots.onDidProgress(() => this.update.request()),
      this.tree.onDidExpandElement(({ element }) => this.rememberOpen(element, true)),
      this.tree.onDidCollapseElement(({ element }) => this.rememberOpen(element, false)),
      this.tree.onDidChangeSelection(({ selection }) => this.memory.setSelected(this.chooser.entriesOf(selection))),
      this.tree.onDidChangeVisibility(() => log.watch('showing the tree', this.shown())),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (!event.affectsConfiguration(viewId) && !event.affectsConfiguration('explorer')) return;
        this.provider.readSettings();
        log.watch('refreshing the tree', this.refresh());
      }),
    ];
  }

  async setFilter(query: string): Promise<void> {
    this.query = query;
    this.memory.setText('filter', query || undefined);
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

  /** If a rule hides it, or a folder above it, that one is shown all the same. */
  keepInView(uri: vscode.Uri): void {
    const nearest = this.roots.containing(uri)?.index.nearest(pathOfUri(uri));
    if (nearest?.hidden) this.provider.rows.keepInView(nearest);
  }

  /** As `reveal`, also behind a link or in a hidden folder that is in view. */
  async revealPath(uri: vscode.Uri, focus: boolean, standing?: Standing): Promise<void> {
    const entry = await this.roots.containing(uri)?.index.lookUp(pathOfUri(uri));
    if (entry) await this.reveal(entry, focus, standing);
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
    if (this.tree.visible && !this.hasRestored) {
      this.hasRestored = true;
      await this.restoreSelection();
    }
    await this.follower.follow();
  }

  /** A tree can be told to select one row only. */
  private async restoreSelection(): Promise<void> {
    const [rootUri, path] = this.memory.restored.selected[0] ?? [];
    const index = this.roots.all.find(({ uri }) => uri.toString() === rootUri)?.index;
    if (!index || !path) return;
    const diskPath = childPath(index.path, path);
    if (!index.find(diskPath)) await index.idle();
    const entry = index.find(diskPath);
    if (entry && this.tree.visible && this.tree.selection.length === 0)
      await this.reveal(entry, false, await this.chooser.standing());
  }

  private rememberOpen({ row }: TreeRow, isOpen: boolean): void {
    if (row.kind !== 'more' && !this.provider.rows.filter) this.memory.setOpen(placeOfRow(row), isOpen);
  }

  private async draw(urgent: boolean): Promise<void> {
    const { query, provider, tree } = this;
    if (!tree.visible) return;
    const { all } = this.roots;
    const indexes = all.map((root) => root.index);
    const growth = this.comparison.current();
    const filter = query ? await filterEntries(indexes, query, growth) : undefined;
    // Together, since the filter holds this comparison's stand-ins.
    provider.rows.filter = filter;
    provider.rows.growth = growth;
    provider.revision = this.comparison.label;
    provider.idPrefix = query;
    const description = this.description();
    if (tree.description !== description) tree.description = description;
    const isReading = indexes.some((index) => index.walking);
    setContext('workspace.reading', isReading);
    setContext(
      'workspace.topUnhidden',
      indexes.some((index) => provider.rows.unhidden.has(index.root)),
    );
    if (!(await this.redraws.run(urgent))) this.update.request();
    // After the rows, which it would otherwise delay by VS Code's debounce.
    const message = this.message();
    if (tree.message !== message) tree.message = message;
  }

  private description(): string | undefined {
    const { comparison, provider } = this;
    const only = this.roots.all.length === 1 ? this.roots.all[0] : undefined;
    if (comparison.revision === undefined)
      return only && abridged(descriptionOf(only.index.root, only, provider.settings));
    const delta = only && provider.rows.growth?.of(only.index.root);
    return `vs ${comparison.label}${delta ? `: ${abridged(describeDelta(delta))}` : ''}`;
  }

  private message(): string | undefined {
    const indexes = this.roots.all.map((root) => root.index);
    const { filter, settings } = this.provider.rows;
    const notes = [...this.comparison.notes];
    const soFar = indexes.some((index) => index.walking) ? ' so far' : '';
    if (filter) notes.push(`${countOf(filter.matches.size, 'match', 'matches')} for "${inert(this.query)}"${soFar}.`);
    if (indexes.some((index) => index.stopped === 'limit')) {
      notes.push(`Stopped past ${countOf(defaultMaxEntries, 'entry', 'entries')}, so totals are partial.`);
    } else if (indexes.some((index) => index.stopped && index.root.gaps > 0)) {
      notes.push('Reading was stopped, so totals are partial. Refresh reads again.');
    }
    for (const problem of indexes.flatMap((index) => index.gitProblems))
      notes.push(`${inert(problem)} Tracked files that a rule matches are hidden.`);
    for (const problem of new Set(indexes.flatMap((index) => index.ruleProblems))) notes.push(inert(problem));
    const hidden = indexes.reduce((sum, index) => sum + index.root.hiddenEntries, 0);
    if (settings.showHidden)
      notes.push(`Totals include ${countOf(hidden, 'hidden entry', 'hidden entries')}, shown dimmed.`);
    else if (indexes.some((index) => index.root.hidden)) {
      notes.push('The repository around this folder ignores it. "Show Hidden Entries" lists it anyway.');
    }
    return notes.join(' ') || undefined;
  }
}
