// Version 1 of a .tintwood-trace file, which is this as JSON. A step holds only what differs from the one before.
import type { HeapObject, Value } from '../heap';

export const traceLimits = { steps: 5000, objects: 20_000, minutes: 10, fileBytes: 50_000_000 };

export interface Trace {
  readonly format: 'tintwood-trace';
  readonly version: 1;
  /** Why it ends before the function has returned. */
  stopped?: string;
  readonly notes: string[];
  readonly sources: TraceSource[];
  /** In the order of their start. The first is the recorded function. */
  readonly calls: TraceCall[];
  readonly steps: TraceStep[];
}

export interface TraceSource {
  /** From a workspace folder, with "/". */
  readonly path: string;
  /** By number, the lines near those that ran. */
  readonly lines: Record<number, string>;
}

export interface TraceCall {
  readonly name: string;
  /** The index of an earlier call, or -1. */
  readonly parent: number;
  readonly source: number;
  readonly arguments: string;
  result?: string;
}

/** The program just before a line runs. */
export interface TraceStep {
  /** The innermost call. */
  readonly call: number;
  readonly line: number;
  /** Null for one that is no longer in scope. */
  readonly variables: [call: number, name: string, value: Value | null][];
  readonly objects: ObjectChange[];
}

/** Objects are numbered in the order in which they are first seen. */
export interface ObjectChange extends Pick<HeapObject, 'kind' | 'name'> {
  readonly id: string;
  readonly length: number;
  readonly entries: [index: number, key: string | null, value: Value][];
}

export function changeBetween(id: string, before: HeapObject | undefined, after: HeapObject): ObjectChange | undefined {
  const { kind, name, entries: all } = after;
  const entries = all.flatMap(([key, value], i): ObjectChange['entries'] => {
    const [oldKey, oldValue] = before?.entries[i] ?? [];
    return key === oldKey && value === oldValue ? [] : [[i, key, value]];
  });
  const isSame =
    entries.length === 0 && before?.entries.length === all.length && before.name === name && before.kind === kind;
  return isSame ? undefined : { id, kind, name, length: all.length, entries };
}

export function changed(
  before: HeapObject | undefined,
  { kind, name, length, entries: set }: ObjectChange,
): HeapObject {
  const entries = before?.entries.slice(0, length) ?? [];
  for (const [i, key, value] of set) entries[i] = [key, value];
  return { kind, name, entries };
}
