// The files that the palette has not scanned, though they may hold a color.
import { overdue, rest } from '../../../../platform/pace';
import { formatBytes } from '../../../../shared/core/text';
import { isInPackage } from '../../project/packages';
import { ColorDocument } from '../../syntax/document';
import { languageOf, maxDocumentSize } from '../../syntax/model/languages';
import { textOrGap, type Gap, type SearchedDisk } from '../../project/gaps';
import { findLiterals } from '../../evaluate/document-colors';
import { identityOf } from '../../color/color';
import { isMinified, isScannable, maxScannedBytes, mayBeText } from './scannable';

function reasonFor(path: string, text: string): string {
  if (!isScannable(path) || isMinified(text)) return 'it is minified or generated';
  return text.length > maxScannedBytes
    ? `it is larger than ${formatBytes(maxScannedBytes)}`
    : 'the Colors view does not list it';
}

/** Of these files, those that hold one of the colors, and those that cannot be read. */
export async function leftOutOf(
  disk: SearchedDisk,
  paths: readonly string[],
  identities: readonly string[],
): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const path of paths.filter((each) => mayBeText(each) && !isInPackage(each))) {
    const text = await textOrGap(disk, path, maxDocumentSize);
    if (typeof text === 'object') gaps.push(text);
    if (typeof text !== 'string') continue;
    const literals = findLiterals(new ColorDocument(path, languageOf(path), text));
    if (literals.some(({ color, isInComment }) => !isInComment && identities.includes(identityOf(color))))
      gaps.push({ path, reason: reasonFor(path, text) });
    if (overdue()) await rest();
  }
  return gaps;
}
