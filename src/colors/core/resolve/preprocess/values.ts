import { maxColorLength } from '../../color/brackets';
import { createColor, type Color } from '../../color/color';
import { clamp, mapChannels, spaces, type Channels, type Space } from '../../color/spaces';

export interface NumberValue {
  readonly type: 'number';
  readonly value: number;
  readonly unit: string;
}

/** Not rounded, since the compilers do not round between functions. */
export interface ColorValue {
  readonly type: 'color';
  readonly space: Space;
  readonly channels: Channels;
  readonly alpha: number;
  /** How it was written, which is what interpolation gives. */
  readonly written?: string;
}

/** A Sass or Less value. Undefined is one that cannot be known without compiling, and it spreads to all that uses it. */
export type Value =
  | NumberValue
  | ColorValue
  | { readonly type: 'text'; readonly text: string; readonly quoted: boolean }
  | { readonly type: 'list'; readonly items: readonly Value[]; readonly separator: ' ' | ', ' | ' / ' }
  | { readonly type: 'map'; readonly entries: readonly (readonly [Value, Value])[] }
  | { readonly type: 'null' }
  | undefined;

export const numberOf = (value: number, unit = ''): Value =>
  Number.isFinite(value) ? { type: 'number', value, unit } : undefined;

export const textOf = (text: string | undefined, quoted = false): Value =>
  text === undefined || text.length > maxColorLength ? undefined : { type: 'text', text, quoted };

export const colorOf = (space: Space, channels: Channels, alpha: number): ColorValue => ({
  type: 'color',
  space,
  channels,
  alpha: clamp(alpha, 0, 1),
});

export function fromParsed(color: Color | undefined, written?: string): ColorValue | undefined {
  return color && { ...colorOf(color.space, spaces[color.space].fromSrgb(color.srgb), color.rgba[3]), written };
}

export function channelsIn(space: Space, color: ColorValue): Channels {
  return space === color.space ? color.channels : spaces[space].fromSrgb(spaces[color.space].toSrgb(color.channels));
}

/** Changes the channels as seen in one space, and returns to the color's own. */
export function changeIn(
  space: Space,
  color: ColorValue,
  change: (value: number, index: number) => number,
): ColorValue {
  const changed = colorOf(space, mapChannels(channelsIn(space, color), change), color.alpha);
  return colorOf(color.space, channelsIn(color.space, changed), color.alpha);
}

/** The weighted mix that Sass and Less share. `weight` is the first color's share, 0-1. */
export function mixRgb(first: ColorValue, second: ColorValue, weight: number): ColorValue {
  const balance = 2 * weight - 1;
  const alphaGap = first.alpha - second.alpha;
  const share = ((balance * alphaGap === -1 ? balance : (balance + alphaGap) / (1 + balance * alphaGap)) + 1) / 2;
  const other = channelsIn('rgb', second);
  const channels = mapChannels(channelsIn('rgb', first), (value, i) => value * share + other[i] * (1 - share));
  return colorOf('rgb', channels, first.alpha * weight + second.alpha * (1 - weight));
}

const decimal = (value: number): string => String(Number(value.toFixed(8)));

function colorCss({ space, channels, alpha }: ColorValue): string {
  const { srgb } = createColor(space, channels);
  const legacy = space === 'rgb' || space === 'hsl' || space === 'hwb';
  return `${legacy ? 'rgb(' : 'color(srgb '}${srgb.map((value) => decimal(legacy ? 255 * value : value)).join(' ')} / ${decimal(alpha)})`;
}

/** Undefined if any part is unknown, or if it grows past the length of a color. */
export function toCss(value: Value, unquote = false): string | undefined {
  let css = '';
  const pending: (Value | string)[] = [value];
  for (let steps = 0; pending.length > 0; steps++) {
    const next = pending.pop();
    if (next === undefined || css.length > maxColorLength || steps > maxColorLength) return undefined;
    if (typeof next === 'string') css += next;
    else if (next.type === 'number') css += decimal(next.value) + next.unit;
    else if (next.type === 'color') css += next.written ?? colorCss(next);
    else if (next.type === 'text') css += next.quoted && !unquote ? JSON.stringify(next.text) : next.text;
    else if (next.type === 'map') return undefined;
    else if (next.type === 'list') {
      for (let i = next.items.length - 1; i >= 0; i--) pending.push(next.items[i], i > 0 ? next.separator : '');
    }
  }
  return css;
}
