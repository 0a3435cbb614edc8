// Finds what an action left behind when its extension host died, and puts it back.
import { parentPath } from '../../../platform/paths';
import { stampOf } from './contents';
import type { ActionContext } from './context';
import { Journal } from './journal';
import { freePath, missingParents, removeIfThere } from './places';
import { makeParents, type MoveStep, type RemoveStep, type RestoreStep, type Step } from './steps';
import { tidyAfter } from './transaction';
import { quoted } from './wording';

/** An entry that is not where it was before the action. */
export interface Leftover {
  /** Says where it is now. */
  readonly sentence: string;
  readonly wayBack: MoveStep | RestoreStep;
  /** Made by the action, and of no use once the entry is back. */
  readonly copy?: string;
}

export interface Interruption {
  readonly journal: Journal;
  /** In the order in which they go back. */
  readonly leftovers: readonly Leftover[];
}

const inFolder = (path: string): string => `${quoted(path)} in ${quoted(parentPath(path))}`;

async function leftoverOf(
  { disk, storage }: ActionContext,
  journal: Journal,
  step: MoveStep | RemoveStep,
): Promise<Leftover | undefined> {
  const aside = journal.asidePath(step);
  const home = step.kind === 'move' ? step.from : step.path;
  const kept = step.kind === 'remove' && step.keeping === 'storage' ? step.kept : undefined;
  if (await disk.stat(aside)) {
    return {
      sentence: `${inFolder(home)} is now called ${quoted(aside)}.`,
      wayBack: { kind: 'move', from: aside, path: home, way: 'rename' },
      copy: step.kind === 'move' ? step.path : kept && storage.entryPath(kept.name),
    };
  }
  if (kept && (await storage.has(kept.name))) {
    const wayBack = { kind: 'restore', path: home, keeping: 'storage', kept } as const;
    return { sentence: `${inFolder(home)} is now in Undo's storage.`, wayBack };
  }
  if (step.kind !== 'move' || !(await disk.stat(step.path))) return undefined;
  const hasMoved = !(await disk.stat(home)) && step.id === (await disk.details(step.path)).id;
  if (!hasMoved) return undefined;
  return {
    sentence: `${inFolder(home)} is now ${inFolder(step.path)}.`,
    wayBack: { kind: 'move', from: step.path, path: home, way: step.way },
  };
}

/**
 * The unfinished actions of this workspace, with their partial copies removed. `isWaiting` says that another window
 * may still be at work on one.
 */
export async function findInterruptions(
  context: ActionContext,
): Promise<{ interruptions: Interruption[]; isWaiting: boolean }> {
  const { disk, user } = context;
  const all = await Journal.readAll(context);
  const ours = all.filter(({ record }) => record.steps.some(({ path }) => user.isInWorkspace(path)));
  const interruptions: Interruption[] = [];
  for (const journal of ours.filter(({ isInOtherHands }) => !isInOtherHands)) {
    if (journal.isDone) {
      await tidyAfter(context, journal);
      continue;
    }
    const leftovers: Leftover[] = [];
    for (const step of journal.record.steps.toReversed()) {
      await removeIfThere(disk, journal.partialPath(step));
      const leftover = (step.kind === 'move' || step.kind === 'remove') && (await leftoverOf(context, journal, step));
      if (leftover) leftovers.push(leftover);
    }
    interruptions.push({ journal, leftovers });
  }
  return { interruptions, isWaiting: ours.some(({ isInOtherHands }) => isInOtherHands) };
}

/** The steps that bring one leftover back. Its copy goes first, if that is still the same in every file. */
export async function planWayBack(
  { disk }: ActionContext,
  { wayBack, copy }: Leftover,
): Promise<{ steps: Step[]; remarks: string[] }> {
  const steps: Step[] = makeParents(await missingParents(disk, wayBack.path));
  const source = wayBack.kind === 'move' ? await disk.stat(wayBack.from) : undefined;
  if (wayBack.kind === 'move' && copy && (await disk.stat(copy))) {
    const isSame = (await stampOf(disk, copy)) === (await stampOf(disk, wayBack.from));
    if (isSame) steps.push({ kind: 'remove', path: copy, keeping: 'storage' });
  }
  const isFolder = wayBack.kind === 'move' ? source?.kind === 'folder' : wayBack.kept!.isFolder;
  const path = await freePath(disk, wayBack.path, isFolder);
  const remarks =
    path === wayBack.path ? [] : [`The name ${quoted(wayBack.path)} is taken, so it is now ${quoted(path)}.`];
  return { steps: [...steps, { ...wayBack, path }], remarks };
}
