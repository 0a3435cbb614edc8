import { median, ms, report, timed } from './figures.cjs';

export { median, ms, report, timed };

/** The longest time that the event loop stood still while `work` ran. */
export async function longestBlock(work) {
  let [last, longest, running] = [performance.now(), 0, true];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    if (running) setImmediate(tick);
  };
  setImmediate(tick);
  await work();
  running = false;
  tick();
  return longest;
}

/** Runs the works in turn, so that all meet the same noise. For each: the median, the first run and the longest block. */
export async function compare(rounds, repeats, works) {
  const runs = works.map(() => ({ times: [], block: 0 }));
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) {
      // So that none pays for the garbage of another.
      globalThis.gc();
      for (let repeat = 0; repeat < repeats; repeat++) {
        runs[i].block = Math.max(runs[i].block, await longestBlock(async () => runs[i].times.push(await timed(work))));
      }
    }
  }
  return runs.map(({ times, block }) => ({ time: median(times), first: times[0], block }));
}

export function heapMb() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** The timer that the color engine asks of its host. */
export function after(milliseconds, action) {
  const timer = setTimeout(action, milliseconds).unref();
  return () => clearTimeout(timer);
}
