import type { Compare, Observer } from './observer';

export interface FibonacciNode<T> {
  item: T;
  parent?: FibonacciNode<T>;
  /** A set keeps its order and takes out any member in constant time, as the textbook's ring does. */
  readonly children: Set<FibonacciNode<T>>;
  /** It has lost a child since it became one. */
  marked: boolean;
}

export type FibonacciEvent<T> =
  | { type: 'add' | 'decrease' | 'mark' | 'minimum' | 'extract' | 'file'; node: FibonacciNode<T> }
  | { type: 'link'; node: FibonacciNode<T>; parent: FibonacciNode<T> }
  | { type: 'cut'; node: FibonacciNode<T>; parent: FibonacciNode<T>; cascading: boolean };

export class FibonacciHeap<T> {
  readonly roots = new Set<FibonacciNode<T>>();
  minimum: FibonacciNode<T> | undefined;
  /** The one root of each degree so far. Empty except while consolidating. */
  byDegree: (FibonacciNode<T> | undefined)[] = [];
  size = 0;

  constructor(
    private readonly compare: Compare<T>,
    private readonly observer?: Observer<FibonacciEvent<T>>,
  ) {}

  push(item: T): FibonacciNode<T> {
    const node: FibonacciNode<T> = { item, children: new Set(), marked: false };
    this.roots.add(node);
    this.size++;
    this.observer?.({ type: 'add', node });
    this.offerAsMinimum(node);
    return node;
  }

  pop(): FibonacciNode<T> | undefined {
    const node = this.minimum;
    if (!node) return undefined;
    this.roots.delete(node);
    for (const child of node.children) this.makeRoot(child);
    this.minimum = undefined;
    this.size--;
    this.observer?.({ type: 'extract', node });
    this.consolidate();
    return node;
  }

  /** The new item must not be greater than the old. */
  decrease(node: FibonacciNode<T>, item: T): void {
    node.item = item;
    this.observer?.({ type: 'decrease', node });
    if (node.parent && this.less(node, node.parent)) this.cut(node);
    if (!node.parent) this.offerAsMinimum(node);
  }

  private cut(first: FibonacciNode<T>): void {
    for (let node = first; node.parent;) {
      const { parent } = node;
      parent.children.delete(node);
      this.makeRoot(node);
      this.observer?.({ type: 'cut', node, parent, cascading: node !== first });
      if (parent.parent && !parent.marked) {
        parent.marked = true;
        return this.observer?.({ type: 'mark', node: parent });
      }
      node = parent;
    }
  }

  private consolidate(): void {
    for (let node of [...this.roots]) {
      for (let other = this.byDegree[node.children.size]; other; other = this.byDegree[node.children.size]) {
        this.byDegree[node.children.size] = undefined;
        const [parent, child] = this.less(node, other) ? [node, other] : [other, node];
        this.roots.delete(child);
        parent.children.add(child);
        child.parent = parent;
        node = parent;
        this.observer?.({ type: 'link', node: child, parent });
      }
      this.byDegree[node.children.size] = node;
      this.observer?.({ type: 'file', node });
    }
    this.byDegree = [];
    if (this.roots.size > 0)
      this.offerAsMinimum([...this.roots].reduce((least, root) => (this.less(root, least) ? root : least)));
  }

  private makeRoot(node: FibonacciNode<T>): void {
    node.parent = undefined;
    node.marked = false;
    this.roots.add(node);
  }

  private offerAsMinimum(node: FibonacciNode<T>): void {
    if (this.minimum && !this.less(node, this.minimum)) return;
    this.minimum = node;
    this.observer?.({ type: 'minimum', node });
  }

  private less(a: FibonacciNode<T>, b: FibonacciNode<T>): boolean {
    return this.compare(a.item, b.item) < 0;
  }
}
