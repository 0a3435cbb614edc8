import { parentPort, Worker } from 'node:worker_threads';
import type { Bundle, HostPort, Thread, ThreadOptions } from '../thread';

/**
 * Node 24 sets 512 MB aside for each thread's machine code, and where a limit on memory refuses that, the whole host ends.
 * Sass, which needs the most, uses about 6 MB.
 */
const codeRangeSizeMb = 32;
/** Most of what a worker allocates is short-lived, and by default it may fill three times as much before a collection. */
const maxYoungGenerationSizeMb = 16;

export function startThread(bundle: Bundle, options: ThreadOptions): Thread {
  const resourceLimits = { maxOldGenerationSizeMb: options.memoryMb, maxYoungGenerationSizeMb, codeRangeSizeMb };
  const worker = new Worker(bundle.path, { resourceLimits });
  let isOver = false;
  function die(cause: unknown): void {
    if (isOver) return;
    isOver = true;
    options.onDeath(cause);
  }
  worker.on('message', (message) => isOver || options.onMessage(message));
  worker.on('error', (error: Error & { code?: string }) => {
    const isOutOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
    die(isOutOfMemory ? new Error(`Stopped at the limit of ${options.memoryMb} MB of memory.`) : error);
  });
  worker.on('exit', (code) => die(new Error(`The worker ended with code ${code}.`)));
  return {
    post: (message) => worker.postMessage(message),
    end() {
      isOver = true;
      void worker.terminate();
    },
  };
}

export const hostPort: HostPort = {
  post: (message) => parentPort?.postMessage(message),
  listen: (receive) => parentPort?.on('message', receive),
};
