const vocabulary =
  'ash aspen bark beech birch bough branch bud cedar cone elder elm fern fir grove hazel holly larch leaf lime maple moss oak pine plum root rowan sap seed spruce stem thorn twig vine willow yew'.split(
    ' ',
  );

/** Seeded random choices for example data. */
export class Dice {
  constructor(private state: number) {}

  /** Both ends included. */
  between(least: number, most: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((this.state / 2 ** 32) * (most - least + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  /** Without repeats. */
  some<T>(count: number, items: readonly T[]): T[] {
    const left = [...items];
    return Array.from(
      { length: Math.min(count, items.length) },
      () => left.splice(this.between(0, left.length - 1), 1)[0],
    );
  }

  /** Distinct, from 1 to 99. */
  numbers(count: number): number[] {
    return this.some(
      count,
      Array.from({ length: 99 }, (_, i) => i + 1),
    );
  }

  words(count: number): string[] {
    return this.some(count, vocabulary);
  }
}
