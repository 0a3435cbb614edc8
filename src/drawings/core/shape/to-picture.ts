import { chainPanel } from '../../../pictures/panels';
import type { Panel, TreeNode } from '../../../pictures/picture';
import type { Drawing } from './drawing';
import { balanceVerdict, searchTreeVerdict, type Verdict } from './verdicts';

export function verdictsOf({ shape, nodes }: Drawing): [pointer: string, Verdict][] {
  if (shape !== 'binary tree' || nodes.length === 0) return [];
  return [
    ['out of order', searchTreeVerdict(nodes)],
    ['unbalanced', balanceVerdict(nodes)],
  ];
}

/** Without what lies below the `folded` nodes. */
export function drawingPanel(drawing: Drawing, folded: ReadonlySet<string>): Panel {
  const { shape, arrows } = drawing;
  const all: TreeNode[] = drawing.nodes.map((node) => ({ ...node }));
  if (shape === 'list')
    return chainPanel(all, [...all.slice(1).map(({ id, parent }) => ({ from: all[parent].id, to: id })), ...arrows]);
  for (const [pointer, { culprit }] of verdictsOf(drawing)) {
    if (culprit === undefined) continue;
    all[culprit].mark ??= 'bad';
    all[culprit].pointers = [...(all[culprit].pointers ?? []), pointer];
  }
  const below = all.map(() => 0);
  for (let i = all.length - 1; i > 0; i--) below[all[i].parent] += 1 + below[i];

  const nodes: TreeNode[] = [];
  const places = new Map([[-1, -1]]);
  all.forEach((node, i) => {
    const parent = places.get(node.parent);
    if (parent === undefined) return;
    const isFolded = below[i] > 0 ? folded.has(node.id) : undefined;
    const count = node.fields ? { fields: [...node.fields, `+${below[i]} folded`] } : { note: `+${below[i]}` };
    if (!isFolded) places.set(i, nodes.length);
    nodes.push({ ...node, ...(isFolded && count), parent, folded: isFolded });
  });
  const shown = new Set(nodes.map(({ id }) => id));
  return {
    kind: 'tree',
    arrangement: shape === 'binary tree' ? 'binary' : 'general',
    nodes,
    arrows: arrows.filter(({ from, to }) => shown.has(from) && shown.has(to)),
  };
}
