import type { Disk } from '../../../platform/disk';
import type { Stat } from '../../../platform/file-system';
import { eachInSlices, eachInStrides } from '../../../platform/pace';
import { childPath, parentPath, relativePath } from '../../../platform/paths';
import { countOf, formatBytes } from '../../../shared/core/text';
import { hashText } from '../../../structures/hash';
import { firstFew, quoted } from './wording';

/** Counting stops here, so that a question about a huge folder comes at once. */
export const maxSurveyed = 50_000;

/** An entry and all that is in it, as the disk has it, whatever the tree hides. */
export interface Contents {
  readonly path: string;
  /** The entry itself, then folders before what they hold. */
  readonly entries: readonly { readonly path: string; readonly stat: Stat }[];
  readonly complete: boolean;
  /** Of all but the folders. */
  readonly files: number;
  readonly bytes: number;
}

export async function survey(disk: Disk, path: string, most = maxSurveyed): Promise<Contents> {
  const stat = await disk.stat(path);
  if (!stat) throw new Error(`${quoted(path)} no longer exists.`);
  const entries: Contents['entries'][number][] = [];
  const folders: string[] = [];
  const totals = { files: 0, bytes: 0 };
  function add(path: string, stat: Stat): void {
    entries.push({ path, stat });
    if (stat.kind === 'folder') folders.push(path);
    else {
      totals.files++;
      totals.bytes += stat.bytes;
    }
  }
  add(path, stat);
  for (const folder of folders) {
    if (entries.length > most) return { path, entries, complete: false, ...totals };
    await eachInStrides(await disk.list(folder), (child) => add(childPath(folder, child.name), child));
  }
  return { path, entries, complete: true, ...totals };
}

const filesIn = (all: readonly Contents[]): number => all.reduce((sum, { files }) => sum + files, 0);

export const bytesIn = (all: readonly Contents[]): number => all.reduce((sum, { bytes }) => sum + bytes, 0);

/** Why these cannot be copied, to stand after a colon. */
export function obstacleToCopy(all: readonly Contents[]): string | undefined {
  const special = all.flatMap(({ entries }) => entries.find(({ stat }) => stat.kind === 'special') ?? []).at(0);
  return special && `${quoted(special.path)} is a socket, a pipe or a device`;
}

/** Differs once a name inside an entry, or a file's size or time, has changed. */
export async function stampOf(disk: Disk, top: string): Promise<number> {
  let sum = 0;
  await eachInStrides((await survey(disk, top, Infinity)).entries, ({ path, stat }) => {
    const content = stat.kind === 'file' ? `${stat.bytes} ${Math.round(stat.modified)}` : stat.kind;
    sum += hashText(`${relativePath(top, path)} ${content}`);
  });
  return sum;
}

/** The outermost entries below the surveyed ones that the tree does not show, by their paths from there. */
export async function hiddenIn(all: readonly Contents[], isHidden: (path: string) => boolean): Promise<string[]> {
  const names: string[] = [];
  for (const { path: top, entries } of all) {
    const hidden = new Set<string>();
    await eachInSlices(entries.slice(1), ({ path, stat }) => {
      const inHiddenFolder = hidden.has(parentPath(path));
      if (!inHiddenFolder && !isHidden(path)) return;
      if (stat.kind === 'folder') hidden.add(path);
      const name = relativePath(all.length > 1 ? parentPath(top) : top, path)!;
      if (!inHiddenFolder) names.push(stat.kind === 'folder' ? `${name}/` : name);
    });
  }
  return names;
}

/** What goes with these entries, for a question. `hidden` is what `hiddenIn` gave. */
export function describeContents(all: readonly Contents[], hidden: readonly string[]): string {
  const single = all.length === 1 ? all[0].entries : undefined;
  const size = formatBytes(bytesIn(all));
  if (single?.[0].stat.kind === 'link') return 'It is a link. What it leads to stays.';
  if (single && single[0].stat.kind !== 'folder') return `It is a file of ${size}.`;
  if (single?.length === 1) return 'It is an empty folder.';
  const amount = `${all.every(({ complete }) => complete) ? '' : 'more than '}${countOf(filesIn(all), 'file')}`;
  const total = `${single ? 'It holds' : 'That is'} ${amount} (${size})`;
  if (hidden.length === 0) return `${total}.`;
  return `${total}, with ${countOf(hidden.length, 'hidden entry', 'hidden entries')}: ${firstFew(hidden, 8).join(', ')}`;
}
