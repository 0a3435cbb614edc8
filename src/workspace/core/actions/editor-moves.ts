// The editor does not say how far a move came, or why it stopped. The disk does.
import { diskError, type Disk, type Move } from '../../../platform/disk';
import { asListed, isRespelling } from '../../../platform/spelling';
import { quoted } from './wording';

async function progressOf(disk: Disk, { from, path }: Move): Promise<'none' | 'halfway' | 'done'> {
  if (!(await disk.stat(path))) return 'none';
  if (!(await disk.stat(from)) || (await isRespelling(disk, path, from))) return 'done';
  return (await asListed(disk, path)) === path ? 'halfway' : 'none';
}

export async function checkCanStart(disk: Disk, { from, path }: Move): Promise<void> {
  if (!(await disk.stat(from))) throw diskError('ENOENT');
  if ((await disk.stat(path)) && !(await isRespelling(disk, from, path))) throw diskError('EEXIST');
}

export async function moveInEditor(disk: Disk, moves: readonly Move[]): Promise<void> {
  await disk.moveInEditor(moves);
  for (const move of moves) {
    const progress = await progressOf(disk, move);
    if (progress === 'halfway') throw diskError('EXDEV');
    // This succeeds where the editor cannot, as with a name that is not UTF-8, or fails with the cause.
    if (progress === 'none') await disk.move(move.from, move.path);
  }
}

/** Gives a remark if it cannot. */
export async function moveBackInEditor(disk: Disk, move: Move): Promise<string | void> {
  const progress = await progressOf(disk, move);
  // A virtual disk may move by a copy and a delete. Either half may be partial, so neither is touched.
  if (progress === 'halfway') return `${quoted(move.from)} is now in both places, and one of them may be partial.`;
  if (progress === 'done') await moveInEditor(disk, [{ from: move.path, path: move.from }]);
}
