import type { Mark } from '../picture';

/** Any CSS colors: variables of the theme on screen, fixed values in an export. */
export interface Palette extends Record<Exclude<Mark, 'dim' | 'seen'>, string> {
  background: string;
  surface: string;
  text: string;
  quiet: string;
  line: string;
}

export const paperPalette: Palette = {
  background: '#ffffff',
  surface: '#f6f8fa',
  text: '#1f2328',
  quiet: '#59636e',
  line: '#6e7781',
  active: '#0969da',
  good: '#1a7f37',
  bad: '#cf222e',
  changed: '#9a6700',
};

/** Black or white, whichever reads better on "#rrggbb". */
export function textOn(fill: string): string {
  const [r, g, b] = [1, 3, 5].map((at) => (parseInt(fill.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.18 ? '#000000' : '#ffffff';
}
