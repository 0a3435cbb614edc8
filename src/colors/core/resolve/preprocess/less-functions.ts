// The color functions of Less, with the results of its compiler.
import { parseColor } from '../../color/parse';
import { clamp, mapChannels, type Channels, type Space } from '../../color/spaces';
import {
  channelsIn,
  colorOf,
  fromParsed,
  mixRgb,
  numberOf,
  textOf,
  type ColorValue,
  type NumberValue,
  type Value,
} from './values';

/** Null leaves the call to the browser. */
type BuiltIn = (...args: Value[]) => Value | null;

const white = colorOf('rgb', [255, 255, 255], 1);
const black = colorOf('rgb', [0, 0, 0], 1);

const fraction = ({ value, unit }: NumberValue): number => (unit === '%' ? value / 100 : value);

/** Less keeps every color as RGB. */
function fromHsl([hue, saturation, lightness]: Channels, alpha: number): ColorValue {
  return colorOf(
    'rgb',
    channelsIn('rgb', colorOf('hsl', [hue, clamp(saturation, 0, 100), clamp(lightness, 0, 100)], 1)),
    alpha,
  );
}

function fromChannels(build: (channels: NumberValue[], alpha: number) => ColorValue): BuiltIn {
  return (...args) => {
    const [first, second] = args;
    if (first?.type === 'color' && args.length <= 2) {
      return args.length === 1
        ? first
        : second?.type === 'number'
          ? colorOf('rgb', channelsIn('rgb', first), fraction(second))
          : undefined;
    }
    const spaced = args.length === 1 && first?.type === 'list' && first.separator === ' ';
    const parts = spaced
      ? first.items.flatMap((item) => (item?.type === 'list' && item.separator === ' / ' ? item.items : [item]))
      : args;
    const numbers = parts.filter((part) => part?.type === 'number');
    if (numbers.length < parts.length || numbers.length < 3 || numbers.length > 4) return null;
    return build(numbers, numbers[3] ? fraction(numbers[3]) : 1);
  };
}

const rgb = fromChannels((parts, alpha) =>
  colorOf(
    'rgb',
    mapChannels([0, 1, 2], (i) => (parts[i].unit === '%' ? 2.55 : 1) * parts[i].value),
    alpha,
  ),
);
const hsl = fromChannels(([hue, saturation, lightness], alpha) =>
  fromHsl([hue.value, 100 * fraction(saturation), 100 * fraction(lightness)], alpha),
);
const hsv = fromChannels(([hue, saturation, value], alpha) => {
  const hwb = colorOf(
    'hwb',
    [hue.value, 100 * (1 - fraction(saturation)) * fraction(value), 100 * (1 - fraction(value))],
    1,
  );
  return colorOf('rgb', channelsIn('rgb', hwb), alpha);
});

/** Changes hue, saturation, lightness or (at index 3) alpha, each as a percentage but the hue. */
function changeHsla(index: number, change: (current: number, amount: number) => number): BuiltIn {
  return (color, amount, method) => {
    if (color?.type !== 'color' || amount?.type !== 'number') return undefined;
    const hsla = [...channelsIn('hsl', color), 100 * color.alpha];
    const relative = method?.type === 'text' && method.text === 'relative';
    hsla[index] = change(hsla[index], relative ? (hsla[index] * amount.value) / 100 : amount.value);
    return fromHsl([hsla[0], hsla[1], hsla[2]], hsla[3] / 100);
  };
}

const add = (current: number, amount: number): number => current + amount;
const subtract = (current: number, amount: number): number => current - amount;

const mix: BuiltIn = (...args) => {
  const [first, second] = args;
  const weight = args.length > 2 ? args[2] : numberOf(50);
  return first?.type === 'color' && second?.type === 'color' && weight?.type === 'number'
    ? mixRgb(first, second, weight.value / 100)
    : undefined;
};

