import type { AppProperties } from './app-properties';
import { loneName } from './template';

/** One or two numbers, a calculation or a common keyword. Three numbers may be channels. */
const plainlyNoColor = /^(?:(?:-?[\d.]+[a-z%]* ?){1,2}|calc\([^ ]*(?: [-+*/] [^ ]+)*\)|none|auto|inherit|)$/;
const maxDepth = 8;

/** Most custom properties hold a length wherever they are defined, and for those the cascade need not be asked. */
export class Colorless {
  private readonly known = new Map<string, boolean>();

  constructor(private readonly properties: AppProperties) {}

  has(name: string, depth = 0): boolean {
    const known = this.known.get(name);
    if (known !== undefined) return known;
    // So that a cycle ends.
    this.known.set(name, false);
    for (const { definition } of this.properties.candidates(name))
      if (!this.isColorless(definition.value ?? '', depth)) return false;
    this.known.set(name, true);
    return true;
  }

  private isColorless(value: string, depth: number): boolean {
    const name = loneName(value);
    return name === undefined ? plainlyNoColor.test(value) : depth < maxDepth && this.has(name, depth + 1);
  }
}
