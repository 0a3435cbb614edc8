import type * as vscode from 'vscode';
import type { Tintwood } from '../api';
import type { DemoOpener } from '../player/core/protocol';
import type { Restorers } from '../player/register';
import { registerCommands } from '../shared/commands';
import { once } from '../shared/core/once';
import type { Log } from '../shared/log';
import type { Drawings } from './lazy';

export interface DrawingsFeature {
  readonly draw: Tintwood['demos']['draw'];
  readonly restore: Restorers['drawing'];
}

export function register(context: vscode.ExtensionContext, log: Log, demos: DemoOpener): DrawingsFeature {
  const load = once(async (): Promise<Drawings> => {
    const drawings = new (await import('./lazy')).Drawings({ extensionUri: context.extensionUri, demos, log });
    context.subscriptions.push(drawings);
    return drawings;
  });
  registerCommands(context, log, {
    'draw.selection': async () => (await load()).drawSelection(),
    'draw.clipboard': async () => (await load()).drawClipboard(),
    'draw.variable': async (given?: string) => (await load()).drawVariable(given),
  });
  return {
    draw: async (text) => (await load()).draw(text),
    restore: async (tab, saved) => (await load()).restore(tab, saved),
  };
}
