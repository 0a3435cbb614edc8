import type { Observer } from './observer';

export type Side = 'left' | 'right';
export const sides: readonly Side[] = ['left', 'right'];
export const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');

export interface Branches<Node> {
  left?: Node;
  right?: Node;
}

export type Order = 'preorder' | 'inorder' | 'postorder' | 'levelorder';

export interface TraversalEvent<Node> {
  type: 'push' | 'visit';
  node: Node;
  /** The stack from its bottom, or the queue from its front. */
  waiting: () => readonly Node[];
}

/** Walks a binary tree with a stack or a queue of its own, so any depth is safe. */
export function* traverse<Node extends Branches<Node>>(
  root: Node | undefined,
  order: Order,
  observer?: Observer<TraversalEvent<Node>>,
): Generator<Node> {
  const pending: Node[] = [];
  let front = 0;
  const waiting = (): Node[] => pending.slice(front);
  const push = (node: Node | undefined): void => {
    if (!node) return;
    pending.push(node);
    observer?.({ type: 'push', node, waiting });
  };
  const visit = (node: Node): Node => {
    observer?.({ type: 'visit', node, waiting });
    return node;
  };

  if (order === 'preorder' || order === 'levelorder') {
    for (push(root); front < pending.length;) {
      const node = order === 'preorder' ? pending.pop()! : pending[front++];
      yield visit(node);
      push(order === 'preorder' ? node.right : node.left);
      push(order === 'preorder' ? node.left : node.right);
    }
    return;
  }
  let last: Node | undefined;
  for (let next = root; next || pending.length > 0;) {
    for (; next; next = next.left) push(next);
    const top = pending[pending.length - 1];
    if (top.right !== last) next = top.right;
    if (order !== 'inorder' && next) continue;
    last = visit(pending.pop()!);
    yield last;
  }
}

/** The nodes of each level, from the left. */
export function levelsOf<Node extends Branches<Node>>(root: Node | undefined): Node[][] {
  const levels: Node[][] = [];
  for (
    let level = root ? [root] : [];
    level.length > 0;
    level = level.flatMap((node) => sides.flatMap((side) => node[side] ?? []))
  ) {
    levels.push(level);
  }
  return levels;
}
