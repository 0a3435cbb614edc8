import * as vscode from 'vscode';
import { setContext } from '../../shared/commands';
import { countOf } from '../../shared/core/text';
import { topSorted } from '../../shared/core/top-sorted';
import { Delayed } from '../../shared/delayed';
import type { Log } from '../../shared/log';
import { nearDuplicates } from '../core/palette/clusters';
import { swatchOrder, type Swatch } from '../core/palette/palette';
import { paletteSettings, section } from '../settings';
import { clustersRow, moreRow, swatchRow, type Row } from './rows';
import type { PaletteScanner } from './scanner';

const viewId = 'tintwood.colors';
const pageSize = 250;

export class PaletteView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly tree = vscode.window.createTreeView(viewId, {
    treeDataProvider: this,
    showCollapseAll: true,
    canSelectMany: true,
  });
  private readonly update = new Delayed(500, () => this.refresh());
  private readonly subscriptions: vscode.Disposable[];
  /** How many rows show below each row whose list has been extended. */
  private readonly pages = new Map<string, number>();
  private opened = false;
  private shown = '';

  constructor(
    private readonly scanner: PaletteScanner,
    private readonly log: Log,
  ) {
    this.subscriptions = [
      this.tree,
      this.changed,
      this.update,
      scanner.onDidChange(() => this.update.request()),
      this.tree.onDidChangeVisibility(() => this.update.request()),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(section) && this.refresh()),
    ];
  }

  getTreeItem(row: Row): Row {
    return row;
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    if (!this.opened) this.withProgress(this.scanner.scan());
    this.opened = true;
    const id = parent?.id ?? '';
    const count = this.pages.get(id) ?? pageSize;
    const [rows, total] = (await (parent ? parent.below?.(count) : this.topRows(count))) ?? [[], 0];
    return total > count ? [...rows, moreRow(id, total - count)] : rows;
  }

  sorted(count = Infinity): Promise<Swatch[]> {
    return topSorted([...this.scanner.palette.swatches.values()], count, swatchOrder(paletteSettings().sortBy));
  }

  showMore(id: string): void {
    this.pages.set(id, (this.pages.get(id) ?? pageSize) + pageSize);
    this.changed.fire(undefined);
  }

  withProgress(scan: Promise<void>): void {
    this.log.watch(
      'scanning for colors',
      vscode.window.withProgress({ location: { viewId } }, () => scan),
    );
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private async topRows(count: number): Promise<[Row[], number]> {
    const { palette, progress } = this.scanner;
    const rows = (await this.sorted(count)).map((swatch) => swatchRow('', swatch));
    // Clusters wait for the end of a long scan, since they would change at each refresh.
    const all = progress && progress.total > 100 ? [] : [...palette.swatches.values()];
    const clusters = await nearDuplicates(all, paletteSettings().threshold);
    return [clusters.length > 0 ? [clustersRow(clusters), ...rows] : rows, palette.swatches.size];
  }

  private refresh(): void {
    const { palette, progress, cancelled } = this.scanner;
    const { size } = palette.swatches;
    setContext('colors.scanning', progress !== undefined && !cancelled);
    if (!this.tree.visible) return;
    this.tree.description = size > 0 ? countOf(size, 'color') : undefined;
    if (cancelled) this.tree.message = 'The scan was cancelled, so the list is partial. Refresh goes on with it.';
    else if (progress)
      this.tree.message =
        progress.total > 0
          ? `Reading file ${progress.done.toLocaleString('en')} of ${progress.total.toLocaleString('en')}…`
          : 'Listing files…';
    else
      this.tree.message =
        size === 0 && vscode.workspace.workspaceFolders?.length
          ? 'No colors are written in this workspace.'
          : undefined;
    const state = JSON.stringify([palette.revision, progress === undefined, paletteSettings()]);
    if (state !== this.shown) this.changed.fire(undefined);
    this.shown = state;
  }
}
