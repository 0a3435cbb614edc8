import * as vscode from 'vscode';
import { inert } from '../../shared/core/text';
import { Delayed } from '../../shared/delayed';
import type { Log } from '../../shared/log';
import { isSource } from '../core/service';
import type { Documents } from '../documents';
import { obstacleInEditor } from '../file-safety';
import { rangeOf } from '../places';
import { colorSettings, section } from '../settings';

const { Hint, Information, Warning, Error: Failure } = vscode.DiagnosticSeverity;
const severities = new Map([
  ['hint', Hint],
  ['information', Information],
  ['warning', Warning],
  ['error', Failure],
]);
const source = 'Tintwood';

/** Marks the custom properties that nothing defines, in visible editors, and offers the nearest name. */
export class Hints implements vscode.CodeActionProvider, vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('tintwood');
  private readonly suggestions = new Map<string, string>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly documents: Documents,
    log: Log,
  ) {
    const update = new Delayed(700, () => log.watch('checking custom properties', this.checkVisible()));
    this.subscriptions = [
      this.collection,
      update,
      documents.onDidChange(() => update.postpone()),
      vscode.window.onDidChangeVisibleTextEditors(() => update.request()),
    ];
    update.request();
  }

  async provideCodeActions(
    document: vscode.TextDocument,
    _range: vscode.Range,
    { diagnostics }: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> {
    const own = diagnostics.filter((diagnostic) => diagnostic.source === source);
    if (own.length === 0 || (await obstacleInEditor(document))) return [];
    return own.flatMap((diagnostic) => {
      const suggestion = this.suggestions.get(document.getText(diagnostic.range));
      if (!suggestion) return [];
      const action = new vscode.CodeAction(`Change to ${inert(suggestion)}`, vscode.CodeActionKind.QuickFix);
      action.diagnostics = [diagnostic];
      action.edit = new vscode.WorkspaceEdit();
      action.edit.replace(document.uri, diagnostic.range, suggestion);
      return action;
    });
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private async checkVisible(): Promise<void> {
    const visible = new Set(vscode.window.visibleTextEditors.map(({ document }) => document));
    const shown = new Set([...visible].map(({ uri }) => uri.toString()));
    // Those of a hidden document would go stale.
    for (const [uri] of [...this.collection]) if (!shown.has(uri.toString())) this.collection.delete(uri);
    for (const document of visible) if (isSource(document.uri.path, document.languageId)) await this.check(document);
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    const { documents } = this;
    const severity = severities.get(
      vscode.workspace.getConfiguration(section, document).get('unknownProperties', 'hint'),
    );
    if (severity === undefined || !colorSettings(document).enabled) return this.collection.delete(document.uri);
    const unknown = (await documents.ask(document, (id) => documents.service.call('unknownProperties', id))) ?? [];
    const diagnostics = unknown.map(({ name, span, suggestion }) => {
      if (suggestion) this.suggestions.set(name, suggestion);
      const message = `${name} is not defined.${suggestion ? ` Did you mean ${suggestion}?` : ''}`;
      return Object.assign(new vscode.Diagnostic(rangeOf(document, span), message, severity), { source });
    });
    this.collection.set(document.uri, diagnostics);
  }
}
