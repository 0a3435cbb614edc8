import { append } from '../../../shared/core/multimap';
import type { Import } from '../syntax/outline';
import type { Listing } from './listing';
import type { ProjectFile } from './project-file';
import { folderAround, type FolderSettings } from './resolver';

/**
 * Some packages, and all that they import. An answer is worked out from one scope alone, so it does not depend on what
 * else has been read. A scope is dropped when a file or an import in it comes or goes, and with it all that is kept by it.
 */
export class Scope {
  private importers: Map<string, ProjectFile[]> | undefined;

  constructor(
    readonly files: ReadonlyMap<string, ProjectFile>,
    readonly listing: Listing,
    private readonly folders: readonly FolderSettings[],
    /** It has every package of the workspace. */
    readonly isWholeWorkspace: boolean,
  ) {}

  settingsFor(path: string): FolderSettings | undefined {
    return folderAround(this.folders, path);
  }

  /** By any import, or by one that `follows` accepts. */
  importersOf(path: string, follows?: (request: Import) => boolean): readonly ProjectFile[] {
    if (!this.importers) {
      this.importers = new Map();
      for (const file of this.files.values())
        for (const target of new Set(file.targets)) if (target) append(this.importers, target, file);
    }
    const all = this.importers.get(path) ?? [];
    return follows
      ? all.filter((file) => file.outline.imports.some((each, i) => file.targets[i] === path && follows(each)))
      : all;
  }
}
