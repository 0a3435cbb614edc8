import * as vscode from 'vscode';
import type { Row } from './core/rows';

const rowsType = 'application/vnd.code.tree.tintwood.workspace';

export interface DragHandlers {
  urisOf(rows: readonly Row[]): vscode.Uri[];
  drop(rows: readonly Row[], target: Row | undefined): Thenable<unknown>;
}

export function dragAndDrop(handlers: DragHandlers): vscode.TreeDragAndDropController<Row> {
  return {
    dragMimeTypes: ['text/uri-list'],
    dropMimeTypes: [rowsType],
    handleDrag(rows, transfer) {
      transfer.set(rowsType, new vscode.DataTransferItem(rows));
      // What an editor group reads when the rows are dropped on it.
      transfer.set('text/uri-list', new vscode.DataTransferItem(handlers.urisOf(rows).map(String).join('\r\n')));
    },
    async handleDrop(target, transfer) {
      const rows: unknown = transfer.get(rowsType)?.value;
      if (Array.isArray(rows)) await handlers.drop(rows as Row[], target);
    },
  };
}
