import * as vscode from 'vscode';
import { append } from '../../shared/core/multimap';
import { eachInStrides } from '../../shared/core/pace';
import { inert } from '../../shared/core/text';
import type { WorkspaceFiles } from '../../shared/workspace-files';
import type { Gap, RenameEdit, RenamePlan } from '../core/service';
import type { Documents } from '../documents';
import { openSafely } from '../file-safety';
import { addGapRows } from '../gap-rows';
import { corePathOf, rangeOf, uriOf } from '../places';
import { doubtsIn, tally, unticked } from '../preview';
import { surveyOf } from '../survey';
import { mayBeProperty, rangeAt } from './providers';

/** All of it or none, since half a rename breaks the page. A string says why not. */
async function editFor(
  files: WorkspaceFiles,

  plan: RenamePlan,
  newName: string,
): Promise<vscode.WorkspaceEdit | string> {
  if ('refusal' in plan) return plan.refusal;
  const gaps = [...plan.gaps];
  const byPath = new Map<string, RenameEdit[]>();
  await eachInStrides(plan.edits, (each) => append(byPath, each.path, each));
  const edit = new vscode.WorkspaceEdit();
  const ticked = { label: `Rename to ${inert(newName)}`, needsConfirmation: false };
  for (const [path, inFile] of byPath) {
    const uri = uriOf(path);
    const document = await openSafely(uri, files);
    const file = vscode.workspace.asRelativePath(uri);
    if (typeof document === 'string') {
      if (inFile.some(({ doubt }) => !doubt)) return `${file} cannot be changed: ${document}`;
      gaps.push({ path, line: inFile[0].line, reason: `it may use the name, but ${document}` });
      continue;
    }
    let isCurrent = true;
    await eachInStrides(inFile, (each) => {
      const range = rangeAt({ ...each, length: each.written.length });
      isCurrent &&= document.getText(range) === each.written;
      edit.replace(uri, range, newName, each.doubt ? unticked(each.doubt) : ticked);
    });
    if (!isCurrent) return `${file} has changed meanwhile`;
  }
  addGapRows(edit, 'Not checked for the name', gaps);
  const doubts = doubtsIn(plan.edits);
  if (doubts.length > 0) void vscode.window.showInformationMessage(inert(`Unticked: ${tally(doubts, 'mention')}.`));
  return edit;
}

/** Hands the worker each unsaved document, of any language. One that is too large for that is a gap. */
async function unsavedDocuments(documents: Documents): Promise<{ ids: number[]; gaps: Gap[] }> {
  const { workspace } = vscode;
  const ids: number[] = [];
  const gaps: Gap[] = [];
  for (const document of workspace.textDocuments) {
    const { uri, isUntitled, isDirty } = document;
    if (!isUntitled && !(isDirty && workspace.getWorkspaceFolder(uri) && !uri.query && !uri.fragment)) continue;
    const id = await documents.ask(document, (each) => Promise.resolve(each));
    if (id !== undefined) ids.push(id);
    else if (!document.isClosed) gaps.push({ path: corePathOf(uri), reason: 'its unsaved text is too large' });
  }
  return { ids, gaps };
}

export function renameProvider(documents: Documents, files: WorkspaceFiles): vscode.RenameProvider {
  const { service } = documents;
  const propertyAt = async (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<{ name: string; range: vscode.Range } | undefined> => {
    if (!mayBeProperty(document, position)) return undefined;
    const found = await documents.ask(document, (id) => service.call('propertyAt', id, document.offsetAt(position)));
    return found && { name: found.name, range: rangeOf(document, found.span) };
  };
  const plan = (document: vscode.TextDocument, name: string, newName: string): Promise<RenamePlan | undefined> =>
    documents.ask(document, async (id) => {
      const { paths, gaps } = await surveyOf(files);
      const unsaved = await unsavedDocuments(documents);
      return service.call('planRename', [id, ...unsaved.ids], name, newName, {
        paths,
        gaps: [...gaps, ...unsaved.gaps],
      });
    });
  return {
    prepareRename: async (document, position) => (await propertyAt(document, position))?.range,

    async provideRenameEdits(document, position, typed) {
      const property = await propertyAt(document, position);
      if (!property) return undefined;
      const { name, range } = property;
      const newName = typed.trim().replace(/^-{0,2}/, '--');
      const isSame = newName === name || newName === document.getText(range);
      const planned = isSame ? undefined : await plan(document, name, newName);
      if (!planned) return new vscode.WorkspaceEdit();
      const edit = await editFor(files, planned, newName);
      if (typeof edit !== 'string') return edit;
      // After an error, the editor would let its own service rename the property in this file alone.
      void vscode.window.showWarningMessage(inert(`${name} is not renamed, because ${edit}.`));
      return new vscode.WorkspaceEdit();
    },
  };
}
