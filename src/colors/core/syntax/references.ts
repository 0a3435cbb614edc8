import type { ColorDocument } from './document';
import { isPageLanguage, scriptLanguages } from './languages';
import type { Reference } from './occurrence';
import { stylusReferences, valueReferences, valueRules, type ValueRule } from './styles/plain-variables';
import type { Piece } from './styles/sheet';
import { classesIn, classReferences } from './text/class-names';
import { isTokenFile, tokensIn } from './tokens';

const cache = new WeakMap<ColorDocument, { version: number; references: Reference[] }>();

export function valueRulesOf({ properties }: ColorDocument): ValueRule[] {
  return [...properties.imports.values()].flat().flatMap(valueRules);
}

/** Those outside styles, in order. */
export function textReferences(document: ColorDocument): readonly Reference[] {
  const { language, version } = document;
  if (document.isStylesheet) return [];
  if (isPageLanguage(language) || scriptLanguages.has(language) || language === 'mdx')
    return document.find(classReferences);
  if (cache.get(document)?.version !== version) {
    const { text } = document;
    cache.set(document, { version, references: isTokenFile(language, text) ? tokensIn(text).references : [] });
  }
  return cache.get(document)!.references;
}

export function pieceReferences(piece: Piece, valueNames: ReadonlySet<string>): Reference[] {
  const applying = piece.text.includes('@apply') ? [...piece.text.matchAll(/@apply\s[^;{}]*/g)] : [];
  const classes = applying.flatMap(({ 0: rule, index }) => classesIn(rule, piece.start + index));
  if (piece.syntax === 'stylus') return [...classes, ...stylusReferences(piece)];
  return valueNames.size > 0 ? [...classes, ...valueReferences(piece, valueNames)] : classes;
}
