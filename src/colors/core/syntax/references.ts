import { perVersion, type ColorDocument } from './document';
import { dottedLanguages, hasClasses, isMarkupSource } from './model/languages';
import type { Reference } from './model/occurrence';
import { gtkReferences } from './styles/gtk-colors';
import { stylusReferences, valueReferences, valueRules, type ValueRule } from './styles/plain-variables';
import type { Piece } from './model/sheet';
import { classesIn, classReferences, dottedClassReferences } from './text/class-names';
import { isTokenFile, tokensIn, type Tokens } from './tokens';

/** The last `@value` rule for each name. */
export const valueRulesOf = perVersion(({ properties }): ReadonlyMap<string, ValueRule> => {
  const rules = properties.imports.flatMap(({ statement }) => valueRules(statement));
  return new Map(rules.map((rule) => [rule.name, rule]));
});

export const tokensOf = perVersion(({ text }): Tokens => tokensIn(text));

const tokenReferences = perVersion((document): Reference[] =>
  isTokenFile(document.language, document.text) ? tokensOf(document).references : [],
);

function classesInText(document: ColorDocument): readonly Reference[] {
  const { language } = document;
  const inStrings = hasClasses(language) ? document.find(classReferences) : [];
  if (!dottedLanguages.has(language) && !(isMarkupSource(language) && /<template lang=["']pug/.test(document.text)))
    return inStrings;
  return [...inStrings, ...document.find(dottedClassReferences)].sort((a, b) => a.start - b.start);
}

function appliedClasses(piece: Piece): Reference[] {
  const applying = piece.text.includes('@apply') ? piece.statements.filter(({ name }) => name === '@apply') : [];
  return applying.flatMap(({ value, valueStart, block }) =>
    classesIn(value, piece.start + valueStart).map((each) => ({ ...each, block })),
  );
}

export const classesOf = (document: ColorDocument): Reference[] => [
  ...classesInText(document),
  ...(document.text.includes('@apply') ? document.pieces.flatMap(appliedClasses) : []),
];

/** Those outside styles, in order. */
export function textReferences(document: ColorDocument): readonly Reference[] {
  if (document.isStylesheet) return [];
  return hasClasses(document.language) ? classesInText(document) : tokenReferences(document);
}

export function pieceReferences(piece: Piece, values: ReadonlyMap<string, ValueRule>): Reference[] {
  const classes = appliedClasses(piece);
  if (piece.syntax === 'stylus') return [...classes, ...stylusReferences(piece)];
  return [...classes, ...gtkReferences(piece), ...(values.size > 0 ? valueReferences(piece, values) : [])];
}
