// Tells whether the entry at a path is still the one that an action left there, and finds that one if it has moved.
import type { Disk } from '../../../platform/disk';
import type { Kind } from '../../../platform/file-system';
import { eachInStrides } from '../../../platform/pace';
import { childPath, parentPath } from '../../../platform/paths';
import { hashText } from '../../../structures/hash';
import type { User } from './user';

const maxSampledBytes = 256_000;
const maxSamples = 64;
const maxSearched = 50_000;
/** Comments, imports and lines with no word, which different files share. */
const boilerplate = /^(?:\/[/*]|[*#]|<!--|-- |(?:import|from|using|use|package) |[^\p{L}\p{N}]*$)/u;

/** What an entry is known by, whatever its name. */
export interface Mark {
  readonly kind: Kind;
  readonly id?: string;
  readonly inode?: string;
  /** Another name of the file is no sign that it has moved. */
  readonly hasHardLinks?: boolean;
  /** Hashes of some of a file's lines, or of a folder's names. They have 16 bits, too few to give the text away. */
  readonly samples?: readonly number[];
}

export type Whereabouts =
  | { readonly is: 'found'; readonly path: string }
  /** Something of its kind has its name. An editor that saves by writing a new file leaves just that. */
  | { readonly is: 'doubtful' }
  | { readonly is: 'gone' };

async function partsOf(disk: Disk, path: string, kind: Kind): Promise<string[]> {
  if (kind === 'folder') return (await disk.list(path)).map(({ name }) => name);
  const item = await disk.load(path);
  if (item.kind !== 'file') return item.kind === 'link' ? [item.target] : [];
  const lines = new TextDecoder()
    .decode(item.bytes)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const ownLines = lines.filter((line) => !boilerplate.test(line));
  return ownLines.length > 0 ? ownLines : lines;
}

export async function markOf(disk: Disk, path: string): Promise<Mark | undefined> {
  const stat = await disk.stat(path);
  if (!stat) return undefined;
  const { kind } = stat;
  const { id, inode, sharedInode } = await disk.details(path);
  const mark = { kind, id, inode, hasHardLinks: sharedInode !== undefined };
  // No editor saves a folder as a new one, so its names count only where the disk has nothing better.
  if (kind === 'special' || (kind === 'folder' ? id : stat.bytes > maxSampledBytes)) return mark;
  const parts = await partsOf(disk, path, kind).catch(() => undefined);
  // The smallest hashes, so that two versions of a file are sampled at the same lines.
  const hashes = parts && [...new Set(parts.map((part) => hashText(part)))].sort((a, b) => a - b);
  return { ...mark, samples: hashes?.slice(0, maxSamples).map((hash) => hash & 0xffff) };
}

/** At least half is the same, which is also what git takes for one file. */
function areAlike({ samples: before }: Mark, { samples: now }: Mark): boolean {
  if (!before || !now) return false;
  return 2 * before.filter((sample) => now.includes(sample)).length >= Math.max(before.length, now.length);
}

/** Outward from where it was, through the folders that the tree shows. */
async function search(disk: Disk, user: User, path: string, { id, kind }: Mark): Promise<string | undefined> {
  const seen = new Set<string>();
  let budget = maxSearched;
  for (let top = parentPath(path); top !== parentPath(top) && user.isInWorkspace(top); top = parentPath(top)) {
    const pending = [top];
    for (const folder of pending) {
      if (budget < 0) return undefined;
      seen.add(folder);
      const candidates: string[] = [];
      await eachInStrides(await disk.list(folder).catch(() => []), (entry) => {
        const child = childPath(folder, entry.name);
        if (entry.kind === kind) candidates.push(child);
        if (entry.kind === 'folder' && !seen.has(child) && !user.isHidden(child)) pending.push(child);
        budget--;
      });
      for (const child of candidates) if ((await disk.details(child).catch(() => undefined))?.id === id) return child;
    }
  }
  return undefined;
}

/** Emacs, Vim and `sed -i` save by renaming the old file to such a name. */
const isBackupOf = (found: string, path: string): boolean =>
  found.startsWith(path) && /^(?:~|\.~\d+~|\.bak|\.orig)$/.test(found.slice(path.length));

export async function locate(disk: Disk, user: User, path: string, mark: Mark | undefined): Promise<Whereabouts> {
  const present = await markOf(disk, path);
  if (!mark) return { is: present ? 'doubtful' : 'gone' };
  if (mark.id && mark.id === present?.id) return { is: 'found', path };
  const elsewhere = mark.id && !mark.hasHardLinks ? await search(disk, user, path, mark) : undefined;
  if (elsewhere && !(present && isBackupOf(elsewhere, path))) return { is: 'found', path: elsewhere };
  if (present?.kind !== mark.kind) return { is: 'gone' };
  // An editor makes the new file while the old one is still there, so that never gets the old one's inode.
  const wasDeletedFirst = mark.id !== undefined && mark.inode === present.inode;
  return !wasDeletedFirst && areAlike(mark, present) ? { is: 'found', path } : { is: 'doubtful' };
}
