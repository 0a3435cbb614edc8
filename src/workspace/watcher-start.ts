import type { Disposable } from 'vscode';

const longestStartMs = 15_000;

/**
 * VS Code starts to watch a folder some seconds after opening it, does not say when, and never reports what changed
 * before. So a walk in that time is repeated once: at the watcher's first event, or when it must have started.
 */
export class WatcherStart implements Disposable {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    openedAt: number,
    private readonly readAgain: () => void,
  ) {
    const leftMs = openedAt + longestStartMs - performance.now();
    if (leftMs > 0) this.timer = setTimeout(() => this.end(), leftMs);
  }

  end(): void {
    if (this.timer === undefined) return;
    this.dispose();
    this.readAgain();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
