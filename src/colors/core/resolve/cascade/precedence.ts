// Which of two declarations for one element wins.
import { getOrAdd } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import type { Sheet } from '../../project/loader';
import { layersAround } from '../../syntax/outline';
import type { Definition, PropertyTable } from '../../syntax/property-table';
import { offsetOf } from '../../syntax/model/source';
import type { Block, Statement } from '../../syntax/model/sheet';
import { conditionOf, passes, type Device } from './conditions';
import { ruleOf } from './selectors';

/** A definition, in one of the times that its file is loaded. */
export interface Candidate {
  readonly definition: Definition;
  readonly sheet: Sheet;
  /** If a compiler has put it out: the declarations that it may come from. */
  readonly sources?: readonly Definition[];
}

export interface Match extends Candidate {
  readonly specificity: number;
}

export interface LoadedTable {
  readonly sheet: Sheet;
  readonly table: PropertyTable;
}

let unnamedCount = 0;
/** Each layer with no name is one of its own. */
const nameOfUnnamed = perObject<Block, string>(() => `[${++unnamedCount}]`);

function compareLists(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, i) => value !== b[i]);
  return at < 0 ? 0 : Math.sign(a[at] - b[at]);
}

function orderOf(sheet: Sheet, offset: number, isCompiled = false): number[] {
  const { imports } = sheet.file.outline;
  const before = isCompiled ? imports.length : imports.filter(({ position }) => position < offset).length;
  return [sheet.ranks[before], offset];
}

function layerPath(sheet: Sheet, statement: Pick<Statement, 'block'>): string[] {
  // Tailwind moves every @theme to its lowest layer, and its defaults yield to the user's.
  const { prelude } = statement.block;
  if (/^@theme\b/.test(prelude)) return /\bdefault\b/.test(prelude) ? ['theme', 'default'] : ['theme'];
  return [...sheet.layers, ...layersAround(statement, nameOfUnnamed)].flatMap((name) => name.split('.'));
}

/** Whether it is a variable of Tailwind's `@theme`. */
export const isInTheme = ({ definition }: Candidate): boolean => /^@theme\b/.test(definition.statement.block.prelude);

export const isUnlayered = ({ sheet, definition }: Candidate): boolean =>
  sheet.layers.length === 0 && !ruleOf(definition.statement.block).isLayered;

const placeOf = ({ sheet, definition, sources }: Candidate): number[] =>
  orderOf(sheet, offsetOf(definition), sources !== undefined);

export function beatsInOneLayer(a: Match, b: Match): boolean {
  if (a.definition.important !== b.definition.important) return a.definition.important;
  if (a.specificity !== b.specificity) return a.specificity > b.specificity;
  if (a.sheet === b.sheet && !a.sources === !b.sources) return offsetOf(a.definition) > offsetOf(b.definition);
  return compareLists(placeOf(a), placeOf(b)) > 0;
}

export class Precedence {
  private readonly layerNumbers = new Map<Device, Map<string, number>>();

  constructor(private readonly tables: readonly LoadedTable[]) {}

  beats(a: Match, b: Match, device: Device): boolean {
    const { important } = a.definition;
    const isByLayer = important === b.definition.important && !(isUnlayered(a) && isUnlayered(b));
    const byLayer = isByLayer ? this.compareLayers(a, b, device) : 0;
    if (byLayer === 0) return beatsInOneLayer(a, b);
    return important ? byLayer < 0 : byLayer > 0;
  }

  private compareLayers(a: Match, b: Match, device: Device): number {
    const [first, second] = [a, b].map(({ sheet, definition }) => layerPath(sheet, definition.statement));
    const fork = first.findIndex((name, i) => name !== second[i]);
    // A layer's own rules beat those of the layers inside it.
    if (fork < 0 || fork >= second.length) return Math.sign(second.length - first.length);
    const numbers = getOrAdd(this.layerNumbers, device, () => this.numberLayers(device));
    const numberOf = (path: string[]): number => numbers.get(path.slice(0, fork + 1).join('.')) ?? -1;
    return Math.sign(numberOf(first) - numberOf(second));
  }

  /** Layers are ordered by their first mention. */
  private numberLayers(device: Device): Map<string, number> {
    const mentions: { order: number[]; path: string[] }[] = [];
    for (const { sheet, table } of this.tables.filter((each) =>
      passes(each.sheet.conditions.map(conditionOf), device),
    )) {
      mentions.push({ order: [sheet.ranks[0], -1], path: sheet.layers.flatMap((name) => name.split('.')) });
      for (const rule of table.layers.filter(({ statement }) => passes(ruleOf(statement.block).conditions, device))) {
        const { statement } = rule;
        const order = orderOf(sheet, offsetOf(rule));
        for (const name of statement.kind === 'open' ? [''] : statement.value.split(','))
          mentions.push({ order, path: [...layerPath(sheet, statement), ...name.trim().split('.').filter(Boolean)] });
      }
    }
    const numbers = new Map<string, number>();
    for (const { path } of mentions.sort((a, b) => compareLists(a.order, b.order))) {
      for (const key of path.map((_, i) => path.slice(0, i + 1).join('.')))
        if (!numbers.has(key)) numbers.set(key, numbers.size);
    }
    return numbers;
  }
}
