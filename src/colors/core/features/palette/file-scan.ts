import { ColorDocument } from '../../syntax/document';
import { languageOf } from '../../syntax/languages';
import type { NamedColors } from '../../syntax/text/text-scanner';
import { isMinified, maxScannedBytes } from './scannable';
import { scanColors, type FileColors } from './uses';

export interface FileToScan {
  readonly path: string;
  readonly namedColors: NamedColors;
  /** Stands for what is on disk. */
  readonly unsaved?: string;
}

export async function scanFile(
  { path, namedColors, unsaved }: FileToScan,
  read: (path: string, maxBytes: number) => Promise<string | undefined>,
): Promise<FileColors | undefined> {
  const text = unsaved ?? (await read(path, maxScannedBytes));
  if (text === undefined || text.length > maxScannedBytes || isMinified(text)) return undefined;
  return scanColors(new ColorDocument(path, languageOf(path), text, { namedColors }));
}
