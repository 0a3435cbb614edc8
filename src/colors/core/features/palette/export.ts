import { isOutsideSrgb } from '../../color/color';
import { nearestName, oklabOf } from '../../color/contrast';
import { standardNotation, writeColor } from '../../color/notation';
import { clamp } from '../../color/spaces';
import type { Swatch } from './palette';

export type PaletteFormat = 'css' | 'tokens';

/** After a variable that holds the color, else after the nearest CSS name. */
function namesFor(swatches: readonly Swatch[]): Map<string, Swatch> {
  const named = new Map<string, Swatch>();
  const repeats = new Map<string, number>();
  for (const swatch of swatches) {
    const own = swatch.holders.map(({ name }) => name.replace(/^(?:--|[$@])/, '').replace(/[^\p{L}\d_-]/gu, '-'));
    const stem = own.find((name) => !named.has(name)) ?? own[0] ?? nearestName(swatch.color).name;
    let name = stem;
    while (named.has(name)) {
      const repeat = (repeats.get(stem) ?? 1) + 1;
      repeats.set(stem, repeat);
      name = `${stem}-${repeat}`;
    }
    named.set(name, swatch);
  }
  return named;
}

/** In the format of the Design Tokens Community Group. */
function tokenOf({ color, hex }: Swatch): object {
  const [lightness, a, b] = oklabOf(color);
  const [colorSpace, components] = isOutsideSrgb(color)
    ? ['oklab', [clamp(lightness, 0, 1), a, b]]
    : ['srgb', color.rgba.slice(0, 3).map((byte) => byte / 255)];
  const round = (value: number): number => Number(value.toFixed(4));
  return {
    $type: 'color',
    $value: { colorSpace, components: components.map(round), alpha: round(color.rgba[3]), hex: hex.slice(0, 7) },
  };
}

export function exportPalette(swatches: readonly Swatch[], format: PaletteFormat): string {
  const named = [...namesFor(swatches)];
  if (format === 'tokens')
    return `${JSON.stringify(Object.fromEntries(named.map(([name, swatch]) => [name, tokenOf(swatch)])), undefined, 2)}\n`;
  const lines = named.map(
    ([name, { color, hex }]) =>
      `  --${name}: ${isOutsideSrgb(color) ? writeColor(color, standardNotation('oklch')) : hex};\n`,
  );
  return `:root {\n${lines.join('')}}\n`;
}
