// The graph's operations that use weights.
import { cellsPanel } from '../../../pictures/panels';
import { idOf, show, showRounded, type Json, type Key } from '../../../pictures/values';
import { countOf } from '../../../shared/core/text';
import type { Edge, Link } from '../../../structures/graph';
import { MaxFlow, type FlowEvent } from '../../../structures/max-flow';
import type { Observer } from '../../../structures/observer';
import { ShortestPaths, type PathEvent } from '../../../structures/shortest-paths';
import { kruskal, prim, type ForestEvent } from '../../../structures/spanning-forest';
import type { Operations } from '../demo';
import { ScriptError } from '../script';
import type { Stage } from '../stage';
import { edgeName, type GraphState } from './graph-state';

const mostEdgesListed = 32;
const negativeEdge = ({ graph }: GraphState): Edge<Key> | undefined =>
  [...graph.edges].find(({ weight }) => weight < 0);
const nodesOn = (path: readonly Link<Key>[]): Key[] => [path[0].from, ...path.map(({ to }) => to)];
const wayOf = (path: readonly Link<Key>[]): string =>
  nodesOn(path).slice(0, 24).map(show).join(' → ') + (path.length >= 24 ? ' → …' : '');

function refuseNegative(state: GraphState, reason: string): void {
  const edge = negativeEdge(state);
  if (edge) throw new ScriptError(`${edgeName(edge)} has the negative weight ${edge.weight}. ${reason}`);
}

function tellPath(event: PathEvent<Key>, stage: Stage): void {
  if (event.type === 'round') return stage.step('round', `Round ${event.round}: try every edge.`);
  const distance = showRounded(event.distance);
  if (event.type === 'settle')
    return stage.step(
      'settle',
      `${show(event.node)} is the nearest node that is not settled: its distance is ${distance}.`,
      { active: [idOf(event.node)] },
    );
  const { link, before, improves } = event;
  const verdict =
    before === undefined ? 'the first way there' : `${improves ? 'better' : 'no better'} than ${showRounded(before)}`;
  const ids = [idOf(link.to), `row:${idOf(link.to)}`];
  stage.step(
    improves ? 'improve' : 'keep',
    `Through ${show(link.from)}, ${show(link.to)} is ${distance} away: ${verdict}.`,
    improves ? { good: ids } : { active: ids },
  );
}

function searchFrom(state: GraphState, start: Key, stage: Stage): ShortestPaths<Key> {
  const findings = state.begin();
  const { marks, notes } = findings;
  const best = new Map<Key, Edge<Key>>();
  const tell = stage.observe<PathEvent<Key>>(
    (event) => {
      findings.current = event.type === 'relax' ? [event.link.edge] : [];
      tellPath(event, stage);
      findings.current = [];
    },
    { relax: 'edges tried', settle: 'nodes settled', round: 'rounds' },
  );
  const paths = new ShortestPaths(state.graph, start, (event) => {
    if (event.type === 'settle') marks.set(event.node, 'seen');
    if (event.type === 'relax' && event.improves) {
      const { to, edge } = event.link;
      marks.delete(best.get(to) ?? edge);
      marks.set(edge, 'seen');
      best.set(to, edge);
      notes.set(to, showRounded(event.distance));
    }
    tell(event);
  });
  notes.set(start, '0');
  const cellOf = (node: Key): { id: string; label: string; note: string } => ({
    id: `row:${idOf(node)}`,
    label: `${show(node)}: ${notes.get(node) ?? '∞'}`,
    note: paths.via.has(node) ? `from ${show(paths.via.get(node)!.from)}` : '',
  });
  findings.panels = () => [cellsPanel('Distances', state.graph.nodes.map(cellOf))];
  return paths;
}

