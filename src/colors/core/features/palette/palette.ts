import { hexOf, type Color } from '../../color/color';
import { oklabOf } from '../../color/contrast';
import type { FileColors, Holder, Use } from './uses';

/** One color, in all its spellings. */
export class Swatch {
  readonly hex: string;
  readonly files = new Map<string, FileColors>();
  count = 0;
  /** Greys first, from light to dark, then around the hue circle. */
  readonly hueOrder: number;

  constructor(
    readonly identity: string,
    readonly color: Color,
  ) {
    const [lightness, a, b] = oklabOf(color);
    const degrees = ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
    this.hex = hexOf(color.rgba);
    this.hueOrder = (Math.hypot(a, b) < 0.025 ? -1 : Math.floor(degrees / 15)) + (1 - lightness) / 2;
  }

  /** Each name once. */
  get holders(): Holder[] {
    const paths = [...this.files.keys()].sort((a, b) => b.length - a.length || (a < b ? 1 : -1));
    const all = paths.flatMap((path) => this.files.get(path)!.holders.toReversed());
    return [...new Map(all.map((holder) => [holder.name, holder])).values()].sort(
      (a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1),
    );
  }
}

export type SwatchOrder = 'uses' | 'hue';

/** The colors of many files, kept current one file at a time. */
export class Palette {
  readonly swatches = new Map<string, Swatch>();
  /** Differs after any change. */
  revision = 0;
  private readonly byFile = new Map<string, Set<Swatch>>();

  sorted(order: SwatchOrder): Swatch[] {
    return [...this.swatches.values()].sort(
      (a, b) =>
        (order === 'hue' ? 0 : b.count - a.count) || a.hueOrder - b.hueOrder || (a.identity < b.identity ? -1 : 1),
    );
  }

  usesIn(path: string, identities: readonly string[]): Use[] {
    return identities.flatMap((identity) => this.swatches.get(identity)?.files.get(path)?.uses ?? []);
  }

  /** With no colors, the file is forgotten. */
  set(path: string, colors?: FileColors): void {
    for (const swatch of this.byFile.get(path) ?? []) {
      swatch.count -= swatch.files.get(path)!.uses.length;
      swatch.files.delete(path);
      if (swatch.count === 0) this.swatches.delete(swatch.identity);
    }
    if (this.byFile.delete(path)) this.revision++;
    if (!colors?.uses.length) return;
    const touched = new Set<Swatch>();
    for (const use of colors.uses) {
      const swatch = this.swatches.get(use.identity) ?? new Swatch(use.identity, use.color);
      if (!touched.has(swatch)) swatch.files.set(path, { uses: [], holders: [] });
      touched.add(swatch);
      swatch.files.get(path)!.uses.push(use);
      swatch.count++;
      this.swatches.set(use.identity, swatch);
    }
    for (const holder of colors.holders) this.swatches.get(holder.identity)?.files.get(path)?.holders.push(holder);
    this.byFile.set(path, touched);
    this.revision++;
  }
}
