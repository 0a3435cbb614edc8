import { wellFormed } from '../../../platform/raw-names';
import { baseName } from '../../../platform/paths';
import { countOf, showControls } from '../../../shared/core/text';

export const readable = (path: string): string => showControls(wellFormed(path));

export const quoted = (path: string): string => `"${readable(baseName(path) || path)}"`;

export const subjectOf = (paths: readonly string[]): string =>
  paths.length === 1 ? quoted(paths[0]) : `these ${countOf(paths.length, 'item')}`;

export function firstFew(names: readonly string[], most: number): string[] {
  const shown = names.slice(0, most).map(readable);
  return names.length > most ? [...shown, `and ${names.length - most} more`] : shown;
}

/** A line for each, where there are several. */
export const listOf = (paths: readonly string[]): string =>
  paths.length > 1 ? firstFew(paths.map(baseName), 10).join('\n') : '';

export const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');

export const unsavedNote = (files: readonly string[]): string =>
  files.length > 0
    ? `The unsaved changes of ${firstFew(files.map(quoted), 5).join(', ')} will be lost, and nothing brings those back.`
    : '';