function runBellmanFord(state: GraphState, paths: ShortestPaths<Key>, stage: Stage): void {
  const cycle = paths.bellmanFord();
  if (!cycle) return;
  for (const { edge } of cycle) state.findings.marks.set(edge, 'bad');
  stage.conclude('', { bad: nodesOn(cycle).map(idOf) });
  const weight = cycle.reduce((sum, { edge }) => sum + edge.weight, 0);
  throw new ScriptError(
    `${wayOf(cycle)} is a negative cycle, of weight ${showRounded(weight)}, so no way is the shortest.`,
  );
}

const distancesOf = ({ graph }: GraphState, { distances }: ShortestPaths<Key>): Json =>
  Object.fromEntries(graph.nodes.map((node) => [node, distances.get(node) ?? null]));

function spanWith(
  state: GraphState,
  stage: Stage,
  span: (observer: Observer<ForestEvent<Key>>) => Edge<Key>[],
): number {
  const findings = state.begin();
  const tell = stage.observe<ForestEvent<Key>>(
    (event) => {
      const cellOf = (edge: Edge<Key>): { id: string; label: string; note: string } => ({
        id: `edge:${edgeName(edge)}`,
        label: edgeName(edge),
        note: showRounded(edge.weight),
      });
      const aside = (): ReturnType<typeof cellsPanel>[] => [
        cellsPanel('Edges to try, lightest first', event.waiting().slice(0, mostEdgesListed).map(cellOf)),
      ];
      if (event.type === 'start')
        return stage.step('start', `Start a tree at ${show(event.node)}.`, { active: [idOf(event.node)], aside });
      const { edge, type } = event;
      findings.current = [edge];
      const outcome = type === 'take' ? 'joins two parts: take it' : 'would close a cycle: leave it';
      stage.step(type, `${edgeName(edge)}, of weight ${showRounded(edge.weight)}, ${outcome}.`, {
        [type === 'take' ? 'good' : 'bad']: [edge.from, edge.to].map(idOf),
        aside,
      });
      findings.current = [];
    },
    { take: 'edges tried', reject: 'edges tried' },
  );
  const edges = span((event) => {
    if (event.type !== 'start') findings.marks.set(event.edge, event.type === 'take' ? 'good' : 'dim');
    tell(event);
  });
  const total = edges.reduce((sum, { weight }) => sum + weight, 0);
  const trees = state.graph.size - edges.length;
  stage.conclude(
    `${trees === 1 ? 'The spanning tree' : `The forest of ${countOf(trees, 'tree')}`} weighs ${showRounded(total)}.`,
  );
  return total;
}

const relaxCode = {
  improve: '    if the way through it is shorter: note it',
  keep: '    else: keep the way that is known',
};
const dijkstraCode = {
  settle: 'settle the nearest node that is left',
  edges: '  for each of its edges:',
  ...relaxCode,
};
const fordCode = { round: 'until nothing improves, at most V times:', edges: '  for each edge:', ...relaxCode };
const forestCode = {
  take: '  if it joins two parts: take it',
  reject: '  else: leave it',
  done: 'return the total weight',
};

