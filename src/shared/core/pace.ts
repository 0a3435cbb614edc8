// All long work on the host shares one time slice a turn of the event loop, so two busy features block no longer than one.
// Use: `if (overdue()) await rest();`
import { inNextTurn } from '#platform/system';

const sliceMs = 5;
const waiting: (() => void)[] = [];
let sliceEnd: number | undefined;

function startSlice(): number {
  inNextTurn(() => {
    const resume = waiting.shift();
    sliceEnd = resume && startSlice();
    resume?.();
  });
  return performance.now() + sliceMs;
}

export function overdue(): boolean {
  sliceEnd ??= startSlice();
  return performance.now() > sliceEnd;
}

/** Lets other extensions run. Waiting tasks take turns. */
export function rest(): Promise<void> {
  sliceEnd ??= startSlice();
  return new Promise((resolve) => waiting.push(resolve));
}

export async function mapInSlices<T>(count: number, make: (index: number) => T): Promise<T[]> {
  const made: T[] = [];
  for (let i = 0; i < count; i++) {
    made.push(make(i));
    if (overdue()) await rest();
  }
  return made;
}

export async function eachInSlices<T>(items: readonly T[], visit: (item: T, index: number) => void): Promise<void> {
  await mapInSlices(items.length, (index) => visit(items[index], index));
}

export interface Cancellation {
  readonly isCancellationRequested: boolean;
}
