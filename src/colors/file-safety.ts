// Saving writes a whole document again, so an edit is safe only where that gives back all the other bytes.
import * as vscode from 'vscode';
import { folded } from '../platform/spelling';
import { areSameBytes } from '../shared/core/same-bytes';
import type { WorkspaceFiles } from '../shared/workspace-files';

const { workspace } = vscode;
const ownEncodingHint = 'open it with its own encoding first';

/** Undefined for a document with no file. */
const bytesOf = ({ uri, isUntitled }: vscode.TextDocument): Thenable<Uint8Array | undefined> =>
  isUntitled ? Promise.resolve(undefined) : workspace.fs.readFile(uri).then(undefined, () => undefined);

/** The file's text, if it turns back into the same bytes. */
async function losslessText(bytes: Uint8Array, encoding: string): Promise<string | undefined> {
  try {
    const text = await workspace.decode(bytes, { encoding });
    const again = await workspace.encode(text, { encoding });
    return (await areSameBytes(again, bytes)) ? text : undefined;
  } catch {
    return undefined;
  }
}

const encodingObstacle = ({ encoding }: vscode.TextDocument): string =>
  `saving it as ${encoding} would change other bytes; ${ownEncodingHint}`;

/** Why a document that the user has open cannot be edited safely, as a clause. */
export async function obstacleInEditor(document: vscode.TextDocument): Promise<string | undefined> {
  if (document.encoding.startsWith('utf8') && !document.getText().includes('\ufffd')) return undefined;
  const bytes = await bytesOf(document);
  return bytes && (await losslessText(bytes, document.encoding)) === undefined ? encodingObstacle(document) : undefined;
}

/** The same for a file that the user may never have opened, so that its line ends count too. */
async function obstacleInFile(document: vscode.TextDocument): Promise<string | undefined> {
  const bytes = await bytesOf(document);
  // Unsaved text with no file behind it has no bytes to spoil.
  if (!bytes) return document.isUntitled || document.isDirty ? undefined : 'it cannot be read';
  const text = await losslessText(bytes, document.encoding);
  if (text === undefined) return encodingObstacle(document);
  const otherLineEnd = document.eol === vscode.EndOfLine.LF ? /\r/ : /\r(?!\n)|(?<!\r)\n/;
  if (otherLineEnd.test(text)) return 'saving it would change its line ends';
  return document.isDirty || text === document.getText() ? undefined : 'the editor still holds an older text of it';
}

/** A remote window can hold a file once for each spelling of its path. Unsaved ones come first, and then those in view. */
async function openCopiesOf(uri: vscode.Uri, files: WorkspaceFiles): Promise<vscode.TextDocument[]> {
  const spelled = (each: vscode.Uri): string => folded(each.toString(true));
  const copies: vscode.TextDocument[] = [];
  for (const document of workspace.textDocuments.filter((each) => spelled(each.uri) === spelled(uri))) {
    const listed = await files.asListed(document.uri).catch(() => document.uri);
    if ([listed, document.uri].map(String).includes(String(uri))) copies.push(document);
  }
  const rank = (document: vscode.TextDocument): number =>
    document.isDirty ? 2 : Number(vscode.window.visibleTextEditors.some((editor) => editor.document === document));
  return copies.sort((a, b) => rank(b) - rank(a));
}

/** The document, or why it must not be edited. */
export async function openSafely(uri: vscode.Uri, files: WorkspaceFiles): Promise<vscode.TextDocument | string> {
  if (files.isReadOnly(uri)) return 'files.readonlyInclude protects it';
  const copies = await openCopiesOf(uri, files);
  if (copies.at(1)?.isDirty) return 'two editors have unsaved text for it';
  for (const copy of copies) {
    const obstacle = await obstacleInFile(copy);
    if (copy.isDirty || !obstacle) return obstacle ?? copy;
  }
  const document = await workspace.openTextDocument(uri).then(undefined, () => undefined);
  if (!document) return 'it cannot be opened as text';
  return (await obstacleInFile(document)) ?? document;
}

/** Whether a save would also format or trim the document. */
export function changesOnSave(document: vscode.TextDocument): boolean {
  const settings = workspace.getConfiguration(undefined, document);
  const switches = [
    'editor.formatOnSave',
    'files.trimTrailingWhitespace',
    'files.insertFinalNewline',
    'files.trimFinalNewlines',
  ];
  const actions = Object.values(settings.get<object>('editor.codeActionsOnSave') ?? {});
  return switches.some((name) => settings.get(name)) || actions.some((value) => value && value !== 'never');
}
