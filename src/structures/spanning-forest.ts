// Both ignore the direction of edges.
import { BinaryHeap } from './binary-heap';
import type { Edge, Graph, Link } from './graph';
import type { Observer } from './observer';
import { UnionFind } from './union-find';

/** `waiting` gives the edges that are yet to be looked at, lightest first. */
export type ForestEvent<N> = { readonly waiting: () => Edge<N>[] } & (
  { type: 'take' | 'reject'; edge: Edge<N> } | { type: 'start'; node: N }
);

export function kruskal<N>(graph: Graph<N>, observer?: Observer<ForestEvent<N>>): Edge<N>[] {
  const sets = new UnionFind<N>();
  const edges = [...graph.edges].sort((a, b) => a.weight - b.weight);
  return edges.filter((edge, i) => {
    const joins = sets.union(edge.from, edge.to);
    observer?.({ type: joins ? 'take' : 'reject', edge, waiting: () => edges.slice(i + 1) });
    return joins;
  });
}

/** When one tree is whole, the next starts at the first node that is left. */
export function prim<N>(graph: Graph<N>, start: N, observer?: Observer<ForestEvent<N>>): Edge<N>[] {
  const links = graph.linksOf('undirected');
  const queue = new BinaryHeap<Link<N>>((a, b) => a.edge.weight - b.edge.weight);
  const waiting = (): Edge<N>[] => queue.items.map(({ edge }) => edge).sort((a, b) => a.weight - b.weight);
  const reached = new Set<N>();
  const taken: Edge<N>[] = [];
  function reach(node: N): void {
    reached.add(node);
    for (const link of links.get(node)!) if (!reached.has(link.to)) queue.push(link);
  }
  for (const node of [start, ...graph.nodes]) {
    if (reached.has(node)) continue;
    reach(node);
    observer?.({ type: 'start', node, waiting });
    for (let link = queue.pop(); link; link = queue.pop()) {
      const joins = !reached.has(link.to);
      if (joins) {
        taken.push(link.edge);
        reach(link.to);
      }
      observer?.({ type: joins ? 'take' : 'reject', edge: link.edge, waiting });
    }
  }
  return taken;
}
