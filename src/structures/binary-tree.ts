import type { Fault } from './fault';
import type { Observer } from './observer';
import { sides, traverse, type Branches, type Side } from './traversal';

export interface BinaryNode<T> extends Branches<BinaryNode<T>> {
  value: T;
  /** The next node on the same level, after `linkSiblings`. */
  next?: BinaryNode<T>;
}

export type BinaryTreeEvent<T> =
  | { type: 'attach' | 'descend'; node: BinaryNode<T>; parent?: BinaryNode<T>; side?: Side }
  | { type: 'link'; from: BinaryNode<T>; node: BinaryNode<T> }
  | { type: 'match'; node?: BinaryNode<T>; other?: BinaryNode<T>; same: boolean }
  | { type: 'swap' | 'push'; node: BinaryNode<T>; waiting: () => readonly BinaryNode<T>[] };

export class BinaryTree<T> {
  root: BinaryNode<T> | undefined;
  size = 0;
  private linked = false;

  constructor(private readonly observer?: Observer<BinaryTreeEvent<T>>) {}

  /** From level order, in which only nodes that exist have entries for their children. */
  load(values: readonly (T | null)[]): Fault | undefined {
    this.root = undefined;
    this.size = 0;
    const made: BinaryNode<T>[] = [];
    for (const [at, value] of values.entries()) {
      if (value === null) continue;
      const parent = made[(at - 1) >> 1];
      if (at > 0 && !parent) return { fault: 'This value has no parent: every place above it is empty.', at };
      made.push(this.attach(parent, at % 2 === 1 ? 'left' : 'right', value));
    }
    return undefined;
  }

  /** What `load` reads. */
  levelOrder(): (T | null)[] {
    const slots = [this.root];
    for (const node of traverse(this.root, 'levelorder')) slots.push(node.left, node.right);
    return slots.slice(0, slots.findLastIndex(Boolean) + 1).map((node) => (node ? node.value : null));
  }

  at(path: readonly Side[]): BinaryNode<T> | undefined {
    let node = this.root;
    if (node) this.observer?.({ type: 'descend', node });
    for (const side of path) {
      const parent = node;
      node = parent?.[side];
      if (!node) break;
      this.observer?.({ type: 'descend', node, parent, side });
    }
    return node;
  }

  /** Sets or adds the node at a path. Undefined if its parent is missing. */
  put(path: readonly Side[], value: T): BinaryNode<T> | undefined {
    const side = path.at(-1);
    const parent = side && this.at(path.slice(0, -1));
    if (side && !parent) return undefined;
    const node = side ? parent?.[side] : this.root;
    if (node) node.value = value;
    return node ?? this.attach(parent, side ?? 'left', value);
  }

  /** Turns a leaf into an inner node over its old value and a new one. */
  split(leaf: BinaryNode<T>, inner: T, added: T): void {
    const old = leaf.value;
    leaf.value = inner;
    this.attach(leaf, 'left', old);
    this.attach(leaf, 'right', added);
  }

  invert(): void {
    this.unlink();
    const stack = this.root ? [this.root] : [];
    const waiting = (): BinaryNode<T>[] => stack;
    for (let node = stack.pop(); node; node = stack.pop()) {
      [node.left, node.right] = [node.right, node.left];
      this.observer?.({ type: 'swap', node, waiting });
      for (const child of [node.right, node.left]) {
        if (!child) continue;
        stack.push(child);
        this.observer?.({ type: 'push', node: child, waiting });
      }
    }
  }

  /** Links each level along the links of the one above, so it needs no queue. Returns the first node of each. */
  linkSiblings(): BinaryNode<T>[] {
    this.unlink();
    this.linked = true;
    const firsts = this.root ? [this.root] : [];
    for (const first of firsts) {
      let from: BinaryNode<T> | undefined;
      for (let parent: BinaryNode<T> | undefined = first; parent; parent = parent.next) {
        for (const node of [parent.left, parent.right]) {
          if (!node) continue;
          if (from) {
            from.next = node;
            this.observer?.({ type: 'link', from, node });
          } else firsts.push(node);
          from = node;
        }
      }
    }
    return firsts;
  }

  equals(tree: BinaryTree<T>, sameValue: (a: T, b: T) => boolean): boolean {
    const pairs = [[this.root, tree.root]];
    for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
      const [node, other] = pair;
      if (!node && !other) continue;
      const same = node !== undefined && other !== undefined && sameValue(node.value, other.value);
      this.observer?.({ type: 'match', node, other, same });
      if (!same) return false;
      for (const side of sides.toReversed()) pairs.push([node[side], other[side]]);
    }
    return true;
  }

  private attach(parent: BinaryNode<T> | undefined, side: Side, value: T): BinaryNode<T> {
    this.unlink();
    const node = { value };
    if (parent) parent[side] = node;
    else this.root = node;
    this.size++;
    this.observer?.({ type: 'attach', node, parent, side });
    return node;
  }

  /** Sibling links hold for one shape only. */
  private unlink(): void {
    if (this.linked) for (const node of traverse(this.root, 'preorder')) node.next = undefined;
    this.linked = false;
  }
}
