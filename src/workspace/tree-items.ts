import * as vscode from 'vscode';
import { hasRawBytes, wellFormed } from '../platform/raw-names';
import { countOf, groupDigits, showControls } from '../shared/core/text';
import { isAttached, pathInTree, type Entry } from './core/entries';
import { describe, details } from './core/figures';
import { pageSize, type MoreRow, type Rows } from './core/rows';
import type { Root } from './root';
import type { ViewSettings } from './settings';

/** Marks our own rows, so that dimming them leaves the Explorer's alone. */
const hiddenQuery = 'tintwood-hidden';
const maxMatchesToExpand = 300;
const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export const dimHiddenRows: vscode.FileDecorationProvider = {
  provideFileDecoration: (uri) =>
    uri.query === hiddenQuery
      ? { color: new vscode.ThemeColor('list.deemphasizedForeground'), tooltip: 'Hidden' }
      : undefined,
};

export function moreItem(row: MoreRow): vscode.TreeItem {
  const item = new vscode.TreeItem(`Show ${groupDigits(Math.min(pageSize, row.remaining))} more…`);
  item.description = `${countOf(row.remaining, 'entry', 'entries')} left`;
  item.iconPath = new vscode.ThemeIcon('ellipsis');
  item.command = { command: 'tintwood.workspace.showMore', title: 'Show More', arguments: [row] };
  return item;
}

export function descriptionOf(entry: Entry, root: Root, settings: ViewSettings): string {
  // Folders behind a link are not walked, so they have no totals.
  if (entry.kind === 'folder' && !isAttached(entry)) return '';
  const figures = describe(entry, settings.show, Date.now() / 1000, root.index.walking);
  return entry.kind === 'folder' && !root.isWatched(entry) ? `${figures} · not watched` : figures;
}

export function entryItem(head: Entry, root: Root, rows: Rows, settings: ViewSettings): vscode.TreeItem {
  const entry = rows.tail(head);
  const target = rows.target(entry);
  const exactUri = root.uriOf(entry);
  // A URI with a name that is not UTF-8 cannot be sent to the window, and would blank the other rows.
  const isOpenable = !hasRawBytes(exactUri.path);
  const uri = isOpenable ? exactUri : exactUri.with({ path: wellFormed(exactUri.path) });
  const label = head.parent ? showControls(wellFormed(pathInTree(entry, head.parent))) : root.name;
  const item = new vscode.TreeItem(label);
  const { filter } = rows;
  const expanded = !head.parent || (filter?.ancestors.has(entry) && filter.matches.size <= maxMatchesToExpand);
  const folderState = expanded ? Expanded : Collapsed;
  item.collapsibleState = target === 'folder' ? folderState : None;
  item.resourceUri = entry.hidden ? uri.with({ query: hiddenQuery }) : uri;
  const kind = target === 'folder' ? 'folder' : 'file';
  item.contextValue = head.parent ? kind : 'root';
  if (entry.kind === 'link') item.description = target ? 'link' : 'broken link';
  else item.description = entry.kind === 'special' ? 'special file' : descriptionOf(entry, root, settings);
  if (target === 'folder')
    item.iconPath = entry.kind === 'link' ? new vscode.ThemeIcon('file-symlink-directory') : vscode.ThemeIcon.Folder;
  else item.iconPath = vscode.ThemeIcon.File;
  // Our own command says why it cannot open such a file.
  const [command, argument] = isOpenable ? ['vscode.open', uri] : ['tintwood.workspace.open', entry];
  if (target === 'file') item.command = { command, title: 'Open', arguments: [argument] };
  item.accessibilityInformation = {
    label: [label, item.description, entry.hidden && 'hidden'].filter(Boolean).join(', '),
  };
  return item;
}

export function tooltipOf(entry: Entry, root: Root): string {
  const lines = [showControls(wellFormed(root.index.diskPathOf(entry)))];
  lines.push(...(entry.kind === 'folder' && !isAttached(entry) ? ['Behind a link, so not counted.'] : details(entry)));
  if (!root.isWatched(entry)) lines.push('files.watcherExclude hides changes here. Refresh to read it again.');
  return lines.join('\n');
}
