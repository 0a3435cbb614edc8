// An action is written down before its first step, so that the next start can find what it left behind.
import { isRunning, processId } from '#platform/system';
import { childPath, parentPath } from '../../../platform/paths';
import type { ActionContext } from './context';
import type { Step } from './steps';
import { hourMs, isJournalName, newId } from './storage-layout';

export interface JournalRecord {
  readonly id: string;
  readonly label: string;
  readonly process: number;
  readonly time: number;
  readonly steps: readonly Step[];
}

export class Journal {
  private readonly numbers: ReadonlyMap<Step, number>;

  constructor(
    private readonly context: ActionContext,
    readonly record: JournalRecord,
    /** All steps were taken, and the history has the action. */
    public isDone = false,
  ) {
    this.numbers = new Map(record.steps.map((step, i) => [step, i]));
  }

  static of(context: ActionContext, label: string, steps: readonly Step[]): Journal {
    return new Journal(context, { id: newId(), label, process: processId, time: Date.now(), steps });
  }

  /** Those of all windows, the latest first. */
  static async readAll(context: ActionContext): Promise<Journal[]> {
    const journals: Journal[] = [];
    for (const { name } of await context.storage.listing()) {
      const record = isJournalName(name) ? await context.storage.read<JournalRecord>(name) : undefined;
      if (record) journals.push(new Journal(context, record, name.startsWith('done')));
    }
    return journals.sort((a, b) => b.record.time - a.record.time);
  }

  /** Another window may be at work on it. Process ids are used again, so that is not believed for ever. */
  get isInOtherHands(): boolean {
    const { process: id, time } = this.record;
    return id !== processId && time + hourMs > Date.now() && isRunning(id);
  }

  /** Where the entry that a step takes away waits until the action has succeeded. */
  asidePath(step: Step): string {
    const [word, path] = step.kind === 'move' ? ['moving', step.from] : ['replaced', step.path];
    return childPath(parentPath(path), `tintwood-${word}-${this.suffixOf(step)}`);
  }

  /** Where a step builds its copy, so that the real name never holds a part of one. */
  partialPath(step: Step): string {
    const path = step.kind === 'remove' && step.kept ? this.context.storage.entryPath(step.kept.name) : step.path;
    return childPath(parentPath(path), `tintwood-partial-${this.suffixOf(step)}`);
  }

  write(): Promise<void> {
    return this.context.storage.write(this.name, this.record);
  }

  async markDone(): Promise<void> {
    const { disk, storage } = this.context;
    await disk.move(storage.pathOf(this.name), storage.pathOf(`done-${this.record.id}.json`));
    this.isDone = true;
  }

  close(): Promise<void> {
    return this.context.storage.drop(this.name);
  }

  private get name(): string {
    return `${this.isDone ? 'done' : 'underway'}-${this.record.id}.json`;
  }

  private suffixOf(step: Step): string {
    return `${this.record.id.split('.')[1]}${this.numbers.get(step)}`;
  }
}