export const graphWeights: Operations<GraphState> = {
  dijkstra: {
    parameters: 'start',
    example: 'a',
    summary: 'The distance to every node, or null where there is no way. No weight may be negative.',
    cost: 'O(E log V)',
    code: { ...dijkstraCode, done: 'return the distances' },
    run(state, [input], stage) {
      const start = state.nodeAt(input);
      refuseNegative(state, "Dijkstra's method cannot take that; bellman-ford can.");
      const paths = searchFrom(state, start, stage);
      paths.dijkstra();
      return distancesOf(state, paths);
    },
  },
  'bellman-ford': {
    parameters: 'start',
    example: 'a',
    summary: 'The same, and weights may be negative. A negative cycle is an error.',
    cost: 'O(V × E)',
    code: { ...fordCode, done: 'return the distances' },
    run(state, [input], stage) {
      const paths = searchFrom(state, state.nodeAt(input), stage);
      runBellmanFord(state, paths, stage);
      return distancesOf(state, paths);
    },
  },
  path: {
    parameters: 'start goal',
    example: 'a f',
    summary: 'A shortest way between two nodes, or null.',
    cost: 'O(E log V); O(V × E) with a negative weight',
    code: {
      round: 'with a negative weight: go in rounds; else:',
      ...dijkstraCode,
      done: 'return the way back from the goal',
    },
    run(state, inputs, stage) {
      const [start, goal] = inputs.map((input) => state.nodeAt(input));
      const paths = searchFrom(state, start, stage);
      if (negativeEdge(state)) runBellmanFord(state, paths, stage);
      else paths.dijkstra(goal);
      const path = paths.pathTo(goal);
      for (const { edge } of path ?? []) state.findings.marks.set(edge, 'good');
      const nodes = path && [start, ...path.map(({ to }) => to)];
      const sentence = path
        ? `The shortest way is ${show(nodes)}, of length ${showRounded(paths.distances.get(goal)!)}.`
        : `No way leads from ${show(start)} to ${show(goal)}.`;
      stage.conclude(sentence, { good: nodes?.map(idOf) });
      return nodes;
    },
  },
  kruskal: {
    aliases: ['mst'],
    summary: 'The weight of a minimum spanning forest, from the lightest edge up. Direction is ignored.',
    cost: 'O(E log E)',
    code: { loop: 'for each edge, lightest first:', ...forestCode },
    run: (state, _, stage) => spanWith(state, stage, (observer) => kruskal(state.graph, observer)),
  },
  prim: {
    parameters: 'start?',
    example: 'a',
    summary: 'The same, grown from one node.',
    cost: 'O(E log V)',
    code: {
      start: 'start a tree at a node that is in none',
      loop: 'for the lightest edge that leaves the tree:',
      ...forestCode,
    },
    run(state, [input], stage) {
      const start = input ? state.nodeAt(input) : state.graph.nodes.at(0);
      return start === undefined ? 0 : spanWith(state, stage, (observer) => prim(state.graph, start, observer));
    },
  },
  'max-flow': {
    parameters: 'source sink',
    example: 'a f',
    aliases: ['flow'],
    summary: 'The most that can flow, with weights as capacities.',
    cost: 'O(V × E²)',
    code: {
      path: 'while a way has room: find a shortest one',
      push: '  send along it what it has room for',
      done: 'return the total',
    },
    run(state, inputs, stage) {
      const [source, sink] = inputs.map((input) => state.nodeAt(input));
      if (source === sink) throw inputs[1].error('The sink must differ from the source.');
      refuseNegative(state, 'A capacity cannot be negative.');
      const findings = state.begin();
      const tell = stage.observe<FlowEvent<Key>>(
        ({ type, path, amount }) => {
          findings.current = path.map(({ edge }) => edge);
          const sentence =
            type === 'path'
              ? `${wayOf(path)} has room for ${showRounded(amount)}.`
              : `Send ${showRounded(amount)} along it, which makes ${showRounded(flow.total)} in all.`;
          stage.step(type, sentence, { [type === 'path' ? 'active' : 'good']: nodesOn(path).map(idOf) });
          findings.current = [];
        },
        { push: 'ways' },
      );
      function label(edge: Edge<Key>): void {
        const amount = Math.abs(flow.flows.get(edge) ?? 0);
        findings.edgeLabels.set(edge, `${showRounded(amount)}/${showRounded(edge.weight)}`);
        if (amount > 0) findings.marks.set(edge, 'seen');
        else findings.marks.delete(edge);
      }
      const flow: MaxFlow<Key> = new MaxFlow(state.graph, (event) => {
        for (const { edge } of event.path) label(edge);
        tell(event);
      });
      state.graph.edges.forEach(label);
      const side = flow.run(source, sink);
      stage.conclude(
        `The flow is ${showRounded(flow.total)}. Every edge out of ${show(side)} is full, which makes a minimum cut.`,
        { active: side.map(idOf) },
      );
      return flow.total;
    },
  },
};
