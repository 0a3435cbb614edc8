import * as vscode from 'vscode';
import type { CommandTable } from '../../shared/commands';
import type { Log } from '../../shared/log';
import { createIndex } from '../root';
import type { Roots } from '../roots';
import type { WorkspaceView } from '../view';
import type { MapPanel } from './lazy';

export function mapCommands(
  context: vscode.ExtensionContext,
  log: Log,
  roots: Roots,
  view: WorkspaceView,
): CommandTable {
  let panel: MapPanel | undefined;

  async function show(folder: vscode.Uri | undefined): Promise<void> {
    if (roots.all.length === 0) throw new Error('No folder is open, so there is nothing to map.');
    if (folder && !roots.containing(folder)) throw new Error('That folder is not in the workspace.');
    const { MapPanel } = await import('./lazy');
    if (!panel?.isOpen) {
      panel = new MapPanel({ extensionUri: context.extensionUri, log, roots, view, createIndex });
      context.subscriptions.push(panel.tab);
    }
    await panel.show(folder);
  }

  return {
    'workspace.map': (folder?: unknown) => show(folder instanceof vscode.Uri ? folder : undefined),
    'workspace.mapFolder': async (...args: unknown[]) => {
      if (args[0] instanceof vscode.Uri) return show(args[0]);
      const { focused } = await view.chooser.choose(args);
      return show(focused && roots.uriOf(focused));
    },
  };
}
