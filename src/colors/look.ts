import * as vscode from 'vscode';
import type { Look } from './core/service';
import { isDarkTheme } from './settings';

const changed = new vscode.EventEmitter<void>();
let previewed: string | undefined;

/** The user has chosen another of the project's themes. */
export const onDidPreviewTheme = changed.event;

export const currentLook = (): Look => ({ dark: isDarkTheme(), theme: previewed });

/** With no name, the project's theme follows the editor's again. */
export function previewTheme(name: string | undefined): void {
  previewed = name;
  changed.fire();
}
