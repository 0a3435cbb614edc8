import type { Disposable } from 'vscode';

/** Runs an action once, a delay after it was asked for. */
export class Delayed implements Disposable {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly delayMs: number,
    private readonly action: () => void,
  ) {}

  get pending(): boolean {
    return this.timer !== undefined;
  }

  /** Keeps a running delay, so a steady stream of requests still gets answers. */
  request(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.action();
    }, this.delayMs);
  }

  /** Starts the delay again, so the action waits for a pause. */
  postpone(): void {
    this.dispose();
    this.request();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
