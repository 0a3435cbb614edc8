import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { messageOf } from '../shared/core/text';
import type { Log } from '../shared/log';
import type { WorkspaceFiles } from '../shared/workspace-files';
import { readPlayerMessage, type HostMessage, type PlayerMessage } from './core/protocol';
import { Engine, Stopped } from './engine';
import { exportPicture } from './export';

export interface Host {
  readonly extensionUri: vscode.Uri;
  readonly files: WorkspaceFiles;
  readonly log: Log;
}

function pageOf(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomUUID();
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; img-src blob:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tintwood</title>
<link rel="stylesheet" href="${address('player.css')}">
</head>
<body><script nonce="${nonce}" src="${address('player.js')}"></script></body>
</html>`;
}

export function newWebviewPanel(title: string, viewColumn: vscode.ViewColumn): vscode.WebviewPanel {
  return vscode.window.createWebviewPanel('tintwood.player', title, viewColumn);
}

/** A tab with the player in it, and a worker of its own. Subclasses say what it shows. */
export abstract class PlayerPanel {
  protected readonly engine: Engine;
  protected closed = false;
  private pngWanted: ((bytes: Uint8Array | undefined) => void) | undefined;

  constructor(
    protected readonly host: Host,
    readonly tab: vscode.WebviewPanel,
  ) {
    const folder = vscode.Uri.joinPath(host.extensionUri, 'dist');
    this.engine = new Engine(host.files);
    tab.iconPath = vscode.Uri.joinPath(host.extensionUri, 'media/icon.png');
    tab.webview.options = { enableScripts: true, localResourceRoots: [folder] };
    tab.webview.html = pageOf(tab.webview, folder);
    tab.webview.onDidReceiveMessage((data) => {
      const message = readPlayerMessage(data);
      if (message?.type === 'png') this.pngWanted?.(message.bytes);
      else if (message) this.guard(message.type === 'export' ? this.export() : this.receive(message));
    });
    tab.onDidDispose(() => {
      this.closed = true;
      this.pngWanted?.(undefined);
      this.engine.stop();
    });
  }

  /** A hidden tab loses its page, so "ready" comes again each time it is shown. */
  protected abstract receive(message: PlayerMessage): Promise<void>;

  protected post(message: HostMessage): void {
    if (!this.closed) void this.tab.webview.postMessage(message);
  }

  /** A failure is told in the panel. */
  protected guard(task: Promise<void>): void {
    task.catch((error) => {
      if (error instanceof Stopped) return;
      this.host.log.error(`showing ${this.closed ? 'a closed panel' : this.tab.title}`, error);
      this.post({ type: 'notice', text: messageOf(error) });
    });
  }

  private export(): Promise<void> {
    const rasterize = (svg: string): Promise<Uint8Array | undefined> =>
      new Promise((resolve) => {
        this.pngWanted = resolve;
        this.post({ type: 'rasterize', svg });
      });
    return exportPicture(this.tab.title, (format) => this.engine.call('export', format), rasterize);
  }
}
