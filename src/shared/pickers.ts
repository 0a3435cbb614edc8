import * as vscode from 'vscode';

/**
 * For the options of a picker or an input box. As the palette closes, VS Code hands the focus back to a webview a moment
 * late, and that would close one that the command has just opened.
 */
export function keptOverWebview(): { ignoreFocusOut: boolean } {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return { ignoreFocusOut: input instanceof vscode.TabInputWebview || input instanceof vscode.TabInputCustom };
}
