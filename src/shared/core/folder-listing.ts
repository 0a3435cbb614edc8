/** A copy of part of the workspace index, parents before children. The first entry is the folder itself. */
export type FolderListing = readonly ListedEntry[];

export interface ListedEntry {
  readonly name: string;
  /** An index, or -1. */
  readonly parent: number;
  readonly isFolder: boolean;
  /** For a folder whose entries are not listed, its totals. */
  readonly bytes: number;
  readonly files: number;
  readonly folders: number;
}
