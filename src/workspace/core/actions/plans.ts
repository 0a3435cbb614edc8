// Each plan reads the disk and asks the user, but changes nothing.
import { asListed, isRespelling } from '../../../platform/spelling';
import { baseName, childPath, parentPath } from '../../../platform/paths';
import { formatBytes } from '../../../shared/core/text';
import { checkCanArrive, checkCanEmpty, checkCanLeave, checkCanReceive, checkExists } from './checks';
import { obstacleToCopy, survey } from './contents';
import type { ActionContext } from './context';
import { freePath, holds, isSameFolder, isWithin, leadsTo, nearestExisting, outermost } from './places';
import { planRemoval } from './removal';
import { isArrival, leavingPath, makeParents, type MoveStep, type RemoveStep, type Step } from './steps';
import { listOf, quoted, subjectOf, unsavedNote } from './wording';

const taken = (path: string): Error => new Error(`${quoted(path)} already exists in ${quoted(parentPath(path))}.`);

export async function planCreate(
  { disk, user }: ActionContext,
  path: string,
  kind: 'file' | 'folder',
): Promise<Step[]> {
  const missing = await checkCanArrive(disk, user, path);
  if (await disk.stat(path)) throw taken(path);
  return [...makeParents(missing), { kind: 'create', path, isFolder: kind === 'folder' }];
}

export async function planRename(context: ActionContext, from: string, to: string): Promise<Step[]> {
  const { disk, user } = context;
  await checkCanLeave(disk, user, from);
  const missing = await checkCanArrive(disk, user, to);
  if (await holds(disk, from, parentPath(to))) throw new Error('A folder cannot be moved into itself.');
  if ((await disk.stat(to)) && !(await isRespelling(disk, from, to))) throw taken(to);
  return [...makeParents(missing), await planMoveStep(context, from, to)];
}

/** Between disks, the editor would copy what links lead to and hang on a pipe, so such a move is a copy of our own. */
export async function planMoveStep({ disk, user }: ActionContext, from: string, path: string): Promise<MoveStep> {
  const folder = await nearestExisting(disk, parentPath(path));
  const { id } = await disk.details(from);
  if (await disk.canRenameInto(from, folder)) return { kind: 'move', from, path, id, way: 'editor' };
  const refusal = (cause: string): Error => new Error(`${quoted(from)} cannot be moved to another disk: ${cause}.`);
  const [unsaved] = await user.unsavedWithin(from);
  if (unsaved) throw refusal(`${quoted(unsaved)} has unsaved changes. Save them first`);
  const whole = await survey(disk, from, Infinity);
  await checkCanEmpty(disk, user, whole);
  const obstacle = obstacleToCopy([whole]);
  if (obstacle) throw refusal(obstacle);
  const free = await disk.freeBytes(folder);
  if (whole.bytes > free)
    throw refusal(
      `it needs ${formatBytes(whole.bytes)}, and the disk of ${quoted(folder)} has ${formatBytes(free)} of free space`,
    );
  return { kind: 'move', from, path, id, way: 'copy' };
}

/** A name can be free on the disk, and still be that of an editor with unsaved text, which the arrival would replace. */
export async function agreesToLoseUnsaved({ user }: ActionContext, steps: readonly Step[]): Promise<boolean> {
  const leaving = steps.flatMap((step) => (step.kind === 'move' || step.kind === 'remove' ? leavingPath(step) : []));
  const paths = steps
    .filter((step) => isArrival(step) && !(step.kind === 'create' && step.isFolder))
    .map(({ path }) => path)
    .filter((path) => !leaving.some((each) => isWithin(path, each)));
  const unsavedWithin = async (all: readonly string[]): Promise<string[]> =>
    (await Promise.all(all.map((path) => user.unsavedWithin(path)))).flat();
  const atTargets = await unsavedWithin(paths);
  // After a rename by letter case alone, the target's editor is that of the source.
  const moving = atTargets.length > 0 ? await unsavedWithin(leaving) : [];
  const unsaved = atTargets.filter((path) => !moving.includes(path));
  if (unsaved.length === 0) return true;
  return user.confirm({
    question: `An editor has unsaved text for ${subjectOf(unsaved)}, which is gone from the disk. Replace it?`,
    detail: unsavedNote(unsaved),
    action: 'Replace',
    removes: [],
  });
}

