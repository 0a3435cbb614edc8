// Windows and macOS answer to a name in any letter case, and macOS in any Unicode form too. So one entry has many
// paths. Its identity, for the tree, Undo and the colors alike, is the path as its folders list it.
import { eachInStrides } from './pace';
import { baseName, childPath, parentPath, relativePath } from './paths';
import type { FileSystem } from './file-system';

type Lister = Pick<FileSystem, 'list' | 'names' | 'stat'>;

/** Equal for all the spellings that a disk may take for one. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** The name in another letter case and in another Unicode form, where it has those. */
function otherSpellings(name: string): string[] {
  // A letter from A to Z if there is one, since disks differ on the others.
  const letter = /[a-z]/i.test(name) ? /[a-z]/i : /[\p{Ll}\p{Lu}]/u;
  const otherCase = name.replace(letter, (each) =>
    each === each.toLowerCase() ? each.toUpperCase() : each.toLowerCase(),
  );
  const otherForm = name.normalize(name === name.normalize('NFC') ? 'NFD' : 'NFC');
  return [otherCase, otherForm].filter((each) => each !== name);
}

/** Whether a folder answers to a name that it does not list. Undefined if none of its names can tell. */
export async function ignoresSpelling(
  disk: Lister,
  folder: string,
  names: readonly string[],
): Promise<boolean | undefined> {
  const name = names.find((each) => /[a-z]/i.test(each) && !names.includes(otherSpellings(each)[0]));
  return name === undefined ? undefined : (await disk.stat(childPath(folder, otherSpellings(name)[0]))) !== undefined;
}

/** Finds how paths are listed. It keeps the listings that it needed, so make a new one after a change on the disk. */
export class Spellings {
  private readonly listings = new Map<string, Promise<{ names: Set<string>; byFolded: Map<string, string> }>>();

  constructor(private readonly disk: Lister) {}

  /** The name itself if nothing answers to it. On a disk that minds spelling, this lists nothing. */
  async nameIn(folder: string, name: string): Promise<string> {
    const answers = (each: string): Promise<unknown> => this.disk.stat(childPath(folder, each)).catch(() => undefined);
    if (!(await Promise.all(otherSpellings(name).map(answers))).some(Boolean) || !(await answers(name))) return name;
    const { names, byFolded } = await this.listingOf(folder);
    return names.has(name) ? name : (byFolded.get(folded(name)) ?? name);
  }

  /** `top` keeps its spelling, as a workspace folder keeps the one that it was opened with. So does what is not there. */
  async pathBelow(top: string, path: string): Promise<string> {
    const depth = childPath(top, '').split('/').length - 1;
    const names = path.split('/');
    const ownTop = names.slice(0, depth).join('/');
    const isOtherTop = relativePath(top, path) === undefined;
    if (isOtherTop && (folded(ownTop) !== folded(top) || !(await this.isSpellingOf(top, ownTop)))) return path;
    let listed = top;
    for (const name of names.slice(depth).filter(Boolean)) listed = childPath(listed, await this.nameIn(listed, name));
    return listed;
  }

  private async isSpellingOf(folder: string, other: string): Promise<boolean> {
    const [ours, theirs] = await Promise.all([folder, other].map((path) => this.disk.stat(path, true)));
    return ours !== undefined && ours.created === theirs?.created && ours.modified === theirs.modified;
  }

  private listingOf(folder: string): Promise<{ names: Set<string>; byFolded: Map<string, string> }> {
    const read = async (): ReturnType<Spellings['listingOf']> => {
      const names = await (this.disk.names?.(folder) ??
        this.disk.list(folder).then((all) => all.map(({ name }) => name)));
      const listing = { names: new Set<string>(), byFolded: new Map<string, string>() };
      await eachInStrides(names, (name) => {
        listing.names.add(name);
        listing.byFolded.set(folded(name), name);
      });
      return listing;
    };
    if (!this.listings.has(folder)) this.listings.set(folder, read());
    return this.listings.get(folder)!;
  }
}

/** The path with its last name as the folder lists it. Undefined if nothing answers to it. */
export async function asListed(disk: Lister, path: string): Promise<string | undefined> {
  if (!(await disk.stat(path))) return undefined;
  return childPath(parentPath(path), await new Spellings(disk).nameIn(parentPath(path), baseName(path)));
}

/** Whether `to` is only another spelling of `from`. */
export async function isRespelling(disk: Lister, from: string, to: string): Promise<boolean> {
  return from !== to && folded(from) === folded(to) && (await asListed(disk, to)) === from;
}
