import { Lines } from '../../../shared/core/lines';
import { append } from '../../../shared/core/multimap';
import { hexOf } from '../color/color';
import type { Occurrence } from '../syntax/model/occurrence';
import type { Span } from '../syntax/model/source';
import { markerStyle, rulerColor, severalStyle, type Marker } from './markers';

/** Spans by the JSON of their decoration options. */
export type Painting = Map<string, Span[]>;

const rulerRows = 500;
/** `OverviewRulerLane.Center` */
const centerLane = 2;

export function textPainting(colors: readonly Occurrence[], marker: Marker, dark: boolean): Painting {
  const styles = new Map<string, string>();
  const painting: Painting = new Map();
  for (const { start, end, color, several } of colors) {
    if (several) {
      append(painting, JSON.stringify(severalStyle(several.map(({ rgba }) => rgba))), [start, end]);
      continue;
    }
    const hex = hexOf(color.rgba);
    if (!styles.has(hex)) styles.set(hex, JSON.stringify(markerStyle(marker, color.rgba, dark)));
    append(painting, styles.get(hex)!, [start, end]);
  }
  return painting;
}

/** Without Tailwind's classes and what is in their brackets, for when its own extension marks them. */
export function withoutClasses(colors: readonly Occurrence[], text: string): Occurrence[] {
  const isInBrackets = ({ start }: Occurrence): boolean =>
    /\w-\[(?:color:)?$/.test(text.slice(Math.max(0, start - 10), start));
  return colors.filter((each) => each.reference?.kind !== 'class' && !isInBrackets(each));
}

/** One mark for each row that the ruler can show. */
export function rulerPainting(colors: readonly Occurrence[], text: string): Painting {
  const lines = new Lines(text);
  const linesPerRow = Math.ceil(lines.placeOf(text.length).line / rulerRows);
  const painting: Painting = new Map();
  let nextLine = 0;
  for (const { start, color, several } of colors) {
    const { line } = lines.placeOf(start);
    if (line < nextLine || several || color.rgba[3] === 0) continue;
    const style = { overviewRulerColor: rulerColor(color.rgba), overviewRulerLane: centerLane };
    append(painting, JSON.stringify(style), [start, start]);
    nextLine = line + linesPerRow;
  }
  return painting;
}
