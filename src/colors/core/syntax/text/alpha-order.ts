// Whether eight hex digits start with the alpha.
import { extensionOf } from '../../../../platform/paths';
import type { Surroundings } from './surroundings';

const parsedAlphaFirst =
  /(?:parseColor|QColor(?:::fromString|\.fromString)?|setNamedColor|FromArgb|ConvertFromString)\(\s*["']$/;
const parsedAlphaLast = /(?:TryParseHtmlString|FromRgba)\(\s*["']$/;

export function putsAlphaFirst(path: string, language: string, text: string): boolean {
  const extension = extensionOf(path);
  if (/^(?:csharp|vb|fsharp)$/.test(language)) return !/UnityEngine|\bGodot\b|AspNetCore|ImageSharp/.test(text);
  if (language === 'cpp') return /#include\s*<Q[\w/]+>/.test(text);
  if (extension !== 'xml') return /^(?:a?xaml|qml|qss)$/.test(extension);
  return /\/res\/[\w-]+\/[^/]+$/i.test(path) || /<resources[\s>]|xmlns:android=/.test(text.slice(0, 4000));
}

/** The function that gets the string knows best. */
export function isAlphaFirstAt({ before, after }: Surroundings, inFile: boolean): boolean {
  if (parsedAlphaFirst.test(before) || after.startsWith('".toColorInt')) return true;
  return inFile && !parsedAlphaLast.test(before);
}
