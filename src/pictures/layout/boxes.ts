// The three kinds of picture that stand in rows and columns.
import type { CellsPanel, GraphPanel, GridPanel } from '../picture';
import { fontSizes, textWidth, type Part, type Shape } from '../scene';
import { arrowLines, caption, pointerRoom, pointersAt, shapeOf } from './shapes';

const rowWidth = 740;
const widestUniformCell = 96;
const tileSize = 52;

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

export function layOutGrid({ columns, rows, blocks }: GridPanel): Part {
  const shapes = blocks.map((block) => shapeOf(block, 'cell'));
  const tileWidth = shapes.reduce((most, { width }, i) => Math.max(most, width / blocks[i].width), tileSize);
  blocks.forEach(({ x, y, width, height }, i) => {
    Object.assign(shapes[i], {
      x: (x + width / 2) * tileWidth,
      y: (y + height / 2) * tileSize,
      width: width * tileWidth,
      height: height * tileSize,
    });
  });
  for (let x = 0; x < columns; x++) shapes.push(caption(`column:${x}`, String(x), (x + 0.5) * tileWidth, -12));
  for (let y = 0; y < rows; y++) shapes.push(caption(`row:${y}`, String(y), -8, (y + 0.5) * tileSize, 'end'));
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
