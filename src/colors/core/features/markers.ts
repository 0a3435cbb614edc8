import { hexOf, type Rgba } from '../color/color';
import { contrast, flatten, readableOn } from '../color/contrast';

export type Marker = 'background' | 'foreground' | 'outline' | 'underline' | 'dot';

/** The part of the editor's decoration options that markers use. */
export interface MarkerStyle {
  color?: string;
  backgroundColor?: string;
  border?: string;
  borderColor?: string;
  borderStyle?: string;
  borderWidth?: string;
  borderRadius?: string;
  before?: Record<string, string>;
}

const edge = '1px solid #80808066';
const leastContrast = 3;
const mostStripes = 5;

/** Extensions cannot read a theme's colors, so translucent colors are laid over a typical background. */
const backdropOf = (dark: boolean): Rgba => (dark ? [31, 31, 31, 1] : [255, 255, 255, 1]);

export function markerStyle(marker: Marker, rgba: Readonly<Rgba>, dark: boolean): MarkerStyle {
  const color = hexOf(rgba);
  const backdrop = backdropOf(dark);
  switch (marker) {
    case 'outline':
      return { border: `2px solid ${color}`, borderRadius: '3px' };
    case 'underline':
      return { borderColor: color, borderStyle: 'solid', borderWidth: '0 0 3px 0' };
    case 'dot': {
      const size = { width: '0.7em', height: '0.7em', margin: '0 0.25em 0 0.1em' };
      // An attachment has no radius option; this is how one gets there.
      return { before: { contentText: ' ', backgroundColor: color, border: `${edge}; border-radius: 50%`, ...size } };
    }
    case 'foreground': {
      const solid: Rgba = [rgba[0], rgba[1], rgba[2], 1];
      if (contrast(solid, backdrop) >= leastContrast) return { color: hexOf(solid) };
      return { color: hexOf(solid), backgroundColor: hexOf(readableOn(solid)), borderRadius: '3px' };
    }
    default: {
      // Opaque, so that the text is readable whatever the theme has behind it.
      const shown = flatten(rgba, backdrop);
      const border = contrast(shown, backdrop) < 1.3 ? edge : undefined;
      return { backgroundColor: hexOf(shown), color: hexOf(readableOn(shown)), border, borderRadius: '3px' };
    }
  }
}

/** A striped chip before the text, since painting it in any one of its colors would mislead. */
export function severalStyle(colors: readonly Readonly<Rgba>[]): MarkerStyle {
  const shown = colors.slice(0, mostStripes);
  const stripes = shown.map(
    (rgba, i) => `${hexOf(rgba)} ${(100 * i) / shown.length}% ${(100 * (i + 1)) / shown.length}%`,
  );
  // An attachment has no option for a gradient either.
  const border = `${edge}; border-radius: 3px; background: linear-gradient(90deg, ${stripes.join(', ')})`;
  return { before: { contentText: ' ', border, width: '1.6em', height: '0.8em', margin: '0 0.25em 0 0.1em' } };
}

/** One of 216 colors: each ruler color costs a decoration type, and a mark is too small to show more. */
export function rulerColor([r, g, b]: Readonly<Rgba>): string {
  const step = (value: number): number => 51 * Math.round(value / 51);
  return hexOf([step(r), step(g), step(b), 1]);
}

function swatchSvg(rgba: Readonly<Rgba>): string {
  const checks =
    '<rect x="1" y="1" width="14" height="14" rx="3" fill="#fff"/><path d="M8 1.5h5l1.5 1.5v5H1.5v5L3 14.5h5z" fill="#bbb"/>';
  const swatch = `<rect x="1" y="1" width="14" height="14" rx="3" fill="${hexOf(rgba)}" stroke="#808080"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" viewBox="0 0 16 16">${rgba[3] < 1 ? checks : ''}${swatch}</svg>`;
}

export const swatchAddress = (rgba: Readonly<Rgba>): string => `data:image/svg+xml;base64,${btoa(swatchSvg(rgba))}`;
