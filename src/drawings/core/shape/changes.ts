import { append } from '../../../shared/core/multimap';
import type { DrawnNode, Structure } from './drawing';

function contentsOf(structures: readonly Structure[]): Map<string, string> {
  const contents = new Map<string, string>();
  for (const { nodes, arrows, shape } of structures) {
    const links = new Map<string, unknown[]>();
    for (const { from, to, label } of arrows) append(links, from, [to, label]);
    const noteOf = (node: DrawnNode): string | undefined => (shape === 'grid' ? undefined : node.note);
    for (const node of nodes) {
      const { id, label, fields, parent, side, edge } = node;
      contents.set(id, JSON.stringify([label, noteOf(node), fields, nodes[parent]?.id, side, edge, links.get(id)]));
    }
  }
  return contents;
}

/** Marks the nodes that are new, differ or hang elsewhere, and says how many they are. */
export function markChanges(structures: readonly Structure[], before: readonly Structure[]): string {
  const [earlier, now] = [before, structures].map(contentsOf);
  const changed = structures.flatMap(({ nodes }) => nodes).filter(({ id }) => earlier.get(id) !== now.get(id));
  for (const node of changed) node.mark = 'changed';
  const gone = [...earlier.keys()].filter((id) => !now.has(id)).length;
  return changed.length + gone === 0
    ? 'Nothing changed since the last stop.'
    : `Since the last stop: ${changed.length} new or changed, ${gone} gone.`;
}
