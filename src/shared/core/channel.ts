type Method = (...args: never[]) => unknown;
type ArgumentsOf<F> = F extends Method ? Parameters<F> : never;
type ResultOf<F> = F extends Method ? Awaited<ReturnType<F>> : never;

/** An object on the other side of a thread. Arguments and results are copied, so they are plain data. */
export interface Remote<Other> {
  call<Name extends keyof Other>(method: Name, ...args: ArgumentsOf<Other[Name]>): Promise<ResultOf<Other[Name]>>;
}

type Message =
  | { id: number; method: PropertyKey; args: unknown[] }
  | { id: number; result: unknown }
  | { id: number; error: unknown };

/** Calls in both directions over one port. They start in order, and may end in any. */
export class Channel<Other> implements Remote<Other> {
  /** What answers the other side's calls. */
  local: object = {};
  private readonly waiting = new Map<number, { resolve(result: never): void; reject(error: unknown): void }>();
  private lastId = 0;

  constructor(private readonly post: (message: Message) => void) {}

  call: Remote<Other>['call'] = (method, ...args) =>
    new Promise<never>((resolve, reject) => {
      const id = ++this.lastId;
      this.post({ id, method, args });
      this.waiting.set(id, { resolve, reject });
    });

  receive(data: unknown): void {
    const message = data as Message;
    if ('method' in message) return void this.answer(message.id, message.method, message.args);
    const waiting = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if ('error' in message) waiting?.reject(message.error);
    else waiting?.resolve(message.result as never);
  }

  failAll(reason: unknown): void {
    for (const waiting of this.waiting.values()) waiting.reject(reason);
    this.waiting.clear();
  }

  private async answer(id: number, method: PropertyKey, args: unknown[]): Promise<void> {
    const local = this.local as Record<PropertyKey, (...given: unknown[]) => unknown>;
    try {
      this.post({ id, result: await local[method](...args) });
    } catch (error) {
      this.post({ id, error: error instanceof Error ? error : new Error(String(error)) });
    }
  }
}
