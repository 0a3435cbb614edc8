import type { Observer } from './observer';

export interface Member<T> {
  readonly item: T;
  /** Undefined at a root. */
  parent?: Member<T>;
  rank: number;
}

export type UnionFindEvent<T> =
  | { type: 'add' | 'root'; node: Member<T> }
  | { type: 'lock' | 'unlock'; node: Member<T>; held: readonly Member<T>[] }
  | { type: 'compress' | 'link'; node: Member<T>; root: Member<T>; tied?: boolean };

/** Disjoint sets, with union by rank and path compression. */
export class UnionFind<T> {
  readonly members = new Map<T, Member<T>>();
  sets = 0;

  constructor(private readonly observer?: Observer<UnionFindEvent<T>>) {}

  add(item: T): Member<T> {
    let node = this.members.get(item);
    if (node) return node;
    node = { item, parent: undefined, rank: 0 };
    this.members.set(item, node);
    this.sets++;
    this.observer?.({ type: 'add', node });
    return node;
  }

  /** The item that stands for the set. An unknown item becomes a set of its own. */
  find(item: T): T {
    return this.rootOf(this.add(item)).item;
  }

  /** False if they were in one set already. */
  union(a: T, b: T): boolean {
    const [first, second] = [this.add(a), this.add(b)].map((node) => this.rootOf(node));
    if (first === second) return false;
    const [root, node] = first.rank >= second.rank ? [first, second] : [second, first];
    const tied = root.rank === node.rank;
    node.parent = root;
    if (tied) root.rank++;
    this.sets--;
    this.observer?.({ type: 'link', node, root, tied });
    return true;
  }

  /** The climb takes each parent before it lets go of the child, which is the order that locks between threads need. */
  private rootOf(start: Member<T>): Member<T> {
    let root = start;
    this.observer?.({ type: 'lock', node: root, held: [root] });
    for (; root.parent; root = root.parent) {
      this.observer?.({ type: 'lock', node: root.parent, held: [root, root.parent] });
      this.observer?.({ type: 'unlock', node: root, held: [root.parent] });
    }
    this.observer?.({ type: 'root', node: root });
    for (let node = start; node.parent && node.parent !== root;) {
      const next = node.parent;
      node.parent = root;
      this.observer?.({ type: 'compress', node, root });
      node = next;
    }
    return root;
  }
}
