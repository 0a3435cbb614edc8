import type { Disk, Item } from '../../../platform/disk';
import { childPath, relativePath } from '../../../shared/core/paths';
import { countOf, formatBytes } from '../../../shared/core/text';
import { bytesIn, type Contents } from './contents';
import { quoted } from './wording';

const maxBackupBytes = 32_000_000;
const maxBackupEntries = 5000;

/** An entry in memory, by paths below it. The first item is the entry itself, at ''. */
export type Backup = readonly { readonly below: string; readonly item: Item }[];

export const backupOf = (item: Item): Backup => [{ below: '', item }];

export const bytesOfBackup = (backup: Backup): number =>
  backup.reduce((sum, { item }) => sum + (item.kind === 'file' ? item.bytes.length : 0), 0);

/** Why these cannot be kept for an undo, to stand after a colon. */
export function obstacleToBackup(all: readonly Contents[]): string | undefined {
  const count = all.reduce((sum, { entries }) => sum + entries.length, 0);
  if (count > maxBackupEntries) return `Undo keeps at most ${countOf(maxBackupEntries, 'entry', 'entries')}`;
  if (bytesIn(all) > maxBackupBytes) return `Undo keeps at most ${formatBytes(maxBackupBytes)}`;
  const special = all.flatMap(({ entries }) => entries).find(({ stat }) => stat.kind === 'special');
  return special && `${quoted(special.path)} is a socket, a pipe or a device`;
}

export async function backUp(disk: Disk, { path: top, entries }: Contents): Promise<Backup> {
  const backup: Backup[number][] = [];
  for (const { path } of entries) backup.push({ below: relativePath(top, path)!, item: await disk.load(path) });
  return backup;
}

const stampOf = (below: string, bytes = 0, modified = 0): string =>
  bytes > 0 ? `${below} ${bytes} ${Math.round(modified)}` : below;

/** Equal to `stampOfContents` for as long as what was made from the backup is untouched. */
export function stampOfBackup(backup: Backup): string {
  const stamps = backup.map(({ below, item }) =>
    item.kind === 'file' ? stampOf(below, item.bytes.length, item.modified) : below,
  );
  return stamps.sort().join('\0');
}

export function stampOfContents({ path: top, entries }: Contents): string {
  const stamps = entries.map(({ path, stat }) =>
    stampOf(relativePath(top, path)!, stat.kind === 'file' ? stat.bytes : 0, stat.modified),
  );
  return stamps.sort().join('\0');
}

export const pathBelow = (top: string, below: string): string => (below ? childPath(top, below) : top);

/** Puts back what a removal took before it failed. What is there stays as it is. */
export async function restoreMissing(disk: Disk, top: string, backup: Backup): Promise<void> {
  for (const { below, item } of backup) {
    const path = pathBelow(top, below);
    if (!(await disk.stat(path))) await disk.make(path, item);
  }
}
