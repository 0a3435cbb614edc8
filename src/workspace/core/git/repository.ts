import { childPath } from '../../../platform/paths';
import { isTrue } from './config';
import type { RuleFiles } from './rule-files';
import { readSettings, type GitFolders } from './settings';

export interface Repository extends GitFolders {
  readonly ignoreCase: boolean;
  /** Git reads each name on the disk in the Unicode form NFC. */
  readonly precompose: boolean;
  /** The length of an object's name. */
  readonly idBytes: number;
  readonly globalIgnoreFile: string | undefined;
}

/** In a submodule or a linked work tree, .git is a file that names the folder. */
async function gitFolderOf(top: string, files: RuleFiles): Promise<string | undefined> {
  const dotGit = childPath(top, '.git');
  const stat = await files.stat(dotGit, true);
  if (stat?.kind !== 'file') return stat && files.realPath(dotGit);
  const target = /^gitdir: (.+)/.exec((await files.text(dotGit)) ?? '');
  return target ? files.realPath(files.resolve(await files.realPath(top), target[1].trim())) : undefined;
}

/** Undefined unless git would take the folder for the top of a work tree. An empty or stale .git does not make one. */
export async function gitFoldersAt(top: string, files: RuleFiles): Promise<GitFolders | undefined> {
  const gitFolder = await gitFolderOf(top, files);
  if (!gitFolder) return undefined;
  const commonLink = await files.text(`${gitFolder}/commondir`);
  const commonFolder = commonLink ? files.resolve(gitFolder, commonLink.trim()) : gitFolder;
  const head = (await files.text(`${gitFolder}/HEAD`)) ?? '';
  let isWhole = /^(ref:\s*refs\/|[\da-f]{40})/i.test(head);
  for (const needed of [`${commonFolder}/objects`, `${commonFolder}/refs`]) {
    // Watched only while they are missing, since every commit changes them.
    if (await files.stat(needed, true)) files.consulted.delete(needed);
    else {
      files.consulted.add(needed);
      isWhole = false;
    }
  }
  return isWhole ? { gitFolder, commonFolder, branch: /^ref:\s*refs\/heads\/(.+)/.exec(head)?.[1] } : undefined;
}

export async function repositoryAt(top: string, files: RuleFiles): Promise<Repository | undefined> {
  const folders = await gitFoldersAt(top, files);
  if (!folders) return undefined;
  const settings = await readSettings(folders, childPath(top, '.git'), files);
  const configured = settings.get('core.excludesfile');
  return {
    ...folders,
    ignoreCase: isTrue(settings.get('core.ignorecase')),
    precompose: files.environment.canPrecompose === true && isTrue(settings.get('core.precomposeunicode')),
    idBytes: settings.get('extensions.objectformat') === 'sha256' ? 32 : 20,
    globalIgnoreFile:
      configured === undefined ? files.environment.defaultIgnoreFile : configured && files.resolve(top, configured),
  };
}
