import type { Details } from '../../../platform/disk';
import { relativePath } from '../../../platform/paths';
import { hashText } from '../../../structures/hash';
import type { Mark } from './identity';
import { pathBelow } from './places';
import { leavingPath, type Step } from './steps';
import type { Storage } from './storage';
import { lifetimeMs } from './storage-layout';

const maxActions = 100;

export type Direction = 'undo' | 'redo';

export interface Reversal {
  /** The user's action, such as `moving "a.txt"`. */
  readonly label: string;
  /** When it was done, undone or redone. */
  readonly time: number;
  steps: readonly Step[];
}

/** An entry did not get back to where the older actions left it. It is at `actual`, or else it is lost. */
export interface Diversion {
  readonly expected: string;
  readonly actual: string | undefined;
}

type StoredHistory = Record<Direction, Reversal[]> & { readonly revision: number };

const keepsSomething = ({ steps }: Reversal): boolean => steps.some((step) => step.kind === 'restore' && step.kept);

/** The path that `path` has once the entry `from`, which may hold it, is at `to`. */
function movedAlong(path: string, from: string, to: string | undefined): string {
  const below = relativePath(from, path);
  return below === undefined || to === undefined ? path : pathBelow(to, below);
}

function diverted(step: Step, { expected, actual }: Diversion): Step {
  // A step that brings something else to that very name still wants the name.
  const wantsName = step.path === expected && (step.kind === 'move' || step.kind === 'restore');
  const path = wantsName ? step.path : movedAlong(step.path, expected, actual);
  if (step.kind !== 'move' && step.kind !== 'remove') return { ...step, path };
  const isLost = step.isLost || (actual === undefined && relativePath(expected, leavingPath(step)) !== undefined);
  return step.kind === 'move'
    ? { ...step, path, isLost, from: movedAlong(step.from, expected, actual) }
    : { ...step, path, isLost };
}

/** The diversion as the steps after this one see it. Undefined once the entry has left the name. */
function diversionAfter(step: Step, diversion: Diversion): Diversion | undefined {
  const { expected, actual } = diversion;
  if (step.kind !== 'move' && step.kind !== 'remove') return diversion;
  const below = relativePath(leavingPath(step), expected);
  if (below === undefined) return diversion;
  // A lost entry stays lost under the names that it had before.
  if (step.kind === 'remove' || (below === '' && actual !== undefined)) return undefined;
  return { expected: pathBelow(step.path, below), actual: actual && movedAlong(actual, step.from, step.path) };
}

/** Takes the latest away, and tells the older ones what did not go as they expect. */
export function withoutLatest(stack: readonly Reversal[], diversions: readonly Diversion[]): Reversal[] {
  const older = stack.slice(0, -1).map((reversal) => ({ ...reversal }));
  for (const diversion of diversions) {
    let current: Diversion | undefined = diversion;
    for (const reversal of older.toReversed()) {
      reversal.steps = reversal.steps.map((step) => {
        if (!current) return step;
        const changed = diverted(step, current);
        current = diversionAfter(step, current);
        return changed;
      });
    }
  }
  return older;
}

/** What Undo and Redo would do, latest last. It is stored, so it outlasts the window. */
export class History {
  undo: Reversal[] = [];
  redo: Reversal[] = [];
  private readonly fileName: string;
  /** Tells this window's own last version of the file from one that another window has written. */
  private revision: number | undefined;

  constructor(
    private readonly storage: Storage,
    workspace: string,
  ) {
    this.fileName = `history-${[0, 1].map((seed) => hashText(workspace, seed).toString(36)).join('')}.json`;
  }

  async load(): Promise<void> {
    // Without the storage, actions still work, and so does their undo in this window.
    const stored = await this.storage.read<StoredHistory>(this.fileName).catch(() => undefined);
    if (stored && stored.revision !== this.revision) {
      this.undo = stored.undo;
      this.redo = stored.redo;
      this.revision = stored.revision;
    }
    for (const direction of ['undo', 'redo'] as const)
      this[direction] = this[direction].filter(({ time }) => time + lifetimeMs >= Date.now());
  }

  async save(): Promise<void> {
    // A delete was promised its undo, however many actions come after it.
    this.undo = this.undo.filter((reversal, i) => i >= this.undo.length - maxActions || keepsSomething(reversal));
    const revision = Math.random();
    await this.storage.write(this.fileName, { revision, undo: this.undo, redo: this.redo });
    this.revision = revision;
  }

  /** A new action, after which nothing can be redone. */
  record(label: string, steps: readonly Step[]): void {
    this.redo = [];
    this.push('undo', label, steps);
  }

  push(direction: Direction, label: string, steps: readonly Step[]): void {
    if (steps.length > 0) this[direction].push({ label, time: Date.now(), steps });
  }

  pop(direction: Direction, diversions: readonly Diversion[]): void {
    this[direction] = withoutLatest(this[direction], diversions);
  }

  /** For entries that were made again as copies, and so have new ids. */
  renew(renewed: ReadonlyMap<string, Details>): void {
    const anew = (mark: Mark | undefined): Mark | undefined => {
      const details = renewed.get(mark?.id ?? '');
      return mark && details ? { ...mark, id: details.id, inode: details.inode } : mark;
    };
    for (const reversal of [...this.undo, ...this.redo]) {
      reversal.steps = reversal.steps.map((step) => ({
        ...step,
        ...('mark' in step && { mark: anew(step.mark) }),
        ...('home' in step && { home: anew(step.home) }),
      }));
    }
  }

  /** For a kept entry that has come back without an undo. */
  forgetKept(name: string): void {
    for (const direction of ['undo', 'redo'] as const) {
      for (const reversal of this[direction])
        reversal.steps = reversal.steps.filter((step) => step.kind !== 'restore' || step.kept?.name !== name);
      this[direction] = this[direction].filter(({ steps }) => steps.length > 0);
    }
  }
}
