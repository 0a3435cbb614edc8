import type { Bundle, HostPort, Thread, ThreadOptions } from '../thread';

export function startThread(bundle: Bundle, options: ThreadOptions): Thread {
  const early: unknown[] = [];
  let worker: Worker | undefined;
  let address: string | undefined;
  let isOver = false;

  function end(): void {
    isOver = true;
    worker?.terminate();
    if (address) URL.revokeObjectURL(address);
  }

  function die(cause: unknown): void {
    if (isOver) return;
    end();
    options.onDeath(cause);
  }

  async function start(): Promise<void> {
    const bytes = await bundle.read();
    if (isOver) return;
    address = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'text/javascript' }));
    worker = new Worker(address);
    worker.onmessage = ({ data }) => isOver || options.onMessage(data);
    worker.onerror = ({ message }) => die(new Error(message));
    for (const message of early.splice(0)) worker.postMessage(message);
  }

  start().catch(die);
  return { end, post: (message) => (worker ? worker.postMessage(message) : early.push(message)) };
}

export const hostPort: HostPort = {
  post: (message) => postMessage(message),
  listen: (receive) => addEventListener('message', ({ data }) => receive(data)),
};
