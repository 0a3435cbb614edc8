import { firstRow, nextRow } from './edit-distance';
import type { Observer } from './observer';

export interface TrieNode<V> {
  readonly serial: number;
  /** The step that leads here; empty at the root. */
  readonly step: string;
  readonly parent?: TrieNode<V>;
  readonly children: Map<string, TrieNode<V>>;
  /** Set where a key ends. */
  value?: V;
}

export type TrieEvent<V> =
  | { type: 'follow' | 'grow' | 'visit' | 'prune'; node: TrieNode<V> }
  | { type: 'stuck'; node: TrieNode<V>; step: string }
  | { type: 'score'; node: TrieNode<V>; row: readonly number[]; outcome: 'best' | 'open' | 'hopeless' };

export const sortedChildren = <V>(node: TrieNode<V>): TrieNode<V>[] =>
  [...node.children.values()].sort((a, b) => (a.step < b.step ? -1 : 1));

export function keyOf<V>(end: TrieNode<V>): string[] {
  const steps: string[] = [];
  for (let node = end; node.parent; node = node.parent) steps.push(node.step);
  return steps.reverse();
}

/** A map whose keys are series of steps, such as letters or the parts of a path. */
export class Trie<V> {
  readonly root: TrieNode<V> = { serial: 0, step: '', children: new Map() };
  nodeCount = 1;
  private serials = 1;

  constructor(private readonly observer?: Observer<TrieEvent<V>>) {}

  /** The nodes along a key as far as it matches, starting with the root. */
  follow(key: readonly string[]): TrieNode<V>[] {
    const path = [this.root];
    for (const step of key) {
      const node = path[path.length - 1].children.get(step);
      this.observer?.(node ? { type: 'follow', node } : { type: 'stuck', node: path[path.length - 1], step });
      if (!node) break;
      path.push(node);
    }
    return path;
  }

  find(key: readonly string[]): TrieNode<V> | undefined {
    return this.follow(key)[key.length];
  }

  /** The node where a key ends, made if need be. */
  reach(key: readonly string[]): TrieNode<V> {
    const path = this.follow(key);
    let node = path[path.length - 1];
    for (const step of key.slice(path.length - 1)) {
      const parent = node;
      node = { serial: this.serials++, step, parent, children: new Map() };
      parent.children.set(step, node);
      this.nodeCount++;
      this.observer?.({ type: 'grow', node });
    }
    return node;
  }

  remove(key: readonly string[]): boolean {
    let node = this.find(key);
    if (node?.value === undefined) return false;
    node.value = undefined;
    for (; node.parent && node.value === undefined && node.children.size === 0; node = node.parent) {
      node.parent.children.delete(node.step);
      this.nodeCount--;
      this.observer?.({ type: 'prune', node });
    }
    return true;
  }

  /** The nodes at or below one where a key ends, in order. */
  endsBelow(top: TrieNode<V>): TrieNode<V>[] {
    const ends: TrieNode<V>[] = [];
    const stack = [top];
    for (let node = stack.pop(); node; node = stack.pop()) {
      this.observer?.({ type: 'visit', node });
      if (node.value !== undefined) ends.push(node);
      for (const child of sortedChildren(node).reverse()) stack.push(child);
    }
    return ends;
  }

  /** The deepest node that all keys pass through. */
  commonPrefix(): TrieNode<V> {
    let node = this.root;
    while (node.children.size === 1 && node.value === undefined) {
      [node] = node.children.values();
      this.observer?.({ type: 'follow', node });
    }
    return node;
  }

  /** The first key with the least edit distance. Keys that share a prefix share its rows of the table. */
  nearest(target: readonly string[]): TrieNode<V> | undefined {
    let best: TrieNode<V> | undefined;
    let least = Infinity;
    const stack = [{ node: this.root, above: firstRow(target) }];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { node, above } = top;
      const row = node.parent ? nextRow(above, node.step, target) : above;
      const isBest = node.value !== undefined && row[target.length] < least;
      if (isBest) [best, least] = [node, row[target.length]];
      const hopeless = row.every((distance) => distance >= least);
      const prospect = hopeless ? 'hopeless' : 'open';
      this.observer?.({ type: 'score', node, row, outcome: isBest ? 'best' : prospect });
      if (!hopeless) for (const child of sortedChildren(node).reverse()) stack.push({ node: child, above: row });
    }
    return best;
  }
}
