// What the user sees of Undo's storage: its two commands, and the offer to put back what an unfinished action left.
import * as vscode from 'vscode';
import type { CommandTable } from '../../shared/commands';
import { baseName } from '../../platform/paths';
import { messageOf } from '../../platform/causes';
import { countOf, formatBytes, inert } from '../../shared/core/text';
import { Delayed } from '../../shared/delayed';
import type { Log } from '../../shared/log';
import { keptOverWebview } from '../../shared/pickers';
import type { Interruption } from '../core/actions/recovery';
import { daysKept } from '../core/actions/storage-layout';
import { firstFew, readable } from '../core/actions/wording';
import { uriAt } from './addresses';
import { confirm } from './editor-user';
import type { FileActions } from './file-actions';
import type { LazyOperations } from './operations';

/** After a reload, the old extension host may take a few seconds to end. */
const lookAgainMs = 5000;

export class UndoStorage implements vscode.Disposable {
  private readonly offered = new Set<string>();
  private readonly lookAgain = new Delayed(lookAgainMs, () => this.check());

  readonly commands: CommandTable = {
    'workspace.restoreDeleted': () => this.restoreDeleted(),
    'workspace.emptyUndoStorage': () => this.empty(),
  };

  constructor(
    private readonly operations: LazyOperations,
    private readonly actions: FileActions,
    private readonly log: Log,
  ) {
    this.check();
  }

  dispose(): void {
    this.lookAgain.dispose();
  }

  private check(): void {
    const checking = async (): Promise<void> => {
      if (!(await this.operations.needsAttention())) return;
      await this.actions.withoutRows(async (operations) => {
        const { interruptions, isWaiting } = await operations.interruptions();
        if (isWaiting) this.lookAgain.request();
        for (const each of interruptions) this.log.watch('offering to put files back', this.offer(each));
        await operations.dropExpired();
      });
    };
    this.log.watch("checking Undo's storage", checking());
  }

  /** Without an answer, it comes again at the next start. */
  private async offer(interruption: Interruption): Promise<void> {
    const { journal, leftovers } = interruption;
    if (this.offered.has(journal.record.id)) return;
    this.offered.add(journal.record.id);
    const opening = `Tintwood was stopped while ${journal.record.label}.`;
    if (leftovers.length === 0) {
      void vscode.window.showWarningMessage(inert(`${opening} That may not be finished.`));
      return journal.close();
    }
    const sentences = leftovers.map(({ sentence }) => sentence);
    const message = inert([opening, ...firstFew(sentences, 4)].join(' '));
    // An error with buttons stays on the screen, where a warning would hide itself.
    const answer = await vscode.window.showErrorMessage(message, 'Put Back', 'Leave as It Is');
    if (answer === 'Leave as It Is') await journal.close();
    if (answer !== 'Put Back') return;
    await this.actions
      .withoutRows((operations) => operations.putBack(interruption))
      .catch((error) => vscode.window.showErrorMessage(inert(messageOf(error))));
  }

  private async restoreDeleted(): Promise<void> {
    const items = (await (await this.operations.get()).stored()).map((entry) => ({
      entry,
      label: `$(${entry.isFolder ? 'folder' : 'file'}) ${inert(readable(baseName(entry.path)))}`,
      description: `${formatBytes(entry.bytes)} · removed ${new Date(entry.time).toLocaleString(vscode.env.language)}`,
      detail: inert(readable(vscode.workspace.asRelativePath(uriAt(entry.path), true))),
    }));
    if (items.length === 0)
      return void vscode.window.showInformationMessage(
        `Undo's storage is empty. It keeps what you delete or replace in the Workspace view for ${daysKept} days.`,
      );
    const options = { ...keptOverWebview(), title: 'Restore Deleted Files', matchOnDetail: true };
    const picked = await vscode.window.showQuickPick(items, options);
    if (!picked) return;
    await this.actions.withoutRows(async (operations) => {
      const outcome = await operations.restore(picked.entry);
      const path = outcome.steps.at(-1)?.path;
      if (path) vscode.window.setStatusBarMessage(`Restored ${inert(readable(path))}`, 4000);
      return outcome;
    });
  }

  private empty(): Promise<void> {
    return this.actions.withoutRows(async (operations) => {
      const { entries, bytes } = await operations.keptTotals();
      if (entries === 0) return void vscode.window.showInformationMessage("Undo's storage is empty.");
      const detail = `It keeps ${countOf(entries, 'deleted item')} (${formatBytes(bytes)}), from all workspaces. Afterwards, nothing brings them back.`;
      if (await confirm("Empty Undo's storage?", detail, 'Empty')) await operations.emptyStorage();
    });
  }
}
