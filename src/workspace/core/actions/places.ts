// Questions about paths that only the disk can answer, since links and letter case give one entry several paths.
import type { Disk } from '../../../platform/disk';
import { baseName, childPath, parentPath, relativePath } from '../../../platform/paths';
import { copyName } from '../names';

export const isWithin = (path: string, folder: string): boolean => relativePath(folder, path) !== undefined;

export const pathBelow = (top: string, below: string): string => (below ? childPath(top, below) : top);

/** The entry's path with no link in its folders. */
export async function realPlace(disk: Disk, path: string): Promise<string> {
  // Its folders may not be made yet.
  for (let above = parentPath(path); above !== parentPath(above); above = parentPath(above)) {
    const real = await disk.realPath(above);
    if (real) return childPath(real, relativePath(above, path)!);
  }
  return path;
}

export async function isSameFolder(disk: Disk, a: string, b: string): Promise<boolean> {
  return a === b || (await disk.folderId(a)) === (await disk.folderId(b));
}

/** Whether `folder` is the entry or lies inside it, by any path. */
export async function holds(disk: Disk, entry: string, folder: string): Promise<boolean> {
  if (isWithin(folder, entry)) return true;
  if ((await disk.stat(entry))?.kind !== 'folder') return false;
  const id = await disk.folderId(entry);
  const existing = await nearestExisting(disk, folder);
  for (let at = (await disk.realPath(existing)) ?? existing; at !== parentPath(at); at = parentPath(at)) {
    if ((await disk.folderId(at)) === id) return true;
  }
  return false;
}

/** Whether a link leads to an entry, or into it. */
export async function leadsTo(disk: Disk, link: string, entry: string): Promise<boolean> {
  const end = (await disk.stat(link))?.kind === 'link' ? await disk.realPath(link) : undefined;
  const real = end && (await disk.realPath(entry));
  return end !== undefined && real !== undefined && isWithin(end, real);
}

/** Leaves out the entries that go along with another, and second paths to one entry. */
export async function outermost(disk: Disk, paths: readonly string[]): Promise<string[]> {
  const byPlace = new Map<string, string>();
  for (const path of paths) byPlace.set(await realPlace(disk, path), path);
  const given = new Set(paths);
  const hasAbove = (path: string, others: { has(path: string): boolean }): boolean => {
    for (let at = path; at !== parentPath(at); at = parentPath(at)) if (others.has(parentPath(at))) return true;
    return false;
  };
  return [...byPlace].filter(([place, path]) => !hasAbove(place, byPlace) && !hasAbove(path, given)).map(([, p]) => p);
}

/** The path itself if nothing is there, else one with "copy" in its name. */
export async function freePath(
  disk: Disk,
  path: string,
  isFolder: boolean,
  promised: ReadonlySet<string> = new Set(),
): Promise<string> {
  let free = path;
  for (let attempt = 1; promised.has(free) || (await disk.stat(free)); attempt++)
    free = childPath(parentPath(path), copyName(baseName(path), isFolder, attempt));
  return free;
}

export async function removeIfThere(disk: Disk, path: string): Promise<void> {
  if (await disk.stat(path)) await disk.remove(path);
}

/** The folders above a path that do not exist yet, outermost first. */
export async function missingParents(disk: Disk, path: string): Promise<string[]> {
  const missing: string[] = [];
  for (let at = parentPath(path); at !== parentPath(at) && !(await disk.stat(at)); at = parentPath(at))
    missing.unshift(at);
  return missing;
}

/** The folder itself, or the last one on the way to it if it is not made yet. */
export async function nearestExisting(disk: Disk, folder: string): Promise<string> {
  return (await disk.stat(folder)) ? folder : parentPath((await missingParents(disk, folder)).at(0) ?? folder);
}
