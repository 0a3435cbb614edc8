import type { Disposable } from 'vscode';
import { Delayed } from '../shared/delayed';

const longestStartMs = 15_000;

/**
 * VS Code starts to watch a folder some seconds after opening it, does not say when, and never reports what changed
 * before. So a walk in that time is repeated once: at the watcher's first event, or when it must have started.
 */
export class WatcherStart implements Disposable {
  private readonly deadline: Delayed;

  constructor(
    openedAt: number,
    private readonly readAgain: () => void,
  ) {
    const leftMs = openedAt + longestStartMs - performance.now();
    this.deadline = new Delayed(leftMs, readAgain);
    if (leftMs > 0) this.deadline.request();
  }

  get isAwaited(): boolean {
    return this.deadline.pending;
  }

  end(): void {
    if (!this.isAwaited) return;
    this.dispose();
    this.readAgain();
  }

  dispose(): void {
    this.deadline.dispose();
  }
}
