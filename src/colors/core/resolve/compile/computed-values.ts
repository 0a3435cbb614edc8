import { firstIndex } from '../../../../shared/core/search';
import type { Compiled } from './compile-unit';
import { offsetIn, sourceOf } from './job';
import { keyPlaces } from './keys';
import { perCallPlaces } from './trials';

export interface ComputedValue {
  /** In the document. For all of a Less declaration's value, the start of the declaration. */
  start: number;
  /** As CSS. Empty if it is no color. */
  readonly values: string[];
  /** It is a color's name, or holds one, that only serves as a key. */
  isKey: boolean;
  isUnknown?: boolean;
  /** It depends on a parameter, so even one value is only that of the present callers. */
  readonly isPerCall: boolean;
}

export interface FilledText {
  readonly text: string | undefined;
  readonly isDark: boolean;
}

/** What the compiles found in one document. It moves with edits, and so serves until the next compile is back. */
export class ComputedValues {
  /** What the values' `var()`s came to. */
  readonly filled = new Map<string, FilledText>();
  /** Some of that was shown after a change, so a repaint is due even if no compile is. */
  hasServedOld = false;
  private readonly all: ComputedValue[];

  /** `sheetStarts` has the offset of each of the document's whole sheets. */
  constructor(
    readonly compiles: readonly Compiled[],
    path: string,
    sheetStarts: readonly number[],
    /** While compiles are still out, it fills in for them. */
    earlier?: ComputedValues,
  ) {
    const ran = new Map<number, ComputedValue>();
    const tried = new Map<number, ComputedValue>();
    for (const compiled of compiles) {
      const number = compiled.unit.sources.findIndex(({ file }) => file.path === path);
      if (number < 0) continue;
      const { index, preludeLength, piece } = compiled.unit.sources[number];
      const keys = keyPlaces(compiled, number);
      const perCall = perCallPlaces(piece);
      const startOf = (offset: number): number => sheetStarts[index] + offset - preludeLength;
      const valueAt = (found: typeof ran, offset: number): ComputedValue => {
        const start = startOf(offset);
        if (!found.has(start))
          found.set(start, { start, values: [], isKey: keys.has(offset), isPerCall: perCall.has(offset) });
        return found.get(start)!;
      };
      for (const offset of keys) valueAt(ran, offset);
      for (const [notes, found] of [
        [compiled.notes, ran],
        [compiled.tried, tried],
      ] as const) {
        for (const [place, { values, isUnknown }] of notes) {
          if (sourceOf(place) !== number || offsetIn(place) < preludeLength) continue;
          const value = valueAt(found, offsetIn(place));
          value.isUnknown ||= isUnknown;
          value.values.push(...values.filter((css) => !value.values.includes(css)));
        }
      }
    }
    const all = new Map([...tried, ...ran]);
    for (const value of earlier?.all ?? [])
      if (value.values.length > 1 || !ran.has(value.start)) all.set(value.start, value);
    this.all = [...all.values()].sort((a, b) => a.start - b.start);
  }

  at(start: number): ComputedValue | undefined {
    const found = this.all[firstIndex(this.all, (each) => each.start >= start)] as ComputedValue | undefined;
    return found?.start === start ? found : undefined;
  }

  edit(offset: number, removed: number, inserted: number): void {
    const first = firstIndex(this.all, ({ start }) => start >= offset);
    this.all.splice(first, firstIndex(this.all, ({ start }) => start >= offset + removed) - first);
    for (let i = first; i < this.all.length; i++) this.all[i].start += inserted - removed;
  }
}
