import type { Disk } from '../../../platform/disk';
import { folded, isRespelling } from '../../../platform/letter-case';
import { stampOfContents } from './backup';
import { checkCanArrive, checkCanLeave } from './checks';
import { survey } from './contents';
import type { Direction, Reversal } from './history';
import { freePath } from './places';
import { planRemoval } from './removal';
import type { Step } from './steps';
import type { User } from './user';
import { quoted, subjectOf } from './wording';

/** `explorer.confirmUndo`: ask always, before a removal, or only if something could be lost. */
export type UndoQuestions = 'verbose' | 'default' | 'light';

export interface ReversalPlan {
  readonly steps: Step[];
  readonly remarks: string[];
}

/** Fits an undo or a redo to the disk as it is now. Undefined if the user declines. */
export async function planReversal(
  disk: Disk,
  user: User,
  { label, steps: recorded }: Reversal,
  direction: Direction,
  questions: UndoQuestions,
): Promise<ReversalPlan | undefined> {
  const plan = await fitToDisk(disk, user, recorded);
  const action = direction === 'undo' ? 'Undo' : 'Redo';
  const question = `${action} ${label}?`;
  const paths = plan.steps.filter(({ kind }) => kind === 'remove').map(({ path }) => path);
  if (paths.length === 0) {
    const asks = questions === 'verbose' && plan.steps.length > 0;
    return !asks || (await user.confirm({ question, detail: '', action, removes: [] })) ? plan : undefined;
  }
  const mayBeQuiet = questions === 'light' || (questions === 'default' && direction === 'redo');
  const quiet = mayBeQuiet && (await removesOnlyUntouched(disk, plan.steps));
  const preface = `This deletes ${subjectOf(paths)}.`;
  const removals = await planRemoval(disk, user, { paths, question, preface, action, quiet });
  if (!removals) return undefined;
  return { ...plan, steps: plan.steps.map((step) => (step.kind === 'remove' ? removals.shift()! : step)) };
}

async function removesOnlyUntouched(disk: Disk, steps: readonly Step[]): Promise<boolean> {
  for (const step of steps) {
    if (step.kind === 'remove' && step.stamp !== stampOfContents(await survey(disk, step.path))) return false;
  }
  return true;
}

/** Skips what has vanished meanwhile, and gives another name to what finds its own taken. */
async function fitToDisk(disk: Disk, user: User, recorded: readonly Step[]): Promise<ReversalPlan> {
  const steps: Step[] = [];
  const remarks: string[] = [];
  const vacated = new Set<string>();
  const promised = new Set<string>();
  for (const step of recorded) {
    if (step.kind === 'makeParent' || step.kind === 'removeParent') {
      steps.push(step);
      continue;
    }
    const leaving = step.kind === 'move' ? step.from : step.path;
    const stat = await disk.stat(leaving);
    if (step.kind !== 'make') {
      if (!stat) {
        remarks.push(`${quoted(leaving)} no longer exists.`);
        // What it would have replaced stays.
        const room = steps.findIndex(({ kind, path }) => kind === 'remove' && folded(path) === folded(step.path));
        if (room >= 0) steps.splice(room, 1);
        continue;
      }
      await checkCanLeave(disk, user, leaving);
      vacated.add(leaving);
    }
    if (step.kind === 'remove') {
      steps.push(step);
      continue;
    }
    for (const path of await checkCanArrive(disk, user, step.path)) steps.push({ kind: 'makeParent', path });
    const isFolder = (step.kind === 'make' ? step.backup[0].item : stat)?.kind === 'folder';
    const isFree = (await isVacated(disk, step.path, vacated)) && !promised.has(step.path);
    const path = isFree ? step.path : await freePath(disk, step.path, isFolder, promised);
    if (path !== step.path) remarks.push(`The name ${quoted(step.path)} is taken, so it is now ${quoted(path)}.`);
    promised.add(path);
    steps.push({ ...step, path });
  }
  return { steps, remarks };
}

async function isVacated(disk: Disk, path: string, vacated: ReadonlySet<string>): Promise<boolean> {
  if (vacated.has(path)) return true;
  if (!(await disk.stat(path))) return false;
  for (const other of vacated) if (await isRespelling(disk, other, path)) return true;
  return false;
}
