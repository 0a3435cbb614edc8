import { readPlainFile, type FileSystem, type Stat } from '../../platform/file-system';
import { decodeText } from '../../shared/core/encoding';
import { baseName, childPath, parentPath, portablePath, resolvePath } from '../../shared/core/paths';
import { isTrue, parseGitConfig } from './git-config';
import type { GitEnvironment } from './git-environment';
import { IgnoreRules } from './ignore-rules';
import { asBytes, compileGlob, foldCase, matchesPath } from './wildmatch';

const maxRuleFileBytes = 1_000_000;
/** Git's own bound, which also ends a file that includes itself. */
const maxIncludeDepth = 10;

/** Finds and reads the files that decide what git ignores. */
export class RuleReader {
  /** Rule files that were looked for, other than the .gitignore files below the root. They need watching. */
  readonly consulted = new Set<string>();

  constructor(
    private readonly disk: FileSystem,
    private readonly environment: GitEnvironment,
  ) {}

  /** What a folder inherits from the repository around it, and whether that repository ignores it whole. */
  async above(path: string): Promise<{ rules: IgnoreRules; ignored: boolean }> {
    const chain = [path];
    while (!(await this.stat(childPath(chain[0], '.git')))) {
      if (parentPath(chain[0]) === chain[0]) return { rules: IgnoreRules.empty(), ignored: false };
      chain.unshift(parentPath(chain[0]));
    }
    let rules = IgnoreRules.empty();
    for (let i = 0; i + 1 < chain.length; i++) {
      const ignoreFile = childPath(chain[i], '.gitignore');
      this.consulted.add(ignoreFile);
      rules = await this.inside(chain[i], rules, i === 0, (await this.stat(ignoreFile))?.kind === 'file');
      const name = baseName(chain[i + 1]);
      if (rules.matcher()(name, true)) return { rules, ignored: true };
      rules = rules.enter(name);
    }
    return { rules, ignored: false };
  }

  /** The rules for a folder's entries. A repository starts afresh: the one around it has no say inside. */
  async inside(path: string, inherited: IgnoreRules, hasGit: boolean, hasIgnoreFile: boolean): Promise<IgnoreRules> {
    const rules = (hasGit && (await this.repository(path))) || inherited;
    return hasIgnoreFile
      ? rules.with(await readPlainFile(this.disk, childPath(path, '.gitignore'), maxRuleFileBytes))
      : rules;
  }

  private async repository(top: string): Promise<IgnoreRules | undefined> {
    const gitFolder = await this.gitFolder(top);
    if (!gitFolder) return undefined;
    const commonLink = await this.text(`${gitFolder}/commondir`);
    const common = commonLink ? this.resolve(gitFolder, commonLink.trim()) : gitFolder;
    const config = new Map<string, string>();
    for (const file of [...this.environment.configFiles, `${common}/config`])
      await this.readConfig(file, gitFolder, config, 0);
    if (isTrue(config.get('extensions.worktreeconfig')))
      await this.readConfig(`${gitFolder}/config.worktree`, gitFolder, config, 0);

    const configured = config.get('core.excludesfile');
    const globalFile =
      configured === undefined ? this.environment.defaultIgnoreFile : configured && this.resolve(top, configured);
    return IgnoreRules.empty(isTrue(config.get('core.ignorecase')))
      .with(globalFile ? await this.bytes(globalFile) : undefined)
      .with(await this.bytes(`${common}/info/exclude`));
  }

  /** In a submodule or a linked work tree, .git is a file that names the folder. */
  private async gitFolder(top: string): Promise<string | undefined> {
    const dotGit = childPath(top, '.git');
    if ((await this.stat(dotGit, true))?.kind === 'folder') return dotGit;
    const target = /^gitdir: (.+)/.exec((await this.text(dotGit)) ?? '');
    return target ? this.resolve(top, target[1].trim()) : undefined;
  }

  private async readConfig(file: string, gitFolder: string, config: Map<string, string>, depth: number): Promise<void> {
    for (const { key, value } of parseGitConfig((await this.text(file)) ?? '')) {
      if (!this.includes(key, file, gitFolder)) config.set(key, value);
      else if (depth < maxIncludeDepth)
        await this.readConfig(this.resolve(parentPath(file), value), gitFolder, config, depth + 1);
    }
  }

  private includes(key: string, file: string, gitFolder: string): boolean {
    const condition = /^includeif\.gitdir(\/i)?:(.+)\.path$/.exec(key);
    if (!condition) return key === 'include.path';
    const [, ignoreCase, written] = condition;
    const rooted = /^(~?\/|\.\/|[a-z]:)/i.test(written)
      ? this.resolve(parentPath(file), written)
      : `**/${written.replace(/\/$/, '')}`;
    const glob = compileGlob(asBytes(written.endsWith('/') ? `${rooted}/**` : rooted), Boolean(ignoreCase));
    const subject = ignoreCase ? foldCase(asBytes(gitFolder)) : asBytes(gitFolder);
    return glob !== undefined && matchesPath(glob, subject.split('/'));
  }

  private resolve(folder: string, written: string): string {
    const { home } = this.environment;
    return resolvePath(folder, portablePath(home && written.startsWith('~/') ? home + written.slice(1) : written));
  }

  private stat(path: string, followLink = false): Promise<Stat | undefined> {
    return this.disk.stat(path, followLink).catch(() => undefined);
  }

  private bytes(path: string): Promise<Uint8Array | undefined> {
    this.consulted.add(path);
    return readPlainFile(this.disk, path, maxRuleFileBytes);
  }

  private async text(path: string): Promise<string | undefined> {
    const bytes = await this.bytes(path);
    return bytes && decodeText(bytes);
  }
}
