import type { FileSystem, Stat } from '../../platform/file-system';
import type { Remote } from '../../shared/core/channel';
import { unpackListings, type PackedListings } from './packed-listing';

export interface Lister {
  list(paths: readonly string[]): PackedListings;
}

interface Request {
  readonly path: string;
  readonly resolve: (listing: Promise<Stat[]>) => void;
}

const foldersAMessage = 48;
/** So that a worker has its next message while the answer to the last is on its way. */
const messagesAWorker = 3;

/** Lists in workers when many folders are asked for at once. A few are quicker on this thread, with no worker to start. */
export function pooledDisk(disk: FileSystem, workers: readonly Remote<Lister>[]): FileSystem {
  const waiting: Request[] = [];
  const idle = Array.from({ length: messagesAWorker }, () => workers).flat();
  const slots = idle.length;
  const listHere = ({ path, resolve }: Request): void => resolve(disk.list(path));

  async function serve(worker: Remote<Lister>): Promise<void> {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, foldersAMessage);
      const packed = await worker
        .call(
          'list',
          batch.map(({ path }) => path),
        )
        .catch(() => undefined);
      if (packed) unpackListings(packed).forEach((listing, i) => batch[i].resolve(listing()));
      else batch.forEach(listHere);
    }
    idle.push(worker);
  }

  function dispatch(): void {
    if (waiting.length < foldersAMessage && idle.length === slots) waiting.splice(0).forEach(listHere);
    while (waiting.length > 0 && idle.length > 0) void serve(idle.shift()!);
  }

  return {
    ...disk,
    foldersAtOnce: 3 * slots * foldersAMessage,
    list: (path) => new Promise((resolve) => waiting.push({ path, resolve }) === 1 && queueMicrotask(dispatch)),
  };
}
