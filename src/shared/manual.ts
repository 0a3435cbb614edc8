import * as vscode from 'vscode';
import { registerCommands } from './commands';
import type { Log } from './log';

export function registerManual(context: vscode.ExtensionContext, log: Log): void {
  const start = vscode.Uri.joinPath(context.extensionUri, 'dist/manual/README.md');
  registerCommands(context, log, { openManual: () => vscode.commands.executeCommand('markdown.showPreview', start) });
}
