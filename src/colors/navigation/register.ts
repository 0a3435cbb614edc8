import * as vscode from 'vscode';
import type { Log } from '../../shared/log';
import type { WorkspaceFiles } from '../../shared/workspace-files';
import { sourceLanguages } from '../core/service';
import type { Documents } from '../documents';
import { Hints } from './hints';
import { completionProvider, definitionProvider, referenceProvider, renameProvider } from './providers';

export function registerNavigation(documents: Documents, files: WorkspaceFiles, log: Log): vscode.Disposable {
  const { languages } = vscode;
  // VS Code knows no Vue by itself. For every language, the menus would gain entries that do nothing.
  const selector = [...sourceLanguages, { language: 'plaintext', pattern: '**/*.{vue,svelte,astro,sass,styl,pcss}' }];
  const hints = new Hints(documents, log);
  return vscode.Disposable.from(
    hints,
    languages.registerCodeActionsProvider(selector, hints, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    languages.registerCompletionItemProvider(selector, completionProvider(documents), '-', '('),
    languages.registerDefinitionProvider(selector, definitionProvider(documents)),
    languages.registerReferenceProvider(selector, referenceProvider(documents)),
    languages.registerRenameProvider(selector, renameProvider(documents, files)),
  );
}
