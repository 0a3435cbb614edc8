import { startThread } from '#platform/threads';
import type { Bundle, Thread } from '../../platform/thread';
import { Channel, type Remote } from './channel';
import type { MemoryBudget, Tenant } from './worker-memory';

/** The call was given up on purpose, and nobody needs to be told. */
export class Stopped extends Error {
  override readonly name = 'Stopped';
}

/** By name, since each lazy bundle has its own copy of the class. */
export const isStopped = (error: unknown): boolean => error instanceof Error && error.name === 'Stopped';

export interface WorkerOptions {
  readonly memoryMb: number;
  /** It waits for room in this, and while it rests it may be ended to make room. */
  readonly budget?: MemoryBudget;
  /** For one call. Past it, the worker is ended. */
  readonly timeLimitSeconds?: number;
  /** The worker is ended after this long with no call. */
  readonly idleSeconds?: number;
  /** What the service may call. */
  readonly host?: object;
  /** It crashed or passed a limit, and what it held is lost. */
  onDeath?(cause: unknown): void;
}

/** A service in a worker, which starts on the first call, and again on the first call after its end. */
export class WorkerClient<Service> implements Remote<Service>, Tenant {
  private channel: Channel<Service> | undefined;
  private thread: Thread | undefined;
  private openCalls = 0;
  private lastCallEnd = 0;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly bundle: Bundle,
    private readonly options: WorkerOptions,
  ) {}

  /** If not, the next call meets a new service. */
  get isRunning(): boolean {
    return this.channel !== undefined;
  }

  get memoryMb(): number {
    return this.options.memoryMb;
  }

  idleSince(): number | undefined {
    return this.openCalls > 0 ? undefined : this.lastCallEnd;
  }

  call: Remote<Service>['call'] = (method, ...args) => {
    this.channel ??= this.start();
    return this.timed(this.channel.call(method, ...args));
  };

  stop(reason: unknown = new Stopped()): void {
    clearTimeout(this.idleTimer);
    this.options.budget?.release(this);
    this.thread?.end();
    this.channel?.failAll(reason);
    this.thread = undefined;
    this.channel = undefined;
  }

  dispose(): void {
    this.stop();
  }

  private async timed<T>(call: Promise<T>): Promise<T> {
    const { timeLimitSeconds: limit, idleSeconds } = this.options;
    const overrun = (): void => this.died(new Error(`Stopped at the limit of ${limit} seconds.`));
    const timer = limit ? setTimeout(overrun, 1000 * limit) : undefined;
    clearTimeout(this.idleTimer);
    this.openCalls++;
    try {
      return await call;
    } finally {
      clearTimeout(timer);
      this.openCalls--;
      this.lastCallEnd = performance.now();
      if (idleSeconds && this.openCalls === 0 && this.channel)
        this.idleTimer = setTimeout(() => this.stop(), 1000 * idleSeconds);
    }
  }

  private died(cause: unknown): void {
    this.stop(cause);
    this.options.onDeath?.(cause);
  }

  private start(): Channel<Service> {
    const { budget, host = {}, memoryMb } = this.options;
    const early: unknown[] = [];
    const channel = new Channel<Service>((message) => (this.thread ? this.thread.post(message) : early.push(message)));
    channel.local = host;
    const startNow = (): void => {
      this.thread = startThread(this.bundle, {
        memoryMb,
        onMessage: (message) => channel.receive(message),
        onDeath: (cause) => this.died(cause),
      });
      for (const message of early.splice(0)) this.thread.post(message);
    };
    if (budget) budget.admit(this, startNow);
    else startNow();
    return channel;
  }
}
