import { ColorDocument } from '../../syntax/document';
import { languageOf } from '../../syntax/model/languages';
import type { NamedColors } from '../../syntax/text/text-scanner';
import { isMinified, maxScannedBytes } from './scannable';
import { scanColors, scanNames, type FileColors, type NamedUse } from './uses';

export interface FileToScan {
  readonly path: string;
  readonly namedColors: NamedColors;
  /** Stands for what is on disk. */
  readonly unsaved?: string;
}

export interface FileScan extends FileColors {
  readonly named: NamedUse[];
}

export async function scanFile(
  { path, namedColors, unsaved }: FileToScan,
  read: (path: string, maxBytes: number) => Promise<string | undefined>,
): Promise<FileScan | undefined> {
  const text = unsaved ?? (await read(path, maxScannedBytes));
  if (text === undefined || text.length > maxScannedBytes || isMinified(text)) return undefined;
  const document = new ColorDocument(path, languageOf(path), text, { namedColors });
  return { ...scanColors(document), named: scanNames(document) };
}
