import type { TitledPicture } from '../../../pictures/output';
import type { PlotPoint } from '../../../pictures/picture';
import type { TraceFrameView } from '../../../player/core/protocol';
import { dataOf, idIn, objectValue, type Binding, type Heap } from '../heap';
import { pastLimit } from '../limits';
import type { Structure } from '../shape/drawing';
import { panelsOf } from '../shape/to-picture';
import { indexingsIn, structuresOf, type Indexing } from '../shape/variables';
import { Replay, type Moment } from './replay';
import type { Trace } from './trace';
import { nameOfValue, objectClauses, variableClause } from './wording';

const linesShown = 7;
const callsShown = 30;
const framesShown = 12;
const mostClauses = 4;

/** Objects are numbered as they are first seen, and the id of a node starts with its object's. */
const numberIn = (id: string): number => Number(/^\d+/.exec(id)?.[0] ?? Infinity);

/** What each step of a trace shows. */
export class TraceView {
  readonly replay: Replay;
  private readonly indexings: Indexing[][];
  private readonly places = new Map<string, PlotPoint>();

  constructor(readonly trace: Trace) {
    this.replay = new Replay(trace);
    this.indexings = trace.sources.map(({ lines }) => indexingsIn(Object.values(lines).join('\n')));
  }

  frame(step: number): TitledPicture & { side: TraceFrameView } {
    const { replay, trace } = this;
    const [before, now] = [replay.at(step - 1), replay.at(step)];
    const stack = replay.stackAt(step);
    const { call, line } = trace.steps[step];
    const { source } = trace.calls[call];
    const variables = pointersOf(stack, now);
    const structures = structuresOf(dataOf({ variables, heap: now.heap }), this.indexings[source]).filter(
      (structure) => !pastLimit(structure),
    );
    const firstOf = ({ nodes }: Structure): number =>
      nodes.reduce((least, { id }) => Math.min(least, numberIn(id)), Number.MAX_SAFE_INTEGER);
    structures.sort((a, b) => firstOf(a) - firstOf(b));

    const changedAt: Record<string, number | undefined> = {};
    for (const node of structures.flatMap(({ nodes }) => nodes)) {
      const subject = subjectOf(node.id, call, now.heap);
      changedAt[node.id] = replay.lastChange(subject, step);
      if (step > 0 && replay.lastChange(subject, step + 1) === step) node.mark = 'changed';
      for (const name of node.pointers?.slice(0, 1) ?? [])
        changedAt[`pointer:${name}`] = replay.lastChange(`${call}=${name}`, step);
    }
    const { path, lines } = trace.sources[source];
    const numbers = Array.from({ length: 2 * linesShown + 1 }, (_, i) => line - linesShown + i).filter(
      (number) => lines[number] !== undefined,
    );
    const side: TraceFrameView = {
      path,
      line,
      lines: numbers.map((number) => [number, lines[number]]),
      stack: stack.slice(0, framesShown).map((each) => ({
        name: trace.calls[each].name,
        variables: [...(now.variables.get(each) ?? [])].map(([name, value]) => ({
          name,
          value: nameOfValue(value, now.heap),
          changedAt: replay.lastChange(`${each}=${name}`, step) ?? step,
        })),
      })),
      depth: stack.length,
      calls: this.callsAt(step),
      changedAt,
    };
    return {
      title: this.sentenceAt(step, before, now),
      panels: panelsOf(structures, { places: this.places, rankOf: numberIn }),
      side,
    };
  }

  private hasReturned(call: number, step: number): boolean {
    const { steps, stopped } = this.trace;
    return this.replay.spans[call][1] < step || (step === steps.length - 1 && !stopped);
  }

  /** Those that have started, around the innermost one. */
  private callsAt(step: number): TraceFrameView['calls'] {
    const { calls, steps } = this.trace;
    const { call: current } = steps[step];
    const depths: number[] = [];
    const started = [...calls.keys()].filter((i) => this.replay.spans[i][0] <= step);
    for (const i of started) depths[i] = (depths[calls[i].parent] ?? -1) + 1;
    return started.slice(Math.max(0, current - callsShown), current + callsShown).map((i) => ({
      text: `${calls[i].name}(${calls[i].arguments})`,
      result: this.hasReturned(i, step) ? (calls[i].result ?? '') : undefined,
      depth: depths[i],
      firstStep: this.replay.spans[i][0],
      isCurrent: i === current,
    }));
  }

  private sentenceAt(step: number, before: Moment, now: Moment): string {
    const { calls, steps } = this.trace;
    const { call, line, variables, objects } = steps[step];
    const signature = `${calls[call].name}(${calls[call].arguments})`;
    if (step === 0) return `The recording starts in ${signature}.`;
    const heaps = [before.heap, now.heap] as const;
    const isNewCall = this.replay.spans[call][0] === step;
    const returning = [
      ...this.replay
        .stackAt(step - 1)
        .filter((each) => this.replay.spans[each][1] < step)
        .slice(0, 2),
      ...(this.hasReturned(call, step) ? [call] : []),
    ];
    const returns = (each: number): string =>
      `${calls[each].name} returns${calls[each].result ? ` ${calls[each].result}` : ''}`;
    const owners = new Map(
      pointersOf(this.replay.stackAt(step), now)
        .reverse()
        .map(([name, value]) => [value, name]),
    );
    const clauses = [
      ...returning.filter((each) => each !== call).map(returns),
      ...objects.flatMap(({ id }) => objectClauses(id, owners.get(objectValue(id)), heaps)),
      ...variables.flatMap(([each, name, value]) =>
        value === null || value === '=undefined' || (isNewCall && each === call)
          ? []
          : variableClause(name, before.variables.get(each)?.get(name), value, heaps),
      ),
      ...(isNewCall ? [`${signature} is called`] : []),
    ];
    const more = clauses.length > mostClauses ? [`${clauses.length - mostClauses} more things change`] : [];
    return `${[...clauses.slice(0, mostClauses), ...more, ...returning.filter((each) => each === call).map(returns)].join('; ') || `Nothing changes, and line ${line} is next`}.`;
  }
}

/** The innermost frame's variables, and those of outer frames that hold further objects. "node↑2" is two calls up. */
function pointersOf(stack: readonly number[], { variables }: Moment): Binding[] {
  const bindings: Binding[] = [];
  const named = new Set<string>();
  for (const [up, call] of stack.entries()) {
    for (const [name, value] of variables.get(call) ?? []) {
      if (value === '=undefined' || (up > 0 && (idIn(value) === undefined || named.has(value)))) continue;
      bindings.push([up > 0 ? `${name}↑${up}` : name, value]);
      named.add(value);
    }
  }
  return bindings;
}

/** What a node stands for, in the terms of `Replay.lastChange`. */
function subjectOf(id: string, call: number, heap: Heap): string {
  if (id.startsWith('=')) return call + id;
  const [, grid, row, column] = /^(\d+)\[(\d+)\]\[(\d+)\]$/.exec(id) ?? [];
  return grid ? `${idIn(heap.get(grid)?.entries[Number(row)]?.[1])}[${column}]` : id;
}
