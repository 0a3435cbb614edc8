import { hashText } from '../../../structures/hash';
import type { Drawing, DrawnNode } from './drawing';

/** Ids that last from one stop of the debugger to the next: the label where it is unique, else the place. */
function lastingIds(nodes: readonly DrawnNode[]): string[] {
  const counts = new Map<string, number>();
  for (const { label } of nodes) counts.set(label, (counts.get(label) ?? 0) + 1);
  const ids: string[] = [];
  const taken = new Set<string>();
  for (const { label, parent, side, edge } of nodes) {
    let id = counts.get(label) === 1 ? `=${label}` : `${hashText(ids[parent] ?? '')} ${side ?? edge ?? ''}`;
    while (taken.has(id)) id += '+';
    taken.add(id);
    ids.push(id);
  }
  return ids;
}

const contentOf = ({ label, note, fields, parent, side, edge }: DrawnNode, nodes: readonly DrawnNode[]): string =>
  JSON.stringify([label, note, fields, nodes[parent]?.id, side, edge]);

/** Marks the nodes that are new, differ or hang elsewhere. `before` is an earlier result of this function. */
export function withChanges(drawing: Drawing, before: Drawing | undefined): Drawing {
  const ids = lastingIds(drawing.nodes);
  const renamed = new Map(drawing.nodes.map(({ id }, i) => [id, ids[i]]));
  const nodes: DrawnNode[] = drawing.nodes.map((node, i) => ({ ...node, id: ids[i] }));
  const arrows = drawing.arrows.map((arrow) => ({
    ...arrow,
    from: renamed.get(arrow.from)!,
    to: renamed.get(arrow.to)!,
  }));
  if (!before) return { ...drawing, nodes, arrows };

  const earlier = new Map(before.nodes.map((node) => [node.id, contentOf(node, before.nodes)]));
  const linksOf = (all: Drawing['arrows'], id: string): string => JSON.stringify(all.filter(({ from }) => from === id));
  const changed = nodes.filter(
    (node) =>
      earlier.get(node.id) !== contentOf(node, nodes) || linksOf(arrows, node.id) !== linksOf(before.arrows, node.id),
  );
  for (const node of changed) node.mark = 'changed';
  const gone = earlier.size - ids.filter((id) => earlier.has(id)).length;
  const note =
    changed.length + gone === 0
      ? 'Nothing changed since the last stop.'
      : `Since the last stop: ${changed.length} new or changed, ${gone} gone.`;
  return { ...drawing, nodes, arrows, notes: [note, ...(drawing.notes ?? [])] };
}
