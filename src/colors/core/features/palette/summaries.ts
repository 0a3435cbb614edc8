// The palette as plain data, for the Colors view and its commands.
import { countOf } from '../../../../shared/core/text';
import { hexOf, identityOf, isOutsideSrgb } from '../../color/color';
import { parseColor } from '../../color/parse';
import type { Wish } from '../edits/decisions';
import { swatchAddress } from '../markers';
import { nearDuplicates } from './clusters';
import type { Palette, Swatch } from './palette';
import type { Holder } from './uses';

export interface SwatchSummary {
  readonly identity: string;
  readonly hex: string;
  /** A data URI. */
  readonly icon: string;
  readonly uses: number;
  readonly files: number;
  readonly isOutsideSrgb: boolean;
}

export interface SwatchContents {
  readonly holders: Holder[];
  readonly files: { path: string; uses: number }[];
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

export function summaryOf({ identity, hex, color, count, files }: Swatch): SwatchSummary {
  const icon = swatchAddress(color.rgba);
  return { identity, hex, icon, uses: count, files: files.size, isOutsideSrgb: isOutsideSrgb(color) };
}

export function contentsOf(swatch: Swatch | undefined): SwatchContents {
  if (!swatch) return { holders: [], files: [] };
  const files = [...swatch.files.keys()].sort().map((path) => ({ path, uses: swatch.files.get(path)!.uses.length }));
  return { holders: swatch.holders, files };
}

/** The most used first, among clusters and within each. */
export function clusterPage(palette: Palette, threshold: number, count: number): Excerpt<SwatchSummary[]> {
  const usesOf = (members: Swatch[]): number => members.reduce((sum, swatch) => sum + swatch.count, 0);
  const byUses = (a: Swatch, b: Swatch): number => b.count - a.count || (a.identity < b.identity ? -1 : 1);
  const clusters = nearDuplicates([...palette.swatches.values()], threshold).sort((a, b) => usesOf(b) - usesOf(a));
  const items = clusters.slice(0, count).map((members) => members.sort(byUses).map(summaryOf));
  return { items, total: clusters.length };
}

export function swatchFor(palette: Palette, text: string): Swatch | undefined {
  const color = parseColor(text);
  return color && palette.swatches.get(identityOf(color));
}

function targetOf(label: string, description: string, wish: Wish): Target {
  return { label, description, wish, hex: hexOf(wish.color.rgba), icon: swatchAddress(wish.color.rgba) };
}

const colorTarget = ({ hex, count, color }: Swatch): Target => targetOf(hex, countOf(count, 'use'), { color });
const variableTargets = ({ holders, hex, color }: Swatch): Target[] =>
  holders.map(({ name }) => targetOf(name, `variable · ${hex}`, { color, variable: name }));

/** The colors being replaced come first, since a cluster is most often merged into one of its own. */
export function targetsFor(identities: readonly string[], all: readonly Swatch[]): Target[] {
  const replaced = all.filter(({ identity }) => identities.includes(identity));
  const others = all.filter((swatch) => !replaced.includes(swatch)).slice(0, mostTargets);
  return [
    ...(replaced.length > 1 ? replaced.map(colorTarget) : []),
    ...replaced.flatMap(variableTargets),
    ...others.map(colorTarget),
    ...others.flatMap(variableTargets),
  ];
}

/** A color, or a variable by its name or as var(--name). */
export function typedTarget(text: string, all: readonly Swatch[]): Target | undefined {
  const color = parseColor(text.trim());
  if (color) return targetOf(text, hexOf(color.rgba), { color });
  const variable = /^(?:var\()?((?:--|[$@]).*?)\)?$/.exec(text.trim())?.[1];
  const swatch = variable ? all.find(({ holders }) => holders.some(({ name }) => name === variable)) : undefined;
  return swatch && targetOf(text, swatch.hex, { color: swatch.color, variable });
}
