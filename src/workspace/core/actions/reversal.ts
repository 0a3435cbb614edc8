// Fits an undo or a redo to the disk as it is now.
import type { Disk } from '../../../platform/disk';
import { folded, isRespelling } from '../../../platform/spelling';
import { baseName, childPath, parentPath } from '../../../platform/paths';
import { checkCanArrive, checkCanLeave } from './checks';
import { stampOf } from './contents';
import type { ActionContext } from './context';
import { withoutLatest, type Direction, type Diversion, type Reversal } from './history';
import { locate } from './identity';
import { freePath, holds } from './places';
import { planMoveStep } from './plans';
import { planRemoval } from './removal';
import { leavingPath, makeParents, type MoveStep, type RemoveStep, type RestoreStep, type Step } from './steps';
import { hourMs } from './storage-layout';
import { quoted, subjectOf } from './wording';

/** `explorer.confirmUndo`: ask always, before a removal, or only if something could be lost. */
export type UndoQuestions = 'verbose' | 'default' | 'light';

export interface ReversalPlan {
  readonly steps: Step[];
  readonly remarks: string[];
  readonly diversions: Diversion[];
  /** Some of it cannot be done. */
  isPartial?: boolean;
}

export const verbOf = (direction: Direction): string => (direction === 'undo' ? 'Undo' : 'Redo');

/** Why a removed entry cannot come back, if it cannot. */
async function whyNotBack({ storage, memory }: ActionContext, step: RestoreStep): Promise<string | undefined> {
  const { path, keeping, kept } = step;
  if (kept && (keeping === 'storage' ? await storage.has(kept.name) : memory.get(kept.name))) return undefined;
  if (keeping === 'trash') return `${quoted(path)} is in the Trash, and can only be restored from there.`;
  if (!kept) return `${quoted(path)} is deleted, and that is final: no copy was kept.`;
  const cause = keeping === 'memory' ? 'its copy is no longer in memory' : "Undo's storage has been emptied";
  return `${quoted(path)} is deleted, and that is final: ${cause}.`;
}

/** Why nothing of a reversal can be done, as far as the history tells. Undefined if something can. */
async function whyFinal(context: ActionContext, { steps }: Reversal): Promise<string[] | undefined> {
  const reasons: string[] = [];
  for (const step of steps) {
    if (step.kind === 'makeParent' || step.kind === 'removeParent' || ('isLost' in step && step.isLost)) continue;
    const reason = step.kind === 'restore' ? await whyNotBack(context, step) : undefined;
    if (!reason) return undefined;
    reasons.push(reason);
  }
  return reasons;
}

/** The stack without the final deletes at its top, and without the actions that need what those have deleted. */
export async function pastFinalDeletes(
  context: ActionContext,
  stack: readonly Reversal[],
): Promise<{ rest: Reversal[]; reasons: string[] }> {
  const reasons: string[] = [];
  let rest = [...stack];
  for (let latest = rest.at(-1); latest; latest = rest.at(-1)) {
    const more = await whyFinal(context, latest);
    if (!more || reasons.length + more.length === 0) break;
    reasons.push(...more);
    const lost = latest.steps.filter(({ kind }) => kind === 'restore' || kind === 'move');
    rest = withoutLatest(
      rest,
      lost.map(({ path }) => ({ expected: path, actual: undefined })),
    );
  }
  return { rest, reasons };
}

/** Undefined if the user declines. */
export async function planReversal(
  context: ActionContext,
  { label, time, steps: recorded }: Reversal,
  direction: Direction,
  questions: UndoQuestions,
): Promise<ReversalPlan | undefined> {
  const action = verbOf(direction);
  const question = `${action} ${label}?`;
  const plan = await new Fitting(context, question, action).fit(recorded);
  if (!plan) return undefined;
  // The history outlasts the window, and yesterday's action should not turn on one stray key.
  const isOld = time + hourMs < Date.now();
  const age = isOld ? 'That was more than an hour ago.' : '';
  const removed = plan.steps.filter((step) => step.kind === 'remove');
  if (removed.length === 0) {
    const asks = (questions === 'verbose' || isOld) && plan.steps.length > 0;
    return !asks || (await context.user.confirm({ question, detail: age, action, removes: [] })) ? plan : undefined;
  }
  const mayBeQuiet = !isOld && (questions === 'light' || (questions === 'default' && direction === 'redo'));
  const paths = removed.map(({ path }) => path);
  const removals = await planRemoval(context, {
    paths,
    keeping: removed[0].keeping,
    wording: () => ({ question, action }),
    preface: `${age} This deletes ${subjectOf(paths)}.`.trim(),
    isUndo: direction === 'undo',
    quiet: mayBeQuiet && (await areUntouched(context.disk, removed)),
  });
  if (!removals) return undefined;
  return { ...plan, steps: plan.steps.map((step) => (step.kind === 'remove' ? removals.shift()! : step)) };
}

