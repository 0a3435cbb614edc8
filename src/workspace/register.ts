import * as vscode from 'vscode';
import type { Tintwood } from '../api';
import { registerCommands } from '../shared/commands';
import type { Log } from '../shared/log';
import type { WorkspaceFiles } from '../shared/workspace-files';
import { workspaceApi } from './api';
import { copyAsTree } from './copy-tree';
import type { Row } from './core/rows';
import type { TreeOptions } from './core/text-tree';
import { dragAndDrop } from './drag-and-drop';
import { FileActions } from './file-actions';
import { fileCommands } from './file-commands';
import { workspaceFiles } from './files';
import { LineCounter } from './line-counter';
import { Roots } from './roots';
import { dimHiddenRows } from './tree-items';
import { WorkspaceView } from './view';
import { viewCommands } from './view-commands';

export function register(
  context: vscode.ExtensionContext,
  log: Log,
): { api: Tintwood['workspace']; files: WorkspaceFiles } {
  const roots = new Roots(log);
  const view: WorkspaceView = new WorkspaceView(
    roots,
    log,
    dragAndDrop({
      urisOf: (rows) => view.targets(undefined, rows).map((entry) => roots.uriOf(entry)),
      // As a command, so that a failure is shown like any other.
      drop: (rows, target) => vscode.commands.executeCommand('tintwood.workspace.move', rows, target),
    }),
  );
  const lines = new LineCounter(roots, view, log);
  const actions = new FileActions(roots, view);
  context.subscriptions.push(roots, view, lines, vscode.window.registerFileDecorationProvider(dimHiddenRows));
  registerCommands(context, log, {
    ...viewCommands(roots, view, lines),
    ...fileCommands(view, actions),
    'workspace.move': (rows: unknown[], target?: Row) =>
      actions.move(
        view.targets(undefined, rows),
        target?.kind === 'more' ? target.parent : target && view.targets(undefined, [target])[0],
      ),
    'workspace.copyAsTree': async (clicked?: unknown, others?: unknown, options?: TreeOptions) => {
      await roots.idle();
      const entries = view.targets(clicked, others);
      if (clicked instanceof vscode.Uri && entries.length === 0)
        throw new Error('That path is not in the Workspace view. It may be ignored.');
      await copyAsTree(roots, view, entries, options);
    },
  });
  return { api: workspaceApi(roots), files: workspaceFiles(roots) };
}
