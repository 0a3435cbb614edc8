import type * as vscode from 'vscode';
import type { PlayerMessage, SavedDrawing } from '../player/core/protocol';
import type { DrawingHost } from './client';
import { oversizedText } from './core/limits';
import { orderNames } from './core/shape/level-order';
import { DrawingPanel } from './drawing-panel';

/** VS Code writes a panel's state to its own storage at each change, so a larger text is not kept over a reload. */
const maxSavedLength = 500_000;

export class TextPanel extends DrawingPanel {
  private reading: string | undefined;

  constructor(
    host: DrawingHost,
    tab: vscode.WebviewPanel,
    private readonly source: Pick<SavedDrawing, 'text'> & Partial<SavedDrawing>,
  ) {
    super(host, tab);
    this.reading = source.reading ?? (source.levelOrder && orderNames[source.levelOrder]);
    this.folded = new Set(source.folded);
  }

  protected override receive(message: PlayerMessage): Promise<void> {
    if (message.type === 'reading') this.reading = message.text;
    else if (message.type !== 'ready') return super.receive(message);
    return this.read();
  }

  protected show(): Promise<void> {
    return this.client.isRunning ? this.draw() : this.read();
  }

  private async read(): Promise<void> {
    const { text } = this.source;
    const problem = oversizedText(text) ?? (await this.client.call('read', text, this.reading));
    if (!problem) return this.draw();
    this.post({ type: 'notice', text: `Line ${problem.line}, column ${problem.column}: ${problem.message}` });
  }

  private async draw(): Promise<void> {
    const folded = [...this.folded];
    const drawing = await this.view();
    const { text } = this.source;
    const { title } = this.tab;
    const { reading } = this;
    const saved: SavedDrawing | undefined =
      text.length <= maxSavedLength ? { version: 1, kind: 'drawing', title, text, reading, folded } : undefined;
    this.post({ type: 'drawing', title, drawing, saved });
  }
}
