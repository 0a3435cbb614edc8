import * as vscode from 'vscode';
import { oversizedText } from './core/limits';
import type { PlayerMessage, SavedDrawing } from './core/protocol';
import { DemoPanel } from './demo-panel';
import { newWebviewPanel, PlayerPanel, type Host } from './panel';

/** VS Code writes a panel's state to its own storage at each change, so a larger text is not kept over a reload. */
const maxSavedLength = 500_000;

/** What a drawing of text and one of a variable have in common. */
export abstract class DrawingPanel extends PlayerPanel {
  protected folded = new Set<string>();

  protected async receive(message: PlayerMessage): Promise<void> {
    if (message.type === 'fold') {
      if (!this.folded.delete(message.text)) this.folded.add(message.text);
      await this.show();
    } else if (message.type === 'openDemo') {
      const match = await this.engine.call('matchingDemo');
      if (match) new DemoPanel(this.host, newWebviewPanel('Demo', vscode.ViewColumn.Active), match.demo, match);
    }
  }

  protected abstract show(): Promise<void>;
}

export class TextDrawingPanel extends DrawingPanel {
  private levelOrder: SavedDrawing['levelOrder'];

  constructor(
    host: Host,
    tab: vscode.WebviewPanel,
    private readonly source: Pick<SavedDrawing, 'text'> & Partial<SavedDrawing>,
  ) {
    super(host, tab);
    this.levelOrder = source.levelOrder;
    this.folded = new Set(source.folded);
  }

  protected override async receive(message: PlayerMessage): Promise<void> {
    if (message.type === 'flipOrder') this.levelOrder = this.levelOrder === 'heap' ? 'compact' : 'heap';
    else if (message.type !== 'ready') return super.receive(message);
    const { text } = this.source;
    const problem = oversizedText(text) ?? (await this.engine.call('read', text, this.levelOrder));
    if (problem)
      this.post({ type: 'notice', text: `Line ${problem.line}, column ${problem.column}: ${problem.message}` });
    else await this.show();
  }

  protected async show(): Promise<void> {
    const folded = [...this.folded];
    const drawing = await this.engine.call('viewDrawing', folded);
    const { text } = this.source;
    const { title } = this.tab;
    const levelOrder = (this.levelOrder = drawing.levelOrder);
    const saved: SavedDrawing | undefined =
      text.length <= maxSavedLength ? { version: 1, kind: 'drawing', title, text, levelOrder, folded } : undefined;
    this.post({ type: 'drawing', title, drawing, saved });
  }
}
