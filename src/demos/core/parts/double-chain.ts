import { chainPanel, pointAt } from '../../../pictures/panels';
import type { GraphPanel, Item } from '../../../pictures/picture';
import type { DoublyLinkedList, Link } from '../../../structures/doubly-linked-list';

/** Both pointers of every node. A `loose` node is not in the list, and stands apart. */
export function doubleChainPanel<T>(
  list: DoublyLinkedList<T>,
  itemOf: (value: T) => Item,
  ends: [string, string],
  loose?: Link<T>,
): GraphPanel {
  const nodes = [...list.nodes()];
  const idOf = (node: Link<T>): string => itemOf(node.value).id;
  const arrows = [...nodes, ...(loose ? [loose] : [])].flatMap((node) => [
    ...(node.next ? [{ from: idOf(node), to: idOf(node.next) }] : []),
    ...(node.previous ? [{ from: idOf(node), to: idOf(node.previous), dashed: true }] : []),
  ]);
  const panel = chainPanel(
    nodes.map(({ value }) => itemOf(value)),
    arrows,
  );
  pointAt(panel.nodes, list.first && idOf(list.first), ends[0]);
  pointAt(panel.nodes, list.last && idOf(list.last), ends[1]);
  if (loose) {
    const column = panel.nodes[loose.previous ? nodes.indexOf(loose.previous) : 0]?.column ?? 0;
    panel.nodes.push({ ...itemOf(loose.value), column, row: (panel.nodes.at(-1)?.row ?? 0) + 1 });
  }
  return panel;
}
