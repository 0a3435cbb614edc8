import type { Observer } from './observer';

export type Combiner = '+' | '*';

export interface Computed {
  /** Inputs always have a lower one. */
  readonly serial: number;
  value: number;
  readonly origin?: { readonly operator: Combiner; readonly inputs: readonly [Computed, Computed] };
}

export type GraphEvent = { type: 'zero' | 'recompute'; node: Computed };

export const combine = (operator: Combiner, a: number, b: number): number => (operator === '+' ? a + b : a * b) || 0;

/** Values that remember what made them. A value is stored, so changing an input leaves its results alone. */
export class ComputationGraph {
  readonly nodes: Computed[] = [];

  constructor(private readonly observer?: Observer<GraphEvent>) {}

  constant(value: number): Computed {
    return this.add(value);
  }

  combine(operator: Combiner, a: Computed, b: Computed): Computed {
    return this.add(combine(operator, a.value, b.value), { operator, inputs: [a, b] });
  }

  /** Zeroes a value and all that went into it. Returns how many that is. */
  zero(top: Computed): number {
    const nodes = this.sources(top);
    for (const node of nodes) {
      node.value = 0;
      this.observer?.({ type: 'zero', node });
    }
    return nodes.length;
  }

  recompute(top: Computed): void {
    for (const node of this.sources(top).sort((a, b) => a.serial - b.serial)) {
      if (!node.origin) continue;
      const { operator, inputs } = node.origin;
      node.value = combine(operator, inputs[0].value, inputs[1].value);
      this.observer?.({ type: 'recompute', node });
    }
  }

  /** Each once, however often it is shared. */
  private sources(top: Computed): Computed[] {
    const reached = new Set([top]);
    for (const node of reached) for (const input of node.origin?.inputs ?? []) reached.add(input);
    return [...reached];
  }

  private add(value: number, origin?: Computed['origin']): Computed {
    const node = { serial: this.nodes.length, value, origin };
    this.nodes.push(node);
    return node;
  }
}
