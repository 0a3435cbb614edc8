// Shorthands for the pictures that several demos share.
import { sides, type Branches } from '../structures/traversal';
import type { Arrow, CellsPanel, GraphPanel, Item, TreeNode, TreePanel } from './picture';
import { idOf, show, type Key, type Tagged } from './values';

export const keyItem = (key: Key): Item => ({ id: idOf(key), label: show(key) });
export const taggedItem = ({ id, value }: Tagged<Key | null>): Item => ({ id, label: show(value) });

type Look = Omit<TreeNode, 'parent'>;

export function treePanel<Node>(
  roots: Iterable<Node>,
  childrenOf: (node: Node) => Iterable<Node>,
  lookOf: (node: Node) => Look,
): TreePanel {
  const queue = [...roots].map((node) => ({ node, parent: -1 }));
  const nodes: TreeNode[] = [];
  for (const { node, parent } of queue) {
    for (const child of childrenOf(node)) queue.push({ node: child, parent: nodes.length });
    nodes.push({ ...lookOf(node), parent });
  }
  return { kind: 'tree', arrangement: 'general', nodes };
}

export function binaryPanel<Node extends Branches<Node>>(
  roots: readonly (Node | undefined)[],
  lookOf: (node: Node) => Look,
): TreePanel {
  type Placed = { node: Node; side?: TreeNode['side'] };
  const panel = treePanel<Placed>(
    roots.flatMap((node) => (node ? { node } : [])),
    ({ node }) => sides.flatMap((side) => (node[side] ? { node: node[side], side } : [])),
    ({ node, side }) => ({ ...lookOf(node), side }),
  );
  return { ...panel, arrangement: 'binary' };
}

export const cellsPanel = (title: string, cells: Item[]): CellsPanel => ({ kind: 'cells', title, cells });

export const indexedPanel = (title: string, cells: Item[]): CellsPanel =>
  cellsPanel(
    title,
    cells.map((cell, i) => ({ note: String(i), ...cell })),
  );

export function pointAt(items: readonly Item[], id: string | undefined, name: string): void {
  const item = items.find((each) => each.id === id);
  if (item) item.pointers = [...(item.pointers ?? []), name];
}

export function stackPanel(cells: Item[], title = 'Stack'): CellsPanel {
  return cellsPanel(
    title,
    cells.map((cell, i) => (i === cells.length - 1 ? { ...cell, pointers: ['top'] } : cell)),
  );
}

export function queuePanel(cells: Item[], title = 'Queue'): CellsPanel {
  return cellsPanel(
    title,
    cells.map((cell, i) => (i === 0 ? { ...cell, pointers: ['front'] } : cell)),
  );
}

/** A long chain winds to and fro, so that its arrows stay short. */
function windingPlace(index: number, count: number): { column: number; row: number } {
  const columns = Math.max(8, Math.ceil(Math.sqrt(count)));
  const row = Math.floor(index / columns);
  return { column: row % 2 === 0 ? index % columns : columns - 1 - (index % columns), row };
}

export function chainPanel(items: Item[], arrows: Arrow[]): GraphPanel {
  return { kind: 'graph', nodes: items.map((item, i) => ({ ...item, ...windingPlace(i, items.length) })), arrows };
}

/** Each row is a name and the chain that hangs from it. */
export function rowsPanel(title: string, rows: Item[][]): GraphPanel {
  return {
    kind: 'graph',
    title,
    nodes: rows.flatMap((items, row) => items.map((item, column) => ({ ...item, column, row }))),
    arrows: rows.flatMap((items) => items.slice(1).map(({ id }, i) => ({ from: items[i].id, to: id }))),
  };
}
