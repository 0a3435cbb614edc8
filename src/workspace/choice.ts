import * as vscode from 'vscode';
import { Folder, Leaf, type Entry } from './core/entries';
import type { Roots } from './roots';
import { TreeRow, type TreeProvider } from './tree-provider';

export const viewId = 'tintwood.workspace';
/** How long after a click or a key the user counts as still at work in the tree. */
const busyMs = 1500;
/** The focus moves without the selection at a right-click or the start of a drag, and those take longer. */
const busyAfterFocusMs = 4000;
/** A drop outside the tree is never reported. */
const longestDragMs = 20_000;

/** Where the user was, to tell later whether they have moved on. */
export interface Standing {
  readonly rowIds: ReadonlySet<string>;
  readonly editorMoves: number;
  readonly reveals: number;
}

/** What a command is for. */
export interface Choice {
  /** The selection if the focused row is part of it, else that row alone. */
  readonly entries: Entry[];
  readonly focused: Entry | undefined;
  readonly standing: Standing;
}

interface Snapshot {
  readonly focus: TreeRow | undefined;
  readonly selection: readonly TreeRow[];
  readonly selections: number;
}

const unsure = (): Error =>
  new Error('The tree was being redrawn as you moved on, so it is not certain which row you meant. Nothing was done.');

/**
 * Knows which rows the user means. While VS Code redraws a branch it passes no row of that branch to a command, and
 * leaves them out of the selection. A command then waits, and takes the rows only if the user cannot have moved since.
 */
