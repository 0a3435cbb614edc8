import * as helpers from '@csstools/color-helpers';

export type Channels = [number, number, number];

interface Conversion {
  /** To sRGB, 0-1 and not clipped. */
  toSrgb(channels: Channels): Channels;
  fromSrgb(srgb: Channels): Channels;
}

export const mapChannels = ([a, b, c]: Channels, change: (value: number, index: number) => number): Channels => [
  change(a, 0),
  change(b, 1),
  change(c, 2),
];

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

const wrapHue = (degrees: number): number => ((degrees % 360) + 360) % 360;

function hueOf([r, g, b]: Channels): number {
  const max = Math.max(r, g, b);
  const range = max - Math.min(r, g, b);
  if (range < 1e-9) return 0;
  if (max === r) return wrapHue((60 * (g - b)) / range);
  return wrapHue(60 * (max === g ? (b - r) / range + 2 : (r - g) / range + 4));
}

function hslToSrgb([hue, saturation, lightness]: Channels): Channels {
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 10_000;
  return mapChannels([0, 8, 4], (offset) => {
    const position = (offset + wrapHue(hue) / 30) % 12;
    return lightness / 100 - reach * clamp(Math.min(position - 3, 9 - position), -1, 1);
  });
}

function srgbToHsl(srgb: Channels): Channels {
  const max = Math.max(...srgb);
  const lightness = (max + Math.min(...srgb)) / 2;
  const reach = Math.min(lightness, 1 - lightness);
  const saturation = Math.abs(reach) < 1e-9 ? 0 : (100 * (max - lightness)) / reach;
  return [wrapHue(hueOf(srgb) + (saturation < 0 ? 180 : 0)), Math.abs(saturation), 100 * lightness];
}

function hwbToSrgb([hue, white, black]: Channels): Channels {
  const total = Math.max(100, white + black);
  return mapChannels(hslToSrgb([hue, 100, 50]), (pure) => pure * (1 - (white + black) / total) + white / total);
}

function throughXyz(toXyz: (channels: Channels) => Channels, fromXyz: (xyz: Channels) => Channels): Conversion {
  return {
    toSrgb: (channels) => helpers.XYZ_D65_to_sRGB(toXyz(channels)),
    fromSrgb: (srgb) => mapChannels(fromXyz(helpers.sRGB_to_XYZ_D65(srgb)), (value) => value || 0),
  };
}

/** Each space in the units that CSS writes without a percent sign. */
export const spaces = {
  rgb: {
    toSrgb: (rgb) => mapChannels(rgb, (value) => value / 255),
    fromSrgb: (srgb) => mapChannels(srgb, (value) => value * 255),
  },
  hsl: { toSrgb: hslToSrgb, fromSrgb: srgbToHsl },
  hwb: { toSrgb: hwbToSrgb, fromSrgb: (srgb) => [hueOf(srgb), 100 * Math.min(...srgb), 100 * (1 - Math.max(...srgb))] },
  srgb: { toSrgb: (srgb) => srgb, fromSrgb: (srgb) => srgb },
  lab: throughXyz(helpers.Lab_to_XYZ_D65, helpers.XYZ_D65_to_Lab),
  lch: throughXyz(helpers.LCH_to_XYZ_D65, helpers.XYZ_D65_to_LCH),
  oklab: throughXyz(helpers.OKLab_to_XYZ_D65, helpers.XYZ_D65_to_OKLab),
  oklch: throughXyz(helpers.OKLCH_to_XYZ_D65, helpers.XYZ_D65_to_OKLCH),
  'srgb-linear': throughXyz(helpers.lin_sRGB_to_XYZ_D65, helpers.XYZ_D65_to_lin_sRGB),
  'display-p3': throughXyz(helpers.P3_to_XYZ_D65, helpers.XYZ_D65_to_P3),
  'display-p3-linear': throughXyz(helpers.lin_P3_to_XYZ_D65, helpers.XYZ_D65_to_lin_P3),
  'a98-rgb': throughXyz(helpers.a98_RGB_to_XYZ_D65, helpers.XYZ_D65_to_a98_RGB),
  'prophoto-rgb': throughXyz(helpers.ProPhoto_RGB_to_XYZ_D65, helpers.XYZ_D65_to_ProPhoto),
  rec2020: throughXyz(helpers.rec_2020_to_XYZ_D65, helpers.XYZ_D65_to_rec_2020),
  'xyz-d50': throughXyz(helpers.XYZ_D50_to_XYZ_D65, helpers.XYZ_D65_to_XYZ_D50),
  'xyz-d65': throughXyz(helpers.XYZ_D65_to_XYZ_D65, helpers.XYZ_D65_to_XYZ_D65),
} satisfies Record<string, Conversion>;

export type Space = keyof typeof spaces;

export const isSpace = (name: string): name is Space => Object.hasOwn(spaces, name);
