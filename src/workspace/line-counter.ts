import * as vscode from 'vscode';
import { countOf } from '../shared/core/text';
import type { Log } from '../shared/log';
import { countMissingLines } from './core/line-count';
import type { Roots } from './roots';
import { viewSettings } from './settings';
import type { WorkspaceView } from './view';

/** A few changed files are counted again without a notification. */
const quietUpTo = 200;

/** Counts lines while the view shows them or sorts by them. */
export class LineCounter implements vscode.Disposable {
  private running = false;
  private cancelled = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly roots: Roots,
    private readonly view: WorkspaceView,
    private readonly log: Log,
  ) {
    this.subscriptions = [
      roots.onDidChange(() => this.start()),
      view.tree.onDidChangeVisibility(() => this.start()),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('tintwood.workspace') && this.resume(),
      ),
    ];
  }

  /** Counts again after the user cancelled. */
  resume(): void {
    this.cancelled = false;
    this.start();
  }

  dispose(): void {
    this.cancelled = true;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private start(): void {
    if (this.running || !this.view.tree.visible) return;
    this.running = true;
    this.log.watch(
      'counting lines',
      this.countAll().finally(() => (this.running = false)),
    );
  }

  private missing(): number {
    const { show, sortBy } = viewSettings();
    if (this.cancelled || !(show.includes('lines') || sortBy === 'lines')) return 0;
    return this.roots.all.reduce((sum, root) => sum + root.index.root.filesWithoutLines, 0);
  }

  private async countAll(): Promise<void> {
    await this.roots.idle();
    for (let total = this.missing(); total > 0; total = this.missing()) {
      await this.count(total);
      await this.roots.idle();
    }
  }

  private async count(total: number): Promise<void> {
    const location = total > quietUpTo ? vscode.ProgressLocation.Notification : vscode.ProgressLocation.Window;
    const title = `Counting lines in ${countOf(total, 'file')}`;
    await vscode.window.withProgress({ location, title, cancellable: true }, async (progress, token) => {
      const filesAReport = Math.ceil(total / 100);
      let done = 0;
      const onFile = (): void => {
        if (++done % filesAReport === 0) progress.report({ increment: (100 * filesAReport) / total });
      };
      for (const root of this.roots.all) await countMissingLines(root.index, token, onFile);
      this.cancelled ||= token.isCancellationRequested;
    });
  }
}
