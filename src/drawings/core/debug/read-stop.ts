import { isStopped } from '../../../shared/core/worker-client';
import { messageOf } from '../../../platform/causes';
import type { Binding, Snapshot } from '../heap';
import type { Adapter } from './adapter';
import type { Root } from './dialect';
import { findVariable, type Target } from './find-variable';
import { HeapReader } from './heap-reader';
import { declarationLine, isReturnValue, localsOf } from './locals';

export interface Stop extends Snapshot {
  readonly notes: string[];
}

async function readRoots(adapter: Adapter, roots: readonly [string, Root][], notes: string[]): Promise<Stop> {
  const reader = new HeapReader();
  const values = await reader.read(
    adapter,
    roots.map(([, root]) => root),
  );
  const variables = roots.map(([name], i): Binding => [name, values[i]]);
  return { variables, heap: reader.heap, notes: [...notes, ...reader.notes] };
}

/** Of several targets, those that are not in the frame are named in a note. */
export async function readTargets(adapter: Adapter, targets: readonly Target[]): Promise<Stop> {
  const roots: [string, Root][] = [];
  const missing: string[] = [];
  for (const target of targets) {
    try {
      roots.push([target.label, await findVariable(adapter, target)]);
    } catch (error) {
      if (isStopped(error) || missing.push(messageOf(error)) === targets.length) throw error;
    }
  }
  return readRoots(adapter, roots, missing);
}

/** `line` is the one that the frame is about to run. */
export async function readLocals(adapter: Adapter, line: number): Promise<Stop> {
  const locals = (await localsOf(adapter)).filter((local) => !isReturnValue(local));
  const lines = await Promise.all(locals.map((local) => declarationLine(adapter, local)));
  const declared = locals.filter((_, i) => (lines[i] ?? -Infinity) < line);
  return readRoots(
    adapter,
    declared.map((local) => [local.name, local]),
    [],
  );
}
