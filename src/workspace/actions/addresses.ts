// File actions can span disks, so their paths say which one: plain on the local disk, else "scheme://authority/path".
import * as vscode from 'vscode';
import { isOnLocalDisk, pathOfUri } from '../disks';

const virtualAddress = /^([a-z][\w+.-]+):\/\/([^/]*)([^]*)$/i;

export const isLocal = (address: string): boolean => !virtualAddress.test(address);

export const addressOf = (uri: vscode.Uri): string =>
  isOnLocalDisk(uri) ? pathOfUri(uri) : `${uri.scheme}://${uri.authority}${pathOfUri(uri)}`;

export function uriAt(address: string): vscode.Uri {
  const match = virtualAddress.exec(address);
  if (!match) return vscode.Uri.file(address);
  const [, scheme, authority, path] = match;
  // A folder's query may be part of what it names, such as a branch.
  const folder = vscode.workspace.workspaceFolders?.find(
    ({ uri }) => uri.scheme === scheme && uri.authority === authority,
  );
  return vscode.Uri.from({ scheme, authority, path, query: folder?.uri.query });
}
