import type { FileSystem } from '../../platform/file-system';
import { detectEncoding } from './encoding';

export type Unread = 'absent' | 'binary' | 'large' | 'unreadable';

/** Why a file gave no text. On a local disk only its first bytes are read. */
export async function whyUnread(disk: FileSystem, path: string, maxBytes: number): Promise<Unread> {
  try {
    const stat = await disk.stat(path, true);
    if (stat?.kind !== 'file') return 'absent';
    const isLarge = stat.bytes > maxBytes;
    const start = disk.readPart ? await disk.readPart(path, 0, 8000) : !isLarge && (await disk.read(path));
    if (start && detectEncoding(start) === 'binary') return 'binary';
    return isLarge ? 'large' : 'unreadable';
  } catch {
    return 'unreadable';
  }
}
