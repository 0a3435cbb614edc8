import type { FileSystem } from './file-system';

/** All that it takes to make an entry again. A folder's entries are items of their own. */
export type Item =
  | { readonly kind: 'folder'; readonly mode?: number }
  | { readonly kind: 'file'; readonly bytes: Uint8Array; readonly mode?: number; readonly modified?: number }
  | { readonly kind: 'link'; readonly target: string };

export interface Move {
  readonly from: string;
  readonly path: string;
}

/** What file actions need from a disk. No call replaces an entry, and a failure has one of Node's codes if it can. */
export interface Disk extends Pick<FileSystem, 'list' | 'stat'> {
  /** The path with its links followed. Undefined if it leads nowhere. */
  realPath(path: string): Promise<string | undefined>;
  /** Equal for two paths that lead to one folder. */
  folderId(path: string): Promise<string>;
  /** Rejects if entries cannot be added to the folder or taken from it. */
  checkWritable(folder: string): Promise<void>;
  load(path: string): Promise<Item>;
  make(path: string, item: Item): Promise<void>;
  copyFile(from: string, to: string): Promise<void>;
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
