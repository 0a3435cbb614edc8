// All long work shares one time slice a turn of the event loop, so two busy features block no longer than one.
// Use: `if (overdue()) await rest();`

const sliceMs = 8;
const waiting: (() => void)[] = [];
let sliceEnd: number | undefined;

function startSlice(): number {
  setImmediate(() => {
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

export interface Cancellation {
  readonly isCancellationRequested: boolean;
}