function luma(color: ColorValue): number {
  const linear = (value: number): number =>
    value / 255 <= 0.03928 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  const [r, g, b] = mapChannels(channelsIn('rgb', color), linear);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

const contrast: BuiltIn = (color, ...given) => {
  const [first, second, threshold] = [black, white, numberOf(0.43)].map((absent, i) =>
    i < given.length ? given[i] : absent,
  );
  if (color?.type !== 'color' || first?.type !== 'color' || second?.type !== 'color' || threshold?.type !== 'number')
    return undefined;
  const [dark, light] = luma(first) > luma(second) ? [second, first] : [first, second];
  return luma(color) < fraction(threshold) ? light : dark;
};

type Blend = (backdrop: number, source: number) => number;

function blend(mode: Blend): BuiltIn {
  return (below, above) => {
    if (below?.type !== 'color' || above?.type !== 'color') return undefined;
    const alpha = above.alpha + below.alpha * (1 - above.alpha);
    const channels = mapChannels(channelsIn('rgb', below), (value, i) => {
      const [backdrop, source] = [value / 255, channelsIn('rgb', above)[i] / 255];
      const blended = mode(backdrop, source);
      return (
        255 *
        (alpha
          ? (above.alpha * source + below.alpha * (backdrop - above.alpha * (backdrop + source - blended))) / alpha
          : blended)
      );
    });
    return colorOf('rgb', channels, alpha);
  };
}

const screen: Blend = (a, b) => a + b - a * b;
const overlay: Blend = (a, b) => (a <= 0.5 ? 2 * a * b : screen(2 * a - 1, b));
const softlight: Blend = (a, b) =>
  b <= 0.5
    ? a - (1 - 2 * b) * a * (1 - a)
    : a + (2 * b - 1) * ((a > 0.25 ? Math.sqrt(a) : ((16 * a - 12) * a + 4) * a) - a);

function getter(space: Space, index: number, unit = ''): BuiltIn {
  return (color) => (color?.type === 'color' ? numberOf(channelsIn(space, color)[index], unit) : undefined);
}

export const lessFunctions: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    rgb,
    rgba: rgb,
    hsl,
    hsla: hsl,
    hsv,
    hsva: hsv,
    spin: changeHsla(0, add),
    saturate: changeHsla(1, add),
    desaturate: changeHsla(1, subtract),
    greyscale: (color) => changeHsla(1, subtract)(color, numberOf(100)),
    lighten: changeHsla(2, add),
    darken: changeHsla(2, subtract),
    fadein: changeHsla(3, add),
    fadeout: changeHsla(3, subtract),
    fade: changeHsla(3, (_current, amount) => amount),
    mix,
    tint: (...args) => mix(white, ...args),
    shade: (...args) => mix(black, ...args),
    contrast,
    multiply: blend((a, b) => a * b),
    screen: blend(screen),
    overlay: blend(overlay),
    softlight: blend(softlight),
    hardlight: blend((a, b) => overlay(b, a)),
    difference: blend((a, b) => Math.abs(a - b)),
    exclusion: blend((a, b) => a + b - 2 * a * b),
    average: blend((a, b) => (a + b) / 2),
    negation: blend((a, b) => 1 - Math.abs(a + b - 1)),
    red: getter('rgb', 0),
    green: getter('rgb', 1),
    blue: getter('rgb', 2),
    hue: getter('hsl', 0),
    saturation: getter('hsl', 1, '%'),
    lightness: getter('hsl', 2, '%'),
    alpha: (color) => (color?.type === 'color' ? numberOf(color.alpha) : undefined),
    luma: (color) => (color?.type === 'color' ? numberOf(100 * luma(color) * color.alpha, '%') : undefined),
    percentage: (number) => (number?.type === 'number' ? numberOf(100 * number.value, '%') : undefined),
    color: (text) =>
      text?.type === 'text' && text.quoted ? fromParsed(parseColor(text.text)) : text?.type === 'color' ? text : null,
    e: (text) => (text?.type === 'text' ? textOf(text.text) : undefined),
  }),
);
