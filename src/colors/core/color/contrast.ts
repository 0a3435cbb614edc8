import { contrast_ratio_wcag_2_1 } from '@csstools/color-helpers';
import { names, type Color, type Rgba } from './color';
import { mapChannels, spaces, type Channels } from './spaces';

export const white: Rgba = [255, 255, 255, 1];
export const black: Rgba = [0, 0, 0, 1];

/** What shows when a color lies over an opaque one. */
export function flatten([r, g, b, alpha]: Readonly<Rgba>, backdrop: Readonly<Rgba>): Rgba {
  return [...mapChannels([r, g, b], (value, i) => Math.round(value * alpha + backdrop[i] * (1 - alpha))), 1];
}

/** The WCAG 2 ratio, 1 to 21, of text on an opaque background. */
export function contrast(text: Readonly<Rgba>, background: Readonly<Rgba>): number {
  const unit = ([r, g, b]: Readonly<Rgba>): Channels => [r / 255, g / 255, b / 255];
  return contrast_ratio_wcag_2_1(unit(flatten(text, background)), unit(background));
}

export const readableOn = (background: Readonly<Rgba>): Rgba =>
  contrast(white, background) > contrast(black, background) ? white : black;

export function wcagLevel(ratio: number): string {
  if (ratio >= 7) return 'AAA';
  if (ratio >= 4.5) return 'AA';
  return ratio >= 3 ? 'AA for large text' : 'fails';
}

export const oklabOf = (color: Color): Channels => spaces.oklab.fromSrgb(color.srgb);

export function nearestName(color: Color): { name: string; exact: boolean } {
  if (color.rgba[3] === 0) return { name: 'transparent', exact: color.rgba.every((value) => value === 0) };
  const target = oklabOf(color);
  const [{ name, named }] = [...names]
    .filter(([, candidate]) => candidate.rgba[3] === 1)
    .map(([name, named]) => ({
      name,
      named,
      distance: Math.hypot(...mapChannels(oklabOf(named), (value, i) => value - target[i])),
    }))
    .sort((a, b) => a.distance - b.distance);
  return { name, exact: named.rgba.every((value, i) => value === color.rgba[i]) };
}
