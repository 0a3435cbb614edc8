import type { FolderListing, ListedEntry } from '../../shared/core/folder-listing';
import { topSorted } from '../../shared/core/top-sorted';
import type { Entry, Folder } from './entries';
import { entryOrder, orderBy } from './order';

/** Level by level. A folder whose entries no longer fit keeps its totals instead. */
export async function listingOf(
  top: Folder,
  counts: (entry: Entry) => boolean,
  maxEntries: number,
): Promise<FolderListing> {
  const listing: ListedEntry[] = [];
  const queue: { entry: Entry; parent: number }[] = [{ entry: top, parent: -1 }];
  for (const { entry, parent } of queue) {
    const isFolder = entry.kind === 'folder';
    const opens = isFolder && queue.length + entry.entries.length <= maxEntries;
    const own = isFolder ? entry : { bytes: entry.bytes, files: 1, folders: 0 };
    const totals = opens ? { bytes: 0, files: 0, folders: 0 } : own;
    const index =
      listing.push({
        name: entry.name,
        parent,
        isFolder,
        bytes: totals.bytes,
        files: totals.files,
        folders: totals.folders,
      }) - 1;
    if (opens)
      for (const child of await topSorted(entry.entries.filter(counts), maxEntries, entryOrder(orderBy('name'))))
        queue.push({ entry: child, parent: index });
  }
  return listing;
}
