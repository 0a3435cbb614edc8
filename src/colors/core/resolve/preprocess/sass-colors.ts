// The sass:color module, with the results of Dart Sass.
import { parseColor } from '../../color/parse';
import { clamp, isSpace, mapChannels, type Space } from '../../color/spaces';
import type { Arguments } from './expression';
import {
  changeIn,
  channelsIn,
  colorOf,
  fromParsed,
  mixRgb,
  numberOf,
  toCss,
  type ColorValue,
  type NumberValue,
  type Value,
} from './values';

/** Null leaves the call to the browser. */
export type BuiltIn = (args: Arguments) => Value | null;

/** A hue has no range. `clamped` says which ends color.adjust keeps to. */
interface Channel {
  readonly name: string;
  readonly range?: readonly [number, number];
  readonly clamped?: 'low' | 'both';
}

const hue: Channel = { name: 'hue' };
const percentage = (name: string, clamped?: 'low'): Channel => ({ name, range: [0, 100], clamped });
const rgbChannels = (max: number, clamped?: 'both'): Channel[] =>
  ['red', 'green', 'blue'].map((name) => ({ name, range: [0, max], clamped }));
const lightness = (max: number): Channel => ({ name: 'lightness', range: [0, max], clamped: 'both' });
const chroma = (max: number): Channel => ({ name: 'chroma', range: [0, max], clamped: 'low' });
const axes = (max: number): Channel[] => ['a', 'b'].map((name) => ({ name, range: [-max, max] }));
const alphaChannel: Channel = { name: 'alpha', range: [0, 1], clamped: 'both' };

const channelsOf: Partial<Record<Space, Channel[]>> = {
  rgb: rgbChannels(255, 'both'),
  hsl: [hue, percentage('saturation', 'low'), percentage('lightness')],
  hwb: [hue, percentage('whiteness'), percentage('blackness')],
  lab: [lightness(100), ...axes(125)],
  lch: [lightness(100), chroma(150), hue],
  oklab: [lightness(1), ...axes(0.4)],
  oklch: [lightness(1), chroma(0.4), hue],
  srgb: rgbChannels(1),
  'display-p3': rgbChannels(1),
};
const legacySpaces: Space[] = ['rgb', 'hsl', 'hwb'];
const degreesPer: Record<string, number> = { turn: 360, rad: 180 / Math.PI, grad: 0.9 };

const isLegacy = (value: Value): value is ColorValue => value?.type === 'color' && legacySpaces.includes(value.space);

/** The arguments in the order of the parameters, whether they were given by position or by name. */
export function bind({ positional, named }: Arguments, ...parameters: string[]): (Value | null)[] {
  const surplus = positional.length > parameters.length || [...named.keys()].some((name) => !parameters.includes(name));
  return parameters.map((name, i) =>
    surplus ? undefined : i < positional.length ? positional[i] : named.has(name) ? named.get(name) : null,
  );
}

function amountOf(channel: Channel, { value, unit }: NumberValue): number {
  if (!channel.range) return value * (degreesPer[unit] ?? 1);
  return unit === '%' ? (value * channel.range[1]) / 100 : value;
}

function spaceNamed(value: Value): Space | undefined {
  const name = value?.type === 'text' ? value.text.toLowerCase() : '';
  return isSpace(name) ? name : undefined;
}

/** A legacy color is seen in whichever legacy space has the channels. */
function spaceWith(color: ColorValue, channelNames: string[]): Space | undefined {
  const has = (space: Space): boolean =>
    channelNames.every((name) => name === 'alpha' || channelsOf[space]?.some((channel) => channel.name === name));
  return (legacySpaces.includes(color.space) ? legacySpaces : [color.space]).find(has);
}

/** Returns NaN where Sass would refuse. */
type Update = (current: number, given: NumberValue, channel: Channel) => number;

