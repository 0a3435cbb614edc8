import { ColorEngine } from '../colors/core/engine';
import type { SearchedDisk } from '../colors/core/project/gaps';
import type { Snapshot } from '../colors/core/snapshot';
import type { Compilers } from './compilers';
import { pathOf, uriOf } from './uris';

export type Disk = SearchedDisk;

/** An engine for files that do not change while it runs. `paths` are those that it lists. Ask it by URI. */
export function snapshotOf(root: string, paths: readonly string[], disk: Disk, compilers: Compilers): Snapshot {
  const stamps = new Map(paths.map((path) => [uriOf(path), '']));
  return new ColorEngine({
    read: (uri, maxBytes) => disk.read(pathOf(uri), maxBytes),
    isFile: (uri) => disk.isFile(pathOf(uri)),
    realPath: (uri) => disk.realPath(pathOf(uri)).then(uriOf),
    asListed: (top, uri) => disk.asListed(pathOf(top), pathOf(uri)).then(uriOf),
    whyUnread: (uri, maxBytes) => disk.whyUnread(pathOf(uri), maxBytes),
    ...compilers,
    folders: () => Promise.resolve([{ path: uriOf(root), stylesheets: [], loadPaths: [] }]),
    list: () => Promise.resolve({ stamps, unlisted: [] }),
    // These three serve an editor's background work and retries. A run waits for each answer, and asks once.
    repaint: () => undefined,
    report: () => undefined,
    after: () => () => undefined,
  }).snapshot();
}
