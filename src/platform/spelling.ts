// Some disks answer to a name in any letter case.
import { baseName, childPath, parentPath } from '../shared/core/paths';
import type { Disk } from './disk';

export const folded = (name: string): string => name.normalize().toLowerCase();

/** The path with its last name as the folder lists it. Undefined if nothing answers to it. */
export async function asListed(disk: Disk, path: string): Promise<string | undefined> {
  if (!(await disk.stat(path))) return undefined;
  const name = baseName(path);
  const names = (await disk.list(parentPath(path))).map((entry) => entry.name);
  const listed = names.includes(name) ? name : names.find((other) => folded(other) === folded(name));
  return childPath(parentPath(path), listed ?? name);
}

/** Whether `to` is only another spelling of `from`, on a disk that ignores letter case. */
export async function isRespelling(disk: Disk, from: string, to: string): Promise<boolean> {
  return from !== to && folded(from) === folded(to) && (await asListed(disk, to)) === from;
}
