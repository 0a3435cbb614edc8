import * as vscode from 'vscode';
import { append } from '../../shared/core/multimap';
import { countOf, inert } from '../../shared/core/text';
import { hexOf } from '../core/color';
import { planReplacement, type Target } from '../core/palette/replacement';
import type { Use } from '../core/palette/uses';
import type { Documents } from '../documents';
import { rangeOf, uriOf } from '../places';

interface Plan {
  readonly edits: { document: vscode.TextDocument; version: number; range: vscode.Range; text: string }[];
  changed: number;
  unfit: number;
}

async function plan(
  documents: Documents,
  uses: readonly Use[],
  target: Target,
  token: vscode.CancellationToken,
): Promise<Plan> {
  const byFile = new Map<string, Use[]>();
  for (const use of uses) append(byFile, use.path, use);
  const whole: Plan = { edits: [], changed: 0, unfit: 0 };
  for (const [path, inFile] of byFile) {
    if (token.isCancellationRequested) break;
    const document = await vscode.workspace.openTextDocument(uriOf(path)).then(undefined, () => undefined);
    const known = document && documents.get(document);
    const version = document?.version ?? 0;
    const { edits, changed, unfit } = known
      ? await planReplacement(known, documents.project, inFile, target)
      : { edits: [], changed: inFile.length, unfit: 0 };
    for (const edit of edits)
      whole.edits.push({ document: document!, version, range: rangeOf(document!, edit), text: edit.text });
    whole.changed += changed;
    whole.unfit += unfit;
  }
  return whole;
}

/** Shows the edits in the refactor preview, from where they apply as one undo step. */
export async function replaceUses(documents: Documents, uses: readonly Use[], target: Target): Promise<void> {
  const name = inert(target.variable ?? hexOf(target.color.rgba));
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: `Checking ${countOf(uses.length, 'use')}`,
    cancellable: true,
  };
  const planned = await vscode.window.withProgress(options, async (_, token) => {
    const result = await plan(documents, uses, target, token);
    return token.isCancellationRequested ? undefined : result;
  });
  if (!planned) return;
  const edits = planned.edits.filter(({ document, version }) => document.version === version);
  const changed = planned.changed + planned.edits.length - edits.length;
  const reasons = [
    planned.unfit > 0 &&
      `${countOf(planned.unfit, 'use')} where ${name} cannot be written${target.variable ? ' or would refer to itself' : ''}`,
    changed > 0 && `${countOf(changed, 'use')} whose text has changed since the scan`,
  ].filter(Boolean);
  const leftAlone = reasons.length > 0 ? `Left alone: ${reasons.join(', and ')}.` : '';
  if (edits.length === 0) return void vscode.window.showInformationMessage(`There is nothing to replace. ${leftAlone}`);
  if (leftAlone) void vscode.window.showInformationMessage(leftAlone);

  const edit = new vscode.WorkspaceEdit();
  const label = `Replace with ${name}`;
  for (const { document, range, text } of edits)
    edit.replace(document.uri, range, text, { label, needsConfirmation: false });
  // Only an edit that needs confirmation opens the preview, and it starts unticked. An empty one keeps the real edits ticked.
  const [{ document }] = edits;
  edit.insert(document.uri, document.positionAt(Infinity), '', { label, needsConfirmation: true });
  await vscode.workspace.applyEdit(edit, { isRefactoring: true });
}
