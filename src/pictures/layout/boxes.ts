// The kinds of picture whose items come with their places.
import type { BarsPanel, CellsPanel, GraphPanel, GridPanel, NetworkPanel } from '../picture';
import { fontSizes, textWidth, type Part, type Shape } from '../scene';
import { anchor, arrowLines, caption, pointerRoom, pointersAt, shapeOf } from './shapes';

const rowWidth = 740;
const widestUniformCell = 96;

const widest = (shapes: readonly Shape[]): number => shapes.reduce((most, { width }) => Math.max(most, width), 0);

export function layOutCells({ cells, columns }: CellsPanel): Part {
  const shapes = cells.map((cell) => shapeOf(cell, 'cell'));
  const width = widest(shapes);
  const upright = columns === 1;
  const uniform = upright || width <= widestUniformCell;
  const usual = Math.max(width * 16 <= rowWidth ? 16 : 8, 16 * Math.floor(Math.sqrt(cells.length) / 12));
  const limit = uniform ? width * (columns ?? usual) : Math.max(rowWidth, 80 * Math.sqrt(cells.length));
  let [x, y] = [0, 0];
  for (const shape of shapes) {
    if (uniform) shape.width = width;
    if (x + shape.width > limit) [x, y] = [0, y + shape.height + (upright ? 0 : pointerRoom + 2)];
    Object.assign(shape, { x: x + shape.width / 2, y });
    x += shape.width;
  }
  return { shapes: [...shapes, ...cells.flatMap((cell, i) => pointersAt(cell, shapes[i], upright))], lines: [] };
}

/** Many bars are too thin for their labels. */
export function layOutBars({ bars, tallest }: BarsPanel): Part {
  const shapes = bars.map((bar) => shapeOf(bar, 'cell'));
  const isLabelled = bars.length <= 40;
  const width = isLabelled ? Math.max(32, ...shapes.map(({ label }) => textWidth(label, fontSizes.label) + 10)) : 10;
  const shortest = isLabelled ? 38 : 6;
  for (const [i, shape] of shapes.entries()) {
    const height = Math.round(shortest + bars[i].share * (tallest - shortest));
    Object.assign(shape, { x: i * (width + (isLabelled ? 4 : 1)), y: -height / 2, width, height });
    if (!isLabelled) Object.assign(shape, { tooltip: shape.label, label: '', note: undefined });
  }
  // The picture keeps its height while the tallest bar is elsewhere.
  return {
    shapes: [anchor('top:', 0, -tallest), ...shapes, ...bars.flatMap((bar, i) => pointersAt(bar, shapes[i]))],
    lines: [],
  };
}

export function layOutGrid({ columns, rows, blocks, columnLabels, rowLabels, tileSize = 52 }: GridPanel): Part {
  const shapes = blocks.map((block) => shapeOf(block, 'cell'));
  const needed = shapes.map(
    ({ label, note }, i) =>
      Math.max(textWidth(label, fontSizes.label) + 16, textWidth(note ?? '', fontSizes.note) + 10) / blocks[i].width,
  );
  const headings = (columnLabels ?? []).map((label) => caption('', label, 0, 0).width + 6);
  const tileWidth = [...needed, ...headings].reduce((most, width) => Math.max(most, width), tileSize);
  blocks.forEach(({ x, y, width, height }, i) => {
    Object.assign(shapes[i], {
      x: (x + width / 2) * tileWidth,
      y: (y + height / 2) * tileSize,
      width: width * tileWidth,
      height: height * tileSize,
    });
  });
  const numbers = (length: number): string[] => Array.from({ length }, (_, i) => String(i));
  for (const [x, label] of (columnLabels ?? numbers(columns)).entries())
    shapes.push(caption(`column:${x}`, label, (x + 0.5) * tileWidth, -12));
  for (const [y, label] of (rowLabels ?? numbers(rows)).entries())
    shapes.push(caption(`row:${y}`, label, -8, (y + 0.5) * tileSize, 'end'));
  return { shapes, lines: [] };
}

export function layOutGraph({ nodes, arrows = [], frames = [] }: GraphPanel): Part {
  const shapes = nodes.map((node) => shapeOf(node, 'cell'));
  const gap = frames.length > 0 ? 12 : 42;
  const widths: number[] = [];
  nodes.forEach(({ column }, i) => (widths[column] = Math.max(widths[column] ?? 0, shapes[i].width)));
  const lefts = [0];
  for (let column = 0; column < widths.length; column++) lefts.push(lefts[column] + (widths[column] ?? 0) + gap);
  const rowOf = new Map(nodes.map(({ id, row }) => [id, row]));
  const roomy =
    frames.length > 0 ||
    nodes.some(({ pointers }) => pointers) ||
    arrows.some(({ from, to }) => rowOf.get(from) !== rowOf.get(to));
  const unframedStep = roomy ? 78 : 48;
  const rowStep = frames.length > 0 ? 64 : unframedStep;
  nodes.forEach(({ column, row }, i) =>
    Object.assign(shapes[i], { x: lefts[column] + widths[column] / 2, y: row * rowStep, width: widths[column] }),
  );

  const labelRoom = frames.reduce((most, { label }) => Math.max(most, textWidth(label, fontSizes.caption) + 24), 0);
  const width = labelRoom + Math.max(lefts[widths.length], 160);
  const borders = frames.map((frame, row) => ({
    ...shapeOf(frame, 'frame'),
    x: width / 2 - labelRoom,
    y: row * rowStep,
    width,
    height: rowStep - 8,
  }));
  const columnOf = new Map(nodes.map(({ id, column }) => [id, column]));
  const skips = (from: Shape, to: Shape): boolean => {
    const across = Math.abs(columnOf.get(from.id)! - columnOf.get(to.id)!);
    return across > 1 || (across === 0 && Math.abs(from.y - to.y) > rowStep);
  };
  return {
    shapes: [...borders, ...shapes, ...nodes.flatMap((node, i) => pointersAt(node, shapes[i]))],
    lines: arrowLines(arrows, shapes, skips),
  };
}

export function layOutNetwork({ nodes, arrows = [] }: NetworkPanel): Part {
  const shapes = nodes.map((node) => ({ ...shapeOf(node, 'node'), x: node.at[0], y: node.at[1] }));
  const pointers = nodes.flatMap((node, i) => pointersAt(node, shapes[i]));
  // In a large graph some edge always passes a node, and looking for them all would be slow.
  const passesNode = (from: Shape, to: Shape): boolean =>
    shapes.length <= 60 && shapes.some((shape) => shape !== from && shape !== to && liesBetween(shape, from, to));
  return { shapes: [...shapes, ...pointers], lines: arrowLines(arrows, shapes, passesNode) };
}

function liesBetween(shape: Shape, from: Shape, to: Shape): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((shape.x - from.x) * dx + (shape.y - from.y) * dy) / (dx * dx + dy * dy);
  return (
    along > 0 &&
    along < 1 &&
    Math.hypot(from.x + along * dx - shape.x, from.y + along * dy - shape.y) < shape.height / 2
  );
}
