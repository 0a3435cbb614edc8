import * as vscode from 'vscode';
import type { Tintwood } from '../api';
import { registerCommands, type CommandTable } from '../shared/commands';
import type { Log } from '../shared/log';
import type { WorkspaceFiles } from '../shared/workspace-files';
import type { Demos } from './lazy';

const demoCommandPrefix = 'tintwood.demo.';

interface Manifest {
  contributes: { commands: { command: string; title: string }[] };
}

export function register(context: vscode.ExtensionContext, log: Log, files: WorkspaceFiles): Tintwood['demos'] {
  let loading: Promise<Demos> | undefined;
  const load = (): Promise<Demos> =>
    (loading ??= import('./lazy').then((lazy) => {
      const demos = new lazy.Demos({ extensionUri: context.extensionUri, files, log });
      context.subscriptions.push(demos.headless);
      return demos;
    }));

  const commands: CommandTable = {
    'demos.open': async () => (await load()).choose(),
    'draw.selection': async () => (await load()).drawSelection(),
    'draw.clipboard': async () => (await load()).drawClipboard(),
    'draw.variable': async (given?: string) => (await load()).drawVariable(given),
  };
  // The manifest names the demos, so the catalogue need not load for this.
  for (const { command, title } of (context.extension.packageJSON as Manifest).contributes.commands) {
    const id = command.startsWith(demoCommandPrefix) && command.slice(demoCommandPrefix.length);
    if (id) commands[`demo.${id}`] = async (script?: unknown) => (await load()).open(id, script, title);
  }
  registerCommands(context, log, commands);
  context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer('tintwood.player', {
      deserializeWebviewPanel: async (tab, state) => (await load()).restore(tab, state),
    }),
  );
  return {
    run: async (id, script) => (await load()).headless.run(id, script),
    draw: async (text) => (await load()).headless.draw(text),
  };
}
