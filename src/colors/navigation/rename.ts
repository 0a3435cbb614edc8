import * as vscode from 'vscode';
import { append } from '../../shared/core/multimap';
import { inert } from '../../shared/core/text';
import type { WorkspaceFiles } from '../../shared/workspace-files';
import type { Reference } from '../core/service';
import type { Documents } from '../documents';
import { openSafely } from '../file-safety';
import { rangeOf, uriOf } from '../places';
import { mayBeProperty, rangeAt } from './providers';

const doubtful = { label: 'It may be something else of the same name', needsConfirmation: true };

/** All of it or none, since half a rename breaks the page. A string says why not. */
async function editFor(
  files: WorkspaceFiles,
  references: readonly Reference[],
  name: string,
  newName: string,
): Promise<vscode.WorkspaceEdit | string> {
  const byPath = new Map<string, Reference[]>();
  for (const reference of references) append(byPath, reference.path, reference);
  const edit = new vscode.WorkspaceEdit();
  for (const [path, inFile] of byPath) {
    const uri = uriOf(path);
    const document = await openSafely(uri, files);
    const file = vscode.workspace.asRelativePath(uri);
    if (typeof document === 'string') return `${file} cannot be changed: ${document}`;
    for (const reference of inFile) {
      if (document.getText(rangeAt(reference)) !== name) return `${file} has changed meanwhile`;
      edit.replace(uri, rangeAt(reference), newName, reference.isCertain ? undefined : doubtful);
    }
  }
  return edit;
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
  return {
    prepareRename: async (document, position) => (await propertyAt(document, position))?.range,

    async provideRenameEdits(document, position, typed) {
      const property = await propertyAt(document, position);
      if (!property) return undefined;
      const { name } = property;
      const newName = typed.trim().replace(/^-{0,2}/, '--');
      const plan =
        newName === name
          ? undefined
          : await documents.ask(document, (id) => service.call('planRename', id, name, newName));
      if (!plan) return new vscode.WorkspaceEdit();
      const edit = 'refusal' in plan ? plan.refusal : await editFor(files, plan.references, name, newName);
      if (typeof edit !== 'string') return edit;
      // After an error, the editor would let its own service rename the property in this file alone.
      void vscode.window.showWarningMessage(inert(`${name} is not renamed, because ${edit}.`));
      return new vscode.WorkspaceEdit();
    },
  };
}
