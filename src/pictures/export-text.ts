// A picture as Mermaid or as plain text.
import { append } from '../shared/core/multimap';
import { showControls } from '../shared/core/text';
import { itemsOf, type Item, type Panel, type TreeNode, type TreePanel } from './picture';

/** Deeper nodes state their depth, since indenting a chain of 20,000 would take gigabytes. */
const maxIndent = 40;

function describe(item: Item & Partial<TreeNode>): string {
  const { label, cells, note, fields = [], pointers, mark } = item;
  const extras = [note, ...fields].filter((extra) => extra !== undefined);
  const flags = [...(pointers ?? []), ...(mark && mark !== 'seen' && mark !== 'dim' ? [mark] : [])];
  const main = cells ? cells.map(describe).join(' | ') : label;
  return showControls(
    [main, extras.length > 0 && `(${extras.join(', ')})`, flags.length > 0 && `<- ${flags.join(', ')}`]
      .filter(Boolean)
      .join(' '),
  );
}

const nodesOf = (panel: Panel): Item[] => (panel.kind === 'tree' ? panel.nodes : itemsOf(panel));

function treeLines({ nodes }: TreePanel): string[] {
  const children = new Map<number, number[]>();
  nodes.forEach(({ parent }, i) => append(children, parent, i));
  const lines: string[] = [];
  const stack = (children.get(-1) ?? []).toReversed().map((index) => ({ index, depth: 0, indent: '', last: true }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { index, depth, indent, last } = top;
    const { side, edge } = nodes[index];
    const branch = depth === 0 ? '' : `${last ? '└── ' : '├── '}${depth > maxIndent ? `[depth ${depth}] ` : ''}`;
    lines.push(
      `${indent}${branch}${(side ?? edge) ? `${showControls(side ?? edge!)}: ` : ''}${describe(nodes[index])}`,
    );
    const deeper = depth === 0 || depth >= maxIndent ? indent : indent + (last ? '    ' : '│   ');
    children
      .get(index)
      ?.toReversed()
      .forEach((child, i) => stack.push({ index: child, depth: depth + 1, indent: deeper, last: i === 0 }));
  }
  return lines;
}

function panelLines(panel: Panel): string[] {
  if (nodesOf(panel).length === 0) return ['(empty)'];
  switch (panel.kind) {
    case 'tree':
      return treeLines(panel);
    case 'cells':
      return [`[ ${panel.cells.map(describe).join(' | ')} ]`];
    case 'grid':
      return panel.blocks
        .filter(({ label }) => label)
        .map((block) => `${block.x}, ${block.y} (${block.width} × ${block.height}): ${describe(block)}`);
    case 'plot':
      return panel.points.map(({ at, ...point }) => describe({ ...point, label: at.join(', ') }));
    case 'graph': {
      const rows = (panel.frames ?? []).map((frame) => [`${describe(frame)}:`]);
      for (const node of panel.nodes.toSorted((a, b) => a.column - b.column)) {
        rows[node.row] ??= [];
        rows[node.row].push(`[${describe(node)}]`);
      }
      return rows.flatMap((row) => row.join(' '));
    }
  }
}

export function textOf(panels: readonly Panel[], title: string): string {
  const sections = panels.map((panel) => {
    const labels = new Map(nodesOf(panel).map(({ id, label }) => [id, label]));
    const arrows = (panel.arrows ?? []).map(({ from, to, label, dashed }) =>
      showControls(`${labels.get(from)} ${dashed ? '..' : '--'}${label ?? ''}> ${labels.get(to)}`),
    );
    return [...(panel.title ? [showControls(panel.title)] : []), ...panelLines(panel), ...arrows].join('\n');
  });
  return `${[showControls(title), ...sections].join('\n\n')}\n`;
}

/** Mermaid reads markup inside quotes too, so all but plain characters become its entities. */
const quoted = (text: string): string =>
  `"${showControls(text).replace(/[^\p{L}\p{N} .,+=/()-]/gu, (letter) => `#${letter.codePointAt(0)};`) || ' '}"`;

function mermaidLines(panel: Panel, prefix: string): string[] {
  const nodes = nodesOf(panel);
  const names = new Map(nodes.map(({ id }, i) => [id, `${prefix}n${i}`]));
  const lines = nodes.map(
    (node, i) =>
      `${prefix}n${i}${panel.kind === 'tree' ? `(${quoted(describe(node))})` : `[${quoted(describe(node))}]`}`,
  );
  const link = (from: string, arrow: string, label: string | undefined, to: string): number =>
    lines.push(`${from} ${arrow}${label ? `|${quoted(label)}|` : ''} ${to}`);
  if (panel.kind === 'tree') {
    panel.nodes.forEach(
      ({ parent, side, edge }, i) =>
        parent >= 0 && link(`${prefix}n${parent}`, panel.upward ? '---' : '-->', side ?? edge, `${prefix}n${i}`),
    );
  } else if (!panel.arrows?.length)
    nodes
      .slice(1)
      .forEach((_, i) =>
        link(`${prefix}n${i}`, panel.kind === 'cells' ? '---' : '~~~', undefined, `${prefix}n${i + 1}`),
      );
  for (const { from, to, label, dashed } of panel.arrows ?? []) {
    if (names.has(from) && names.has(to)) link(names.get(from)!, dashed ? '-.->' : '-->', label, names.get(to)!);
  }
  return [
    `direction ${panel.kind === 'tree' ? 'TB' : 'LR'}`,
    ...(lines.length > 0 ? lines : [`${prefix}empty["empty"]`]),
  ];
}

export function mermaidOf(panels: readonly Panel[]): string {
  const groups = panels.flatMap((panel, i) => [
    `  subgraph p${i}[${quoted(panel.title ?? '')}]`,
    ...mermaidLines(panel, `p${i}`).map((line) => `    ${line}`),
    '  end',
  ]);
  return `${['flowchart TB', ...groups].join('\n')}\n`;
}
