import { setNewest } from '../../../../shared/core/multimap';
import { Turns } from '../../../../shared/core/turns';
import type { Project } from '../../project/project';
import type { ProjectFile } from '../../project/project-file';
import { compileUnit, type Compiled } from './compile-unit';
import type { Dialect, Job, Outcome } from './job';
import { Unit, type Question } from './unit';

/** The compilers' workers. Only the editor's host can start a worker on the web. */
export interface Compilers {
  compile(job: Job): Promise<Outcome>;
  /** Ends the worker, and with it the compile that it is in. */
  stopCompiler(dialect: Dialect): void;
  /** Colors that had to wait are known now. */
  repaint(): void;
  report(error: unknown): void;
  /** Runs an action later. It gives a function that calls that off. */
  after(milliseconds: number, action: () => void): () => void;
}

interface Run {
  readonly unit: Unit;
  /** Undefined if a newer edit has superseded it. */
  result: Promise<Compiled | undefined>;
  isSuperseded: boolean;
  stop: (() => void) | undefined;
  /** How often these sources have failed to compile to an end. */
  failures: number;
  isDueAgain?: boolean;
}

const maxRuns = 64;
/** A warm worker is about twice as fast as a new one, so a superseded compile may still end by itself. */
const graceMs = 1000;
/** A compile may have run out of time on a busy machine, or may never end, so it gets a few more tries. */
const retryDelaysMs = [30_000, 300_000];

/** Compiles each entry once for each state of its sources, one at a time. */
export class Runs {
  private readonly latest = new Map<string, Run>();
  private readonly turns = { sass: new Turns(), less: new Turns() };

  constructor(
    private readonly project: Project,
    private readonly compilers: Compilers,
    /** A result no longer holds, though no source has changed. */
    private readonly onDueAgain: () => void,
  ) {}

  /** Of one whole sheet of an entry, as it is now. Undefined if it changes meanwhile. */
  async compile(entry: ProjectFile, index: number): Promise<Compiled | undefined> {
    const key = `${index} ${entry.path}`;
    const { revision } = this.project;
    const unit = await Unit.create(this.project, entry, index);
    if (revision !== this.project.revision) return undefined;
    let run = this.latest.get(key);
    const isSame = run?.unit.isSameAs(unit);
    if (!run || !isSame || run.isDueAgain) {
      const failures = isSame ? run!.failures : 0;
      if (run) run.isSuperseded = true;
      run?.stop?.();
      run = { unit, failures, isSuperseded: false, stop: undefined, result: Promise.resolve(undefined) };
      run.result = this.start(run);
    }
    return setNewest(this.latest, key, run, maxRuns).result;
  }

  /** Compiles a unit again, with questions about variables or with other texts of the same lengths. Nothing is kept. */
  again(unit: Unit, questions: readonly Question[], rewrite = (job: Job): Job => job): Promise<Compiled> {
    return this.turns[unit.dialect].take(() =>
      compileUnit(unit, (job) => this.compilers.compile(rewrite(job)), questions),
    );
  }

  private retryLater(run: Run): void {
    const delay = retryDelaysMs.at(run.failures++);
    if (delay === undefined) return;
    this.compilers.after(delay, () => {
      run.isDueAgain = true;
      if (!run.isSuperseded) this.onDueAgain();
    });
  }

  private start(run: Run): Promise<Compiled | undefined> {
    const { dialect } = run.unit;
    const send = async (job: Job): Promise<Outcome> => {
      if (run.isSuperseded) throw new Error('A newer edit has come.');
      let callOff: (() => void) | undefined;
      run.stop = () => (callOff ??= this.compilers.after(graceMs, () => this.compilers.stopCompiler(dialect)));
      try {
        return await this.compilers.compile(job);
      } catch (error) {
        if (!run.isSuperseded) this.retryLater(run);
        throw error;
      } finally {
        callOff?.();
        run.stop = undefined;
      }
    };
    return this.turns[dialect].take(async () => {
      const compiled = run.isSuperseded ? undefined : await compileUnit(run.unit, send);
      return run.isSuperseded ? undefined : compiled;
    });
  }
}
