import type { Mark } from '../picture';
import { fieldHeight, fontSizes, textWidth, type Shape } from '../scene';
import { element, type Attributes, type Element } from './elements';
import { textOn, type Palette } from './palette';

/** A tick, a cross and a star, in a circle of radius 7. */
const badges: Partial<Record<Mark, string>> = {
  good: 'M-3.5 0l2.5 2.5 4.5-5',
  bad: 'M-3-3l6 6m0-6l-6 6',
  changed: 'M0-4v8M-3.5-2l7 4m0-4l-7 4',
};

/** Centered on `y` without `dominant-baseline`, which some viewers ignore. */
export function text(
  content: string,
  x: number,
  y: number,
  size: number,
  fill: string,
  more: Attributes = {},
): Element {
  return element('text', { x, y: y + 0.35 * size, 'font-size': size, fill, ...more }, content);
}

/** On a patch of background, so that a line does not run through it. */
export function patchedText(
  content: string,
  x: number,
  y: number,
  size: number,
  fill: string,
  palette: Palette,
): Element[] {
  const width = textWidth(content, size) + 4;
  return [
    element('rect', {
      x: x - width / 2,
      y: y - size / 2 - 1,
      width,
      height: size + 2,
      rx: 2,
      fill: palette.background,
    }),
    text(content, x, y, size, fill),
  ];
}

function outlineOf({ mark }: Shape, palette: Palette): Attributes & { stroke: string } {
  if (!mark) return { stroke: palette.line, 'stroke-width': 1.2 };
  if (mark === 'dim') return { stroke: palette.line, 'stroke-width': 1, 'stroke-dasharray': '3 3' };
  return mark === 'seen'
    ? { stroke: palette.active, 'stroke-width': 2 }
    : { stroke: palette[mark], 'stroke-width': 3.5 };
}

function cornerRadius({ kind, height }: Shape): number {
  if (kind === 'node') return height / 2;
  return kind === 'frame' ? 6 : 3;
}

function surfaceOf({ kind, mark }: Shape, palette: Palette): string {
  if (kind === 'frame') return 'none';
  return mark === 'dim' ? palette.background : palette.surface;
}

function texts({ kind, label, note, fields, fill, mark, width, height }: Shape, palette: Palette): Element[] {
  const plainInk = mark === 'dim' ? palette.quiet : palette.text;
  const ink = fill ? textOn(fill) : plainInk;
  const quiet = fill ? ink : palette.quiet;
  const start = { 'text-anchor': 'start' };
  if (kind === 'frame') return [text(label, 10 - width / 2, 0, fontSizes.caption, palette.quiet, start)];
  if (kind === 'row')
    return [
      text(label, 8 - width / 2, 0, fontSizes.label, ink, start),
      text(note ?? '', width / 2 - 8, 0, fontSizes.note, quiet, { 'text-anchor': 'end' }),
    ];
  if (fields) {
    const lines = fields.map((field, i) =>
      text(field, 8 - width / 2, 34 - height / 2 + i * fieldHeight, fontSizes.caption, ink, start),
    );
    return [text(label, 0, 16 - height / 2, fontSizes.label, ink, { 'font-weight': 'bold' }), ...lines];
  }
  return note === undefined
    ? [text(label, 0, 0, fontSizes.label, ink)]
    : [text(label, 0, -6, fontSizes.label, ink), text(note, 0, 9, fontSizes.note, quiet)];
}

function boxParts(shape: Shape, palette: Palette): (Element | false | undefined)[] {
  const { kind, width, height, fill, mark, circle, fold } = shape;
  const box = {
    x: -width / 2,
    y: -height / 2,
    width,
    height,
    rx: cornerRadius(shape),
  };
  const outline = outlineOf(shape, palette);
  const badge = mark && badges[mark];
  const inset = kind === 'node' ? 5 : 1;
  const ring = circle && {
    cx: circle.x + width / 2,
    cy: circle.y + height / 2,
    r: circle.radius,
    fill: palette.changed,
    'fill-opacity': 0.1,
    stroke: palette.changed,
  };
  return [
    fold?.folded &&
      element('rect', { ...box, x: box.x + 4, y: box.y + 5, fill: palette.surface, stroke: palette.line }),
    element('rect', {
      ...box,
      fill: fill ?? surfaceOf(shape, palette),
      ...outline,
    }),
    mark &&
      mark !== 'dim' &&
      mark !== 'seen' &&
      !fill &&
      element('rect', { ...box, fill: outline.stroke, 'fill-opacity': kind === 'frame' ? 0.06 : 0.16 }),
    ring && element('svg', { x: box.x, y: box.y, width, height }, element('circle', ring)),
    ...texts(shape, palette).filter(({ children }) => children[0] !== ''),
    badge !== undefined &&
      element(
        'g',
        { transform: `translate(${width / 2 - inset} ${inset - height / 2})` },
        element('circle', { r: 7, fill: outline.stroke }),
        element('path', {
          d: badge,
          fill: 'none',
          stroke: palette.background,
          'stroke-width': 1.8,
          'stroke-linecap': 'round',
        }),
      ),
  ];
}

function partsOf(shape: Shape, palette: Palette): (Element | false | undefined)[] {
  const { kind, label, width, mark } = shape;
  switch (kind) {
    case 'caption':
      return patchedText(label, 0, 0, fontSizes.caption, palette.quiet, palette);
    case 'pointer':
      return [
        ...patchedText(label, 0, -4, fontSizes.caption, palette.text, palette),
        element('path', { d: 'M-4 4h8l-4 6z', fill: palette.active }),
      ];
    case 'side pointer':
      return [
        text(label, 7, 0, fontSizes.caption, palette.text),
        element('path', { d: `M${-width / 2} 0l7-4v8z`, fill: palette.active }),
      ];
    case 'dot': {
      const { stroke } = outlineOf(shape, palette);
      const ringed = mark !== undefined && mark !== 'seen' && mark !== 'dim';
      return [
        element('circle', {
          r: width / 2,
          fill: mark === 'dim' || mark === 'changed' ? palette.background : ((mark && stroke) ?? palette.text),
          stroke,
        }),
        ringed && element('circle', { r: width - 1, fill: 'none', stroke, 'stroke-width': 2 }),
      ];
    }
    default:
      return boxParts(shape, palette);
  }
}

export function drawShape(shape: Shape, palette: Palette): Element {
  const { id, x, y, tooltip } = shape;
  const attributes = { key: id, transform: `translate(${Number(x.toFixed(2))} ${Number(y.toFixed(2))})` };
  return element('g', attributes, tooltip !== undefined && element('title', {}, tooltip), ...partsOf(shape, palette));
}