/** Never replaces: a name that is taken gets "copy". With no folder, each copy stands beside its source. */
export async function planCopy(
  { disk, user }: ActionContext,
  sources: readonly string[],
  folder?: string,
): Promise<Step[]> {
  const steps: Step[] = [];
  const promised = new Set<string>();
  for (const from of await outermost(disk, sources)) {
    await checkExists(disk, from);
    // Pasting onto the copied folder itself makes a sibling, as in the Explorer.
    const into = folder === undefined || folder === from ? parentPath(from) : folder;
    await checkCanReceive(disk, user, into);
    if (await holds(disk, from, into)) throw new Error('A folder cannot be copied into itself.');
    const isFolder = (await disk.stat(from))?.kind === 'folder';
    const path = await freePath(disk, childPath(into, baseName(from)), isFolder, promised);
    promised.add(path);
    steps.push({ kind: 'copy', from, path });
  }
  return steps;
}

export async function planMove(
  context: ActionContext,
  sources: readonly string[],
  folder: string,
  ask: boolean,
): Promise<Step[]> {
  const { disk, user } = context;
  const moving = (await outermost(disk, sources)).filter((path) => parentPath(path) !== folder && path !== folder);
  if (moving.length === 0) return [];
  await checkCanReceive(disk, user, folder);
  const wanted: MoveStep[] = [];
  for (const source of moving) {
    await checkCanMove(context, source, folder);
    wanted.push(await planMoveStep(context, source, childPath(folder, baseName(source))));
  }
  if (new Set(moving.map(baseName)).size < moving.length)
    throw new Error('Two of the items have the same name, so nothing was moved.');
  const question = `Move ${subjectOf(moving)} into ${quoted(folder)}?`;
  if (ask && !(await user.confirm({ question, detail: listOf(moving), action: 'Move', removes: [] }))) return [];

  const removals: RemoveStep[] = [];
  const moves: MoveStep[] = [];
  for (const move of wanted) {
    const existing = await asListed(disk, move.path);
    const room = existing ? await planReplace(context, existing, moving, removals) : [];
    if (!room) continue;
    removals.push(...room);
    moves.push(move);
  }
  return [...removals, ...moves];
}

async function checkCanMove({ disk, user }: ActionContext, source: string, folder: string): Promise<void> {
  await checkCanLeave(disk, user, source);
  const home = parentPath(source);
  if (await isSameFolder(disk, home, folder))
    throw new Error(`${quoted(source)} is already there: ${quoted(folder)} and ${quoted(home)} are the same folder.`);
  if (await holds(disk, source, folder)) throw new Error('A folder cannot be moved into itself.');
}

async function planReplace(
  context: ActionContext,
  existing: string,
  moving: readonly string[],
  earlier: readonly RemoveStep[],
): Promise<RemoveStep[] | undefined> {
  for (const source of moving) {
    if (await holds(context.disk, existing, parentPath(source)))
      throw new Error(`${quoted(existing)} holds what is being moved, so it cannot be replaced.`);
    if (await leadsTo(context.disk, source, existing))
      throw new Error(`${quoted(source)} is a link to the ${quoted(existing)} that it would replace.`);
  }
  const question = `${quoted(existing)} already exists in ${quoted(parentPath(existing))}. Replace it?`;
  return planRemoval(context, {
    paths: [existing],
    keeping: 'storage',
    wording: () => ({ question, action: 'Replace' }),
    preface: `The one that is there now is deleted, and does not go to the Trash.${moving.length > 1 ? ' Cancel leaves out this one only.' : ''}`,
    earlier,
  });
}
