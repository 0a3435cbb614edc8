// What is checked before anything is touched, so that a refusal can name its cause.
import { causeOf } from '../../../platform/causes';
import type { Disk } from '../../../platform/disk';
import { eachInSlices } from '../../../platform/pace';
import { parentPath } from '../../../platform/paths';
import type { Contents } from './contents';
import { missingParents } from './places';
import type { User } from './user';
import { quoted } from './wording';

function checkSetting(user: User, path: string): void {
  const setting = user.readOnlySetting(path);
  if (setting) throw new Error(`${quoted(path)} is read-only, because of the setting ${setting}.`);
}

async function checkFolder(disk: Disk, folder: string): Promise<void> {
  const kind = (await disk.stat(folder, true))?.kind;
  if (!kind) throw new Error(`The folder ${quoted(folder)} no longer exists.`);
  if (kind !== 'folder') throw new Error(`${quoted(folder)} is not a folder.`);
  await disk.checkWritable(folder).catch((error) => {
    throw new Error(`The folder ${quoted(folder)} cannot be changed: ${causeOf(error)}.`);
  });
}

export async function checkExists(disk: Disk, path: string): Promise<void> {
  if (!(await disk.stat(path))) throw new Error(`${quoted(path)} no longer exists in ${quoted(parentPath(path))}.`);
}

export async function checkCanLeave(disk: Disk, user: User, path: string): Promise<void> {
  await checkExists(disk, path);
  checkSetting(user, path);
  await checkFolder(disk, parentPath(path));
}

export async function checkCanReceive(disk: Disk, user: User, folder: string): Promise<void> {
  checkSetting(user, folder);
  await checkFolder(disk, folder);
}

/** For a path whose folders may not exist yet. Gives those that do not. */
export async function checkCanArrive(disk: Disk, user: User, path: string): Promise<string[]> {
  const missing = await missingParents(disk, path);
  await checkCanReceive(disk, user, parentPath(missing[0] ?? path));
  return missing;
}

export async function checkCanEmpty(disk: Disk, user: User, { entries }: Contents): Promise<void> {
  const folders = new Set<string>();
  await eachInSlices(entries, ({ path }, i) => {
    checkSetting(user, path);
    if (i > 0) folders.add(parentPath(path));
  });
  for (const folder of folders) await checkFolder(disk, folder);
}
