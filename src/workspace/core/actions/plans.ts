// Each plan reads the disk and asks the user, but changes nothing.
import type { Disk } from '../../../platform/disk';
import { asListed, isRespelling } from '../../../platform/letter-case';
import { baseName, childPath, parentPath } from '../../../shared/core/paths';
import { backupOf } from './backup';
import { checkCanArrive, checkCanLeave, checkCanReceive, checkExists } from './checks';
import { freePath, holds, isSameFolder, leadsTo, outermost } from './places';
import { planRemoval } from './removal';
import type { Step } from './steps';
import type { User } from './user';
import { listOf, quoted, subjectOf } from './wording';

const makeParents = (missing: readonly string[]): Step[] => missing.map((path) => ({ kind: 'makeParent', path }));

const taken = (path: string): Error => new Error(`${quoted(path)} already exists in ${quoted(parentPath(path))}.`);

export async function planCreate(disk: Disk, user: User, path: string, kind: 'file' | 'folder'): Promise<Step[]> {
  const missing = await checkCanArrive(disk, user, path);
  if (await disk.stat(path)) throw taken(path);
  const backup = backupOf(kind === 'file' ? { kind, bytes: new Uint8Array() } : { kind });
  return [...makeParents(missing), { kind: 'make', path, backup }];
}

export async function planRename(disk: Disk, user: User, from: string, to: string): Promise<Step[]> {
  await checkCanLeave(disk, user, from);
  const missing = await checkCanArrive(disk, user, to);
  if (await holds(disk, from, parentPath(missing[0] ?? to))) throw new Error('A folder cannot be moved into itself.');
  if ((await disk.stat(to)) && !(await isRespelling(disk, from, to))) throw taken(to);
  return [...makeParents(missing), { kind: 'move', from, path: to }];
}

/** Never replaces: a name that is taken gets "copy". With no folder, each copy stands beside its source. */
export async function planCopy(disk: Disk, user: User, sources: readonly string[], folder?: string): Promise<Step[]> {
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
  disk: Disk,
  user: User,
  sources: readonly string[],
  folder: string,
  ask: boolean,
): Promise<Step[]> {
  const moving = (await outermost(disk, sources)).filter((path) => parentPath(path) !== folder && path !== folder);
  if (moving.length === 0) return [];
  await checkCanReceive(disk, user, folder);
  for (const source of moving) await checkCanMove(disk, user, source, folder);
  if (new Set(moving.map(baseName)).size < moving.length)
    throw new Error('Two of the items have the same name, so nothing was moved.');
  const question = `Move ${subjectOf(moving)} into ${quoted(folder)}?`;
  if (ask && !(await user.confirm({ question, detail: listOf(moving), action: 'Move', removes: [] }))) return [];

  const removals: Step[] = [];
  const moves: Step[] = [];
  for (const from of moving) {
    const path = childPath(folder, baseName(from));
    const existing = await asListed(disk, path);
    const room = existing ? await planReplace(disk, user, existing, moving) : [];
    if (!room) continue;
    removals.push(...room);
    moves.push({ kind: 'move', from, path });
  }
  return [...removals, ...moves];
}

async function checkCanMove(disk: Disk, user: User, source: string, folder: string): Promise<void> {
  await checkCanLeave(disk, user, source);
  const home = parentPath(source);
  if (await isSameFolder(disk, home, folder))
    throw new Error(`${quoted(source)} is already there: ${quoted(folder)} and ${quoted(home)} are the same folder.`);
  if (await holds(disk, source, folder)) throw new Error('A folder cannot be moved into itself.');
}

async function planReplace(
  disk: Disk,
  user: User,
  existing: string,
  moving: readonly string[],
): Promise<Step[] | undefined> {
  for (const source of moving) {
    if (await holds(disk, existing, parentPath(source)))
      throw new Error(`${quoted(existing)} holds what is being moved, so it cannot be replaced.`);
    if (await leadsTo(disk, source, existing))
      throw new Error(`${quoted(source)} is a link to the ${quoted(existing)} that it would replace.`);
  }
  return planRemoval(disk, user, {
    paths: [existing],
    question: `${quoted(existing)} already exists in ${quoted(parentPath(existing))}. Replace it?`,
    preface: 'The one that is there now is deleted, and does not go to the Trash.',
    action: 'Replace',
  });
}
