import * as vscode from 'vscode';
import type { Row } from './core/rows';

const rowsType = 'application/vnd.code.tree.tintwood.workspace';

export interface DragHandlers {
  urisOf(rows: readonly Row[]): vscode.Uri[];
  drop(rows: readonly Row[], target: Row | undefined): Thenable<unknown>;
}

export function dragAndDrop(handlers: DragHandlers): vscode.TreeDragAndDropController<Row> {
  // The editor turns what is transferred into JSON, which rows cannot become, so only a ticket travels.
  let dragged: { ticket: string; rows: readonly Row[] } | undefined;
  return {
    dragMimeTypes: ['text/uri-list'],
    dropMimeTypes: [rowsType],
    handleDrag(rows, transfer) {
      dragged = { ticket: String(Math.random()), rows };
      transfer.set(rowsType, new vscode.DataTransferItem(dragged.ticket));
      // What an editor group reads when the rows are dropped on it.
      transfer.set('text/uri-list', new vscode.DataTransferItem(handlers.urisOf(rows).map(String).join('\r\n')));
    },
    async handleDrop(target, transfer) {
      if (dragged && transfer.get(rowsType)?.value === dragged.ticket) await handlers.drop(dragged.rows, target);
    },
  };
}
