import { causeOf, codeOf } from '../../../platform/causes';
import { diskError, type Details } from '../../../platform/disk';
import { parentPath } from '../../../platform/paths';
import { stampOf } from './contents';
import type { ActionContext } from './context';
import { copyContent, copyExactly, restoreBackup, type Original } from './copying';
import { checkCanStart, moveBackInEditor, moveInEditor } from './editor-moves';
import { Journal } from './journal';
import { freePath, pathBelow, removeIfThere } from './places';
import { isArrival, type MoveStep, type RemoveStep, type RestoreStep, type Step } from './steps';
import { quoted, subjectOf } from './wording';

/** The copy for Undo could not be made, and nothing was changed. The action can still be done without one. */
export class CopyNotKept extends Error {}

const verbs: Record<Step['kind'], string> = {
  move: 'move',
  copy: 'copy',
  create: 'create',
  makeParent: 'create',
  restore: 'bring back',
  remove: 'delete',
  removeParent: 'delete',
};

const isEditorMove = (step: Step): step is MoveStep => step.kind === 'move' && step.way === 'editor';

/** Moves in a row go together, so that another extension asks about imports once. */
function inGroups(steps: readonly Step[]): Step[][] {
  const groups: Step[][] = [];
  for (const step of steps) {
    const last = groups.at(-1);
    if (isEditorMove(step) && last && isEditorMove(last[0])) last.push(step);
    else groups.push([step]);
  }
  return groups;
}

/** Removes what the steps of a successful action left under temporary names. Gives remarks on what it cannot. */
export async function tidyAfter({ disk, storage, memory }: ActionContext, journal: Journal): Promise<string[]> {
  const remarks: string[] = [];
  for (const step of journal.record.steps) {
    if (step.kind === 'restore' && step.kept) {
      memory.drop(step.kept.name);
      // If it stays, it expires.
      await storage.drop(step.kept.name).catch(() => undefined);
    }
    if (step.kind === 'removeParent') await disk.removeIfEmpty(step.path).catch(() => undefined);
    if (step.kind !== 'move' && step.kind !== 'remove') continue;
    const aside = journal.asidePath(step);
    await removeIfThere(disk, aside).catch((error) => {
      remarks.push(`The old ${quoted(step.path)} could not be deleted: ${causeOf(error)}. It is now ${quoted(aside)}.`);
    });
  }
  await journal.close().catch(() => undefined);
  return remarks;
}

/** The steps of one action. Until `commit`, each entry is whole under its own name, a temporary one or in the storage. */
export class Transaction {
  /** Of each entry that was made again as a copy, by its old id. */
  readonly renewed = new Map<string, Details>();
  private readonly journal: Journal;
  private journalFailure: Error | undefined;
  /** How to take back each thing done so far. One may give a remark. */
  private readonly reversals: { ifStuck: string; reverse: () => Promise<string | void> }[] = [];
  /** Entries that have been copied, but could not be put aside. */
  private readonly leftInPlace: string[] = [];

  constructor(
    private readonly context: ActionContext,
    label: string,
    private readonly steps: readonly Step[],
  ) {
    this.journal = Journal.of(context, label, steps);
  }

  /** Takes all the steps or, if one fails, takes back those before it and rejects. */
  async run(): Promise<void> {
    // On a full disk this fails, and a delete that makes room must still work.
    await this.journal.write().catch((error) => {
      this.journalFailure = new Error(`Undo's storage cannot be written, since ${causeOf(error)}`);
    });
    const groups = inGroups(this.steps);
    const lastArrival = groups.findLastIndex(([step]) => isArrival(step));
    for (const [i, group] of groups.entries()) {
      try {
        await this.take(group, i < lastArrival);
      } catch (error) {
        const remarks = await this.rollBack();
        if (error instanceof CopyNotKept && remarks.length === 0) throw error;
        const subject = subjectOf(group.map((step) => ('from' in step ? step.from : step.path)));
        const state = remarks.length > 0 ? remarks.join(' ') : 'Nothing was changed.';
        throw new Error(`Could not ${verbs[group[0].kind]} ${subject}: ${causeOf(error)}. ${state}`, { cause: error });
      }
    }
  }

  /** Resolves to remarks for the user, about what could not be tidied away. */
  async commit(): Promise<string[]> {
    const { journal, context } = this;
    // A journal that still says "under way" would offer to put back what is about to be removed.
    await journal.markDone().catch(() => journal.close().catch(() => undefined));
    const remarks = await tidyAfter(context, journal);
    for (const path of this.leftInPlace) {
      await context.disk.remove(path).catch((error) => {
        remarks.push(`Part of ${quoted(path)} is still in ${quoted(parentPath(path))}: ${causeOf(error)}.`);
      });
    }
    return remarks;
  }

  private async take(group: readonly Step[], makesRoom: boolean): Promise<void> {
    const { disk } = this.context;
    const [step] = group;
    const { path } = step;
    switch (step.kind) {
      case 'move':
        if (step.way === 'editor') return this.moveInEditor(group.filter(isEditorMove));
        await checkCanStart(disk, step);
        return step.way === 'rename' ? this.rename(step.from, path) : this.carry(step, step.from, path, false);
      case 'copy':
        return this.build(step, path, async (partial) => (await copyContent(disk, step.from, partial), []));
      case 'create':
        await disk.make(path, step.isFolder ? { kind: 'folder' } : { kind: 'file', bytes: new Uint8Array() });
        return this.onFailure(path, () => disk.remove(path));
      case 'restore':
        return this.restore(step);
      case 'remove':
        return step.kept && step.keeping === 'storage' ? this.store(step, makesRoom) : this.remove(step, makesRoom);
      case 'makeParent':
        if (await disk.stat(path)) return;
        await disk.make(path, { kind: 'folder' });
        return this.onFailure(path, () => disk.removeIfEmpty(path));
      case 'removeParent':
        // In `tidyAfter`, since an entry that was put aside in it is still there.
        return;
    }
  }

