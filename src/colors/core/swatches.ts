import type { ColorDocument } from './document';
import { findLiterals } from './finder';
import type { FoundColor } from './found';
import type { Span } from './scan/regions';

/**
 * What gets a swatch: the literals, and the whole strings of hex that are too uncertain to paint.
 * VS Code gives those one by itself, and stops doing so wherever another provider is registered.
 */
export async function findSwatches(document: ColorDocument, span?: Span): Promise<FoundColor[]> {
  const literals = await findLiterals(document, span);
  const [from, to] = span ?? [0, Infinity];
  const uncertain = document.uncertain.filter(({ start, end }) => end >= from && start <= to);
  return uncertain.length === 0 ? literals : [...literals, ...uncertain].sort((a, b) => a.start - b.start);
}
