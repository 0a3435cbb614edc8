import { written as writtenKey, type Key } from '../../../pictures/values';
import { maxScriptLines } from '../../../player/core/protocol';
import type { DrawnNode, Structure } from './drawing';
import { searchTreeVerdict } from './verdicts';

type Shown = Omit<Structure, 'stopped'>;
type Opening = { demo: string; script: string };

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

function graphOpening({ nodes, arrows }: Shown): Opening | undefined {
  const hasUniqueLabels = new Set(nodes.map(({ label }) => label)).size === nodes.length;
  const keyFor = (text: string): Key =>
    String(Number(text)) === text && Number.isSafeInteger(Number(text)) ? Number(text) : text;
  const names = new Map(
    nodes.map(({ id, label }, i) => [id, writtenKey(keyFor(hasUniqueLabels ? label : `${label} (${i})`))]),
  );
  const weightOf = (label = ''): string => (/^-?\d{1,12}(?:\.\d+)?$/.test(label) ? ` ${label}` : '');
  const lines = arrows.map(
    ({ from, to, label, undirected }) =>
      `${undirected ? 'edge' : 'arc'} ${names.get(from)} ${names.get(to)}${weightOf(label)}`,
  );
  return lines.length < maxScriptLines
    ? { demo: 'graph', script: [`node ${[...names.values()].join(' ')}`, ...lines].join('\n') }
    : undefined;
}

/** From a grid or a list of strings. Ones are walls, and with no ends given they are the first and the last free cell. */
function mazeOpening({ shape, nodes, columns }: Shown): Opening | undefined {
  const cells = nodes.map(({ label }) => label.replace(/^(?:1|true|x)$/i, '#').replace(/^(?:0|false| )$/i, '.'));
  const width = shape === 'grid' ? columns! : cells[0].length;
  const isEven = shape === 'grid' ? nodes.length % width === 0 && nodes.at(-1)!.place === nodes.length - 1 : width > 1;
  let text = cells.join('').toUpperCase().replace('E', 'G');
  if (!isEven || cells.some((cell) => cell.length !== (shape === 'grid' ? 1 : width))) return undefined;
  if (!text.includes('S')) text = text.replace('.', 'S');
  if (!text.includes('G')) text = text.replace(/\.(?=[^.]*$)/, 'G');
  if (!/^(?:SG|GS)$/.test(text.replace(/[.#]/g, ''))) return undefined;
  return {
    demo: 'maze',
    script: `load ${text
      .match(new RegExp(`.{${width}}`, 'g'))!
      .map((row) => `"${row}"`)
      .join(' ')}`,
  };
}

function sortingOpening({ shape, nodes }: Shown): Opening | undefined {
  const isPlain = shape === 'array' && nodes.every(({ key }) => key !== undefined);
  return isPlain ? { demo: 'sorting', script: `load ${nodes.map(written).join(' ')}` } : undefined;
}

/** The demo that can hold a drawing, and the script that rebuilds it there. */
export function demoFor(structure: Shown): Opening | undefined {
  const { shape, nodes } = structure;
  if (nodes.length === 0) return undefined;
  if (shape === 'graph') return graphOpening(structure);
  if (shape === 'grid' || shape === 'array') return mazeOpening(structure) ?? sortingOpening(structure);
  const roots = nodes.filter(({ parent }) => parent < 0).length;
  if (roots > 1) return undefined;
  if (shape === 'list') return { demo: 'linked-list', script: `append ${nodes.map(written).join(' ')}` };
  if (shape === 'tree' && nodes.length <= maxScriptLines)
    return { demo: 'rose-tree', script: roseTreeLines(nodes).join('\n') };
  if (shape !== 'binary tree') return undefined;
  // Inserting parents first gives a search tree its own shape again.
  if (searchTreeVerdict(nodes).holds) return { demo: 'bst', script: `insert ${nodes.map(written).join(' ')}` };
  return { demo: 'binary-tree', script: `load [${levelOrderOf(nodes).join(', ')}]` };
}
