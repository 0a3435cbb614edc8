import * as vscode from 'vscode';
import { bundleFolder } from '#platform/system';
import { WorkerClient, type WorkerOptions } from './core/worker-client';
import { workerMemoryMb } from './core/worker-memory';
import type { Log } from './log';

export interface WorkerHost {
  readonly extensionUri: vscode.Uri;
  readonly log: Log;
}

/** The client of the bundle `<name>-worker.js`. Each death is logged. */
export function workerClient<Service>(
  host: WorkerHost,
  name: keyof typeof workerMemoryMb,
  options: Omit<WorkerOptions, 'memoryMb'>,
): WorkerClient<Service> {
  const uri = vscode.Uri.joinPath(host.extensionUri, bundleFolder, `${name}-worker.js`);
  const bundle = { path: uri.fsPath, read: () => vscode.workspace.fs.readFile(uri) };
  function onDeath(cause: unknown): void {
    host.log.error(`running the ${name} worker, which will be restarted`, cause);
    options.onDeath?.(cause);
  }
  return new WorkerClient(bundle, { ...options, memoryMb: workerMemoryMb[name], onDeath });
}