export class Chooser implements vscode.Disposable {
  private busyUntil = 0;
  private dragUntil = 0;
  /** Counts of events. */
  private selections = 0;
  private editorMoves = 0;
  private reveals = 0;
  private lastRevealedId: string | undefined;
  private lastFocusId: string | undefined;
  private reported: Snapshot = { focus: undefined, selection: [], selections: 0 };
  private redraw: { before: Snapshot; after: Promise<Snapshot> } | undefined;
  /** Set while a reveal is overriding a click, until that is put right. */
  private overridden = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly tree: vscode.TreeView<TreeRow>,
    private readonly provider: TreeProvider,
    private readonly roots: Roots,
  ) {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    this.subscriptions = [
      tree.onDidChangeSelection(() => {
        this.selections++;
        this.busyFor(busyMs);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ kind }) => {
        if (kind === Keyboard || kind === Mouse) this.editorMoves++;
      }),
      vscode.commands.registerCommand(`${viewId}.reportFocus`, (focus?: TreeRow) => {
        // All at one moment: a click can arrive before `runCommands` has returned.
        this.reported = { focus, selection: tree.selection, selections: this.selections };
      }),
    ];
  }

  get isDragging(): boolean {
    return performance.now() < this.dragUntil;
  }

  get isBusy(): boolean {
    return performance.now() < this.busyUntil;
  }

  startDrag(): void {
    this.dragUntil = performance.now() + longestDragMs;
  }

  endDrag(): void {
    this.dragUntil = 0;
  }

  /** From a command's arguments: a menu passes rows or URIs, a key the focused row, the palette nothing. */
  async choose(args: readonly unknown[]): Promise<Choice> {
    const [clicked, others] = args;
    const list: readonly unknown[] = Array.isArray(others) ? others : [];
    const isWhole = list.length > 0 && list.every(Boolean);
    if (clicked instanceof vscode.Uri || clicked instanceof Leaf || (isWhole && !(clicked instanceof TreeRow)))
      return this.current(isWhole ? list : [clicked]);
    if (this.overridden) throw unsure();
    this.endDrag();
    this.busyFor(busyMs);
    const given = clicked instanceof TreeRow ? clicked : undefined;
    const { editorMoves, reveals } = this;
    const { focus, selection } = await this.stateAtCommand(given, args.length > 0);
    const rows = !focus || selection.includes(focus) ? selection : [focus];
    const rowIds = new Set([...selection, ...rows].map(({ id }) => id));
    const [focused] = focus ? this.entriesOf([focus], true) : this.entriesOf(rows.length === 1 ? rows : []);
    return { entries: this.entriesOf(rows), focused, standing: { rowIds, editorMoves, reveals } };
  }

  /** For a command that needs no row, or names its own. */
  async current(targets: readonly unknown[] = []): Promise<Choice> {
    const entries = this.entriesOf(targets);
    return { entries, focused: entries[0], standing: await this.standing() };
  }

  /** With `asPlace`, a "Show more" row stands for its folder. */
  entriesOf(targets: readonly unknown[], asPlace = false): Entry[] {
    return targets.flatMap((target): Entry | Entry[] => {
      if (target instanceof vscode.Uri) return this.roots.find(target) ?? [];
      if (target instanceof Leaf || target instanceof Folder) return target;
      if (!(target instanceof TreeRow)) return [];
      return target.entry ?? (asPlace && target.row.kind === 'more' ? target.row.parent : []);
    });
  }

  /** Undefined if one of them has gone. */
  async rowsWithIds(ids: readonly string[]): Promise<TreeRow[] | undefined> {
    await this.redraw?.after;
    const rows = ids.flatMap((id) => this.provider.withId(id) ?? []);
    return rows.length === ids.length ? rows : undefined;
  }

  async standing(): Promise<Standing> {
    const { editorMoves, reveals } = this;
    const { focus, selection } = await (this.redraw?.after ?? this.snapshot());
    // A click since the snapshot counts too, or a reveal would override it.
    const rows = [...selection, ...this.tree.selection, ...(focus ? [focus] : [])];
    return { rowIds: new Set(rows.map(({ id }) => id)), editorMoves, reveals };
  }

  /** Runs a redraw, if `stillWanted` holds once it is known whether the user has moved. */
  async acrossRedraw(redraw: () => Promise<void>, stillWanted: () => boolean): Promise<boolean> {
    const before = await this.snapshot();
    if (!stillWanted()) return false;
    const after = redraw().then(() => this.snapshot());
    this.redraw = { before, after };
    await after.finally(() => (this.redraw = undefined));
    return true;
  }

  /** Selects a row, unless the user has gone to another one since `standing`. */
  async select(row: TreeRow, takesFocus: boolean, standing?: Standing): Promise<void> {
    const now = standing && (await this.standing());
    // The reveal of an earlier action may have come in between, and that is no move of the user's.
    const ours = [row.id, standing?.reveals === this.reveals ? undefined : this.lastRevealedId];
    if (now && [...now.rowIds].some((id) => !ours.includes(id) && !standing.rowIds.has(id))) return;
    const focus = takesFocus && now?.editorMoves === standing?.editorMoves;
    // A click can be on its way while the reveal is.
    let clicked: TreeRow | undefined;
    const listener = this.tree.onDidChangeSelection(({ selection }) => {
      const isOurs = selection.length === 1 && selection[0].id === row.id;
      if (!isOurs) clicked = selection.at(-1) ?? clicked;
      this.overridden = isOurs && clicked !== undefined;
    });
    try {
      await this.tree.reveal(row, { select: true, focus });
      listener.dispose();
      if (this.overridden && clicked) await this.tree.reveal(clicked, { select: true, focus });
    } finally {
      listener.dispose();
      this.overridden = false;
      this.reveals++;
      this.lastRevealedId = row.id;
    }
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private busyFor(milliseconds: number): void {
    this.busyUntil = Math.max(this.busyUntil, performance.now() + milliseconds);
  }

  private async stateAtCommand(given: TreeRow | undefined, wantsFocus: boolean): Promise<Omit<Snapshot, 'selections'>> {
    const { redraw, selections } = this;
    const atCommand = { focus: given, selection: this.tree.selection };
    if (!redraw) return atCommand;
    const { before } = redraw;
    const hasSelected = selections !== before.selections;
    if (!hasSelected && (given || !wantsFocus)) return { focus: given, selection: before.selection };
    const after = await redraw.after;
    // The redraw was over before the last click, and only the news of that came late.
    if (after.selections < selections) return atCommand;
    if (after.selections > selections) throw unsure();
    if (given || !wantsFocus) return { focus: given, selection: after.selection };
    const hasStayed = after.focus?.id === before.focus?.id;
    const cameByClick = hasSelected && after.focus !== undefined && after.selection.includes(after.focus);
    if (!hasStayed && !cameByClick) throw unsure();
    return after;
  }

  /** The API has no focused row, but the window fills one in for a command that it runs itself, as it does for a key. */
  private async snapshot(): Promise<Snapshot> {
    const args = [{ $treeViewId: viewId, $focusedTreeItem: true }];
    await vscode.commands.executeCommand('runCommands', { commands: [{ command: `${viewId}.reportFocus`, args }] });
    const { focus, selection } = this.reported;
    if (focus && focus.id !== this.lastFocusId && !selection.includes(focus)) this.busyFor(busyAfterFocusMs);
    this.lastFocusId = focus?.id;
    return this.reported;
  }
}
