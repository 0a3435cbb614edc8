import { markupLanguages, scriptLanguages, syntaxOf } from './languages';
import type { Occurrence } from './occurrence';
import { inlineBlock, topBlock, type Piece } from './styles/sheet';
import { SheetReader } from './styles/sheet-reader';
import { putsAlphaFirst } from './text/alpha-order';
import { readMarkup } from './text/markup';
import { isTokenFile, withTokenValues } from './tokens';
import { noRegions, type Region } from './text/regions';
import { readScript } from './text/script';
import { scanText, type NamedColors } from './text/text-scanner';

export interface Scan {
  /** In order of their start. */
  readonly pieces: readonly Piece[];
  /** Colors outside the pieces, in order. */
  readonly loose: readonly Occurrence[];
  /** Whole strings of hex that may be something else, in order. */
  readonly uncertain: readonly Occurrence[];
}

/** The name of the statement that stands for a call outside any style context. */
export const looseExpression = '<expression>';

function readRegion({ start, text, syntax, inline, property, isScoped }: Region): Piece {
  const outer = inline ? inlineBlock() : topBlock;
  if (property) {
    return {
      start,
      text,
      syntax,
      outer,
      statements: [{ kind: 'declaration', name: property, value: text, start: 0, valueStart: 0, block: outer }],
    };
  }
  const reader = new SheetReader(text, syntax, outer);
  while (!reader.done) reader.next();
  return { start, text, syntax, outer, isScoped, statements: reader.takeStatements() };
}

/** Reads a document of any language from start to end. */
export function scanWhole(text: string, path: string, language: string, namedColors: NamedColors): Scan {
  const syntax = syntaxOf(language);
  if (syntax) return { pieces: [readRegion({ start: 0, text, syntax, inline: false })], loose: [], uncertain: [] };

  const regions = noRegions();
  const alphaFirst = putsAlphaFirst(path, language, text);
  if (scriptLanguages.has(language)) readScript(text, 0, regions);
  else if (markupLanguages.has(language) && !alphaFirst) {
    // Prose mentions "<style>" without ever closing it.
    const markup = language === 'markdown' ? text.replace(/`[^`\n]{1,200}`/g, (span) => ' '.repeat(span.length)) : text;
    for (const [start, end] of readMarkup(markup, 0, regions)) readScript(text.slice(start, end), start, regions);
  }
  const { colors, uncertain, expressions } = scanText(text, regions, { language, namedColors, alphaFirst });
  for (const [start, end] of expressions) {
    regions.styles.push({
      start,
      text: text.slice(start, end),
      syntax: 'css',
      inline: true,
      property: looseExpression,
    });
  }
  const pieces = regions.styles.sort((a, b) => a.start - b.start).map(readRegion);
  return { pieces, loose: isTokenFile(language, text) ? withTokenValues(colors, text) : colors, uncertain };
}
