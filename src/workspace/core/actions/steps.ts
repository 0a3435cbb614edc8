import type { Disk } from '../../../platform/disk';
import { parentPath } from '../../../platform/paths';
import { stampOf } from './contents';
import { markOf, type Mark } from './identity';

/** Where a removed entry goes. One that goes to the Trash is also kept in memory, if it fits. */
export type Keeping = 'storage' | 'memory' | 'trash';

export interface Kept {
  readonly name: string;
  readonly isFolder: boolean;
}

/** An Undo or a Redo takes an entry away only if it is the one that the action left there. */
interface Recognition {
  readonly mark?: Mark;
  /** A later action, or its failed undo, has shown that the entry is gone. */
  readonly isLost?: boolean;
}

/** An entry goes back into the folder that it left, wherever that is now. */
interface Homecoming {
  readonly home?: Mark;
}

export interface MoveStep extends Recognition, Homecoming {
  readonly kind: 'move';
  readonly from: string;
  readonly path: string;
  /** The editor moves it, unless it has to be copied to another disk, or only comes back from a temporary name. */
  readonly way: 'editor' | 'copy' | 'rename';
  /** That of the entry before the move. After a crash it tells whether the move was made. */
  readonly id?: string;
}

export interface RemoveStep extends Recognition {
  readonly kind: 'remove';
  readonly path: string;
  readonly keeping: Keeping;
  /** Without it, the removal is final. */
  readonly kept?: Kept;
  /** That of the entry when an earlier step made it. */
  readonly stamp?: number;
}

export interface RestoreStep extends Homecoming {
  readonly kind: 'restore';
  readonly path: string;
  readonly keeping: Keeping;
  readonly kept?: Kept;
}

/** Steps are stored as they are, in the history and in the journal, so they hold no file's content. */
export type Step =
  | MoveStep
  | RemoveStep
  | RestoreStep
  | { readonly kind: 'copy'; readonly from: string; readonly path: string }
  | { readonly kind: 'create'; readonly path: string; readonly isFolder: boolean }
  /** A folder on the way to another entry. It is taken away again only while it is empty. */
  | { readonly kind: 'makeParent' | 'removeParent'; readonly path: string };

export const isArrival = ({ kind }: Step): boolean => ['move', 'copy', 'create', 'restore'].includes(kind);

/** The path that a step takes an entry away from. */
export const leavingPath = (step: MoveStep | RemoveStep): string => (step.kind === 'move' ? step.from : step.path);

export const makeParents = (missing: readonly string[]): Step[] =>
  missing.map((path) => ({ kind: 'makeParent', path }));

async function inverseOf(disk: Disk, step: Step): Promise<Step> {
  const { path } = step;
  if (step.kind === 'makeParent') return { kind: 'removeParent', path };
  if (step.kind === 'removeParent') return { kind: 'makeParent', path };
  // The action has succeeded. Without a mark or a stamp, its undo only has more to ask.
  const markAt = (each: string): Promise<Mark | undefined> => markOf(disk, each).catch(() => undefined);
  const folder =
    step.kind === 'move' || step.kind === 'remove' ? await markAt(parentPath(leavingPath(step))) : undefined;
  const home = folder?.id ? folder : undefined;
  if (step.kind === 'remove') return { kind: 'restore', path, keeping: step.keeping, kept: step.kept, home };
  const mark = await markAt(path);
  if (step.kind === 'move') return { kind: 'move', from: path, path: step.from, way: step.way, mark, home };
  const keeping = step.kind === 'restore' && step.keeping === 'memory' ? 'memory' : 'storage';
  return { kind: 'remove', path, keeping, mark, stamp: await stampOf(disk, path).catch(() => undefined) };
}

/** The steps that take back those that have just been taken. */
export async function inversesOf(disk: Disk, done: readonly Step[]): Promise<Step[]> {
  const inverses: Step[] = [];
  for (const step of done.toReversed()) inverses.push(await inverseOf(disk, step));
  return inverses;
}
