import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { WorkspaceFiles } from '../shared/workspace-files';
import { maxNodes } from './core/limits';
import type { RunView } from './core/protocol';
import type { Folders, Service } from './core/service';

const timeLimitSeconds = 60;
const memoryLimitMb = 1024;
const maxFolders = 50;

/** The call was given up on purpose, and nobody needs to be told. */
export class Stopped extends Error {}

interface Waiting {
  resolve(result: never): void;
  reject(error: unknown): void;
}

/** A `Service` in a worker thread, which starts on the first call and answers in order. */
export class Engine {
  private worker: Worker | undefined;
  private readonly waiting: Waiting[] = [];

  constructor(private readonly files: WorkspaceFiles) {}

  call<Method extends keyof Service>(
    method: Method,
    ...args: Parameters<Service[Method]>
  ): Promise<ReturnType<Service[Method]>> {
    const timer = setTimeout(
      () => this.stop(new Error(`Stopped at the limit of ${timeLimitSeconds} seconds.`)),
      1000 * timeLimitSeconds,
    );
    return new Promise<never>((resolve, reject) => {
      (this.worker ??= this.start()).postMessage({ method, args });
      this.waiting.push({ resolve, reject });
    }).finally(() => clearTimeout(timer));
  }

  /** Runs a script, and hands it the workspace folders that it names. */
  async load(demo: string, script: string): Promise<RunView> {
    for (const folders: Folders = new Map(); ;) {
      const run = await this.call('load', demo, script, folders);
      if (!('wanted' in run)) return run;
      for (const path of run.wanted) {
        folders.set(
          path,
          folders.size < maxFolders
            ? await this.files.listing(path, maxNodes)
            : `The script goes past the limit of ${maxFolders} folders.`,
        );
      }
    }
  }

  stop(reason: unknown = new Stopped()): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const waiting of this.waiting.splice(0)) waiting.reject(reason);
  }

  private start(): Worker {
    const worker = new Worker(join(__dirname, 'worker.js'), {
      resourceLimits: { maxOldGenerationSizeMb: memoryLimitMb },
    });
    worker.on('message', (reply: { result: never } | { error: unknown }) => {
      const waiting = this.worker === worker ? this.waiting.shift() : undefined;
      if ('error' in reply) waiting?.reject(reply.error);
      else waiting?.resolve(reply.result);
    });
    worker.on('error', (error) => this.worker === worker && this.stop(error));
    return worker;
  }
}
