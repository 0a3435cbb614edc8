// Electron gives all the threads of the extension host about 4 GB of heap together, and other extensions share that.

/** The most that each kind of worker may take, in MB. */
export const workerMemoryMb = { colors: 768, sass: 384, less: 256, walk: 128, demos: 256, drawings: 256, trace: 512 };

/** Each tab with a demo, a drawing or a trace has a worker of its own. Together they get this much. */
export const playersMemoryMb = 1024;

/** A task makes several calls in a row, and must find its worker's state at each. */
const shortestRestMs = 1000;

export interface Tenant {
  readonly memoryMb: number;
  /** When its last call ended. Undefined while one is open. */
  idleSince(): number | undefined;
  /** Must lead to `release`. */
  stop(): void;
}

/** Lets workers start while their limits fit a sum. The one that has rested longest makes room, and starts again on need. */
export class MemoryBudget {
  private readonly running = new Set<Tenant>();
  private readonly waiting = new Map<Tenant, () => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly totalMb: number) {}

  /** Calls `start` at once if there is room. */
  admit(tenant: Tenant, start: () => void): void {
    this.waiting.set(tenant, start);
    this.makeRoom();
  }

  release(tenant: Tenant): void {
    this.running.delete(tenant);
    this.waiting.delete(tenant);
  }

  private makeRoom(): void {
    clearTimeout(this.timer);
    for (const [tenant, start] of this.waiting) {
      const fits = (): boolean =>
        [tenant, ...this.running].reduce((sum, each) => sum + each.memoryMb, 0) <= this.totalMb;
      const since = (each: Tenant): number => each.idleSince() ?? Infinity;
      const rested = [...this.running].filter((each) => since(each) + shortestRestMs <= performance.now());
      for (const other of rested.sort((a, b) => since(a) - since(b))) if (!fits()) other.stop();
      if (!fits()) {
        this.timer = setTimeout(() => this.makeRoom(), 100);
        return;
      }
      this.waiting.delete(tenant);
      this.running.add(tenant);
      start();
    }
  }
}
