import { causeOf } from '../../../platform/causes';
import type { Disk } from '../../../platform/disk';
import { History, type Direction } from './history';
import { outermost } from './places';
import { planCopy, planCreate, planMove, planRename } from './plans';
import { planRemoval } from './removal';
import { planReversal, type UndoQuestions } from './reversal';
import { withSteadyPaths } from './steady-paths';
import { inverseOf, type Step } from './steps';
import { runSteps } from './transaction';
import type { User } from './user';
import { quoted, subjectOf } from './wording';

/** What an action did. No steps if the user declined. */
export interface Outcome {
  readonly steps: readonly Step[];
  /** What the user should know about it. */
  readonly remarks: readonly string[];
}

const nothing: Outcome = { steps: [], remarks: [] };

const inversesOf = (steps: readonly Step[]): Step[] => steps.flatMap((step) => inverseOf(step) ?? []).reverse();

/**
 * The tree's file actions, with their undo. Each is planned and agreed to before anything is touched,
 * and one that fails is taken back. Only one may run at a time.
 */
export class FileOperations {
  private readonly history = new History();

  constructor(
    private readonly disk: Disk,
    private readonly user: User,
  ) {}

  async create(path: string, kind: 'file' | 'folder'): Promise<Outcome> {
    return this.run(`creating ${quoted(path)}`, await planCreate(this.disk, this.user, path, kind));
  }

  async rename(from: string, to: string): Promise<Outcome> {
    return this.run(`renaming ${quoted(from)} to ${quoted(to)}`, await planRename(this.disk, this.user, from, to));
  }

  async move(sources: readonly string[], folder: string, ask: boolean): Promise<Outcome> {
    return this.run(`moving ${subjectOf(sources)}`, await planMove(this.disk, this.user, sources, folder, ask));
  }

  async copy(sources: readonly string[], folder?: string): Promise<Outcome> {
    return this.run(`copying ${subjectOf(sources)}`, await planCopy(this.disk, this.user, sources, folder));
  }

  async deletePermanently(given: readonly string[]): Promise<Outcome> {
    const paths = await outermost(this.disk, given);
    return this.run(`deleting ${subjectOf(paths)}`, await this.planPermanent(paths));
  }

  /** Where there is no trash, it asks again. */
  async moveToTrash(given: readonly string[], quiet: boolean): Promise<Outcome> {
    const paths = await outermost(this.disk, given);
    const label = `deleting ${subjectOf(paths)}`;
    const request = { paths, question: `Move ${subjectOf(paths)} to the Trash?`, action: 'Move to Trash' };
    const planned = await planRemoval(this.disk, this.user, { ...request, toTrash: true, quiet });
    const steps = await withSteadyPaths(this.disk, planned ?? []);
    const trashed: Step[] = [];
    let refusal: string | undefined;
    try {
      for (const step of steps) {
        await this.disk.trash(step.path);
        trashed.push(step);
      }
    } catch (error) {
      refusal = `The Trash cannot be used: ${causeOf(error)}.`;
    }
    this.record(label, trashed);
    if (!refusal) return { steps: trashed, remarks: [] };
    const remaining = steps.slice(trashed.length).map(({ path }) => path);
    const rest = await this.run(label, await this.planPermanent(remaining, refusal));
    return { steps: [...trashed, ...rest.steps], remarks: rest.remarks };
  }

  /** One that fails or is declined can be tried again. */
  async reverse(direction: Direction, questions: UndoQuestions): Promise<Outcome> {
    const reversal = this.history[direction].at(-1);
    const plan = reversal && (await planReversal(this.disk, this.user, reversal, direction, questions));
    if (!plan) return nothing;
    const remarks = await runSteps(this.disk, plan.steps);
    this.history[direction].pop();
    const steps = inversesOf(plan.steps);
    if (steps.length > 0) this.history.push(direction === 'undo' ? 'redo' : 'undo', { label: reversal.label, steps });
    return { steps: plan.steps, remarks: [...plan.remarks, ...remarks] };
  }

  /** What an undo or a redo would be of. */
  next(direction: Direction): string | undefined {
    return this.history[direction].at(-1)?.label;
  }

  private async planPermanent(paths: readonly string[], preface?: string): Promise<Step[]> {
    const question = `Permanently delete ${subjectOf(paths)}?`;
    return (await planRemoval(this.disk, this.user, { paths, question, preface, action: 'Delete Permanently' })) ?? [];
  }

  private async run(label: string, planned: readonly Step[]): Promise<Outcome> {
    const steps = await withSteadyPaths(this.disk, planned);
    const remarks = await runSteps(this.disk, steps);
    this.record(label, steps);
    return { steps, remarks };
  }

  private record(label: string, done: readonly Step[]): void {
    const steps = inversesOf(done);
    if (steps.length > 0) this.history.record({ label, steps });
  }
}
