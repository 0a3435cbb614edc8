import type { FileSystem, Stat } from '../../platform/file-system';
import type { Remote } from '../../shared/core/channel';
import { unpackListings, type PackedListings } from './packed-listing';

export interface Lister {
  list(paths: readonly string[]): PackedListings;
}

interface Request {
  readonly path: string;
  readonly resolve: (listing: Stat[] | Promise<Stat[]>) => void;
}

interface Lane {
  readonly worker: Remote<Lister>;
  openMessages: number;
}

const foldersAMessage = 48;
/** So that a worker has its next message while the answer to the last is on its way. */
const messagesAWorker = 3;
/** Starting another worker costs more than listing this many entries. */
const entriesForOneWorker = 3000;

/** Lists in workers, even one folder, since it may be huge. What fails there goes to `disk`, which also has the error. */
export function pooledDisk(disk: FileSystem, workers: readonly Remote<Lister>[]): FileSystem {
  const waiting: Request[] = [];
  const lanes: Lane[] = workers.map((worker) => ({ worker, openMessages: 0 }));
  let listedEntries = 0;

  async function send(lane: Lane, batch: readonly Request[]): Promise<void> {
    const paths = batch.map(({ path }) => path);
    lane.openMessages++;
    const packed = await lane.worker.call('list', paths).catch(() => undefined);
    lane.openMessages--;
    dispatch();
    const listings = packed ? await unpackListings(packed) : [];
    for (const listing of listings) listedEntries += listing?.length ?? 0;
    batch.forEach(({ path, resolve }, i) => resolve(listings[i] ?? disk.list(path)));
  }

  function dispatch(): void {
    const used = listedEntries < entriesForOneWorker ? lanes.slice(0, 1) : lanes;
    // A few folders are shared out too.
    const count = Math.min(foldersAMessage, Math.ceil(waiting.length / used.length));
    while (waiting.length > 0) {
      const lane = used.reduce((best, each) => (each.openMessages < best.openMessages ? each : best));
      if (lane.openMessages === messagesAWorker) return;
      void send(lane, waiting.splice(0, count));
    }
  }

  return {
    ...disk,
    foldersAtOnce: 3 * lanes.length * messagesAWorker * foldersAMessage,
    list: (path) =>
      new Promise((resolve) => {
        if (waiting.length === 0) queueMicrotask(dispatch);
        waiting.push({ path, resolve });
      }),
  };
}
