import * as vscode from 'vscode';
import { wellFormed } from '../../platform/raw-names';
import { baseName, parentPath, relativePath } from '../../platform/paths';
import { inert } from '../../shared/core/text';
import type { Log } from '../../shared/log';
import type { Choice } from '../choice';
import type { FileOperations, Outcome } from '../core/actions/file-operations';
import type { Direction } from '../core/actions/history';
import { pathBelow } from '../core/actions/places';
import type { UndoQuestions } from '../core/actions/reversal';
import { isArrival, type Step } from '../core/actions/steps';
import { memoryLifetimeMs } from '../core/actions/storage-layout';
import { quoted, readable } from '../core/actions/wording';
import type { Entry } from '../core/entries';
import { stemLength } from '../core/names';
import { pathOfUri } from '../disks';
import type { Roots } from '../roots';
import type { WorkspaceView } from '../view';
import { addressOf, isLocal, uriAt } from './addresses';
import { Clipboard } from './clipboard';
import { confirm } from './editor-user';
import { updateEditors } from './editors';
import { pasteInExplorer } from './explorer';
import { askName } from './name-box';
import type { LazyOperations } from './operations';
import { OpenEditors } from './tabs';

const explorerSetting = <T>(name: string, fallback: T): T =>
  vscode.workspace.getConfiguration('explorer').get(name, fallback);

/** Only the desktop's own disk has one. */
const hasTrash = (path: string): boolean =>
  isLocal(path) &&
  vscode.env.uiKind === vscode.UIKind.Desktop &&
  !vscode.env.remoteName &&
  vscode.workspace.getConfiguration('files').get('enableTrash', true);

/** The Explorer's actions, on the rows that the user chose. Each tells the index at once and shows its result. */
export class FileActions implements vscode.Disposable {
  readonly clipboard = new Clipboard();
  private readonly expiries = new Set<ReturnType<typeof setTimeout>>();
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  /** Done since the oldest waiting action chose its rows, which may have moved with them. */
  private stepsMeanwhile: Step[] = [];

  constructor(
    private readonly roots: Roots,
    private readonly view: WorkspaceView,
    private readonly operations: LazyOperations,
    private readonly log: Log,
  ) {}

  /** Actions run one at a time, in the order of the keys. */
  inTurn<T>(choosing: Promise<T>, action: (choice: T) => unknown): Promise<void> {
    this.waiting++;
    const turn = Promise.allSettled([choosing, this.last]).then(async () => {
      try {
        await this.view.follower.pausedDuring(async () => action(await choosing));
      } finally {
        if (--this.waiting === 0) this.stepsMeanwhile = [];
      }
    });
    this.last = turn;
    return turn;
  }

  /** For what is not started on a row, but must not overlap with an action that is. */
  withoutRows(action: (operations: FileOperations) => Promise<Outcome | void>): Promise<void> {
    return this.inTurn(this.operations.get(), async (operations) => {
      const outcome = await action(operations);
      if (outcome) await this.show(outcome);
    });
  }

  async create(choice: Choice, kind: 'File' | 'Folder'): Promise<void> {
    const folder = await this.folderFor(choice.focused);
    const name = folder && (await askName(folder, { title: `New ${kind} in ${inert(readable(baseName(folder)))}` }));
    if (!name) return;
    const isFolder = kind === 'Folder' || name.endsInSlash;
    const outcome = await (await this.operations.get()).create(name.path, isFolder ? 'folder' : 'file');
    if (outcome.steps.length === 0) return;
    // First, so that typing goes into the file at once.
    if (!isFolder) await vscode.commands.executeCommand('vscode.open', uriAt(name.path), { preview: false });
    await this.show(outcome, choice, isFolder);
  }

  async rename(choice: Choice): Promise<void> {
    const entry = choice.focused;
    if (!entry?.parent) return;
    const from = this.addressNow(entry);
    const value = wellFormed(baseName(from));
    const valueSelection: [number, number] = [0, stemLength(value, entry.kind === 'folder')];
    const name = await askName(parentPath(from), { title: 'Rename', value, valueSelection }, from);
    if (name && name.path !== from) await this.perform(choice, (operations) => operations.rename(from, name.path));
  }

  async duplicate(choice: Choice): Promise<void> {
    await this.perform(choice, (operations) => operations.copy(this.addressesNow(choice)));
  }

  async delete(choice: Choice, permanently: boolean): Promise<void> {
    const paths = this.addressesNow(choice);
    if (paths.length === 0) return;
    const usual = paths.every(hasTrash) ? 'trash' : 'storage';
    const quiet = !explorerSetting('confirmDelete', true);
    await this.perform(choice, (operations) => operations.delete(paths, permanently ? 'memory' : usual, quiet));
  }

  /** With no target, the rows were dropped on the empty space below the tree. */
  async move(choice: Choice, target: Entry | undefined): Promise<void> {
    const folder = await this.folderFor(target);
    const ask = explorerSetting('confirmDragAndDrop', true);
    if (folder) await this.perform(choice, (operations) => operations.move(this.addressesNow(choice), folder, ask));
  }