async function areUntouched(disk: Disk, steps: readonly RemoveStep[]): Promise<boolean> {
  for (const { path, stamp } of steps) if (stamp !== (await stampOf(disk, path))) return false;
  return true;
}

/** Follows each entry to where it is now, skips what is gone, and gives another name to what finds its own taken. */
class Fitting {
  private readonly plan: ReversalPlan = { steps: [], remarks: [], diversions: [] };
  private readonly vacated = new Set<string>();
  private readonly promised = new Set<string>();

  constructor(
    private readonly context: ActionContext,
    private readonly question: string,
    private readonly action: string,
  ) {}

  async fit(recorded: readonly Step[]): Promise<ReversalPlan | undefined> {
    for (const step of recorded) {
      if (step.kind === 'restore') await this.restore(step);
      else if (step.kind !== 'move' && step.kind !== 'remove') this.plan.steps.push(step);
      else {
        const found = await this.find(step);
        if (!found) return undefined;
        await ('path' in found ? this.takeAway(step, found.path) : this.skip(step, found.reason));
      }
    }
    const isIdle = this.plan.steps.every(({ kind }) => kind === 'makeParent');
    return isIdle ? { ...this.plan, steps: [] } : this.plan;
  }

  /** Undefined if the user declines. */
  private async find(step: MoveStep | RemoveStep): Promise<{ path: string } | { reason: string } | undefined> {
    const { disk, user } = this.context;
    const path = leavingPath(step);
    const name = quoted(path);
    if (step.isLost) return { reason: `That needs ${name}, which could not be brought back.` };
    const whereabouts = await locate(disk, user, path, step.mark);
    if (whereabouts.is === 'found') return whereabouts;
    if (whereabouts.is === 'gone')
      return { reason: `The ${name} that it left in ${quoted(parentPath(path))} is no longer there.` };
    const detail = `The ${name} that is now in ${quoted(parentPath(path))} was made after that action. It may be the same one, saved by another program, or another one with the same name. If you skip this, older actions on the file are skipped too.`;
    const choices = [`${this.action} with This One`, `Skip This ${this.action}`];
    const choice = await user.choose(this.question, detail, choices);
    if (choice === undefined) return undefined;
    return choice === choices[0] ? { path } : { reason: `${name} is left alone, since it may be another one.` };
  }

  private skip(step: MoveStep | RemoveStep, reason: string): void {
    const { steps, remarks, diversions } = this.plan;
    remarks.push(reason);
    this.plan.isPartial = true;
    if (step.kind === 'remove') return;
    diversions.push({ expected: step.path, actual: undefined });
    // What it would have replaced stays.
    const room = steps.findIndex(({ kind, path }) => kind === 'remove' && folded(path) === folded(step.path));
    if (room >= 0) this.vacated.delete(steps.splice(room, 1)[0].path);
  }

  private async takeAway(step: MoveStep | RemoveStep, from: string): Promise<void> {
    const { disk, user } = this.context;
    // Something else has moved it back already.
    if (step.kind === 'move' && from === step.path)
      return void this.plan.remarks.push(`${quoted(from)} is already back.`);
    await checkCanLeave(disk, user, from);
    this.vacated.add(from);
    if (step.kind === 'remove') return void this.plan.steps.push({ ...step, path: from });
    const path = await this.arrival(step, step.mark?.kind === 'folder');
    if (await holds(disk, from, parentPath(path))) throw new Error('A folder cannot be moved into itself.');
    this.plan.steps.push(await planMoveStep(this.context, from, path));
  }

  private async restore(step: RestoreStep): Promise<void> {
    const reason = await whyNotBack(this.context, step);
    if (!reason) {
      const path = await this.arrival(step, step.kept!.isFolder);
      return void this.plan.steps.push({ ...step, path });
    }
    this.plan.remarks.push(reason);
    this.plan.isPartial = true;
    this.plan.diversions.push({ expected: step.path, actual: undefined });
  }

  /** Plans the folders on the way to a path, and gives the path, or a free one beside it. */
  private async arrival({ path: recorded, home }: MoveStep | RestoreStep, isFolder: boolean): Promise<string> {
    const { disk, user } = this.context;
    const { plan, promised } = this;
    const folder = home && (await locate(disk, user, parentPath(recorded), home));
    const wanted = folder?.is === 'found' ? childPath(folder.path, baseName(recorded)) : recorded;
    plan.steps.push(...makeParents(await checkCanArrive(disk, user, wanted)));
    const isFree = (await this.isVacated(wanted)) && !promised.has(wanted);
    const path = isFree ? wanted : await freePath(disk, wanted, isFolder, promised);
    promised.add(path);
    if (path !== wanted) plan.remarks.push(`The name ${quoted(wanted)} is taken, so it is now ${quoted(path)}.`);
    if (path !== recorded) plan.diversions.push({ expected: recorded, actual: path });
    return path;
  }

  private async isVacated(path: string): Promise<boolean> {
    if (this.vacated.has(path)) return true;
    for (const other of this.vacated) if (await isRespelling(this.context.disk, other, path)) return true;
    return false;
  }
}
