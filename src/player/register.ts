import * as vscode from 'vscode';
import { readSaved, type SavedDemo, type SavedDrawing } from './core/protocol';

export interface Restorers {
  demo(tab: vscode.WebviewPanel, saved: SavedDemo): Promise<void>;
  drawing(tab: vscode.WebviewPanel, saved: SavedDrawing): Promise<void>;
}

/** Brings the player's tabs back after a reload. One with nothing stored, such as a variable's, closes. */
export function register(context: vscode.ExtensionContext, restorers: Restorers): void {
  async function deserializeWebviewPanel(tab: vscode.WebviewPanel, state: unknown): Promise<void> {
    const saved = readSaved(state);
    if (saved?.kind === 'demo') await restorers.demo(tab, saved);
    else if (saved) await restorers.drawing(tab, saved);
    else tab.dispose();
  }
  context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer('tintwood.player', { deserializeWebviewPanel }),
  );
}
