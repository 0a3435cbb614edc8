import * as vscode from 'vscode';
import { isStopped } from './core/worker-client';

export interface Log {
  /** Records a background failure. Nothing pops up. */
  error(doing: string, error: unknown): void;
  /** Lets a task run on, and records it if it fails. */
  watch(doing: string, task: PromiseLike<unknown>): void;
}

export function createLog(context: vscode.ExtensionContext): Log {
  const channel = vscode.window.createOutputChannel('Tintwood', { log: true });
  context.subscriptions.push(channel);
  function error(doing: string, cause: unknown): void {
    if (!isStopped(cause)) channel.error(`Failed while ${doing}:`, cause);
  }
  return { error, watch: (doing, task) => void task.then(undefined, (cause) => error(doing, cause)) };
}