  private async rollBack(): Promise<string[]> {
    const remarks: string[] = [];
    let isStuck = false;
    for (const { ifStuck, reverse } of this.reversals.toReversed()) {
      const remark = await reverse().catch((error) => {
        isStuck = true;
        return `${ifStuck}: ${causeOf(error)}.`;
      });
      if (remark) remarks.push(remark);
    }
    // If it stays, the next start offers to put back what is left.
    if (!isStuck) await this.journal.close().catch(() => undefined);
    return remarks;
  }

  private onFailure(
    path: string,
    reverse: () => Promise<string | void>,
    ifStuck = `${quoted(path)} is left as it is`,
  ): void {
    this.reversals.push({ ifStuck, reverse });
  }

  private async moveInEditor(moves: readonly MoveStep[]): Promise<void> {
    const { disk } = this.context;
    for (const move of moves) await checkCanStart(disk, move);
    for (const move of moves) this.onFailure(move.from, () => moveBackInEditor(disk, move));
    await moveInEditor(disk, moves);
  }

  private async rename(from: string, to: string, place = quoted(to)): Promise<void> {
    const { disk } = this.context;
    const isFolder = (await disk.stat(from))?.kind === 'folder';
    await disk.move(from, to);
    const moveBack = async (): Promise<string | void> => {
      const back = await freePath(disk, from, isFolder);
      await disk.move(to, back);
      if (back !== from) return `The old ${quoted(from)} is now ${quoted(back)}.`;
    };
    this.onFailure(to, moveBack, `${quoted(from)} is now ${place}, and could not be put back`);
  }

  private async putAside(step: Step, path: string): Promise<string> {
    if (this.journalFailure) throw this.journalFailure;
    const aside = this.journal.asidePath(step);
    await this.rename(path, aside);
    return aside;
  }

  /** Makes an entry under a temporary name, and gives it its own once it is whole. */
  private async build(
    step: Step,
    path: string,
    make: (partial: string) => Promise<readonly Original[]>,
  ): Promise<void> {
    const { disk } = this.context;
    const partial = this.journal.partialPath(step);
    this.onFailure(partial, () => removeIfThere(disk, partial));
    const originals = await make(partial);
    const stamp = await stampOf(disk, partial);
    await disk.move(partial, path);
    this.onFailure(path, async () => {
      if ((await stampOf(disk, path)) !== stamp) return `The new ${quoted(path)} has changed meanwhile, so it stays.`;
      await disk.move(path, partial);
    });
    for (const { below, details } of originals)
      if (details.id) this.renewed.set(details.id, await disk.details(pathBelow(path, below)));
  }

  /** A move between disks. The entry is put aside first, so that nothing is written to it behind the copy. */
  private async carry(step: Step, from: string, to: string, makesRoom: boolean): Promise<void> {
    const source = await this.putAside(step, from).catch((error) => {
      // A container cannot rename a folder of its image.
      if (makesRoom || codeOf(error) !== 'EXDEV') throw error;
      this.leftInPlace.push(from);
      return from;
    });
    const copying = this.build(step, to, (partial) => copyExactly(this.context.disk, source, partial));
    await (step.kind === 'remove' ? copying.catch(notKept) : copying);
  }

  private async store(step: RemoveStep, makesRoom: boolean): Promise<void> {
    const { disk, storage } = this.context;
    const { name } = step.kept!;
    const entry = storage.entryPath(name);
    if (this.journalFailure) notKept(this.journalFailure);
    this.onFailure(storage.pathOf(name), async () => ((await storage.has(name)) ? undefined : storage.drop(name)));
    await storage.prepare(name, step.path).catch(notKept);
    if (!(await disk.canRenameInto(step.path, parentPath(entry)))) return this.carry(step, step.path, entry, makesRoom);
    await this.rename(step.path, entry, 'under "Restore Deleted Files…"');
  }

  private async remove(step: RemoveStep, makesRoom: boolean): Promise<void> {
    const { disk, memory } = this.context;
    const { path, kept } = step;
    const backup = kept && (await memory.keep(disk, kept.name, path).catch(notKept));
    if (kept) this.onFailure(path, () => Promise.resolve(memory.drop(kept.name)));
    if (makesRoom) return void (await this.putAside(step, path));
    // Before the removal, since that can fail halfway through a folder.
    const mend = async (): Promise<string | void> => {
      if (backup) return void (await restoreBackup(disk, backup, path));
      return (await disk.stat(path)) ? `Part of ${quoted(path)} may be deleted.` : `${quoted(path)} is deleted.`;
    };
    this.onFailure(path, mend, `Part of ${quoted(path)} may be deleted`);
    await disk.remove(path);
  }

  private async restore(step: RestoreStep): Promise<void> {
    const { disk, storage, memory } = this.context;
    const { name } = step.kept!;
    if (step.keeping !== 'storage') {
      const backup = memory.get(name);
      if (!backup) throw diskError('ENOENT');
      return this.build(step, step.path, (partial) => restoreBackup(disk, backup, partial));
    }
    const entry = storage.entryPath(name);
    if (!(await disk.canRenameInto(entry, parentPath(step.path))))
      return this.build(step, step.path, (partial) => copyExactly(disk, entry, partial));
    await disk.move(entry, step.path);
    this.onFailure(step.path, () => disk.move(step.path, entry));
  }
}

function notKept(error: unknown): never {
  throw new CopyNotKept(causeOf(error), { cause: error });
}
