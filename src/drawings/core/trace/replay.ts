import { append } from '../../../shared/core/multimap';
import { firstIndex } from '../../../shared/core/search';
import type { HeapObject, Value } from '../heap';
import { changed, type Trace, type TraceStep } from './trace';

export interface Moment {
  readonly heap: Map<string, HeapObject>;
  /** By call. */
  readonly variables: Map<number, ReadonlyMap<string, Value>>;
}

const stepsApart = 64;

/** Objects are replaced and never changed, so copies share them. */
const copyOf = ({ heap, variables }: Moment): Moment => ({ heap: new Map(heap), variables: new Map(variables) });

function apply({ heap, variables }: Moment, step: TraceStep): void {
  for (const change of step.objects) heap.set(change.id, changed(heap.get(change.id), change));
  for (const [call, name, value] of step.variables) {
    const frame = new Map(variables.get(call));
    if (value === null) frame.delete(name);
    else frame.set(name, value);
    variables.set(call, frame);
  }
}

/** The program's state at any step of a trace, from the nearest of some kept ones. */
export class Replay {
  /** The step at which each call starts, and the last one at which it is open. */
  readonly spans: [first: number, last: number][];
  private readonly kept: Moment[] = [];
  /** The steps that change each object, entry and variable. */
  private readonly changes = new Map<string, number[]>();

  constructor(readonly trace: Trace) {
    const moment: Moment = { heap: new Map(), variables: new Map() };
    this.spans = trace.calls.map(() => [Infinity, -1]);
    for (const [i, step] of trace.steps.entries()) {
      if (i % stepsApart === 0) this.kept.push(copyOf(moment));
      apply(moment, step);
      for (const { id, entries } of step.objects) {
        append(this.changes, id, i);
        for (const [index, key] of entries) append(this.changes, `${id}[${key ?? index}]`, i);
      }
      for (const [call, name] of step.variables) append(this.changes, `${call}=${name}`, i);
      for (const call of this.stackAt(i)) this.spans[call] = [Math.min(i, this.spans[call][0]), i];
    }
  }

  /** Before the first step, it is empty. */
  at(step: number): Moment {
    const start = Math.floor(Math.max(0, step) / stepsApart);
    const moment = copyOf(this.kept[start]);
    for (let i = start * stepsApart; i <= step; i++) apply(moment, this.trace.steps[i]);
    return moment;
  }

  /** The innermost call first. */
  stackAt(step: number): number[] {
    const stack: number[] = [];
    for (let call = this.trace.steps[step].call; call >= 0; call = this.trace.calls[call].parent) stack.push(call);
    return stack;
  }

  /** For an object's id, `id[key]` or `call=name`. At a step that changes it, the change before that. */
  lastChange(subject: string, step: number): number | undefined {
    const steps = this.changes.get(subject) ?? [];
    return steps[firstIndex(steps, (each) => each >= step) - 1] ?? (steps[0] === step ? step : undefined);
  }
}
