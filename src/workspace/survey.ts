// Lists all that git does not ignore, for edits that must miss no file.
import type { Uri } from 'vscode';
import { hasRawBytes } from '../platform/raw-names';
import { relativePath } from '../platform/paths';
import type { FileSurvey } from '../shared/workspace-files';
import type { Entry } from './core/entries';
import { traverse } from './core/traverse';
import { uriOfPath } from './disks';
import { createIndex } from './root';

/** Version control's own folders and installed packages, which are nobody's source even where no rule ignores them. */
const exclude = { '**/{.git,.hg,.svn,.jj,node_modules}': true };

/** A walk of its own, since the index leaves out what `files.exclude` hides, and is stale where nothing watches. */
export async function survey(folders: readonly Uri[]): Promise<FileSurvey> {
  const uris = new Map<string, Uri>();
  const unlisted: FileSurvey['unlisted'] = [];
  const indexes = folders.map((folder) => createIndex(folder, {}, { exclude, showHidden: false }));
  const realRoots = await Promise.all(indexes.map(async ({ disk, path }) => (await disk.realPath?.(path)) ?? path));
  for (const [i, index] of indexes.entries()) {
    await index.read();
    const uriOf = (entry: Entry): Uri => uriOfPath(folders[i], index.diskPathOf(entry));
    const add = (uri: Uri): void => void uris.set(`${uri.scheme}://${uri.authority}${uri.path}`, uri);
    const links: Entry[] = [];
    const visit = (entry: Entry): boolean => {
      if (entry.hidden) return false;
      if (hasRawBytes(entry.name)) unlisted.push({ uri: uriOf(entry), reason: 'its name is not UTF-8' });
      else if (entry.kind === 'file') add(uriOf(entry));
      else if (entry.kind === 'link') links.push(entry);
      else if (entry.kind === 'folder' && entry.state !== 'read')
        unlisted.push({ uri: uriOf(entry), reason: 'the folder cannot be listed' });
      return !hasRawBytes(entry.name);
    };
    if (visit(index.root)) await traverse(index.root, visit);
    for (const link of links) {
      const real = await index.disk.realPath?.(index.diskPathOf(link)).catch(() => undefined);
      // What a link leads to inside the workspace is listed under its own name.
      if (real !== undefined && realRoots.every((root) => relativePath(root, real) === undefined))
        unlisted.push({ uri: uriOf(link), reason: 'it is a link that leads out of the workspace' });
    }
  }
  return { uris: [...uris.values()], unlisted };
}
