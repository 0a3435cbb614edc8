import * as vscode from 'vscode';
import { baseName, parentPath } from '../../shared/core/paths';
import { countOf, showControls } from '../../shared/core/text';
import { topSorted } from '../../shared/core/top-sorted';
import { isOutsideSrgb } from '../core/color';
import { swatchAddress } from '../core/marker';
import type { Swatch } from '../core/palette/palette';
import type { Holder, Use } from '../core/palette/uses';
import { uriOf } from '../places';

const mostVariables = 5;
const { Collapsed } = vscode.TreeItemCollapsibleState;

/** A row of the Colors view. Rows are made anew at each refresh, and their ids keep them open. */
export class Row extends vscode.TreeItem {
  /** The colors that "Replace With…" changes. */
  swatches?: readonly Swatch[];
  /** The first `count` rows below it, and how many there are in all. */
  below?: (count: number) => Promise<[rows: Row[], total: number]>;
  declare id: string;
}

function row(id: string, label: string | vscode.TreeItemLabel, more: Partial<Row>): Row {
  return Object.assign(new Row(label, more.below && Collapsed), { id }, more);
}

/** Rows that are built only for the page that shows. */
export function paged<T>(
  items: () => readonly T[] | Promise<readonly T[]>,
  rowOf: (item: T) => Row,
): NonNullable<Row['below']> {
  return async (count) => {
    const all = await items();
    return [all.slice(0, count).map(rowOf), all.length];
  };
}

function opener({ path, line, column }: Use | Holder, length: number): vscode.Command {
  const selection = new vscode.Range(line - 1, column - 1, line - 1, column - 1 + length);
  return { command: 'vscode.open', title: 'Open', arguments: [uriOf(path), { selection }] };
}

const iconOf = ({ color }: Swatch): vscode.Uri => vscode.Uri.parse(swatchAddress(color.rgba));
const usesOf = (swatches: readonly Swatch[]): number => swatches.reduce((sum, { count }) => sum + count, 0);

function useRow(parent: string, use: Use): Row {
  const [before, text, after] = [use.before, use.text, use.after].map((part) =>
    showControls(part.replace(/\s+/g, ' ')),
  );
  const lead = before.length > 24 ? `…${before.slice(-23)}` : before;
  const label: vscode.TreeItemLabel = {
    label: lead + text + after,
    highlights: [[lead.length, lead.length + text.length]],
  };
  return row(`${parent}/${use.line}:${use.column}`, label, {
    description: `line ${use.line}`,
    command: opener(use, use.text.length),
  });
}

function fileRow(parent: string, path: string, uses: Use[]): Row {
  const id = `${parent}/${path}`;
  const resourceUri = uriOf(path);
  const folder = parentPath(vscode.workspace.asRelativePath(resourceUri));
  return row(id, showControls(baseName(path)), {
    resourceUri,
    iconPath: vscode.ThemeIcon.File,
    description: [countOf(uses.length, 'use'), showControls(folder)].filter(Boolean).join(' · '),
    below: paged(
      () => uses,
      (use) => useRow(id, use),
    ),
  });
}

function holderRow(parent: string, holder: Holder): Row {
  return row(`${parent}/${holder.name}`, showControls(holder.name), {
    iconPath: new vscode.ThemeIcon('symbol-variable'),
    description: `${showControls(baseName(holder.path))}:${holder.line}`,
    command: opener(holder, holder.name.length),
  });
}

/** Many variables go under one row, so that they do not push the uses out of sight. */
function holderRows(parent: string, holders: Holder[]): Row[] {
  const rowOf = (holder: Holder): Row => holderRow(parent, holder);
  const rest = holders.length > mostVariables + 1 ? holders.slice(mostVariables) : [];
  const more = { iconPath: new vscode.ThemeIcon('symbol-variable'), below: paged(() => rest, rowOf) };
  const first = holders.slice(0, holders.length - rest.length).map(rowOf);
  return rest.length > 0 ? [...first, row(`${parent}/variables`, `${rest.length} more variables`, more)] : first;
}

export function swatchRow(parent: string, swatch: Swatch): Row {
  const id = `${parent}/${swatch.identity}`;
  const { hex, count, files, color } = swatch;
  const description = countOf(count, 'use') + (isOutsideSrgb(color) ? ' · outside sRGB' : '');
  const entries = (): (Row | string)[] => [...holderRows(id, swatch.holders), ...[...files.keys()].sort()];
  return row(id, hex, {
    description,
    tooltip: `${hex}: ${description} in ${countOf(files.size, 'file')}`,
    iconPath: iconOf(swatch),
    contextValue: 'color',
    swatches: [swatch],
    below: paged(entries, (entry) =>
      typeof entry === 'string' ? fileRow(id, entry, files.get(entry)?.uses ?? []) : entry,
    ),
  });
}

function clusterRow(members: Swatch[]): Row {
  const swatches = members.toSorted((a, b) => b.count - a.count || (a.identity < b.identity ? -1 : 1));
  const id = `cluster ${swatches[0].identity}`;
  const label =
    swatches
      .slice(0, 3)
      .map(({ hex }) => hex)
      .join(' ≈ ') + (swatches.length > 3 ? ` and ${swatches.length - 3} more` : '');
  const description = countOf(usesOf(swatches), 'use');
  return row(id, label, {
    description,
    iconPath: iconOf(swatches[0]),
    contextValue: 'cluster',
    swatches,
    below: paged(
      () => swatches,
      (swatch) => swatchRow(id, swatch),
    ),
  });
}

export function clustersRow(clusters: Swatch[][]): Row {
  return row('clusters', 'Near-duplicates', {
    description: countOf(clusters.length, 'cluster'),
    iconPath: new vscode.ThemeIcon('combine'),
    below: async (count) => [
      (await topSorted(clusters, count, (a, b) => usesOf(b) - usesOf(a))).map(clusterRow),
      clusters.length,
    ],
  });
}

export function moreRow(parent: string, remaining: number): Row {
  const command = { command: 'tintwood.colors.showMore', title: 'Show More', arguments: [parent] };
  return row(`${parent}/more`, 'Show more…', {
    description: `${remaining.toLocaleString('en')} left`,
    iconPath: new vscode.ThemeIcon('ellipsis'),
    command,
  });
}
