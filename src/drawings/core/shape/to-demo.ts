import { maxScriptLines } from '../../../player/core/protocol';
import type { Drawing, DrawnNode } from './drawing';
import { searchTreeVerdict } from './verdicts';

const written = ({ key, label }: DrawnNode): string => JSON.stringify(key ?? label);

function levelOrderOf(nodes: readonly DrawnNode[]): string[] {
  const slots: (number | undefined)[] = [0];
  const children = nodes.map((): { left?: number; right?: number } => ({}));
  for (const [i, { parent, side = 'left' }] of nodes.entries()) if (parent >= 0) children[parent][side] = i;
  for (const slot of slots) if (slot !== undefined) slots.push(children[slot].left, children[slot].right);
  return slots
    .slice(0, slots.findLastIndex((slot) => slot !== undefined) + 1)
    .map((slot) => (slot === undefined ? 'null' : written(nodes[slot])));
}

function roseTreeLines(nodes: readonly DrawnNode[]): string[] {
  const taken = new Set(['.']);
  const names: string[] = [];
  return nodes.map(({ label, parent }, i) => {
    let name = label;
    while (taken.has(name)) name += ` (${i})`;
    taken.add(name);
    names.push(JSON.stringify(name));
    return `add ${names[parent] ?? '.'} ${names[i]}`;
  });
}

/** The demo that can hold a drawing, and the script that rebuilds it there. */
export function demoFor({ shape, nodes }: Drawing): { demo: string; script: string } | undefined {
  if (nodes.length === 0) return undefined;
  if (shape === 'list') return { demo: 'linked-list', script: `append ${nodes.map(written).join(' ')}` };
  if (shape === 'tree' && nodes.length <= maxScriptLines)
    return { demo: 'rose-tree', script: roseTreeLines(nodes).join('\n') };
  if (shape !== 'binary tree') return undefined;
  // Inserting parents first gives a search tree its own shape again.
  if (searchTreeVerdict(nodes).holds) return { demo: 'bst', script: `insert ${nodes.map(written).join(' ')}` };
  return { demo: 'binary-tree', script: `load [${levelOrderOf(nodes).join(', ')}]` };
}