function updater(update: Update): BuiltIn {
  return ({ positional, named }) => {
    const color = positional.length > 0 ? positional[0] : named.get('color');
    const changes = [...named.keys()].filter((name) => name !== 'color' && name !== 'space');
    if (color?.type !== 'color' || positional.length > 1) return undefined;
    const space = named.has('space') ? spaceNamed(named.get('space')) : spaceWith(color, changes);
    const channels = space && channelsOf[space];
    if (!channels || !changes.every((name) => [...channels, alphaChannel].some((channel) => channel.name === name)))
      return undefined;
    const change = (current: number, channel: Channel): number => {
      const given = named.get(channel.name);
      return !named.has(channel.name) ? current : given?.type === 'number' ? update(current, given, channel) : NaN;
    };
    const updated = mapChannels(channelsIn(space, color), (value, i) => change(value, channels[i]));
    const alpha = change(color.alpha, alphaChannel);
    return [...updated, alpha].some(Number.isNaN)
      ? undefined
      : { ...changeIn(space, color, (_, i) => updated[i]), alpha };
  };
}

const adjust = updater((current, given, channel) => {
  const result = current + (channel === alphaChannel ? given.value : amountOf(channel, given));
  if (!channel.range || !channel.clamped) return result;
  const [low, high] = channel.range;
  return clamp(result, Math.min(low, current), channel.clamped === 'both' ? Math.max(high, current) : Infinity);
});

const scale = updater((current, { value, unit }, { range }) => {
  if (!range || unit !== '%' || Math.abs(value) > 100) return NaN;
  return current + (Math.max(0, value > 0 ? range[1] - current : current - range[0]) * value) / 100;
});

const change = updater((_current, given, channel) => {
  const value = amountOf(channel, given);
  return channel === alphaChannel && (value < 0 || value > 1) ? NaN : value;
});

function shiftHsl(index: 1 | 2, sign: number): BuiltIn {
  return (args) => {
    const [color, amount] = bind(args, 'color', 'amount');
    if (!color || !isLegacy(color) || amount?.type !== 'number' || amount.value < 0 || amount.value > 100)
      return undefined;
    return changeIn('hsl', color, (value, i) => (i === index ? clamp(value + sign * amount.value, 0, 100) : value));
  };
}

function shiftAlpha(sign: number): BuiltIn {
  return (args) => {
    const [color, amount] = bind(args, 'color', 'amount');
    if (!color || !isLegacy(color) || amount?.type !== 'number' || amount.value < 0 || amount.value > 1)
      return undefined;
    return colorOf(color.space, color.channels, color.alpha + sign * amount.value);
  };
}

function turnHue(color: Value | null, degrees: Value | null, space: Value | null = null): Value | null {
  const named = new Map<string, Value>([['hue', degrees ?? undefined]]);
  if (space !== null) named.set('space', space);
  return color && (space !== null || isLegacy(color)) ? adjust({ positional: [color], named }) : undefined;
}

/** The share, 0-1, for a `$weight` argument. */
function weightOf(weight: Value | null, absent: number): number | undefined {
  if (weight === null) return absent;
  return weight?.type === 'number' && weight.value >= 0 && weight.value <= 100 ? weight.value / 100 : undefined;
}

const mix: BuiltIn = (args) => {
  const [first, second, weight, method] = bind(args, 'color1', 'color2', 'weight', 'method');
  const share = weightOf(weight, 0.5);
  if (first?.type !== 'color' || second?.type !== 'color' || share === undefined) return undefined;
  if (method === null) return isLegacy(first) && isLegacy(second) ? mixRgb(first, second, share) : undefined;
  const space = toCss(method)?.replace(/^rgb$/, 'srgb');
  const mixed = fromParsed(parseColor(`color-mix(in ${space}, ${toCss(first)} ${100 * share}%, ${toCss(second)})`));
  return mixed && colorOf(first.space, channelsIn(first.space, mixed), mixed.alpha);
};

function channelOf(color: Value | null, name: string, space?: Space): Value {
  if (color?.type !== 'color') return undefined;
  if (name === 'alpha') return numberOf(color.alpha);
  const channels = channelsOf[space ?? color.space] ?? [];
  const index = channels.findIndex((channel) => channel.name === name);
  if (index < 0) return undefined;
  const value = channelsIn(space ?? color.space, color)[index];
  const { range } = channels[index];
  if (!range) return numberOf(((value % 360) + 360) % 360, 'deg');
  return name === 'lightness' || range[1] === 100 ? numberOf((100 * value) / range[1], '%') : numberOf(value);
}

function getter(name: string, space?: Space): BuiltIn {
  return (args) => {
    const channel = channelOf(bind(args, 'color')[0], name, space);
    return space === 'rgb' && channel?.type === 'number' ? numberOf(Math.round(channel.value)) : channel;
  };
}

