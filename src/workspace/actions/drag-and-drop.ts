import * as vscode from 'vscode';
import { hasRawBytes } from '../../platform/raw-names';
import type { Chooser } from '../choice';
import type { Roots } from '../roots';
import type { TreeRow } from '../tree-provider';

const rowsType = 'application/vnd.code.tree.tintwood.workspace';

/** The ids of the dragged rows, as the editor lists them. `handleDrag` is not told of rows that are being redrawn. */
async function draggedIds(transfer: vscode.DataTransfer): Promise<string[]> {
  const listing = await transfer.get(rowsType)?.asString();
  const { itemHandles = [] } = JSON.parse(listing || '{}') as { itemHandles?: string[] };
  return itemHandles.map((handle) => handle.slice(handle.indexOf('/') + 1));
}

export function dragAndDrop(roots: Roots, chooserOf: () => Chooser): vscode.TreeDragAndDropController<TreeRow> {
  return {
    dragMimeTypes: ['text/uri-list'],
    dropMimeTypes: [rowsType],

    handleDrag(rows, transfer, token) {
      const chooser = chooserOf();
      chooser.startDrag();
      token.onCancellationRequested(() => chooser.endDrag());
      const uris = chooser.entriesOf(rows).map((entry) => roots.uriOf(entry));
      // What an editor group reads when the rows are dropped on it.
      const list = uris.filter((uri) => !hasRawBytes(uri.path)).join('\r\n');
      transfer.set('text/uri-list', new vscode.DataTransferItem(list));
    },

    async handleDrop(target, transfer) {
      const chooser = chooserOf();
      chooser.endDrag();
      const rows = await chooser.rowsWithIds(await draggedIds(transfer));
      // As a command, so that a failure is shown like any other.
      if (rows) await vscode.commands.executeCommand('tintwood.workspace.move', rows, target);
      else void vscode.window.showWarningMessage('A dragged row is no longer in the tree, so nothing was moved.');
    },
  };
}
