// The palette as plain data, for the Colors view and its commands.
import { countOf } from '../../../../shared/core/text';
import { hexOf, identityOf, isOutsideSrgb } from '../../color/color';
import { parseColor } from '../../color/parse';
import type { Wish } from '../edits/decisions';
import { swatchAddress } from '../markers';
import { nearDuplicates } from './clusters';
import { Palette, type Swatch, type SwatchOrder } from './palette';
import type { Holder, Use } from './uses';

export interface SwatchSummary {
  readonly identity: string;
  readonly hex: string;
  /** A data URI. */
  readonly icon: string;
  readonly uses: number;
  readonly files: number;
  readonly isOutsideSrgb: boolean;
}

/** The first items of a list, and how many it has. */
export interface Excerpt<T> {
  readonly items: T[];
  readonly total: number;
}

/** Something to replace a color with. */
export interface Target {
  readonly label: string;
  readonly description: string;
  readonly icon: string;
  readonly hex: string;
  readonly wish: Wish;
}

const mostTargets = 300;

function summaryOf({ identity, hex, color, count, files }: Swatch): SwatchSummary {
  const icon = swatchAddress(color.rgba);
  return { identity, hex, icon, uses: count, files: files.size, isOutsideSrgb: isOutsideSrgb(color) };
}

function targetOf(label: string, description: string, wish: Wish): Target {
  return { label, description, wish, hex: hexOf(wish.color.rgba), icon: swatchAddress(wish.color.rgba) };
}

const colorTarget = ({ hex, count, color }: Swatch): Target => targetOf(hex, countOf(count, 'use'), { color });
const variableTargets = ({ holders, hex, color }: Swatch): Target[] =>
  holders.map(({ name }) => targetOf(name, `variable · ${hex}`, { color, variable: name }));

export class PaletteSummaries {
  protected readonly palette = new Palette();

  swatches(order: SwatchOrder, count: number): Excerpt<SwatchSummary> {
    return { items: this.palette.sorted(order).slice(0, count).map(summaryOf), total: this.palette.swatches.size };
  }

  swatchFor(text: string): SwatchSummary | undefined {
    const color = parseColor(text);
    const swatch = color && this.palette.swatches.get(identityOf(color));
    return swatch && summaryOf(swatch);
  }

  /** The most used first, among clusters and within each. */
  clusters(threshold: number, count: number): Excerpt<SwatchSummary[]> {
    const usesOf = (members: Swatch[]): number => members.reduce((sum, swatch) => sum + swatch.count, 0);
    const byUses = (a: Swatch, b: Swatch): number => b.count - a.count || (a.identity < b.identity ? -1 : 1);
    const all = nearDuplicates([...this.palette.swatches.values()], threshold).sort((a, b) => usesOf(b) - usesOf(a));
    return { items: all.slice(0, count).map((members) => members.sort(byUses).map(summaryOf)), total: all.length };
  }

  swatchContents(identity: string): { holders: Holder[]; files: { path: string; uses: number }[] } {
    const swatch = this.palette.swatches.get(identity);
    const files = [...(swatch?.files ?? [])].map(([path, { uses }]) => ({ path, uses: uses.length }));
    return { holders: swatch?.holders ?? [], files: files.sort((a, b) => (a.path < b.path ? -1 : 1)) };
  }

  uses(identity: string, path: string, count: number): Excerpt<Use> {
    const uses = this.palette.usesIn(path, [identity]);
    return { items: uses.slice(0, count), total: uses.length };
  }

  /** The colors being replaced come first, since a cluster is most often merged into one of its own. */
  targets(identities: readonly string[], order: SwatchOrder): Target[] {
    const all = this.palette.sorted(order);
    const replaced = all.filter(({ identity }) => identities.includes(identity));
    const others = all.filter((swatch) => !replaced.includes(swatch)).slice(0, mostTargets);
    const ownColors = replaced.length > 1 ? replaced.map(colorTarget) : [];
    return ownColors.concat(
      replaced.flatMap(variableTargets),
      others.map(colorTarget),
      others.flatMap(variableTargets),
    );
  }

  /** A color, or a variable by its name or as var(--name). */
  typedTarget(text: string): Target | undefined {
    const color = parseColor(text.trim());
    if (color) return targetOf(text, hexOf(color.rgba), { color });
    const variable = /^(?:var\()?((?:--|[$@]).*?)\)?$/.exec(text.trim())?.[1];
    const all = variable ? this.palette.sorted('uses') : [];
    const swatch = all.find(({ holders }) => holders.some(({ name }) => name === variable));
    return swatch && targetOf(text, swatch.hex, { color: swatch.color, variable });
  }
}
