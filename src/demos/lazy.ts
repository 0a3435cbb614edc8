// The entry of the demos' own bundle, which loads on first use.
import * as vscode from 'vscode';
import { HeadlessDemos } from './api';
import { oversizedText } from './core/limits';
import { readSaved } from './core/protocol';
import { DemoPanel } from './demo-panel';
import { TextDrawingPanel } from './drawing-panel';
import { newWebviewPanel, type Host } from './panel';
import { drawVariable } from './variable-panel';

export class Demos {
  readonly headless: HeadlessDemos;

  constructor(private readonly host: Host) {
    this.headless = new HeadlessDemos(host.files);
  }

  open(id: string, script?: unknown, title = 'Demo'): void {
    new DemoPanel(this.host, newWebviewPanel(title, vscode.ViewColumn.Active), id, {
      script: typeof script === 'string' ? script : undefined,
    });
  }

  async choose(): Promise<void> {
    const items = this.headless
      .catalogue()
      .then((families) =>
        families.flatMap(([family, demos]): (vscode.QuickPickItem & { id?: string })[] => [
          { label: family, kind: vscode.QuickPickItemKind.Separator },
          ...demos.map(({ id, title, summary }) => ({ id, label: title, detail: summary })),
        ]),
      );
    const picked = await vscode.window.showQuickPick(items, { title: 'Open Structure Demo', matchOnDetail: true });
    if (picked?.id) this.open(picked.id, undefined, picked.label);
  }

  drawSelection(): void {
    const editor = vscode.window.activeTextEditor;
    if (!editor) throw new Error('Open a file and select the data to draw.');
    const { document, selection } = editor;
    this.draw('Selection', selection.isEmpty ? document.lineAt(selection.active).text : document.getText(selection));
  }

  async drawClipboard(): Promise<void> {
    this.draw('Clipboard', await vscode.env.clipboard.readText());
  }

  drawVariable(given?: Parameters<typeof drawVariable>[1]): Promise<void> {
    return drawVariable(this.host, given);
  }

  /** A panel with nothing stored, such as a variable's, does not come back. */
  restore(tab: vscode.WebviewPanel, state: unknown): void {
    const saved = readSaved(state);
    if (saved?.kind === 'demo') new DemoPanel(this.host, tab, saved.demo, saved);
    else if (saved) new TextDrawingPanel(this.host, tab, saved);
    else tab.dispose();
  }

  private draw(source: string, text: string): void {
    const problem = text.trim() ? oversizedText(text)?.message : `The ${source.toLowerCase()} has no text to draw.`;
    if (problem) throw new Error(problem);
    new TextDrawingPanel(this.host, newWebviewPanel(`${source} Drawing`, vscode.ViewColumn.Beside), { text });
  }
}
