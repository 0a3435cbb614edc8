import { overdue, rest } from '../../../shared/core/pace';
import { extensionOf } from '../../../shared/core/paths';
import type { FoundColor } from '../found';
import { markupLanguages, scriptLanguages, syntaxOf } from '../languages';
import { readMarkup } from './markup';
import type { Region, Regions } from './regions';
import { readScript } from './script';
import { inlineBlock, topBlock, type Piece } from './sheet';
import { SheetReader } from './sheet-reader';
import { scanText, type NamedColors } from './text-scanner';

export interface Scan {
  /** In order of their start. */
  readonly pieces: readonly Piece[];
  /** Colors outside the pieces, in order. */
  readonly loose: readonly FoundColor[];
  /** Whole strings of hex that may be something else, in order. */
  readonly uncertain: readonly FoundColor[];
}

/** The name of the statement that stands for a call outside any style context. */
export const looseExpression = '<expression>';

function putsAlphaFirst(path: string, text: string): boolean {
  const extension = extensionOf(path);
  if (extension !== 'xml') return extension === 'xaml' || extension === 'axaml' || extension === 'qml';
  return /\/res\/[\w-]+\/[^/]+$/i.test(path) || /<resources[\s>]|xmlns:android=/.test(text.slice(0, 4000));
}

async function readRegion({ start, text, syntax, inline, property }: Region): Promise<Piece> {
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
  for (let count = 0; !reader.done; count++) {
    reader.next();
    if (count % 32 === 0 && overdue()) await rest();
  }
  return { start, text, syntax, outer, statements: reader.takeStatements() };
}

/** Reads a document of any language from start to end. */
export async function scanWhole(text: string, path: string, language: string, namedColors: NamedColors): Promise<Scan> {
  const syntax = syntaxOf(language);
  if (syntax)
    return { pieces: [await readRegion({ start: 0, text, syntax, inline: false })], loose: [], uncertain: [] };

  const regions: Regions = { styles: [], code: [], holes: [] };
  const alphaFirst = putsAlphaFirst(path, text);
  if (scriptLanguages.has(language)) await readScript(text, 0, regions);
  else if (markupLanguages.has(language) && !alphaFirst) {
    // Prose mentions "<style>" without ever closing it.
    const markup = language === 'markdown' ? text.replace(/`[^`\n]{1,200}`/g, (span) => ' '.repeat(span.length)) : text;
    for (const [start, end] of await readMarkup(markup, 0, regions))
      await readScript(text.slice(start, end), start, regions);
  }
  const { colors, uncertain, expressions } = await scanText(text, regions, { language, namedColors, alphaFirst });
  for (const [start, end] of expressions) {
    regions.styles.push({
      start,
      text: text.slice(start, end),
      syntax: 'css',
      inline: true,
      property: looseExpression,
    });
  }
  const pieces: Piece[] = [];
  for (const region of regions.styles.sort((a, b) => a.start - b.start)) {
    pieces.push(await readRegion(region));
    if (overdue()) await rest();
  }
  return { pieces, loose: colors, uncertain };
}
