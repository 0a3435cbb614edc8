import type * as vscode from 'vscode';
import type { Chooser } from './choice';
import type { Changes, TreeProvider, TreeRow } from './tree-provider';

/** New figures alone redraw a branch no more often than this. */
const figuresEveryMs = 1000;
/** Rows stand still while the user is at work in the tree, but no longer than this. */
const longestHoldMs = 5000;

/** Redraws the rows that differ from the index, and no others. Branches wait for a moment when the user is idle. */
export class Redraws {
  private lastBranchesAt = -Infinity;
  private heldSince: number | undefined;

  constructor(
    private readonly tree: vscode.TreeView<TreeRow>,
    private readonly provider: TreeProvider,
    private readonly chooser: Chooser,
  ) {}

  /** False if some rows have to wait. Only one call may run at a time. */
  async run(urgent: boolean): Promise<boolean> {
    const changes = await this.provider.changes();
    const { single, branches } = changes;
    const mayGo = (): boolean => urgent || !this.shouldHold(changes);
    const redrawAll = (): Promise<void> => this.provider.redraw(this.tree, [...branches, ...single]);
    if (branches.length > 0 && mayGo() && (await this.chooser.acrossRedraw(redrawAll, mayGo))) {
      this.lastBranchesAt = performance.now();
      this.heldSince = undefined;
      return true;
    }
    // The user may have opened a folder among them meanwhile.
    const leaves = single.filter((row) => !row.children);
    if (leaves.length > 0) await this.provider.redraw(this.tree, leaves);
    const isDone = branches.length === 0 && leaves.length === single.length;
    this.heldSince = isDone ? undefined : (this.heldSince ?? performance.now());
    return isDone;
  }

  private shouldHold({ isStructural }: Changes): boolean {
    const now = performance.now();
    // A drop on a row that is being redrawn is never reported.
    if (this.chooser.isDragging) return true;
    if (this.chooser.isBusy && now < (this.heldSince ?? now) + longestHoldMs) return true;
    return !isStructural && now < this.lastBranchesAt + figuresEveryMs;
  }
}
