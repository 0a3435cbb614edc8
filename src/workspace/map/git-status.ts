import * as vscode from 'vscode';
import { rootOf, type Entry, type Folder, type Leaf } from '../core/entries';
import type { FolderIndex } from '../core/folder-index';
import type { GitStatus } from '../core/map/colorings';
import { relativePath } from '../../platform/paths';
import { pathOfUri } from '../disks';

// The parts of the built-in Git extension's API that are used here.
type Changes = readonly { uri: vscode.Uri; status: number }[] | undefined;

interface GitRepository {
  readonly rootUri: vscode.Uri;
  readonly state: Record<'indexChanges' | 'workingTreeChanges' | 'untrackedChanges' | 'mergeChanges', Changes> & {
    readonly HEAD: unknown;
    readonly onDidChange: vscode.Event<void>;
  };
}

export interface GitApi {
  readonly repositories: readonly GitRepository[];
  readonly onDidOpenRepository: vscode.Event<GitRepository>;
}

/** By the API's numbers. Any other change to a file that exists is a modification. */
const statusNames: Partial<Record<number, GitStatus>> = {
  1: 'Added',
  3: 'Renamed',
  4: 'Added',
  7: 'Untracked',
  9: 'Added',
  10: 'Renamed',
};

/** Undefined in Restricted Mode, on the web, and without git. */
export async function gitApi(): Promise<GitApi | undefined> {
  const git = await vscode.extensions
    .getExtension<{ enabled: boolean; getAPI(version: 1): GitApi }>('vscode.git')
    ?.activate();
  return git?.enabled ? git.getAPI(1) : undefined;
}

export function watchGit(git: GitApi, changed: () => void, subscriptions: vscode.Disposable[]): void {
  const watchOne = (repository: GitRepository): unknown =>
    repository.state.onDidChange(changed, undefined, subscriptions);
  git.repositories.forEach(watchOne);
  git.onDidOpenRepository(watchOne, undefined, subscriptions);
}

/** A file counts as unchanged only in a repository that the Git extension has read. */
export function statusReader(
  git: GitApi | undefined,
  indexes: readonly FolderIndex[],
  ignoredIn: readonly FolderIndex[],
): (file: Leaf) => GitStatus {
  const changed = new Map<string, GitStatus>();
  const tops = new Set<string>();
  for (const { rootUri, state } of git?.repositories ?? []) {
    if (state.HEAD) tops.add(pathOfUri(rootUri));
    for (const { uri, status } of [state.workingTreeChanges, state.untrackedChanges, state.indexChanges].flatMap(
      (list) => list ?? [],
    ))
      changed.set(pathOfUri(uri), statusNames[status] ?? 'Modified');
    for (const { uri } of state.mergeChanges ?? []) changed.set(pathOfUri(uri), 'Conflict');
  }
  const byRoot = new Map<Entry, FolderIndex>([...indexes, ...ignoredIn].map((index) => [index.root, index]));
  const places = new WeakMap<Folder, { prefix: string; isRead: boolean; isIgnored: boolean }>();

  function placeOf(folder: Folder): { prefix: string; isRead: boolean; isIgnored: boolean } {
    let repository = folder;
    while (repository.parent && !repository.get('.git')) repository = repository.parent;
    const index = byRoot.get(rootOf(folder));
    const top = index?.diskPathOf(repository) ?? '';
    const isRead = repository.get('.git')
      ? tops.has(top)
      : [...tops].some((each) => relativePath(each, top) !== undefined);
    return {
      prefix: `${index?.diskPathOf(folder)}/`,
      isRead,
      isIgnored: index !== undefined && ignoredIn.includes(index),
    };
  }

  return (file) => {
    const place = places.get(file.parent) ?? placeOf(file.parent);
    places.set(file.parent, place);
    if (place.isIgnored) return 'Ignored';
    return changed.get(place.prefix + file.name) ?? (place.isRead && !file.hidden ? 'Unchanged' : 'Unknown');
  };
}
