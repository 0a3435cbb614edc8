import type { ColorDocument } from '../syntax/document';
import type { Outline } from '../syntax/outline';
import type { Gap } from './gaps';

/** A file of the import graph. */
export interface ProjectFile {
  readonly path: string;
  /** Kept if it is open, or has styles or a role. */
  document: ColorDocument | undefined;
  outline: Outline;
  size: number;
  /** Why it could not be read. Its outline is empty then. */
  readonly gap: Gap | undefined;
  /** One for each of the outline's imports. */
  targets: (string | undefined)[];
  /** The imports that are not found, and may have brought styles. */
  missing: readonly string[];
  /** The folder of its package; '' outside any. */
  packageRoot: string;
  /** The stylesheets that settings add. */
  added: { url: string; target: string | undefined }[];
}
