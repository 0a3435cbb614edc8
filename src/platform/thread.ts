// What both platforms offer for running a bundle in a worker.

export interface Bundle {
  /** On the local disk, for Node. */
  readonly path: string;
  /** For the browser, where a worker starts only from bytes. */
  read(): PromiseLike<Uint8Array>;
}

export interface ThreadOptions {
  /** A browser has no such limit to set. */
  readonly memoryMb: number;
  onMessage(message: unknown): void;
  /** Not called after `end`. */
  onDeath(cause: unknown): void;
}

export interface Thread {
  post(message: unknown): void;
  end(): void;
}

/** The way to the host, from inside a worker. */
export interface HostPort {
  post(message: unknown): void;
  listen(receive: (message: unknown) => void): void;
}
