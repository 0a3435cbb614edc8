import * as vscode from 'vscode';
import type { User } from '../core/actions/user';
import type { Roots } from '../roots';
import { uriAt } from './addresses';
import { hasUnsavedChanges } from './tabs';

export async function confirm(question: string, detail: string, action: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, action)) === action;
}

export function editorUser(roots: Roots): User {
  return {
    confirm: ({ question, detail, action }) => confirm(question, detail, action),
    hasUnsavedChanges,
    isHidden: (path) => roots.find(uriAt(path))?.hidden ?? false,
    readOnlySetting: (path) => (roots.isReadOnly(uriAt(path)) ? 'files.readonlyInclude' : undefined),
  };
}
