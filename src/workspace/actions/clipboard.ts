import * as vscode from 'vscode';
import { hasRawBytes } from '../../platform/raw-names';
import { setContext } from '../../shared/commands';
import { addressOf, uriAt } from './addresses';

/** What was cut or copied in the tree. A cut entry is marked until it is pasted or the cut is cancelled. */
export class Clipboard implements vscode.FileDecorationProvider, vscode.Disposable {
  paths: readonly string[] = [];
  isCut = false;
  private readonly changed = new vscode.EventEmitter<vscode.Uri[]>();
  readonly onDidChangeFileDecorations = this.changed.event;
  private readonly registration = vscode.window.registerFileDecorationProvider(this);

  set(paths: readonly string[], isCut: boolean): void {
    const marked = [...(this.isCut ? this.paths : []), ...(isCut ? paths : [])];
    this.paths = paths;
    this.isCut = isCut && paths.length > 0;
    setContext('workspace.cutting', this.isCut);
    this.changed.fire(marked.filter((path) => !hasRawBytes(path)).map(uriAt));
  }

  cancelCut(): void {
    if (this.isCut) this.set([], false);
  }

  provideFileDecoration(uri: vscode.Uri): vscode.FileDecoration | undefined {
    if (!this.isCut || !this.paths.includes(addressOf(uri))) return undefined;
    return { badge: '✂', tooltip: 'Cut', color: new vscode.ThemeColor('disabledForeground') };
  }

  dispose(): void {
    this.registration.dispose();
    this.changed.dispose();
  }
}
