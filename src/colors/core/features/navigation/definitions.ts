// Completion, go to definition, and the list of an app's colors.
import { baseName } from '../../../../platform/paths';
import { firstIndex } from '../../../../shared/core/search';
import { hexOf } from '../../color/color';
import { packageNameIn } from '../../project/packages';
import type { Site } from '../../resolve/cascade/sites';
import type { Context } from '../../resolve/context';
import { linkTo, type Link } from '../../resolve/links';
import { ReferenceResolver } from '../../evaluate/references/resolver';
import type { ColorDocument } from '../../syntax/document';
import { builtInLanguages } from '../../syntax/model/languages';
import type { Reference } from '../../syntax/model/occurrence';
import { locationOf, offsetOf, type Location, type Span } from '../../syntax/model/source';
import { topBlock } from '../../syntax/model/sheet';
import { swatchAddress } from '../markers';

export interface PropertySummary {
  readonly name: string;
  readonly value: string;
  readonly hex: string | undefined;
  /** Its package or its file. */
  readonly source: string;
}

export interface Completions {
  readonly span: Span;
  /** The name stands alone in a value, and needs a `var()` around it. */
  readonly needsCall: boolean;
  readonly items: PropertySummary[];
}

export interface ThemeColor extends Location {
  readonly name: string;
  readonly hex: string;
  readonly icon: string;
}

export interface ThemeColors {
  readonly theme: string;
  readonly items: ThemeColor[];
  readonly total: number;
}

/** Each place once. */
const locationsOf = (links: readonly Link[]): Location[] =>
  [...new Map(links.map((link) => [`${link.offset} ${link.document.path}`, link])).values()].map(locationOf);

function siteAt(context: Context, offset: number): Site {
  const piece = context.document.pieceAt(offset);
  const statement = piece?.statements[firstIndex(piece.statements, ({ start }) => piece.start + start > offset) - 1];
  return context.cascade.siteOf(statement ? context.placed(piece, statement)[0].block : topBlock);
}

export function sourceName(path: string): string {
  const parts = path.split('/node_modules/');
  return (parts.length > 1 ? packageNameIn(parts[parts.length - 1]) : undefined) ?? baseName(path);
}

/** What is being typed at an offset, if it can become a custom property's name. */
export function typedName(document: ColorDocument, offset: number): Omit<Completions, 'items'> | undefined {
  const { text } = document;
  const before = text.slice(Math.max(0, offset - 300), offset);
  const inCall = /\bvar\(\s*((?:-[\w-]*)?)$/i.exec(before);
  const inValue = document.pieceAt(offset) ? /:[^;{}]*?(?<![\w&-])(--[\w-]*)$/.exec(before) : null;
  const typed = (inCall ?? inValue)?.[1];
  if (typed === undefined) return undefined;
  const rest = /^[\w-]*/.exec(text.slice(offset, offset + 200))![0];
  return { span: [offset - typed.length, offset + rest.length], needsCall: !inCall };
}

export function completionsAt(context: Context, offset: number): PropertySummary[] {
  const { document, cascade, properties } = context;
  const site = siteAt(context, offset);
  const isOffered = (name: string): boolean =>
    builtInLanguages.has(document.language) && document.properties.all(name) !== undefined;
  return [...properties.names()].flatMap((name) => {
    const binding = isOffered(name) ? undefined : cascade.find(name, site);
    if (!binding) return [];
    const color = context.colorOfProperty(name, site);
    const { value, document: file } = linkTo(binding);
    const hex = color && hexOf(color.rgba);
    return { name, value: binding.isDisputed ? '' : value, hex, source: sourceName(file.path) };
  });
}

/** The one that applies, or all where that is not known. */
export function definitionsOfProperty(context: Context, span: Span, offset: number): Location[] {
  const { document, cascade, properties } = context;
  const name = document.text.slice(...span);
  const binding = cascade.find(name, siteAt(context, offset));
  if (!binding) return [];
  const links = (binding.isDisputed ? properties.candidates(name) : [binding]).map(linkTo);
  const own = builtInLanguages.has(document.language) ? (document.properties.all(name) ?? []) : [];
  const builtIn = Math.min(...own.map(offsetOf));
  return locationsOf(links.filter((link) => link.document !== document || link.offset !== builtIn));
}

/** Of an alias, its token. Of a class, where its name is defined, and then the custom properties that this names. */
export function definitionsOfReference(context: Context, reference: Reference): Location[] {
  const resolver = new ReferenceResolver(context);
  if (reference.kind === 'token')
    return context.scope.files.has(context.document.path) ? locationsOf(resolver.chainOf(reference).slice(0, 1)) : [];
  const value = resolver.classValue(reference);
  if (!value) return [];
  const { cascade } = value.context;
  const bindings = value.properties.flatMap((name) => cascade.find(name, cascade.siteOf(topBlock)) ?? []);
  return locationsOf([...(value.token ? [value.token] : []), ...bindings.map(linkTo)]);
}

/** The page's custom properties that are colors, the project's own first. Undefined unless it has several themes. */
export function themeColors(context: Context, count: number): ThemeColors | undefined {
  if (context.properties.themes.all.length < 2) return undefined;
  const site = context.cascade.siteOf(topBlock);
  const found = [...context.properties.names()].flatMap((name) => {
    const binding = context.cascade.find(name, site);
    const color = binding && !binding.isUnrelated ? context.colorOfProperty(name, site) : undefined;
    return binding && color
      ? { name, color, link: linkTo(binding), isOwn: context.scope.listing.hasSource(binding.sheet.file.path) }
      : [];
  });
  const first = found.sort((a, b) => Number(b.isOwn) - Number(a.isOwn)).slice(0, count);
  const items = first.map(({ name, color: { rgba }, link }) => ({
    name,
    hex: hexOf(rgba),
    icon: swatchAddress(rgba),
    ...locationOf(link),
  }));
  return { theme: context.cascade.theme.name, items, total: found.length };
}