  async remember(choice: Choice, cut: boolean): Promise<void> {
    this.clipboard.set(this.addressesNow(choice), cut);
    await this.clipboard.claim();
  }

  async paste(choice: Choice): Promise<void> {
    const { paths, isCut } = this.clipboard;
    const isOthers = await this.clipboard.mayHaveOtherFiles();
    const folder = (paths.length > 0 || isOthers) && (await this.folderFor(choice.focused));
    if (!folder) return;
    const isGuess = !choice.focused && this.roots.all.length === 1;
    if (isGuess && !(await confirm(`Paste into ${quoted(folder)}?`, 'No row has the focus.', 'Paste'))) return;
    if (isOthers) return this.pasteFromExplorer(uriAt(folder));
    const operations = await this.operations.get();
    const outcome = await (isCut ? operations.move(paths, folder, false) : operations.copy(paths, folder));
    if (outcome.steps.length > 0) this.clipboard.cancelCut();
    await this.show(outcome, choice);
  }

  async reverse(choice: Choice, direction: Direction): Promise<void> {
    const questions = explorerSetting<UndoQuestions>('confirmUndo', 'default');
    const outcome = await (await this.operations.get()).reverse(direction, questions);
    if (!outcome) return void vscode.window.setStatusBarMessage(`Nothing to ${direction} in the Workspace view`, 4000);
    const done = direction === 'undo' ? 'Undid' : 'Redid';
    if (outcome.label) vscode.window.setStatusBarMessage(`${done} ${inert(outcome.label)}`, 4000);
    await this.show(outcome, choice);
  }

  /** The folder that an action on this entry happens in. With no entry, a root. */
  async folderFor(entry: Entry | undefined): Promise<string | undefined> {
    if (entry)
      return this.view.provider.rows.target(entry) === 'folder'
        ? this.addressNow(entry)
        : parentPath(this.addressNow(entry));
    const root = this.roots.all.length === 1 ? this.roots.all[0] : await vscode.window.showWorkspaceFolderPick();
    return root && addressOf(root.uri);
  }

  dispose(): void {
    this.clipboard.dispose();
    for (const timer of this.expiries) clearTimeout(timer);
  }

  private async pasteFromExplorer(folder: vscode.Uri): Promise<void> {
    this.clipboard.set([], false);
    const root = this.roots.containing(folder);
    const entry = await root?.index.lookUp(pathOfUri(folder));
    if (root && entry) await pasteInExplorer(root, entry);
  }

  private addressNow(entry: Entry): string {
    let path = addressOf(this.roots.uriOf(entry));
    for (const step of this.stepsMeanwhile) {
      const below = step.kind === 'move' ? relativePath(step.from, path) : undefined;
      if (below !== undefined) path = pathBelow(step.path, below);
    }
    return path;
  }

  /** A root cannot be moved or deleted here. A closed nest stands for all its files, as in the Explorer. */
  private addressesNow({ entries }: Choice): string[] {
    const { provider } = this.view;
    const withNested = entries.flatMap((entry) => [
      entry,
      ...(provider.isOpen(entry) ? [] : provider.rows.nestedUnder(entry)),
    ]);
    return [...new Set(withNested.filter((entry) => entry.parent).map((entry) => this.addressNow(entry)))];
  }

  private async perform(choice: Choice, action: (operations: FileOperations) => Promise<Outcome>): Promise<void> {
    await this.show(await action(await this.operations.get()), choice);
  }

  /** Frees a copy in memory once its time is up, and clears the storage of a window that stays open for days. */
  private expireLater(): void {
    const timer = setTimeout(() => {
      this.expiries.delete(timer);
      const dropping = this.withoutRows((operations) => operations.dropExpired());
      this.log.watch("clearing Undo's storage", dropping);
    }, memoryLifetimeMs + 1000);
    this.expiries.add(timer);
  }

  private async show({ steps, remarks }: Outcome, choice?: Choice, takesFocus = true): Promise<void> {
    if (remarks.length > 0) void vscode.window.showWarningMessage(inert(remarks.join(' ')));
    if (steps.length === 0) return;
    this.stepsMeanwhile.push(...steps);
    const arrivals = steps.filter(isArrival);
    if (steps.some(({ kind }) => kind === 'remove')) this.expireLater();
    this.view.follower.expect(arrivals.map(({ path }) => path));
    const reports = steps.flatMap((step) => [
      this.roots.report(uriAt(step.path), step.kind.startsWith('remove') ? 'deleted' : 'created'),
      ...(step.kind === 'move' ? [this.roots.report(uriAt(step.from), 'deleted')] : []),
    ]);
    await Promise.all([...reports, updateEditors(new OpenEditors(this.roots), steps)]);
    const uris = arrivals.map(({ path }) => uriAt(path));
    for (const uri of uris) this.view.keepInView(uri);
    await this.view.refresh();
    if (uris.length > 0) await this.view.revealPath(uris[0], takesFocus, choice?.standing);
  }
}
