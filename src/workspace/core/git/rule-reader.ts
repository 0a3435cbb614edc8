import { readPlainFile, type FileSystem } from '../../../platform/file-system';
import { baseName, childPath, parentPath } from '../../../platform/paths';
import type { GitEnvironment } from './environment';
import { IgnoreRules } from './ignore-rules';
import { IndexCache } from './index-cache';
import { ObjectStore } from './objects';
import { gitFoldersAt, repositoryAt } from './repository';
import { maxRuleFileBytes, RuleFiles } from './rule-files';

/** Finds and reads the files that decide what git ignores. */
export class RuleReader {
  readonly files: RuleFiles;
  readonly indexes: IndexCache;

  constructor(
    private readonly disk: FileSystem,
    environment: GitEnvironment,
    onTrackedChange: () => void,
  ) {
    this.files = new RuleFiles(disk, environment);
    this.indexes = new IndexCache(disk, onTrackedChange);
  }

  /** What a folder inherits from the repository around it, and whether that repository ignores it whole. */
  async above(path: string): Promise<{ rules: IgnoreRules; ignored: boolean }> {
    const chain = [await this.files.realPath(path)];
    while (!(await gitFoldersAt(chain[0], this.files))) {
      if (parentPath(chain[0]) === chain[0]) return { rules: IgnoreRules.empty(), ignored: false };
      chain.unshift(parentPath(chain[0]));
    }
    let rules = IgnoreRules.empty();
    for (let i = 0; i + 1 < chain.length; i++) {
      const ignoreFile = childPath(chain[i], '.gitignore');
      this.files.consulted.add(ignoreFile);
      rules = await this.inside(chain[i], rules, i === 0, (await this.files.stat(ignoreFile))?.kind === 'file');
      const name = baseName(chain[i + 1]);
      if (rules.matcher()(name, true)) return { rules, ignored: true };
      rules = rules.enter(name);
    }
    return { rules, ignored: false };
  }

  /** The rules for a folder's entries. A repository starts afresh, unless the one around it tracks files there. */
  async inside(path: string, inherited: IgnoreRules, hasGit: boolean, hasIgnoreFile: boolean): Promise<IgnoreRules> {
    const rules = (hasGit && !inherited.tracked && (await this.repository(path))) || inherited;
    const { tracked, objects, ignoreCase } = rules;
    if (tracked?.treeId && objects) await tracked.expand(objects, ignoreCase);
    if (hasIgnoreFile)
      return rules.withOwn(await readPlainFile(this.disk, childPath(path, '.gitignore'), maxRuleFileBytes));
    return tracked?.ignoreFileId ? rules.with(await objects?.read(tracked.ignoreFileId)) : rules;
  }

  private async repository(top: string): Promise<IgnoreRules | undefined> {
    const repository = await repositoryAt(top, this.files);
    if (!repository) return undefined;
    const { gitFolder, commonFolder, globalIgnoreFile, ignoreCase, precompose } = repository;
    this.files.consulted.add(`${gitFolder}/index`);
    const objects = new ObjectStore(this.disk, `${commonFolder}/objects`);
    return IgnoreRules.empty(ignoreCase, await this.indexes.trackedIn(repository), objects, precompose)
      .with(globalIgnoreFile ? await this.files.bytes(globalIgnoreFile) : undefined)
      .with(await this.files.bytes(`${commonFolder}/info/exclude`));
  }
}
