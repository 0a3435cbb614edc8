import * as vscode from 'vscode';
import { lineEnd } from '#platform/system';
import { hasRawBytes, wellFormed } from '../../platform/raw-names';
import { setContext } from '../../shared/commands';
import { mayStandForFiles } from '../core/clipboard-text';
import { addressOf, uriAt } from './addresses';

/** What was cut or copied in the tree. A cut entry is marked until it is pasted or the cut is cancelled. */
export class Clipboard implements vscode.FileDecorationProvider, vscode.Disposable {
  paths: readonly string[] = [];
  isCut = false;
  /** A browser may refuse. */
  private canReadSystem = false;
  private claimed: string | undefined;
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

  /** Puts the paths on the system's clipboard too, where a later copy in the Explorer will replace them. */
  async claim(): Promise<void> {
    if (this.paths.length === 0) return;
    const text = this.paths.map(wellFormed).join(lineEnd);
    this.claimed = text;
    await vscode.env.clipboard.writeText(text);
    this.canReadSystem = (await vscode.env.clipboard.readText()) === text;
  }

  /** Whether files may have been copied since, in the Explorer or in the system's file manager. */
  async mayHaveOtherFiles(): Promise<boolean> {
    if (this.paths.length > 0 && !this.canReadSystem) return false;
    const text = await vscode.env.clipboard.readText();
    return text !== this.claimed && mayStandForFiles(text);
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
