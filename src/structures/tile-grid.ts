import type { Observer } from './observer';

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Every tile of its area holds this same object, so a change through one tile shows on all. */
export interface Occupant<T> extends Area {
  readonly kind: 'building' | 'given' | 'guess';
  value: T;
}

export interface GridEvent<T> {
  type: 'check' | 'cover' | 'clear';
  x: number;
  y: number;
  occupant: Occupant<T> | undefined;
}

export class TileGrid<T> {
  private readonly tiles: (Occupant<T> | undefined)[];

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly observer?: Observer<GridEvent<T>>,
  ) {
    this.tiles = new Array<undefined>(width * height).fill(undefined);
  }

  at(x: number, y: number): Occupant<T> | undefined {
    return x >= 0 && x < this.width ? this.tiles[y * this.width + x] : undefined;
  }

  /** The area must lie inside the grid. Only a guess gives way; false if anything else is there. */
  place(occupant: Occupant<T>): boolean {
    for (const [x, y] of tilesOf(occupant)) {
      const there = this.at(x, y);
      this.observer?.({ type: 'check', x, y, occupant: there });
      if (there && there.kind !== 'guess') return false;
    }
    this.fill(occupant, occupant);
    return true;
  }

  remove(occupant: Occupant<T>): void {
    this.fill(occupant, undefined);
  }

  private fill(area: Area, occupant: Occupant<T> | undefined): void {
    for (const [x, y] of tilesOf(area)) {
      this.tiles[y * this.width + x] = occupant;
      this.observer?.({ type: occupant ? 'cover' : 'clear', x, y, occupant });
    }
  }
}

export function* tilesOf({ x, y, width, height }: Area): Generator<[x: number, y: number]> {
  for (let row = y; row < y + height; row++) for (let column = x; column < x + width; column++) yield [column, row];
}
