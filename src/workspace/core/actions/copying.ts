// Makes an entry again with all that `mv` keeps between file systems: links, hard links, modes, owners and times.
import type { Details, Disk } from '../../../platform/disk';
import type { Kind } from '../../../platform/file-system';
import { relativePath } from '../../../platform/paths';
import { obstacleToCopy, survey } from './contents';
import type { Backup } from './memory-store';
import { pathBelow } from './places';

export interface Original {
  /** Its path from the top entry, which is at ''. */
  readonly below: string;
  readonly kind: Kind;
  readonly details: Details;
}

/** Folders come before what they hold. */
export async function originalsOf(disk: Disk, top: string): Promise<Original[]> {
  const contents = await survey(disk, top, Infinity);
  const obstacle = obstacleToCopy([contents]);
  if (obstacle) throw new Error(obstacle);
  const originals: Original[] = [];
  for (const { path, stat } of contents.entries)
    originals.push({ below: relativePath(top, path)!, kind: stat.kind, details: await disk.details(path) });
  return originals;
}

async function copyOne(disk: Disk, kind: Kind, from: string, to: string): Promise<void> {
  await (kind === 'file' ? disk.copyFile(from, to) : disk.make(to, await disk.load(from)));
}

async function rebuild<T extends Original>(
  disk: Disk,
  originals: readonly T[],
  top: string,
  make: (original: T, path: string) => Promise<void>,
): Promise<void> {
  const firstNames = new Map<string | undefined, string>();
  for (const original of originals) {
    const path = pathBelow(top, original.below);
    const { sharedInode } = original.details;
    const firstName = firstNames.get(sharedInode);
    // A disk without hard links gets separate files.
    await (firstName ? disk.hardLink(firstName, path).catch(() => make(original, path)) : make(original, path));
    if (sharedInode) firstNames.set(sharedInode, path);
  }
  // From the inside out, since filling a folder changes its time, and its mode may forbid that.
  for (const { below, details } of originals.toReversed()) await disk.setAttributes(pathBelow(top, below), details);
}

/** A new entry of the same content, as `cp -R` makes one. */
export async function copyContent(disk: Disk, from: string, to: string): Promise<void> {
  for (const { below, kind } of await originalsOf(disk, from))
    await copyOne(disk, kind, pathBelow(from, below), pathBelow(to, below));
}

export async function copyExactly(disk: Disk, from: string, to: string): Promise<readonly Original[]> {
  const originals = await originalsOf(disk, from);
  await rebuild(disk, originals, to, ({ below, kind }, path) => copyOne(disk, kind, pathBelow(from, below), path));
  return originals;
}

/** What is there already stays as it is, so this also mends a removal that failed halfway. */
export async function restoreBackup(disk: Disk, backup: Backup, top: string): Promise<readonly Original[]> {
  await rebuild(disk, backup, top, async ({ item }, path) => {
    if (!(await disk.stat(path))) await disk.make(path, item);
  });
  return backup;
}
