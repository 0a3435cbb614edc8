import type { Problem } from '../../shared/core/problem';
import { byteLength } from '../../shared/core/text';

const maxDrawingBytes = 5_000_000;

/** Checked before the text is copied to the worker. */
export function oversizedText(text: string): Problem | undefined {
  if (text.length <= maxDrawingBytes && byteLength(text) <= maxDrawingBytes) return undefined;
  return { line: 1, column: 1, message: `The text is larger than the limit of ${maxDrawingBytes / 1e6} MB.` };
}
