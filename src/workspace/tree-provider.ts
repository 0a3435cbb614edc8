import * as vscode from 'vscode';
import { pathOf } from './core/entries';
import { Rows, type Row } from './core/rows';
import type { Roots } from './roots';
import { viewSettings } from './settings';
import { entryItem, moreItem, tooltipOf } from './tree-items';

export class TreeProvider implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  settings = viewSettings();
  readonly rows = new Rows(this.settings);
  /** Part of each id, so that a filter opens its own folders and leaves the unfiltered ones as they were. */
  idPrefix = '';

  constructor(private readonly roots: Roots) {}

  readSettings(): void {
    this.settings = this.rows.settings = viewSettings();
  }

  refresh(): void {
    this.changed.fire(undefined);
  }

  async getChildren(row?: Row): Promise<Row[]> {
    const { all } = this.roots;
    if (!row && all.length !== 1) return all.map((root) => root.index.root);
    const parent = row ?? all[0].index.root;
    if (parent.kind === 'more') return [];
    const root = this.roots.rootOf(parent);
    return root ? this.rows.below(root.index, parent) : [];
  }

  getParent({ parent }: Row): Row | undefined {
    return parent && (parent.parent || this.roots.all.length > 1) ? this.rows.head(parent) : undefined;
  }

  getTreeItem(row: Row): vscode.TreeItem {
    const entry = row.kind === 'more' ? row.parent : row;
    const root = this.roots.rootOf(entry);
    if (!root) return new vscode.TreeItem(entry.name);
    const item = row.kind === 'more' ? moreItem(row) : entryItem(row, root, this.rows, this.settings);
    item.id = JSON.stringify([this.idPrefix, root.uri.toString(), pathOf(entry), row.kind]);
    return item;
  }

  resolveTreeItem(item: vscode.TreeItem, row: Row): vscode.TreeItem {
    const root = row.kind === 'more' ? undefined : this.roots.rootOf(row);
    if (root && row.kind !== 'more') item.tooltip = tooltipOf(this.rows.tail(row), root);
    return item;
  }

  dispose(): void {
    this.changed.dispose();
  }
}
