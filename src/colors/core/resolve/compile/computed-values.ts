import { getOrAdd } from '../../../../shared/core/multimap';
import { firstIndex } from '../../../../shared/core/search';
import type { Gap } from '../../project/gaps';
import type { Piece, Statement } from '../../syntax/model/sheet';
import type { Compiled } from './compile-unit';
import { offsetIn, placeOf, sourceOf, type Note } from './job';
import { keyPlaces } from './keys';
import { placesIn } from './places';
import { omittedSpans } from './repairs';
import { blocksHolding, compiledRulesIn, movedBlocksIn, openingsIn, type CompiledRule } from './rule-markers';
import { perCallPlaces } from './trials';
import type { Uncompiled } from './uncompiled-entries';
import { unknownSettings, type UnitSource } from './unit';
import { namesIn } from './variables';

export interface ComputedValue {
  /** In the document. For all of a Less declaration's value, the start of the declaration. */
  start: number;
  /** As CSS. Empty if it is no color, or has a gap. */
  values: string[];
  /** It is a color's name, or holds one, that only serves as a key. */
  isKey: boolean;
  /** An entry under which its value is not known, and why. */
  gap?: Gap;
  /** Another entry, or another call, did give a color. */
  isPartlyKnown?: boolean;
  /** It depends on a parameter, so even one value is only that of the present callers. */
  readonly isPerCall: boolean;
}

/** A block whose rule only a compiler can tell. */
interface MovedBlock {
  /** Of its selector or at-rule, in the document. */
  start: number;
  readonly rules: readonly CompiledRule[];
}

export interface FilledText {
  readonly text: string | undefined;
  readonly isDark: boolean;
}

/** The document as a source of one compile. */
export interface Part extends UnitSource {
  readonly compiled: Compiled;
  /** From an offset in the source to one in the document. */
  readonly shift: number;
}

const unknownInLess = 'it depends on something that is not defined, or on JavaScript, which is not run';

const inOrder = <T extends { start: number }>(all: Iterable<T>): T[] => [...all].sort((a, b) => a.start - b.start);

function move(all: { start: number }[], offset: number, removed: number, inserted: number): void {
  const first = firstIndex(all, ({ start }) => start >= offset);
  all.splice(first, firstIndex(all, ({ start }) => start >= offset + removed) - first);
  for (let i = first; i < all.length; i++) all[i].start += inserted - removed;
}

/** The offsets at which a source's values are noted, each with the text that it stands for. */
function notedTexts(piece: Piece): { start: number; text: string }[] {
  const declarations = piece.syntax === 'less' ? piece.statements.filter(({ kind }) => kind === 'declaration') : [];
  return [...placesIn(piece), ...declarations.map(({ start, value }) => ({ start, text: value }))];
}

/** Why a compile has not run the code at an offset, where a fault is the cause. */
export function faultsIn({ compiled: { omitted, problem }, piece }: Part): (offset: number) => string | undefined {
  const spans = omitted.size > 0 ? omittedSpans(piece, omitted) : [];
  return (offset) => {
    const span = spans.at(firstIndex(spans, ({ end }) => end > offset));
    return span && span.start <= offset ? omitted.get(span.statement) : problem;
  };
}

function addNote(value: ComputedValue, { values, isUnknown }: Note, { unit }: Compiled): void {
  if (isUnknown) value.gap ??= { path: unit.entry, reason: unit.gap ? unknownSettings : unknownInLess };
  value.values.push(...values.filter((css) => !value.values.includes(css)));
}

/** What code that ran gave, and what trials gave for the rest, by offset in the document. */
function valuesOf(parts: readonly Part[]): Record<'ran' | 'tried', Map<number, ComputedValue>> {
  const found = { ran: new Map<number, ComputedValue>(), tried: new Map<number, ComputedValue>() };
  for (const { compiled, number, piece, preludeLength, shift } of parts) {
    const keys = keyPlaces(compiled, number);
    const perCall = perCallPlaces(piece);
    const valueAt = (values: Map<number, ComputedValue>, offset: number): ComputedValue => {
      const start = offset + shift;
      return getOrAdd(values, start, () => ({
        start,
        values: [],
        isKey: keys.has(offset),
        isPerCall: perCall.has(offset),
      }));
    };
    for (const offset of keys) valueAt(found.ran, offset);
    for (const [notes, values] of [
      [compiled.notes, found.ran],
      [compiled.tried, found.tried],
    ] as const) {
      for (const [place, note] of notes)
        if (sourceOf(place) === number && offsetIn(place) >= preludeLength)
          addNote(valueAt(values, offsetIn(place)), note, compiled);
    }
  }
  return found;
}

