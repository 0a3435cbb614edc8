import { BinaryHeap } from './binary-heap';
import type { Fault } from './fault';
import type { Observer } from './observer';

export interface CodeNode {
  /** In the order of making, which settles ties. */
  readonly number: number;
  readonly weight: number;
  readonly symbol?: string;
  readonly left?: CodeNode;
  readonly right?: CodeNode;
}

export type HuffmanEvent =
  | { type: 'count' }
  | { type: 'pick'; a: CodeNode; b: CodeNode }
  | { type: 'merge'; node: CodeNode }
  | { type: 'write'; node: CodeNode; code: string }
  | { type: 'read'; node: CodeNode; bit: string };

const byWeight = (a: CodeNode, b: CodeNode): number => a.weight - b.weight || a.number - b.number;

export class Huffman {
  readonly codes = new Map<string, { leaf: CodeNode; code: string }>();
  private readonly queue = new BinaryHeap(byWeight);

  constructor(private readonly observer?: Observer<HuffmanEvent>) {}

  /** Lightest first. Once the code is built, there is one. */
  get trees(): CodeNode[] {
    return this.queue.items.toSorted(byWeight);
  }

  /** The length of the text that it was built for, in this code. */
  get bits(): number {
    return [...this.codes.values()].reduce((sum, { leaf, code }) => sum + leaf.weight * code.length, 0);
  }

  build(text: string): void {
    const { queue } = this;
    const weights = new Map<string, number>();
    for (const symbol of text) weights.set(symbol, (weights.get(symbol) ?? 0) + 1);
    this.codes.clear();
    queue.heapify([...weights].map(([symbol, weight], number) => ({ number, weight, symbol })));
    this.observer?.({ type: 'count' });
    for (let number = weights.size; queue.items.length > 1; number++) {
      const [a, b] = queue.items.slice(0, 3).sort(byWeight);
      this.observer?.({ type: 'pick', a, b });
      const node = { number, weight: a.weight + b.weight, left: queue.pop(), right: queue.pop() };
      queue.push(node);
      this.observer?.({ type: 'merge', node });
    }
    const pending = queue.items.map((node) => ({ node, code: '' }));
    for (const { node, code } of pending) {
      // A lone symbol still needs a bit.
      if (node.symbol !== undefined) this.codes.set(node.symbol, { leaf: node, code: code || '0' });
      else pending.push({ node: node.left!, code: `${code}0` }, { node: node.right!, code: `${code}1` });
    }
  }

  encode(text: string): string | Fault {
    let [bits, at] = ['', 0];
    for (const symbol of text) {
      const known = this.codes.get(symbol);
      if (!known) return { fault: `The code has no ${JSON.stringify(symbol)}. Build it from a text that has.`, at };
      bits += known.code;
      at += symbol.length;
      this.observer?.({ type: 'write', node: known.leaf, code: known.code });
    }
    return bits;
  }

  decode(bits: string): string | Fault {
    const [root] = this.queue.items;
    let [text, node] = ['', root];
    for (const [at, bit] of [...bits].entries()) {
      if (bit === ' ') continue;
      const next = { 0: node?.left ?? node, 1: node?.right }[bit];
      if (!next) return { fault: /[01]/.test(bit) ? 'No code goes on with this bit.' : 'Expected 0 or 1.', at };
      this.observer?.({ type: 'read', node: next, bit });
      text += next.symbol ?? '';
      node = next.symbol === undefined ? next : root;
    }
    return node === root ? text : { fault: 'The bits end in the middle of a code.', at: bits.length };
  }
}
