import { graphlib, layout } from '@dagrejs/dagre';
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import { hashText } from '../../structures/hash';
import type { Arrow, Item, PlotPoint } from '../picture';
import { shapeOf } from './shapes';

export type Places = ReadonlyMap<string, PlotPoint>;

/** Layers take far longer than forces once there are many edges. */
const layeredUpTo = { nodes: 40, edges: 60 };

interface Body extends SimulationNodeDatum {
  readonly id: string;
  readonly radius: number;
}

function isAcyclic(nodes: readonly Item[], arrows: readonly Arrow[]): boolean {
  let left = arrows;
  for (let round = 0; round < nodes.length; round++) {
    const targets = new Set(left.map(({ to }) => to));
    left = left.filter(({ from }) => targets.has(from));
  }
  return left.length === 0;
}

function inLayers(nodes: readonly Item[], arrows: readonly Arrow[]): Places {
  const graph = new graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 48, ranksep: 64 });
  // By number, since a user's name could be one that the library reserves.
  const numbers = new Map(nodes.map(({ id }, i) => [id, `n${i}`]));
  for (const node of nodes) graph.setNode(numbers.get(node.id)!, { width: shapeOf(node, 'node').width, height: 38 });
  for (const { from, to } of arrows) graph.setEdge(numbers.get(from)!, numbers.get(to)!, {});
  layout(graph);
  const placeOf = ({ x, y }: { x: number; y: number }): PlotPoint => [x, y];
  return new Map(nodes.map(({ id }) => [id, placeOf(graph.node(numbers.get(id)!) as { x: number; y: number })]));
}

/** The simulation has a seed of its own, so one graph always gets the same picture. */
function byForces(nodes: readonly Item[], arrows: readonly Arrow[], fixed: Places): Places {
  const bodies = nodes.map((node): Body => {
    const [fx, fy] = fixed.get(node.id) ?? [];
    return { id: node.id, radius: shapeOf(node, 'node').width / 2 + 20, fx, fy };
  });
  const held = bodies.filter(({ fx }) => fx !== undefined);
  const middle = (axis: 'fx' | 'fy'): number => held.reduce((sum, body) => sum + body[axis]! / held.length, 0);
  const links = arrows.filter(({ from, to }) => from !== to).map(({ from, to }) => ({ source: from, target: to }));
  const ticks = nodes.length > 400 ? 120 : 300;
  const simulation = forceSimulation(bodies)
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force(
      'link',
      forceLink<Body, (typeof links)[number]>(links)
        .id(({ id }) => id)
        .distance(85),
    )
    .force('apart', forceManyBody().strength(-520))
    .force('x', forceX(middle('fx')).strength(0.035))
    .force('y', forceY(middle('fy')).strength(0.07))
    .stop();
  // Nodes pass through each other at first, which lets edges uncross.
  simulation.tick(ticks / 2);
  simulation.force('room', forceCollide<Body>(({ radius }) => radius).iterations(2)).tick(ticks / 2);
  return new Map(bodies.map(({ id, x = 0, y = 0 }) => [id, [Math.round(x), Math.round(y)]]));
}

function crossingsOf(arrows: readonly Arrow[], places: Places): number {
  const ends = arrows.map(({ from, to }) => [places.get(from)!, places.get(to)!]);
  const sideOf = ([a, b]: PlotPoint[], [x, y]: PlotPoint): number =>
    (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
  const straddles = (line: PlotPoint[], [a, b]: PlotPoint[]): boolean => sideOf(line, a) * sideOf(line, b) < 0;
  return ends.reduce(
    (sum, line) => sum + ends.filter((other) => straddles(line, other) && straddles(other, line)).length,
    0,
  );
}

/** The order of the nodes decides where they start, and some starts end with fewer crossings. */
function untangled(nodes: readonly Item[], arrows: readonly Arrow[]): Places {
  let best = byForces(nodes, arrows, new Map());
  for (let seed = 1; seed < 8 && crossingsOf(arrows, best) > 0; seed++) {
    const other = byForces(
      nodes.toSorted((a, b) => hashText(a.id, seed) - hashText(b.id, seed)),
      arrows,
      new Map(),
    );
    if (crossingsOf(arrows, other) < crossingsOf(arrows, best)) best = other;
  }
  return best;
}

/** Nodes that have a place in `before` keep it. */
export function placeNetwork(nodes: readonly Item[], arrows: readonly Arrow[], before: Places = new Map()): Places {
  const known = nodes.filter(({ id }) => before.has(id)).length;
  if (known === nodes.length) return before;
  const isSmall = nodes.length <= layeredUpTo.nodes && arrows.length <= layeredUpTo.edges;
  if (known > 0 || !isSmall) return byForces(nodes, arrows, before);
  const isLayered = arrows.length > 0 && !arrows.some(({ undirected }) => undirected) && isAcyclic(nodes, arrows);
  return isLayered ? inLayers(nodes, arrows) : untangled(nodes, arrows);
}
