import { firstIndex } from '../../../../shared/core/search';

export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertion = (at: number, text: string): Patch => ({ start: at, end: at, text });

/** A text with patches made, which knows where each of its parts came from. A patch inside another is dropped. */
export class PatchedText {
  readonly text: string = '';
  private readonly stretches: { at: number; from: number; length: number }[] = [];

  constructor(original: string, patches: readonly Patch[]) {
    let position = 0;
    for (const { start, end, text } of [
      ...patches.toSorted((a, b) => a.start - b.start),
      insertion(original.length, ''),
    ]) {
      if (start < position) continue;
      this.stretches.push({ at: this.text.length, from: position, length: start - position });
      this.text += original.slice(position, start) + text;
      position = end;
    }
  }

  /** For an offset in added text, the place where that was added. */
  originalOffset(offset: number): number {
    const { at, from, length } = this.stretchAt(offset);
    return from + Math.min(offset - at, length);
  }

  isAdded(offset: number): boolean {
    const { at, length } = this.stretchAt(offset);
    return offset >= at + length;
  }

  private stretchAt(offset: number): { at: number; from: number; length: number } {
    return this.stretches[Math.max(0, firstIndex(this.stretches, ({ at }) => at > offset) - 1)];
  }
}
