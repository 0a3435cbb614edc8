import type { FileSystem } from './file-system';

/** What it takes to make an entry. A folder's entries are items of their own. */
export type Item =
  | { readonly kind: 'folder'; readonly mode?: number }
  | { readonly kind: 'file'; readonly bytes: Uint8Array; readonly mode?: number }
  | { readonly kind: 'link'; readonly target: string };

/** What a disk knows of an entry beside its content. A virtual disk knows none of it. */
export interface Details {
  /** Stays the same through renames and writes, and no later entry gets it. */
  readonly id?: string;
  /** A part of the id, which a new entry can get once this one is deleted. */
  readonly inode?: string;
  /** Equal for the hard links of one file. A file with one name has none. */
  readonly sharedInode?: string;
  readonly attributes?: {
    readonly mode: number;
    readonly owner: number;
    readonly group: number;
    /** Milliseconds since 1970. */
    readonly accessed: number;
    readonly modified: number;
  };
}

export interface Move {
  readonly from: string;
  readonly path: string;
}

/** What file actions need from a disk. Only `write` replaces an entry. A failure has one of Node's codes if it can. */
export interface Disk extends Pick<FileSystem, 'list' | 'names' | 'stat'> {
  /** The path with its links followed. Undefined if it leads nowhere. */
  realPath(path: string): Promise<string | undefined>;
  /** Equal for two paths that lead to one folder. */
  folderId(path: string): Promise<string>;
  /** Of a link itself, not of what it leads to. */
  details(path: string): Promise<Details>;
  /** As far as the disk and the user's rights allow. It never fails for that. */
  setAttributes(path: string, details: Details): Promise<void>;
  /** Rejects if entries cannot be added to the folder or taken from it. */
  checkWritable(folder: string): Promise<void>;
  /** False if the entry can only get into the folder as a copy, as between two file systems. */
  canRenameInto(path: string, folder: string): Promise<boolean>;
  /** Infinity where the disk does not say. */
  freeBytes(folder: string): Promise<number>;
  load(path: string): Promise<Item>;
  make(path: string, item: Item): Promise<void>;
  /** For Tintwood's own files. A reader sees the old bytes or the new ones, never a part. */
  write(path: string, bytes: Uint8Array): Promise<void>;
  copyFile(from: string, to: string): Promise<void>;
  hardLink(existing: string, path: string): Promise<void>;
  /** Nobody is told. */
  move(from: string, to: string): Promise<void>;
  /** Open editors follow, and other extensions can update imports. It may stop partway, and gives no cause. */
  moveInEditor(moves: readonly Move[]): Promise<void>;
  /** With all that is in it. A link is never followed. */
  remove(path: string): Promise<void>;
  /** Does nothing to a folder that has entries. */
  removeIfEmpty(folder: string): Promise<void>;
  trash(path: string): Promise<void>;
}

export function diskError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
