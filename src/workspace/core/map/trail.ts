import { eachInStrides } from '../../../platform/pace';
import { pathInTree, type Entry, type Folder } from '../entries';
import type { FolderIndex } from '../folder-index';
import { memberOf, partOf, type Group, type Part, type Single } from './parts';

/** No name starts with a slash. */
const ignoredKey = '/ignored';

/** For each index on the map, one of the same folder in which just what git ignores is hidden, and is counted. */
export type WholeIndexes = ReadonlyMap<FolderIndex, FolderIndex>;

/** The outermost ignored entries below a part, each named by its path from there. Git's own folder is none of them. */
async function ignoredBelow(part: Part, wholes: WholeIndexes): Promise<Group> {
  const members: Single[] = [];
  for (const place of 'members' in part ? part.members : [part]) {
    const index = 'entry' in place ? wholes.get(place.index) : undefined;
    const top = 'entry' in place ? index?.find(place.index.diskPathOf(place.entry)) : undefined;
    if (!index || top?.kind !== 'folder') continue;
    const pathOf = (entry: Entry): string => (place === part ? '' : `${place.name}/`) + pathInTree(entry, top);
    const folders: Folder[] = [top];
    for (const folder of folders) {
      await eachInStrides(folder.entries, (entry) => {
        if (entry.hidden && entry.name !== '.git') members.push(partOf(index, entry, pathOf(entry)));
        else if (!entry.hidden && entry.kind === 'folder' && entry.hiddenEntries > 0) folders.push(entry);
      });
    }
  }
  return { key: ignoredKey, name: 'Ignored', members };
}

/** The trail to a path whose name at `depth` is the outermost ignored one. */
export const trailToIgnored = (names: readonly string[], depth: number): string[] =>
  names.toSpliced(depth, 0, ignoredKey);

/** The parts on the way from the top, as far as they still exist. */
export async function follow(top: Part, trail: readonly string[], wholes: WholeIndexes | undefined): Promise<Part[]> {
  const parts = [top];
  for (const key of trail) {
    const at = parts.at(-1)!;
    const next = key === ignoredKey ? wholes && (await ignoredBelow(at, wholes)) : memberOf(at, key);
    if (!next) break;
    parts.push(next);
  }
  return parts;
}

/** What fills the picture at the end of a way: that part, and beside it what is ignored there. */
export async function shownAt(parts: readonly Part[], wholes: WholeIndexes | undefined): Promise<Part> {
  const last = parts.at(-1)!;
  if (!wholes || parts.some(({ key }) => key === ignoredKey)) return last;
  const members = [{ ...last, key: undefined, name: 'Not ignored' }, await ignoredBelow(last, wholes)];
  return { key: last.key, name: last.name, members };
}
