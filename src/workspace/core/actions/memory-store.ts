import type { Disk, Item } from '../../../platform/disk';
import { countOf, formatBytes } from '../../../shared/core/text';
import { bytesIn, obstacleToCopy, type Contents } from './contents';
import { originalsOf, type Original } from './copying';
import { pathBelow } from './places';
import { memoryLifetimeMs } from './storage-layout';

const maxBackupBytes = 32_000_000;
const maxBackupEntries = 5000;
const maxTotalBytes = 128_000_000;

/** An entry and all that is in it, with the content of each file. */
export type Backup = readonly (Original & { readonly item: Item })[];

/** The copies that must not reach a disk. Each stays for its whole lifetime, whatever is deleted after it. */
export class MemoryStore {
  private readonly backups = new Map<string, { backup: Backup; bytes: number; until: number }>();

  get bytes(): number {
    return [...this.backups.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  }

  get size(): number {
    return this.backups.size;
  }

  /** Why these cannot be kept, to stand after a colon. */
  obstacle(all: readonly Contents[]): string | undefined {
    const count = all.reduce((sum, { entries }) => sum + entries.length, 0);
    if (count > maxBackupEntries)
      return `Undo keeps at most ${countOf(maxBackupEntries, 'entry', 'entries')} in memory`;
    if (bytesIn(all) > maxBackupBytes)
      return `Undo keeps at most ${formatBytes(maxBackupBytes)} of one delete in memory`;
    if (this.bytes + bytesIn(all) > maxTotalBytes)
      return `Undo keeps at most ${formatBytes(maxTotalBytes)} in memory, and earlier deletes take ${formatBytes(this.bytes)}`;
    return obstacleToCopy(all);
  }

  async keep(disk: Disk, name: string, top: string): Promise<Backup> {
    const backup: Backup[number][] = [];
    for (const original of await originalsOf(disk, top))
      backup.push({ ...original, item: await disk.load(pathBelow(top, original.below)) });
    const bytes = backup.reduce((sum, { item }) => sum + (item.kind === 'file' ? item.bytes.length : 0), 0);
    this.backups.set(name, { backup, bytes, until: Date.now() + memoryLifetimeMs });
    return backup;
  }

  get(name: string): Backup | undefined {
    return this.backups.get(name)?.backup;
  }

  drop(name: string): void {
    this.backups.delete(name);
  }

  dropExpired(): void {
    for (const [name, { until }] of this.backups) if (until <= Date.now()) this.drop(name);
  }

  empty(): void {
    this.backups.clear();
  }
}
