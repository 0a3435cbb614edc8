import type { Graph, Link } from './graph';
import type { Observer } from './observer';

/** `waiting` is the queue or the stack at that moment. */
export type TraversalEvent<N> = { readonly waiting: () => N[] } & (
  | { type: 'visit' | 'leave'; node: N }
  | { type: 'discover' | 'skip'; link: Link<N> }
  | { type: 'start'; node: N; number: number }
  | { type: 'release'; link: Link<N>; left: number }
  | { type: 'reverse' }
);

type Hearing<N> = Observer<TraversalEvent<N>> | undefined;
type LinksFrom<N> = (node: N) => readonly Link<N>[];

export function breadthFirst<N>(linksFrom: LinksFrom<N>, start: N, observer: Hearing<N>, seen = new Set<N>()): N[] {
  const queue = [start];
  let next = 0;
  const waiting = (): N[] => queue.slice(next);
  seen.add(start);
  while (next < queue.length) {
    const node = queue[next++];
    observer?.({ type: 'visit', node, waiting });
    for (const link of linksFrom(node)) {
      const isNew = !seen.has(link.to);
      seen.add(link.to);
      if (isNew) queue.push(link.to);
      observer?.({ type: isNew ? 'discover' : 'skip', link, waiting });
    }
  }
  return queue;
}

/** The nodes in the order in which they are entered, and in which they are left. */
export function depthFirst<N>(
  linksFrom: LinksFrom<N>,
  start: N,
  observer: Hearing<N>,
  seen = new Set<N>(),
): { entered: N[]; left: N[] } {
  const stack = [{ node: start, next: 0 }];
  const waiting = (): N[] => stack.map(({ node }) => node);
  const [entered, left]: N[][] = [[start], []];
  seen.add(start);
  observer?.({ type: 'visit', node: start, waiting });
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const link = linksFrom(top.node).at(top.next++);
    if (!link) {
      left.push(stack.pop()!.node);
      observer?.({ type: 'leave', node: top.node, waiting });
    } else if (seen.has(link.to)) observer?.({ type: 'skip', link, waiting });
    else {
      seen.add(link.to);
      entered.push(link.to);
      stack.push({ node: link.to, next: 0 });
      observer?.({ type: 'discover', link, waiting });
    }
  }
  return { entered, left };
}

/** Direction is ignored. */
export function components<N>(graph: Graph<N>, observer?: Hearing<N>): N[][] {
  const links = graph.linksOf('undirected');
  const seen = new Set<N>();
  const found: N[][] = [];
  for (const node of graph.nodes) {
    if (seen.has(node)) continue;
    observer?.({ type: 'start', node, number: found.length + 1, waiting: () => [node] });
    found.push(breadthFirst((from) => links.get(from)!, node, observer, seen));
  }
  return found;
}

/** By Kosaraju's method. */
export function strongComponents<N>(graph: Graph<N>, observer?: Hearing<N>): N[][] {
  const seen = new Set<N>();
  const order = graph.nodes.flatMap((node) =>
    seen.has(node) ? [] : depthFirst((from) => graph.linksFrom(from), node, observer, seen).left,
  );
  observer?.({ type: 'reverse', waiting: () => order });
  const reversed = graph.linksOf('reversed');
  const found: N[][] = [];
  seen.clear();
  for (const node of order.toReversed()) {
    if (seen.has(node)) continue;
    observer?.({ type: 'start', node, number: found.length + 1, waiting: () => [node] });
    found.push(depthFirst((from) => reversed.get(from)!, node, observer, seen).entered);
  }
  return found;
}

/** By Kahn's method. Undefined if there is a cycle, and an edge that goes both ways is one. */
export function topologicalOrder<N>(graph: Graph<N>, observer?: Hearing<N>): N[] | undefined {
  const incoming = new Map([...graph.linksOf('reversed')].map(([node, links]) => [node, links.length]));
  const queue = graph.nodes.filter((node) => incoming.get(node) === 0);
  let next = 0;
  const waiting = (): N[] => queue.slice(next);
  while (next < queue.length) {
    const node = queue[next++];
    observer?.({ type: 'visit', node, waiting });
    for (const link of graph.linksFrom(node)) {
      const left = incoming.get(link.to)! - 1;
      incoming.set(link.to, left);
      if (left === 0) queue.push(link.to);
      observer?.({ type: 'release', link, left, waiting });
    }
  }
  return queue.length === graph.size ? queue : undefined;
}
