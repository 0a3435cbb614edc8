import * as vscode from 'vscode';
import { inert } from '../shared/core/text';
import { variableOffers } from './core/edits/offers';
import { findLiterals } from './core/finder';
import type { Documents } from './documents';
import { obstacleInEditor } from './file-safety';
import { rangeOf, spanOf } from './places';
import { colorSettings } from './settings';

const mostOffered = 5;

/** Offers the variables that have the color of the literal under the cursor. */
export function useVariableActions(documents: Documents): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range, _context, token) {
      const known = colorSettings(document).enabled ? documents.get(document) : undefined;
      const [cursor] = spanOf(document, range);
      const literal = known && (await findLiterals(known, [cursor, cursor])).at(-1);
      if (!literal?.statement || token.isCancellationRequested) return [];
      const references = await variableOffers(known!, documents.project, literal);
      if (references.length > 0 && (await obstacleInEditor(document))) return [];
      return references.slice(0, mostOffered).map((reference) => {
        const action = new vscode.CodeAction(`Use ${inert(reference)}`, vscode.CodeActionKind.QuickFix);
        action.edit = new vscode.WorkspaceEdit();
        action.edit.replace(document.uri, rangeOf(document, literal), reference);
        return action;
      });
    },
  };
}
