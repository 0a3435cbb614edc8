import * as vscode from 'vscode';
import { messageOf } from '../platform/causes';
import { inert } from './core/text';
import type { Log } from './log';

export type CommandTable = Record<string, (...args: never[]) => unknown>;

/** Registers each entry as `tintwood.<key>`. The user asked for these, so a failure is shown as well as logged. */
export function registerCommands(context: vscode.ExtensionContext, log: Log, commands: CommandTable): void {
  for (const [name, command] of Object.entries(commands)) {
    const run = async (...args: never[]): Promise<unknown> => {
      try {
        return await command(...args);
      } catch (error) {
        log.error(`running ${name}`, error);
        void vscode.window.showErrorMessage(inert(messageOf(error)));
      }
    };
    context.subscriptions.push(vscode.commands.registerCommand(`tintwood.${name}`, run));
  }
}

export function setContext(name: string, value: unknown): void {
  void vscode.commands.executeCommand('setContext', `tintwood.${name}`, value);
}

/** Changes a setting where its current value comes from, so that the change takes effect. */
export async function updateSetting(name: string, value: unknown, scope?: vscode.ConfigurationScope): Promise<void> {
  const settings = vscode.workspace.getConfiguration('tintwood', scope);
  const sources = settings.inspect(name);
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const inMultiRoot = vscode.workspace.workspaceFile !== undefined;
  const places: [current: unknown, target: vscode.ConfigurationTarget, inLanguage: boolean][] = [
    [inMultiRoot ? sources?.workspaceFolderLanguageValue : undefined, WorkspaceFolder, true],
    [sources?.workspaceLanguageValue, Workspace, true],
    [sources?.globalLanguageValue, Global, true],
    [inMultiRoot ? sources?.workspaceFolderValue : undefined, WorkspaceFolder, false],
    [sources?.workspaceValue, Workspace, false],
  ];
  const [, target, inLanguage] = places.find(([current]) => current !== undefined) ?? [undefined, Global, false];
  await settings.update(name, value, target, inLanguage);
}
