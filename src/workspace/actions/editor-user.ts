import * as vscode from 'vscode';
import { inert } from '../../shared/core/text';
import type { User } from '../core/actions/user';
import type { Roots } from '../roots';
import { uriAt } from './addresses';
import { OpenEditors } from './tabs';

async function choose(question: string, detail: string, choices: readonly string[]): Promise<string | undefined> {
  return vscode.window.showWarningMessage(question, { modal: true, detail }, ...choices);
}

export async function confirm(question: string, detail: string, action: string): Promise<boolean> {
  return (await choose(question, detail, [action])) === action;
}

export function editorUser(roots: Roots): User {
  const editors = new OpenEditors(roots);
  return {
    confirm: ({ question, detail, action }) => confirm(question, detail, action),
    choose,
    unsavedWithin: (path) => editors.unsavedWithin(path),
    async showProgress(label, task) {
      const title = inert(label[0].toUpperCase() + label.slice(1));
      await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title }, () => task);
    },
    isInWorkspace: (path) => vscode.workspace.getWorkspaceFolder(uriAt(path)) !== undefined,
    isHidden: (path) => roots.find(uriAt(path))?.hidden ?? false,
    readOnlySetting: (path) => (roots.isReadOnly(uriAt(path)) ? 'files.readonlyInclude' : undefined),
  };
}
