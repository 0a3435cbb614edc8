import type { Disk } from '../../../platform/disk';
import type { Stat } from '../../../platform/file-system';
import { childPath } from '../../../platform/paths';
import { countOf, formatBytes } from '../../../shared/core/text';
import { bytesIn, maxSurveyed, obstacleToCopy, type Contents } from './contents';
import { holds, missingParents } from './places';
import { readKeptName, storageVersion } from './storage-layout';
import { quoted } from './wording';

export const maxStoredBytes = 1_000_000_000;

export interface StoredEntry {
  readonly name: string;
  /** Where it was deleted from. */
  readonly path: string;
  readonly time: number;
  readonly bytes: number;
  readonly isFolder: boolean;
}

/** Undo's folder on disk; see storage-layout.ts. Nothing in it makes way for something newer. */
export class Storage {
  constructor(
    private readonly disk: Disk,
    private readonly folder: string,
    private readonly maxBytes = maxStoredBytes,
  ) {}

  pathOf(name: string): string {
    return childPath(this.folder, name);
  }

  entryPath(name: string): string {
    return childPath(this.pathOf(name), 'entry');
  }

  async has(name: string): Promise<boolean> {
    return (await this.disk.stat(this.entryPath(name))) !== undefined;
  }

  async listing(): Promise<Stat[]> {
    return (await this.disk.stat(this.folder)) ? this.disk.list(this.folder) : [];
  }

  /** Undefined if the file is absent, damaged or of a version that this one does not know. */
  async read<T>(name: string): Promise<T | undefined> {
    if (!(await this.disk.stat(this.pathOf(name)))) return undefined;
    const item = await this.disk.load(this.pathOf(name));
    try {
      const { version, data } = JSON.parse(item.kind === 'file' ? new TextDecoder().decode(item.bytes) : '') as {
        version: unknown;
        data: T;
      };
      return version === storageVersion ? data : undefined;
    } catch {
      return undefined;
    }
  }

  async write(name: string, data: unknown): Promise<void> {
    await this.makeFoldersFor(name);
    const text = JSON.stringify({ version: storageVersion, data });
    await this.disk.write(this.pathOf(name), new TextEncoder().encode(text));
  }

  /** Why these cannot be kept, to stand after a colon. `promised` is what the same action keeps already. */
  async obstacle(all: readonly Contents[], promised: number): Promise<string | undefined> {
    const { disk, folder, maxBytes } = this;
    if (all.some(({ complete }) => !complete))
      return `Undo keeps at most ${countOf(maxSurveyed, 'entry', 'entries')} of one folder`;
    const needed = promised + bytesIn(all);
    if (needed > maxBytes) return `Undo keeps at most ${formatBytes(maxBytes)}`;
    const used = (await this.listing()).reduce((sum, { name }) => sum + (readKeptName(name)?.bytes ?? 0), 0);
    if (used + needed > maxBytes)
      return `Undo keeps at most ${formatBytes(maxBytes)}, and earlier deletes take ${formatBytes(used)}. The command "Empty Undo Storage" makes room`;
    await this.makeFoldersFor('entry');
    const copied: Contents[] = [];
    for (const contents of all) {
      if (await holds(disk, contents.path, folder)) return `${quoted(contents.path)} holds Undo's own storage`;
      if (!(await disk.canRenameInto(contents.path, folder))) copied.push(contents);
    }
    if (bytesIn(copied) > (await disk.freeBytes(folder))) return "the disk of Undo's storage has no room for a copy";
    return obstacleToCopy(copied);
  }

  /** After it, the entry can be put at `entryPath`. */
  prepare(name: string, origin: string): Promise<void> {
    return this.write(`${name}/origin.json`, origin);
  }

  /** Those of all workspaces, the latest first. */
  async entries(): Promise<StoredEntry[]> {
    const entries: StoredEntry[] = [];
    for (const { name } of await this.listing()) {
      const kept = readKeptName(name);
      const stat = kept && (await this.disk.stat(this.entryPath(name)));
      const path = stat && (await this.read<string>(`${name}/origin.json`));
      if (path) entries.push({ name, path, ...kept, isFolder: stat.kind === 'folder' });
    }
    return entries.sort((a, b) => b.time - a.time);
  }

  async drop(name: string): Promise<void> {
    // A removal can stop halfway, and what is left must not pass for the whole entry.
    if (readKeptName(name) && (await this.has(name)))
      await this.disk.move(this.entryPath(name), `${this.entryPath(name)}-dropped`);
    if (await this.disk.stat(this.pathOf(name))) await this.disk.remove(this.pathOf(name));
  }

  /** For the user alone, since a deleted file may have been protected by the folder that it was in. */
  private async makeFoldersFor(name: string): Promise<void> {
    for (const path of await missingParents(this.disk, this.pathOf(name)))
      await this.disk.make(path, { kind: 'folder', mode: 0o700 });
  }
}
