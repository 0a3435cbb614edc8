import type { AppProperties } from './app-properties';

export const loneReference = /^var\(--[\w-]+\)$/;
/** One or two numbers, a calculation or a common keyword. Three numbers may be channels. */
const plainlyNoColor = /^(?:(?:-?[\d.]+[a-z%]* ?){1,2}|calc\([^ ]*(?: [-+*/] [^ ]+)*\)|none|auto|inherit|)$/;
const maxDepth = 8;

/** Most custom properties hold a length wherever they are defined, and for those the cascade need not be asked. */
export class Colorless {
  private readonly known = new Map<string, boolean>();

  constructor(private readonly properties: AppProperties) {}

  /** `reference` is one `var()` with no fallback. */
  has(reference: string, depth = 0): boolean {
    let verdict = this.known.get(reference);
    if (verdict === undefined) {
      const isColorless = (value: string): boolean =>
        loneReference.test(value) ? depth < maxDepth && this.has(value, depth + 1) : plainlyNoColor.test(value);
      // So that a cycle ends.
      this.known.set(reference, false);
      const candidates = this.properties.candidates(reference.slice('var('.length, -1));
      verdict = candidates.every(({ definition }) => isColorless(definition.value ?? ''));
      this.known.set(reference, verdict);
    }
    return verdict;
  }
}
