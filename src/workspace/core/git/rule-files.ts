import { readPlainFile, type FileSystem, type Stat } from '../../../platform/file-system';
import { decodeText } from '../../../shared/core/encoding';
import { portablePath, resolvePath } from '../../../platform/paths';
import type { GitEnvironment } from './environment';

export const maxRuleFileBytes = 1_000_000;

/** Reads git's own files, and remembers which. */
export class RuleFiles {
  /** Files that were looked for, other than the .gitignore files below the root. They need watching. */
  readonly consulted = new Set<string>();

  constructor(
    readonly disk: FileSystem,
    readonly environment: GitEnvironment,
  ) {}

  resolve(folder: string, written: string): string {
    const { home } = this.environment;
    return resolvePath(folder, portablePath(home && written.startsWith('~/') ? home + written.slice(1) : written));
  }

  stat(path: string, followLink = false): Promise<Stat | undefined> {
    return this.disk.stat(path, followLink).catch(() => undefined);
  }

  async realPath(path: string): Promise<string> {
    return (await this.disk.realPath?.(path).catch(() => undefined)) ?? path;
  }

  async bytes(path: string): Promise<Uint8Array | undefined> {
    this.consulted.add(path);
    const bytes = await readPlainFile(this.disk, path, maxRuleFileBytes);
    // An edit through a link is reported for its target alone.
    if (bytes) this.consulted.add(await this.realPath(path));
    return bytes;
  }

  async text(path: string): Promise<string | undefined> {
    const bytes = await this.bytes(path);
    return bytes && decodeText(bytes);
  }
}
