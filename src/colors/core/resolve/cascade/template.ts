// A value, taken apart at its `var()`s.
import { closeOf } from '../../color/brackets';
import type { Cascade } from './cascade';
import type { Property } from './property';

export interface Slot {
  /** The text since the slot before. */
  readonly before: string;
  readonly property: Property;
  readonly fallback: Template | undefined;
}

export interface Template {
  readonly slots: readonly Slot[];
  /** The text after the last slot. Undefined if a `var()` there is never closed. */
  readonly rest: string | undefined;
}

export const reference = /(?<![\w-])var\(\s*(--[^\s,()]*)\s*([,)])/gi;

const loneReference = /^var\(--[\w-]+\)$/;

/** The property that a text names, if it is one `var()` with no fallback. */
export const loneName = (text: string): string | undefined =>
  text[0] === 'v' && loneReference.test(text) ? text.slice('var('.length, -1) : undefined;

/** `closeOf` bounds the depth of fallbacks. */
export function readTemplate(text: string, cascade: Pick<Cascade, 'propertyOf'>): Template {
  const slots: Slot[] = [];
  for (let from = 0; ;) {
    reference.lastIndex = from;
    const match = reference.exec(text);
    if (!match) return { slots, rest: text.slice(from) };
    const afterName = reference.lastIndex;
    reference.lastIndex = 0;
    const hasFallback = match[2] === ',';
    const end = hasFallback ? closeOf(text, match.index + 3) : afterName;
    if (end < 0) return { slots, rest: undefined };
    const fallback = hasFallback ? readTemplate(text.slice(afterName, end - 1), cascade) : undefined;
    slots.push({ before: text.slice(from, match.index), property: cascade.propertyOf(match[1]), fallback });
    from = end;
  }
}
