// A treemap as data, and its one renderer for the player and for exports.
import { shorten, showControls } from '../shared/core/text';
import { element, markupOf, type Element } from './render/elements';
import { paperPalette, textOn, type Palette } from './render/palette';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Tile extends Box {
  /** The index of the tile that it lies in, which comes earlier; or -1. */
  readonly parent: number;
  /** A step of the way to it. A tile without one stands for its parent, or for part of it. */
  readonly key: string | undefined;
  readonly kind: 'file' | 'folder' | 'rest';
  readonly name: string;
  /** What its area stands for, such as "1.2 MB". */
  readonly figure: string;
  readonly category: string | undefined;
  /** "#rrggbb". A frame around other tiles has none. */
  readonly fill: string | undefined;
}

export interface LegendRow {
  readonly name: string;
  readonly fill: string;
  readonly figure: string;
  readonly files: string;
  readonly share: string;
}

export interface Treemap {
  readonly width: number;
  readonly height: number;
  readonly tiles: Tile[];
  readonly legend: LegendRow[];
}

export const headerHeight = 16;
export const treemapFont = { 'font-family': 'system-ui, "Segoe UI", "DejaVu Sans", sans-serif', 'font-size': 11 };
const letterWidth = 6.6;
const lineHeight = 13;

export const hasHeader = ({ width, height }: Box): boolean => width >= 44 && height >= 2.5 * headerHeight;

function labelsOf(tile: Tile): string[] {
  // Capitals are wider, and so are the letters of East Asia.
  const wide = (tile.name.match(/[A-Z]/g)?.length ?? 0) / 4 + (tile.name.match(/[\u2e80-\uffff]/g)?.length ?? 0) * 0.75;
  const room = Math.floor((tile.width - 6) / (letterWidth * (1 + wide / (tile.name.length || 1))));
  if (room < 4 || tile.height < headerHeight) return [];
  const name = showControls(tile.name) + (tile.kind === 'folder' && tile.fill ? '/' : '');
  const whole = `${name} · ${tile.figure}`;
  if (!tile.fill) return hasHeader(tile) ? [whole.length <= room ? whole : shorten(name, room)] : [];
  const fitsFigure = tile.height >= headerHeight + lineHeight && tile.figure.length <= room;
  return [shorten(name, room), ...(fitsFigure ? [tile.figure] : [])];
}

export function drawTile(tile: Tile, palette: Palette): Element[] {
  const { x, y, width, height, fill } = tile;
  const colors = fill ? { fill, stroke: palette.background } : { fill: palette.surface, stroke: palette.line };
  const ink = fill ? textOn(fill) : palette.text;
  return [
    element('rect', { x, y, width, height, ...colors, 'stroke-width': fill ? 1 : 0.5 }),
    ...labelsOf(tile).map((label, i) => element('text', { x: x + 4, y: y + 12 + i * lineHeight, fill: ink }, label)),
  ];
}

/** A file that stands alone, with the title above and the legend beside. */
export function treemapSvg(map: Treemap, title: string): string {
  const { text, background } = paperPalette;
  const [margin, top, rowHeight, legendWidth] = [12, 36, 20, 330];
  const width = map.width + legendWidth + 3 * margin;
  const height = top + Math.max(map.height, map.legend.length * rowHeight) + margin;
  const legend = map.legend.flatMap(({ name, fill, figure, share }, i) => [
    element('rect', { y: i * rowHeight, width: 12, height: 12, fill }),
    element('text', { x: 18, y: i * rowHeight + 10, fill: text }, `${showControls(name)} · ${figure} · ${share}`),
  ]);
  const tiles = map.tiles.flatMap((tile) => drawTile(tile, paperPalette));
  return markupOf(
    element(
      'svg',
      {
        xmlns: 'http://www.w3.org/2000/svg',
        width,
        height,
        viewBox: `0 0 ${width} ${height}`,
        role: 'img',
        ...treemapFont,
      },
      element('title', {}, showControls(title)),
      element('rect', { width, height, fill: background }),
      element('text', { x: margin, y: 24, fill: text, 'font-size': 15 }, showControls(title)),
      { tag: 'g', attributes: { transform: `translate(${margin} ${top})` }, children: tiles },
      element('g', { transform: `translate(${map.width + 2 * margin} ${top})` }, ...legend),
    ),
  );
}
