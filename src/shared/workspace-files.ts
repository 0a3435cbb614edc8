import type { Event, Uri } from 'vscode';
import type { FolderListing } from './core/folder-listing';
import type { Unread } from './core/unread';

/** What the workspace index offers the other features, so that there is one walk and one watcher. */
export interface WorkspaceFiles {
  /** The plain files that are not ignored and whose name passes the test. Waits for the walk. */
  list(accepts: (name: string) => boolean): Promise<WorkspaceFile[]>;
  /** What `list` would give below a folder, but of a package inside only the package.json. It reads no more than that. */
  listPackage(top: Uri, accepts: (name: string) => boolean): Promise<PackageListing>;
  /** All that git does not ignore, also where `files.exclude` hides it, as it is on the disk now. */
  survey(): Promise<FileSurvey>;
  /** The file, if `list` would give it. */
  get(uri: Uri): WorkspaceFile | undefined;
  /** The URI that `list` has for it, where the disk answers to other spellings too. It needs no walk. */
  asListed(uri: Uri): Promise<Uri>;
  /** The text of a plain file, in the workspace or not. Undefined if it is absent, binary or larger than `maxBytes`. */
  readText(uri: Uri, maxBytes: number): Promise<string | undefined>;
  /** For a file of which `readText` gives nothing. */
  whyUnread(uri: Uri, maxBytes: number): Promise<Unread>;
  /** In the workspace or not, through links. */
  isFile(uri: Uri): Promise<boolean>;
  /** Whether `files.readonlyInclude` protects it. */
  isReadOnly(uri: Uri): boolean;
  /** A folder by its path from a root, with as many levels as fit in `maxEntries`. A string says why it cannot be had. */
  listing(path: string, maxEntries: number): Promise<FolderListing | string>;
  /** Fires once the index holds the change. */
  readonly onDidChange: Event<FilesChange>;
}

export interface WorkspaceFile {
  readonly uri: Uri;
  readonly bytes: number;
  /** Differs when the size or the time of the last change does. */
  readonly stamp: string;
}

export interface FileSurvey {
  readonly uris: Uri[];
  /** What may hold more files, each with the reason as a clause. */
  readonly unlisted: { uri: Uri; reason: string }[];
}

export interface FilesChange {
  /** Paths that were created, changed or deleted, ignored ones too. */
  readonly uris: readonly Uri[];
  /** Folders or ignore rules changed, so `list` may differ by more than these paths. */
  readonly broad: boolean;
}

/** Its paths start below the package's folder. */
export interface PackageListing {
  /** A path and its stamp in turn, each ended by a NUL. One text goes to a worker several times as fast as a map. */
  files: string;
  /** The packages inside. */
  readonly unlisted: string[];
}