/** Gives a gap to each value that one entry could not work out, so that those of the others do not pass for all. */
function addGaps(all: ReadonlyMap<number, ComputedValue>, part: Part, uncompiled: Uncompiled | undefined): void {
  const { compiled, number, piece, preludeLength, shift } = part;
  const faultAt = faultsIn(part);
  for (const { start, text } of notedTexts(piece)) {
    const value = start >= preludeLength && all.get(start + shift);
    if (!value) continue;
    const place = placeOf(number, start);
    const reason = compiled.notes.has(place) ? undefined : faultAt(start);
    const trial = compiled.tried.get(place);
    if (reason && trial) addNote(value, trial, compiled);
    else if (reason) value.gap ??= { path: compiled.unit.entry, reason };
    if (uncompiled && namesIn(text).some((name) => uncompiled.names.has(name))) value.gap ??= uncompiled.gap;
  }
}

function movedBlocksOf(parts: readonly Part[]): Map<number, MovedBlock> {
  const blocks = new Map<number, MovedBlock>();
  for (const { compiled, number, piece, preludeLength, shift } of parts) {
    for (const [block, declarations] of movedBlocksIn(piece)) {
      const opening = openingsIn(piece).get(block);
      if (!opening || opening.start < preludeLength) continue;
      const rules = declarations.flatMap((each) => compiledRulesIn(compiled).get(placeOf(number, each.start)) ?? []);
      const start = opening.start + shift;
      if (rules.length > 0) blocks.set(start, { start, rules: [...(blocks.get(start)?.rules ?? []), ...rules] });
    }
  }
  return blocks;
}

/** What the compiles found in one document. It moves with edits, and so serves until the next compile is back. */
export class ComputedValues {
  /** What the values' `var()`s came to. */
  readonly filled = new Map<string, FilledText>();
  /** Some of that was shown after a change, so a repaint is due even if no compile is. */
  hasServedOld = false;
  private readonly parts: Part[];
  private readonly all: ComputedValue[];
  private readonly blocks: MovedBlock[];

  /** `sheetStarts` has the offset of each of the document's whole sheets. */
  constructor(
    readonly compiles: readonly Compiled[],
    readonly uncompiled: Uncompiled | undefined,
    path: string,
    sheetStarts: readonly number[],
    /** While compiles are still out, it fills in for them. */
    earlier?: ComputedValues,
  ) {
    this.parts = compiles.flatMap((compiled) => {
      const source = compiled.unit.sources.find(({ file }) => file.path === path);
      return source ? { ...source, compiled, shift: sheetStarts[source.index] - source.preludeLength } : [];
    });
    const { ran, tried } = valuesOf(this.parts);
    const all = new Map([...tried, ...ran]);
    for (const part of this.parts) addGaps(all, part, uncompiled);
    for (const value of all.values())
      if (value.gap) Object.assign(value, { isPartlyKnown: value.values.length > 0, values: [] });
    for (const value of earlier?.all ?? [])
      if (value.values.length > 1 || value.gap || !ran.has(value.start)) all.set(value.start, value);
    this.all = inOrder(all.values());

    const blocks = movedBlocksOf(this.parts);
    for (const block of earlier?.blocks ?? []) blocks.set(block.start, block);
    this.blocks = inOrder(blocks.values());
  }

  /** What the compiles had to do without. */
  get gaps(): Gap[] {
    const gaps = [this.uncompiled?.gap, ...this.compiles.map(({ unit }) => unit.gap)];
    return [...new Map(gaps.flatMap((gap) => (gap ? [[`${gap.path} ${gap.reason}`, gap] as const] : []))).values()];
  }

  /** The sheet around an offset, in each compile that has it. Parts do not move with edits. */
  partsAt(offset: number): Part[] {
    return this.parts.filter(
      ({ piece, preludeLength, shift }) => shift + preludeLength <= offset && offset <= shift + piece.text.length,
    );
  }

  at(start: number): ComputedValue | undefined {
    const found = this.all.at(firstIndex(this.all, (each) => each.start >= start));
    return found?.start === start ? found : undefined;
  }

  /** A statement of the document, once for each compiled rule in which it gives this CSS; else as it is written. */
  placed(piece: Piece, statement: Statement, css: string): Statement[] {
    const opening = this.blocks.length > 0 && openingsIn(piece).get(statement.block);
    if (!opening) return [statement];
    const from = piece.start + opening.start;
    const found = this.blocks.at(firstIndex(this.blocks, ({ start }) => start >= from));
    // Typing in front of a selector moves the offset into it.
    if (!found || found.start >= from + statement.block.prelude.length) return [statement];
    return blocksHolding(found.rules, css).map((block) => ({ ...statement, block }));
  }

  edit(offset: number, removed: number, inserted: number): void {
    move(this.all, offset, removed, inserted);
    move(this.blocks, offset, removed, inserted);
  }
}