/** rgb(), hsl() and their kin. With a var() or a "from" inside, they stay CSS. */
function fromChannels(space: Space): BuiltIn {
  return (args) => {
    const channels = channelsOf[space]!;
    const [color, newAlpha] = bind(args, 'color', 'alpha');
    if (color?.type === 'color' && space === 'rgb') {
      return isLegacy(color) && newAlpha?.type === 'number'
        ? colorOf('rgb', channelsIn('rgb', color), amountOf(alphaChannel, newAlpha))
        : undefined;
    }
    let parts = bind(args, ...channels.map(({ name }) => name), 'alpha');
    const [only] = args.positional;
    if (args.positional.length === 1 && only?.type === 'list' && only.separator === ' ') {
      parts = only.items.flatMap((item, i) =>
        i === 2 && item?.type === 'list' && item.separator === ' / ' ? item.items : [item],
      );
      if (only.items.length !== 3) return null;
    }
    const numbers = parts
      .filter((part) => part !== null)
      .map((part, i) => (part?.type === 'number' ? amountOf(channels[i] ?? alphaChannel, part) : NaN));
    if (numbers.length < 3 || numbers.some(Number.isNaN)) return null;
    const limited = mapChannels([numbers[0], numbers[1], numbers[2]], (value, i) => {
      const { range, clamped } = channels[i];
      return range && clamped ? clamp(value, range[0], clamped === 'both' ? range[1] : Infinity) : value;
    });
    return colorOf(space, limited, numbers[3] ?? 1);
  };
}

/** Callable with or without the namespace. */
const shared: Record<string, BuiltIn> = {
  mix,
  complement: (args) => {
    const [color, space] = bind(args, 'color', 'space');
    return turnHue(color, numberOf(180), space);
  },
  grayscale: (args) => {
    const [color] = bind(args, 'color');
    if (color?.type !== 'color') return undefined;
    return changeIn(isLegacy(color) ? 'hsl' : 'oklch', color, (value, i) => (i === 1 ? 0 : value));
  },
  invert: (args) => {
    const [color, weight] = bind(args, 'color', 'weight');
    const share = weightOf(weight, 1);
    if (!color || !isLegacy(color) || share === undefined) return undefined;
    return mixRgb(
      changeIn('rgb', color, (value) => 255 - value),
      color,
      share,
    );
  },
  ...Object.fromEntries(['red', 'green', 'blue'].map((name) => [name, getter(name, 'rgb')])),
  ...Object.fromEntries(['hue', 'saturation', 'lightness'].map((name) => [name, getter(name, 'hsl')])),
  alpha: getter('alpha'),
  opacity: getter('alpha'),
};

export const colorModule: Record<string, BuiltIn> = {
  ...shared,
  adjust,
  scale,
  change,
  hwb: fromChannels('hwb'),
  whiteness: getter('whiteness', 'hwb'),
  blackness: getter('blackness', 'hwb'),
  channel: (args) => {
    const [color, name, space] = bind(args, 'color', 'channel', 'space');
    if (name?.type !== 'text' || (space !== null && !spaceNamed(space))) return undefined;
    return channelOf(color, name.text, space ? spaceNamed(space) : undefined);
  },
  'to-space': (args) => {
    const [color, name] = bind(args, 'color', 'space');
    const space = spaceNamed(name ?? undefined);
    return color?.type === 'color' && space ? colorOf(space, channelsIn(space, color), color.alpha) : undefined;
  },
};

export const globalColorFunctions: Record<string, BuiltIn> = {
  ...shared,
  ...Object.fromEntries(
    (['rgb', 'hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'] as const).map((space) => [space, fromChannels(space)]),
  ),
  rgba: fromChannels('rgb'),
  hsla: fromChannels('hsl'),
  'adjust-color': adjust,
  'scale-color': scale,
  'change-color': change,
  lighten: shiftHsl(2, 1),
  darken: shiftHsl(2, -1),
  saturate: shiftHsl(1, 1),
  desaturate: shiftHsl(1, -1),
  opacify: shiftAlpha(1),
  'fade-in': shiftAlpha(1),
  transparentize: shiftAlpha(-1),
  'fade-out': shiftAlpha(-1),
  'adjust-hue': (args) => {
    const [color, degrees] = bind(args, 'color', 'degrees');
    return turnHue(color, degrees);
  },
};
