import type * as vscode from 'vscode';
import type { Log } from '../../shared/log';
import type { FolderIndex, IndexSettings } from '../core/folder-index';
import { partOf, type Part } from '../core/map/parts';
import type { WholeIndexes } from '../core/map/trail';
import { pathOfUri } from '../disks';
import type { createIndex, Root } from '../root';
import type { Roots } from '../roots';
import { indexSettings } from '../settings';

export interface SourceHost {
  readonly roots: Roots;
  readonly log: Log;
  /** From the main bundle, so that all walks share one time slice. */
  readonly createIndex: typeof createIndex;
}

export interface Sources {
  readonly top: Part;
  readonly indexes: FolderIndex[];
  /** Set while ignored entries are shown apart. */
  readonly wholes: WholeIndexes | undefined;
}

/** The live indexes, and for as long as ignored entries are shown apart, further ones that read those. */
export class MapSources implements vscode.Disposable {
  private readonly own = new Map<string, { root: Root; index: FolderIndex }>();
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly host: SourceHost,
    private readonly onProgress: () => void,
  ) {
    this.subscription = host.roots.onDidReport(({ uri, change }) => {
      for (const { root, index } of this.own.values()) {
        if (uri && !root.sharesDiskWith(uri)) continue;
        host.log.watch('updating the map', uri ? index.changed(pathOfUri(uri), change) : index.read());
      }
    });
  }

  get(isApart: boolean): Sources {
    const unused = new Set(this.own.keys());
    const ownIndex = (root: Root, settings: IndexSettings): FolderIndex => {
      const key = JSON.stringify([root.uri.toString(), settings]);
      unused.delete(key);
      return this.own.get(key)?.index ?? this.start(key, root, settings);
    };
    const wholes = new Map<FolderIndex, FolderIndex>();
    const parts = this.host.roots.all.map((root) => {
      const { exclude, showHidden } = indexSettings(root.uri);
      const index = isApart && showHidden ? ownIndex(root, { exclude, showHidden: false }) : root.index;
      // What only files.exclude hides may well be tracked, so it must not look like something to delete.
      if (isApart) wholes.set(index, ownIndex(root, { exclude: {}, showHidden: true }));
      return { ...partOf(index, index.root, root.uri.toString()), name: root.name };
    });
    for (const key of unused) {
      this.own.get(key)?.index.cancel();
      this.own.delete(key);
    }
    const top = parts.length === 1 ? parts[0] : { key: undefined, name: 'Workspace', members: parts };
    return { top, indexes: parts.map(({ index }) => index), wholes: isApart ? wholes : undefined };
  }

  dispose(): void {
    this.subscription.dispose();
    for (const { index } of this.own.values()) index.cancel();
    this.own.clear();
  }

  private start(key: string, root: Root, settings: IndexSettings): FolderIndex {
    const index = this.host.createIndex(root.uri, { onProgress: this.onProgress }, settings);
    this.own.set(key, { root, index });
    this.host.log.watch('reading ignored entries', index.read());
    return index;
  }
}
