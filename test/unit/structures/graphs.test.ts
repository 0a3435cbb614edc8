import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Graph } from '../../../src/structures/graph';
import {
  breadthFirst,
  components,
  depthFirst,
  strongComponents,
  topologicalOrder,
} from '../../../src/structures/graph-traversal';
import { MaxFlow } from '../../../src/structures/max-flow';
import { ShortestPaths } from '../../../src/structures/shortest-paths';
import { kruskal, prim } from '../../../src/structures/spanning-forest';
import { runs } from '../seed';

const nodes = [0, 1, 2, 3, 4, 5];
const subsetsOf = (items) => items.reduce((all, item) => all.flatMap((subset) => [subset, [...subset, item]]), [[]]);
const weightOf = (edges) => edges.reduce((sum, { weight }) => sum + weight, 0);

function onGraphs(lightest, check) {
  const edge = fc.tuple(
    fc.nat(5),
    fc.nat(5),
    fc.integer({ min: lightest, max: 9 }),
    fc.constantFrom(true, true, false),
  );
  const property = fc.property(fc.array(edge, { maxLength: 9, size: 'max' }), (edges) => {
    const graph = new Graph();
    for (const node of nodes) graph.addNode(node);
    for (const parts of edges) graph.connect(...parts);
    check(graph);
  });
  fc.assert(property, { numRuns: runs(50, 200) });
}

/** By Floyd and Warshall. */
function allDistances(edges) {
  const table = nodes.map((a) => nodes.map((b) => (a === b ? 0 : Infinity)));
  for (const { from, to, weight, isDirected } of edges) {
    table[from][to] = Math.min(table[from][to], weight);
    if (!isDirected) table[to][from] = Math.min(table[to][from], weight);
  }
  for (const via of nodes)
    for (const a of nodes) for (const b of nodes) table[a][b] = Math.min(table[a][b], table[a][via] + table[via][b]);
  return table;
}

function partsOf(edges) {
  const table = allDistances(edges);
  return new Set(nodes.map((a) => nodes.find((b) => table[a][b] + table[b][a] < Infinity))).size;
}

const undirected = (edges) => [...edges].map((edge) => ({ ...edge, weight: 1, isDirected: false }));

test('searches reach what can be reached, and components and orders agree with that', () =>
  onGraphs(1, (graph) => {
    const hops = allDistances([...graph.edges].map((edge) => ({ ...edge, weight: 1 })));
    const linksFrom = (node) => graph.linksFrom(node);
    const reached = nodes.filter((node) => hops[0][node] < Infinity);
    expect(breadthFirst(linksFrom, 0).map((node) => hops[0][node])).toEqual(
      reached.map((node) => hops[0][node]).sort(),
    );
    const entered = new Set();
    const enter = (node) => entered.has(node) || (entered.add(node), linksFrom(node).forEach(({ to }) => enter(to)));
    enter(0);
    expect(depthFirst(linksFrom, 0).entered).toEqual([...entered]);
    expect([components(graph).length, strongComponents(graph).length]).toEqual([
      partsOf(undirected(graph.edges)),
      partsOf(graph.edges),
    ]);
    const order = topologicalOrder(graph);
    expect(order === undefined).toBe([...graph.edges].some(({ from, to }) => hops[to][from] < Infinity));
    expect([...graph.edges].filter(({ from, to }) => order?.indexOf(from) > order?.indexOf(to))).toEqual([]);
  }));

test.each([
  ['dijkstra', 0],
  ['bellmanFord', -2],
])('%s gives the shortest ways, or a negative cycle', (method, lightest) =>
  onGraphs(lightest, (graph) => {
    const [table, paths] = [allDistances(graph.edges), new ShortestPaths(graph, 0)];
    const cycle = paths[method]();
    expect(cycle !== undefined).toBe(nodes.some((node) => table[0][node] < Infinity && table[node][node] < 0));
    const lengthOf = (path) => (path ? weightOf(path.map(({ edge }) => edge)) : Infinity);
    if (cycle) expect([lengthOf(cycle) < 0, cycle[0].from]).toEqual([true, cycle.at(-1).to]);
    else expect(nodes.map((node) => lengthOf(paths.pathTo(node)))).toEqual(table[0]);
  }),
);

test('both spanning forests are the lightest of all', () =>
  onGraphs(-2, (graph) => {
    const parts = partsOf(undirected(graph.edges));
    const forests = subsetsOf([...graph.edges]).filter(
      (edges) => edges.length === 6 - parts && partsOf(undirected(edges)) === parts,
    );
    const lightest = Math.min(...forests.map(weightOf));
    expect([weightOf(kruskal(graph)), weightOf(prim(graph, 3))]).toEqual([lightest, lightest]);
  }));

test('the greatest flow equals the least cut', () =>
  onGraphs(0, (graph) => {
    const crosses =
      (side) =>
      ({ from, to, isDirected }) =>
        side.includes(from) !== side.includes(to) && (side.includes(from) || !isDirected);
    const cuts = subsetsOf([1, 2, 3, 4]).map((side) => weightOf([...graph.edges].filter(crosses([0, ...side]))));
    const flow = new MaxFlow(graph);
    flow.run(0, 5);
    expect(flow.total).toBe(Math.min(...cuts));
  }));
