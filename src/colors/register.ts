import * as vscode from 'vscode';
import type { Rgba, Tintwood } from '../api';
import { registerCommands, updateSetting } from '../shared/commands';
import { overdue, rest } from '../shared/core/pace';
import type { Log } from '../shared/log';
import type { WorkspaceFiles } from '../shared/workspace-files';
import { convertActions, convertSelections } from './convert';
import { parseColor } from './core/parse';
import { Documents } from './documents';
import { colorHover } from './hover';
import { registerPalette } from './palette/register';
import { paintEditors } from './painter';
import { Picker } from './picker';
import { registerPicker } from './picker-registration';
import { rangeOf } from './places';
import { isDarkTheme, section } from './settings';
import { useVariableActions } from './use-variable';

async function toggle(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const enabled = !vscode.workspace.getConfiguration(section, document).get('enabled');
  await updateSetting('colors.enabled', enabled, document);
  vscode.window.setStatusBarMessage(`Color previews are ${enabled ? 'on' : 'off'}`, 3000);
}

export function register(context: vscode.ExtensionContext, log: Log, files: WorkspaceFiles): Tintwood['colors'] {
  const { languages, CodeActionKind } = vscode;
  const documents = new Documents(files);
  context.subscriptions.push(
    documents,
    paintEditors(documents, log),
    registerPicker(new Picker(documents)),
    // Naming the languages with long built-in hovers puts ours above theirs.
    languages.registerHoverProvider(['css', 'scss', 'less', 'html', '*'], colorHover(documents)),
    languages.registerCodeActionsProvider('*', convertActions(documents), {
      providedCodeActionKinds: [CodeActionKind.RefactorRewrite],
    }),
    languages.registerCodeActionsProvider('*', useVariableActions(documents), {
      providedCodeActionKinds: [CodeActionKind.QuickFix],
    }),
  );
  registerPalette(context, log, files, documents);
  registerCommands(context, log, {
    'colors.toggle': toggle,
    'colors.convert': (notation?: unknown) => convertSelections(documents, notation),
  });

  return {
    parse(text) {
      const color = parseColor(text, isDarkTheme());
      return color && [...color.rgba];
    },
    async find(uri) {
      const document = await vscode.workspace.openTextDocument(uri);
      const painted: { range: vscode.Range; rgba: Rgba }[] = [];
      for (const found of (await documents.find(document))?.colors ?? []) {
        painted.push({ range: rangeOf(document, found), rgba: [...found.color.rgba] });
        if (overdue()) await rest();
      }
      return painted;
    },
  };
}
