import type * as vscode from 'vscode';
import type { Chooser } from './choice';
import type { Changes, TreeProvider, TreeRow } from './tree-provider';

/** New figures alone redraw no more often than this. */
const figuresEveryMs = 1000;
/** Rows stand still while the user is at work in the tree, but no longer than this. */
const longestHoldMs = 5000;

/** Redraws the rows that differ from the index, and no others. It waits for a moment when the user is idle. */
export class Redraws {
  private lastDrawnAt = -Infinity;
  private heldSince: number | undefined;

  constructor(
    private readonly tree: vscode.TreeView<TreeRow>,
    private readonly provider: TreeProvider,
    private readonly chooser: Chooser,
  ) {}

  /** False if the rows have to wait. Only one call may run at a time. */
  async run(urgent: boolean): Promise<boolean> {
    const changes = await this.provider.changes();
    const mayGo = (): boolean => urgent || !this.shouldHold(changes);
    const redraw = (): Promise<void> => this.provider.redraw(this.tree, changes.stale);
    if (changes.stale.length > 0) {
      const hasDrawn = mayGo() && (await this.chooser.acrossRedraw(redraw, mayGo));
      if (!hasDrawn) {
        this.heldSince ??= performance.now();
        return false;
      }
      this.lastDrawnAt = performance.now();
    }
    this.heldSince = undefined;
    return true;
  }

  private shouldHold({ isStructural }: Changes): boolean {
    const now = performance.now();
    // A drop on a row that is being redrawn is never reported.
    if (this.chooser.isDragging) return true;
    if (this.chooser.isBusy && now < (this.heldSince ?? now) + longestHoldMs) return true;
    return !isStructural && now < this.lastDrawnAt + figuresEveryMs;
  }
}
