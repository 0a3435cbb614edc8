import { parentPath } from '../../../platform/paths';
import { isTrue, parseGitConfig, type ConfigEntry } from './config';
import type { RuleFiles } from './rule-files';
import { asBytes, compileGlob, foldCase, matchesPath } from './wildmatch';

/** Git's own bound, which also ends a file that includes itself. */
const maxIncludeDepth = 10;

export interface GitFolders {
  readonly gitFolder: string;
  /** What all work trees of a repository share. */
  readonly commonFolder: string;
  readonly branch: string | undefined;
}

/** What an `includeIf` can ask about. */
interface Facts {
  /** As it was reached, and with its links followed. */
  readonly gitFolders: readonly string[];
  readonly branch: string | undefined;
  readonly remoteUrls: readonly string[];
}

function matches(pattern: string, subject: string, ignoreCase = false): boolean {
  const glob = compileGlob(asBytes(pattern), ignoreCase);
  const bytes = ignoreCase ? foldCase(asBytes(subject)) : asBytes(subject);
  return glob !== undefined && matchesPath(glob, bytes.split('/'));
}

function isInclude(key: string, file: string, facts: Facts, files: RuleFiles): boolean {
  const condition = /^includeif\.(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.+)\.path$/.exec(key);
  if (!condition) return key === 'include.path';
  const [, kind, written] = condition;
  if (kind.startsWith('hasconfig')) return facts.remoteUrls.some((url) => matches(written, url));
  const stem = written.replace(/\/$/, '');
  const below = written.endsWith('/') ? '/**' : '';
  if (kind === 'onbranch') return facts.branch !== undefined && matches(stem + below, facts.branch);
  const rooted = /^(~?\/|\.\/|[a-z]:)/i.test(written) ? files.resolve(parentPath(file), written) : `**/${stem}`;
  return facts.gitFolders.some((folder) => matches(rooted + below, folder, kind === 'gitdir/i'));
}

async function entriesOf(file: string, facts: Facts, files: RuleFiles, depth = 0): Promise<ConfigEntry[]> {
  let entries: ConfigEntry[] = [];
  for (const entry of parseGitConfig((await files.text(file)) ?? '')) {
    if (!isInclude(entry.key, file, facts, files)) entries.push(entry);
    else if (depth < maxIncludeDepth)
      entries = entries.concat(await entriesOf(files.resolve(parentPath(file), entry.value), facts, files, depth + 1));
  }
  return entries;
}

/** The settings in force in a repository, by the keys of `ConfigEntry`. */
export async function readSettings(
  folders: GitFolders,
  reachedAs: string,
  files: RuleFiles,
): Promise<Map<string, string>> {
  const { gitFolder, commonFolder, branch } = folders;
  async function readAll(remoteUrls: string[]): Promise<ConfigEntry[]> {
    const facts = { gitFolders: [gitFolder, reachedAs], branch, remoteUrls };
    const paths = [...files.environment.configFiles, `${commonFolder}/config`];
    const entries = (await Promise.all(paths.map((path) => entriesOf(path, facts, files)))).flat();
    const perWorkTree = isTrue(entries.findLast(({ key }) => key === 'extensions.worktreeconfig')?.value);
    return perWorkTree ? entries.concat(await entriesOf(`${gitFolder}/config.worktree`, facts, files)) : entries;
  }
  let entries = await readAll([]);
  // A remote may be named after the condition that asks for it.
  if (entries.some(({ key }) => key.startsWith('includeif.hasconfig:')))
    entries = await readAll(entries.filter(({ key }) => /^remote\..+\.url$/.test(key)).map(({ value }) => value));
  return new Map(entries.map(({ key, value }) => [key, value]));
}
