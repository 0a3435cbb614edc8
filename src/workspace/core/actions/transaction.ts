import { causeOf } from '../../../platform/causes';
import { diskError, type Disk, type Move } from '../../../platform/disk';
import { asListed, isRespelling } from '../../../platform/letter-case';
import { childPath, parentPath } from '../../../shared/core/paths';
import { backupOf, pathBelow, restoreMissing, type Backup } from './backup';
import { freePath } from './places';
import type { Step } from './steps';
import { quoted, subjectOf } from './wording';

function failureOf(steps: readonly Step[]): string {
  const [{ kind }] = steps;
  const subject = subjectOf(steps.map((step) => ('from' in step ? step.from : step.path)));
  if (kind === 'move' || kind === 'copy') return `Could not ${kind} ${subject}`;
  return `Could not ${kind.startsWith('make') ? 'create' : 'delete'} ${subject}`;
}

const takesAway = ({ kind }: Step): boolean => kind === 'remove' || kind === 'removeParent';

/** Moves in a row go together, so that another extension asks about imports once. */
function inGroups(steps: readonly Step[]): Step[][] {
  const groups: Step[][] = [];
  for (const step of steps) {
    const last = groups.at(-1);
    if (step.kind === 'move' && last?.[0].kind === 'move') last.push(step);
    else groups.push([step]);
  }
  return groups;
}

/**
 * Takes all the steps or, if one fails, takes back those before it and rejects.
 * Resolves to remarks for the user, about what could not be tidied away.
 */
export async function runSteps(disk: Disk, steps: readonly Step[]): Promise<string[]> {
  const transaction = new Transaction(disk);
  const groups = inGroups(steps);
  const lastArrival = groups.findLastIndex(([step]) => !takesAway(step));
  for (const [i, group] of groups.entries()) {
    try {
      await transaction.take(group, i < lastArrival);
    } catch (error) {
      const remarks = await transaction.rollBack();
      const state = remarks.length > 0 ? remarks.join(' ') : 'Nothing was changed.';
      throw new Error(`${failureOf(group)}: ${causeOf(error)}. ${state}`, { cause: error });
    }
  }
  return transaction.commit();
}

class Transaction {
  /** How to take back each thing done so far. One may give a remark. */
  private readonly reversals: { path: string; reverse: () => Promise<string | void> }[] = [];
  /** Replaced entries wait under other names until all that replaces them has arrived. */
  private readonly setAside: { path: string; aside: string }[] = [];

  constructor(private readonly disk: Disk) {}

  async take(group: readonly Step[], makesRoom: boolean): Promise<void> {
    const { disk } = this;
    const [step] = group;
    const { path } = step;
    switch (step.kind) {
      case 'move':
        return this.move(group.filter((each) => each.kind === 'move'));
      case 'copy':
        return this.copy(step.from, path);
      case 'make':
        return this.make(path, step.backup);
      case 'remove':
        return makesRoom ? this.putAside(path) : this.remove(path, step.backup);
      case 'makeParent':
        if (await disk.stat(path)) return;
        await disk.make(path, { kind: 'folder' });
        return this.onFailure(path, () => disk.removeIfEmpty(path));
      case 'removeParent':
        this.onFailure(path, () => restoreMissing(disk, path, backupOf({ kind: 'folder' })));
        return disk.removeIfEmpty(path);
    }
  }

  async rollBack(): Promise<string[]> {
    const remarks: string[] = [];
    for (const { path, reverse } of this.reversals.toReversed()) {
      const remark = await reverse().catch((error) => `${quoted(path)} is left as it is: ${causeOf(error)}.`);
      if (remark) remarks.push(remark);
    }
    return remarks;
  }

  async commit(): Promise<string[]> {
    const remarks: string[] = [];
    for (const { path, aside } of this.setAside) {
      await this.disk.remove(aside).catch((error) => {
        remarks.push(`The old ${quoted(path)} could not be deleted: ${causeOf(error)}. It is now ${quoted(aside)}.`);
      });
    }
    return remarks;
  }

  private onFailure(path: string, reverse: () => Promise<string | void>): void {
    this.reversals.push({ path, reverse });
  }

  private async move(moves: readonly Move[]): Promise<void> {
    const { disk } = this;
    for (const { from, path } of moves) {
      if (!(await disk.stat(from))) throw diskError('ENOENT');
      if ((await disk.stat(path)) && !(await isRespelling(disk, from, path))) throw diskError('EEXIST');
    }
    // By what the disk shows then, since the editor does not say how far it came.
    for (const move of moves) this.onFailure(move.from, () => this.moveBack(move));
    await disk.moveInEditor(moves);
    for (const move of moves) {
      const progress = await this.progressOf(move);
      if (progress === 'halfway') throw diskError('EXDEV');
      // This succeeds where the editor cannot, as with a name that is not UTF-8, or fails with the cause.
      if (progress === 'none') await disk.move(move.from, move.path);
    }
  }

  private async progressOf({ from, path }: Move): Promise<'none' | 'halfway' | 'done'> {
    const { disk } = this;
    if (!(await disk.stat(path))) return 'none';
    if (!(await disk.stat(from)) || (await isRespelling(disk, path, from))) return 'done';
    return (await asListed(disk, path)) === path ? 'halfway' : 'none';
  }

  private async moveBack(move: Move): Promise<string | void> {
    const progress = await this.progressOf(move);
    // Between disks a move is a copy and a delete. Either half may be partial, so neither is touched.
    if (progress === 'halfway') return `${quoted(move.from)} is now in both places, and one of them may be partial.`;
    if (progress === 'none') return;
    const back = { from: move.path, path: move.from };
    await this.disk.moveInEditor([back]);
    if ((await this.progressOf(back)) === 'none') await this.disk.move(back.from, back.path);
  }

  private async copy(from: string, to: string): Promise<void> {
    const { disk } = this;
    const pending = [{ from, to }];
    for (const next of pending) {
      const kind = (await disk.stat(next.from))?.kind;
      if (kind === 'special') throw new Error(`${quoted(next.from)} is a socket, a pipe or a device`);
      if (kind === 'file') await disk.copyFile(next.from, next.to);
      else await disk.make(next.to, await disk.load(next.from));
      if (next.to === to) this.onFailure(to, () => disk.remove(to));
      for (const { name } of kind === 'folder' ? await disk.list(next.from) : [])
        pending.push({ from: childPath(next.from, name), to: childPath(next.to, name) });
    }
  }

  private async make(path: string, backup: Backup): Promise<void> {
    for (const { below, item } of backup) {
      await this.disk.make(pathBelow(path, below), item);
      if (below === '') this.onFailure(path, () => this.disk.remove(path));
    }
  }

  private async remove(path: string, backup: Backup | undefined): Promise<void> {
    // Before the removal, since that can fail halfway through a folder.
    this.onFailure(path, async () => {
      if (backup) return restoreMissing(this.disk, path, backup);
      return (await this.disk.stat(path)) ? `Part of ${quoted(path)} may be deleted.` : `${quoted(path)} is deleted.`;
    });
    await this.disk.remove(path);
  }

  private async putAside(path: string): Promise<void> {
    const { disk } = this;
    const isFolder = (await disk.stat(path))?.kind === 'folder';
    const aside = childPath(parentPath(path), `tintwood-replaced-${Math.random().toString(36).slice(2, 10)}`);
    await disk.move(path, aside);
    this.setAside.push({ path, aside });
    this.onFailure(aside, async () => {
      const back = await freePath(disk, path, isFolder);
      await disk.move(aside, back);
      if (back !== path) return `The old ${quoted(path)} is now ${quoted(back)}.`;
    });
  }
}
