import * as vscode from 'vscode';
import type { Tintwood } from '../api';
import { registerCommands, updateSetting } from '../shared/commands';
import { overdue, rest, stride } from '../platform/pace';
import type { Log } from '../shared/log';
import type { WorkspaceFiles } from '../shared/workspace-files';
import { checkWorkspace } from './checks/check-workspace';
import { Problems } from './checks/problems';
import { ColorClient } from './client';
import { convertActions, convertSelections } from './convert';
import { parseRgba, type Rgba } from './core/service';
import { Documents } from './documents';
import { colorHover } from './hover';
import { currentLook } from './look';
import { registerNavigation } from './navigation/providers';
import { paintEditors } from './painter';
import { registerPalette } from './palette/register';
import { Picker } from './picker';
import { registerPicker } from './picker-registration';
import { rangeOf } from './places';
import { colorSettings, isDarkTheme, section } from './settings';
import { chooseTheme, themeStatus } from './themes';
import { registerTokenTable } from './tokens/register';
import { useVariableActions } from './use-variable';

async function toggle(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const enabled = !vscode.workspace.getConfiguration(section, document).get('enabled');
  await updateSetting('colors.enabled', enabled, document);
  vscode.window.setStatusBarMessage(`Color previews are ${enabled ? 'on' : 'off'}`, 3000);
}

async function find(documents: Documents, uri: vscode.Uri): ReturnType<Tintwood['colors']['find']> {
  const document = await vscode.workspace.openTextDocument(uri);
  if (!colorSettings(document).enabled) return [];
  const found = await documents.withCopy(document, async (id) => {
    const packed = await documents.service.call('allColors', id, currentLook());
    const colors: { range: vscode.Range; rgba: Rgba }[] = [];
    for (let at = 0; at < packed.length; at += 6) {
      if (colors.length % stride === 0 && overdue()) await rest();
      const rgba: Rgba = [packed[at + 2], packed[at + 3], packed[at + 4], packed[at + 5]];
      colors.push({ range: rangeOf(document, [packed[at], packed[at + 1]]), rgba });
    }
    return colors;
  });
  return found ?? [];
}

export function register(context: vscode.ExtensionContext, log: Log, files: WorkspaceFiles): Tintwood['colors'] {
  const { languages, CodeActionKind } = vscode;
  const service = new ColorClient({ extensionUri: context.extensionUri, log }, files);
  const documents = new Documents(service, files, log);
  const problems = new Problems(documents, log);
  context.subscriptions.push(
    service,
    documents,
    paintEditors(documents, log),
    themeStatus(documents, log),
    registerNavigation(documents, files),
    problems,
    languages.registerCodeActionsProvider('*', problems, { providedCodeActionKinds: [CodeActionKind.QuickFix] }),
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
  registerTokenTable(context, log, documents);
  registerCommands(context, log, {
    'colors.toggle': toggle,
    'colors.check': () => checkWorkspace(documents, problems),
    'colors.previewTheme': (name?: unknown) => chooseTheme(documents, name),
    'colors.convert': (notation?: unknown) => convertSelections(documents, notation),
  });

  return { parse: (text) => parseRgba(text, isDarkTheme()), find: (uri) => find(documents, uri) };
}
