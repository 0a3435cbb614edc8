import type { Observer } from './observer';
import { opposite, traverse, type Branches, type Side } from './traversal';

export type Point = readonly number[];

export interface KdNode<P extends Point> extends Branches<KdNode<P>> {
  readonly point: P;
  /** Points that are less on this axis lie to the left, all others to the right. */
  readonly axis: number;
}

export type KdEvent<P extends Point> =
  | { type: 'compare'; node: KdNode<P>; point: Point; side: Side }
  | { type: 'attach' | 'found' | 'place'; node: KdNode<P> }
  | { type: 'detach'; node: KdNode<P>; orphans: readonly P[] }
  | { type: 'measure'; node: KdNode<P>; target: Point; distance: number; reach: number; taken: boolean }
  | { type: 'prune'; node: KdNode<P>; target: Point; gap: number; reach: number };

/** Where a subtree hangs. With no parent, at the root. */
interface Slot<P extends Point> {
  parent?: KdNode<P>;
  side: Side;
}

export function distanceBetween(a: Point, b: Point): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(sum);
}

const sideFor = <P extends Point>(point: Point, node: KdNode<P>): Side =>
  point[node.axis] < node.point[node.axis] ? 'left' : 'right';

/** A set of points, split along each axis in turn. */
export class KdTree<P extends Point> {
  root: KdNode<P> | undefined;
  size = 0;

  constructor(
    private readonly dimensions: number,
    private readonly observer?: Observer<KdEvent<P>>,
  ) {}

  /** False if the point is there already. */
  insert(point: P): boolean {
    const { slot, node } = this.search(point);
    if (node) return false;
    const added = this.hang(slot, point);
    this.size++;
    this.observer?.({ type: 'attach', node: added });
    return true;
  }

  /** Rebuilds the subtree below the point, since no neighbor can simply take its place. */
  remove(point: Point): boolean {
    const { slot, node } = this.search(point);
    if (!node) return false;
    const orphans = [...traverse(node, 'preorder')].slice(1).map((each) => each.point);
    if (slot.parent) slot.parent[slot.side] = undefined;
    else this.root = undefined;
    this.size--;
    this.observer?.({ type: 'detach', node, orphans });
    this.build(slot, orphans);
    return true;
  }

  /** Replaces the content with a balanced tree of distinct points. */
  load(points: readonly P[]): void {
    this.root = undefined;
    this.size = points.length;
    this.build({ side: 'left' }, points);
  }

  nearest(target: Point): P | undefined {
    return this.explore(target, Infinity, true).at(-1);
  }

  within(target: Point, radius: number): P[] {
    return this.explore(target, radius, false);
  }

  /** The points met within reach. With `narrowing`, the reach shrinks to each one. */
  private explore(target: Point, radius: number, narrowing: boolean): P[] {
    const points: P[] = [];
    let reach = radius;
    const stack = this.root ? [{ node: this.root, gap: 0 }] : [];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { node, gap } = top;
      if (gap > reach) {
        this.observer?.({ type: 'prune', node, target, gap, reach });
        continue;
      }
      const distance = distanceBetween(target, node.point);
      const taken = narrowing ? distance < reach || points.length === 0 : distance <= reach;
      if (taken) points.push(node.point);
      if (taken && narrowing) reach = distance;
      this.observer?.({ type: 'measure', node, target, distance, reach, taken });
      const side = sideFor(target, node);
      const [near, far] = [node[side], node[opposite(side)]];
      if (far) stack.push({ node: far, gap: Math.max(gap, Math.abs(target[node.axis] - node.point[node.axis])) });
      if (near) stack.push({ node: near, gap });
    }
    return points;
  }

  private search(point: Point): { slot: Slot<P>; node?: KdNode<P> } {
    let slot: Slot<P> = { side: 'left' };
    for (let node = this.root; node; node = node[slot.side]) {
      if (node.point.every((value, axis) => value === point[axis])) {
        this.observer?.({ type: 'found', node });
        return { slot, node };
      }
      slot = { parent: node, side: sideFor(point, node) };
      this.observer?.({ type: 'compare', node, point, side: slot.side });
    }
    return { slot };
  }

  private axisBelow(parent: KdNode<P> | undefined): number {
    return parent ? (parent.axis + 1) % this.dimensions : 0;
  }

  private hang({ parent, side }: Slot<P>, point: P): KdNode<P> {
    const node = { point, axis: this.axisBelow(parent), left: undefined, right: undefined };
    if (parent) parent[side] = node;
    else this.root = node;
    return node;
  }

  private build(top: Slot<P>, all: readonly P[]): void {
    const jobs: [Slot<P>, readonly P[]][] = [[top, all]];
    for (const [slot, points] of jobs) {
      if (points.length === 0) continue;
      const axis = this.axisBelow(slot.parent);
      const sorted = points.toSorted((a, b) => a[axis] - b[axis]);
      const median = sorted.findIndex((point) => point[axis] === sorted[sorted.length >> 1][axis]);
      const parent = this.hang(slot, sorted[median]);
      this.observer?.({ type: 'place', node: parent });
      jobs.push(
        [{ parent, side: 'left' }, sorted.slice(0, median)],
        [{ parent, side: 'right' }, sorted.slice(median + 1)],
      );
    }
  }
}
