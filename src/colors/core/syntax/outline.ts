// The little that the import graph keeps of a file.
import { detached } from '../../../shared/core/text';
import type { ColorDocument } from './document';
import { isMarkupSource, jsonLanguages, scriptLanguages } from './model/languages';
import { preludeOf } from './property-table';
import type { EndsAt, Spanning } from './model/rereader';
import { moduleRequests, type ModuleRequest } from './script/imports';
import { scriptDialectOf, type ScriptDialect, type Script } from './script/parser';
import { appliesStyles } from './script/signs';
import { sharesTheme } from './script/theme-signs';
import { isRemote, styleImports } from './styles/import-rules';
import { blocksAround, type Block, type Statement } from './model/sheet';
import type { Source } from './model/source';
import { findLoaders } from './text/markup';
import { tailwindRoleOf, type TailwindRole } from './tailwind-roles';
import { isTokenFile } from './tokens';

export type ImportKind = 'css' | 'sass' | 'less' | 'link' | 'script';

export interface Import {
  readonly url: string;
  readonly kind: ImportKind;
  /** Its rules come before those of the importing file from this offset on. */
  readonly position: number;
  /** Outermost first. */
  readonly layers: readonly string[];
  readonly conditions: readonly string[];
  /** It brings styles, so something is missing if it is not found. */
  readonly isNeeded: boolean;
  /** A script's import that binds no name, as one of a stylesheet does. */
  readonly isBare?: boolean;
}

export const isCompiledAlong = ({ kind }: Pick<Import, 'kind'>): boolean => kind === 'sass' || kind === 'less';

export interface Outline {
  /** In the order in which they take effect. */
  readonly imports: readonly Import[];
  readonly hasStyles: boolean;
  /** Its styles stand in strings, and nothing in it applies them. */
  readonly isOnlyQuoted?: boolean;
  /** Colors are looked up in it, though it has no styles. */
  readonly role?: 'tokens' | TailwindRole;
  /** A whole HTML document, to which no template adds. */
  readonly isPage: boolean;
  /** It loads files that it does not name, by a glob or a plugin, or it is a script too long to read them all. */
  readonly loadsUnnamed: boolean;
  /** Custom properties that code may set. One that ends in "*" stands for all that start so. */
  readonly scripted: readonly string[];
  /** Its script may make a theme, hand one on, or set custom properties for the whole page. */
  readonly sharesTheme?: boolean;
}

const componentLanguages = new Set(['vue', 'svelte', 'astro']);
const styleUrl = /\.(?:css|pcss|postcss|scss|sass|less|styl)(?:\?|$)/i;
const scriptedName = /(?<![\w}-])(--[\w-]*)(\$\{|["']\s*\+|\{)?/g;

/** The layers that a block lies in, outermost first. */
export function layersAround(
  { block }: Pick<Statement, 'block'>,
  unnamed: (block: Block) => string = () => '',
): string[] {
  const layers = blocksAround(block).filter(({ prelude }) => /^@layer\b/i.test(prelude));
  return layers.map((layer) => preludeOf(layer).slice('@layer'.length).trim() || unnamed(layer)).reverse();
}

function importOf({ url, form }: ModuleRequest, scriptPosition: number): Import | [] {
  if (/\?(?:raw|inline|worker)/.test(url)) return [];
  const position = form === 'dynamic' ? Infinity : scriptPosition;
  const isNeeded = styleUrl.test(url);
  return { url, kind: 'script', position, layers: [], conditions: [], isNeeded, isBare: form === 'bare' };
}

export function scriptImports(text: string, position: number, dialect: ScriptDialect = 'tsx'): Import[] {
  return moduleRequests({ text, dialect }).requests.flatMap((request) => importOf(request, position));
}

/** The document itself if it is a script, or else its front matter and its script elements. */
export function scriptsOf(document: ColorDocument): (Script & { start: number })[] {
  const { path, language } = document;
  if (scriptLanguages.has(language)) return [{ start: 0, text: document.text, dialect: scriptDialectOf(path) }];
  if (!isMarkupSource(language)) return [];
  const { text } = document;
  const frontMatter = language === 'astro' ? /^\s*---([^]*?)\n---/.exec(text)?.[1] : undefined;
  const elements = document
    .find(findLoaders)
    .flatMap(({ start, end, dialect }) => (dialect ? { start, text: text.slice(start, end), dialect } : []));
  return frontMatter ? [{ start: text.indexOf('---') + 3, text: frontMatter, dialect: 'ts' }, ...elements] : elements;
}

function linkImports(document: ColorDocument, scriptPosition: number): Import[] {
  const linked = document.find(findLoaders).flatMap(({ link, start }) => (link ? { ...link, start } : []));
  return linked.map(({ kind, url, start, media }): Import => ({
    url: kind === 'script' && !/^[./]|:/.test(url) ? `./${url}` : url,
    kind,
    position: kind === 'script' ? scriptPosition : start,
    layers: [],
    conditions: media ? [`@media ${media}`] : [],
    isNeeded: kind === 'link' || !isRemote(url),
  }));
}

function importsOf({ statement, piece }: Source): Import[] {
  return styleImports(statement, piece.syntax).map(({ url, kind, layer, conditions, isOptional }): Import => {
    const around = blocksAround(statement.block).map(preludeOf);
    return {
      url,
      kind,
      position: piece.start + statement.start,
      layers: [...layersAround(statement), ...(layer === undefined ? [] : [layer])],
      conditions: [...around.filter((prelude) => /^@(?:media|supports)\b/i.test(prelude)), ...conditions],
      isNeeded: !isOptional && !url.includes('@{'),
    };
  });
}

function findScriptedNames(text: string, from: number, endsAt: EndsAt): (Spanning & { name: string })[] {
  const found = [];
  scriptedName.lastIndex = from;
  for (let match = scriptedName.exec(text); match && !endsAt(match.index); match = scriptedName.exec(text)) {
    const [, name, goesOn] = match;
    // A use, also a class such as bg-(--ink), is matched all the same, since each match is a place to stop at.
    const before = text.slice(Math.max(0, match.index - 200), match.index);
    if (/var\(\s*$/.test(before) || (/\w-[[(](?:\w+:)?$/.test(before) && !goesOn)) continue;
    // Such as an option of a command that is put together.
    if (
      name === '--' &&
      !/setProperty\(\s*.$|\[\s*.$/.test(before) &&
      !/^[^\n`]*?\}[\w-]*\s*:/.test(text.slice(match.index, match.index + 200))
    )
      continue;
    found.push({ start: match.index, end: scriptedName.lastIndex, name: detached(goesOn ? `${name}*` : name) });
  }
  return found;
}

export function outlineOf(document: ColorDocument): Outline {
  const { language, isStylesheet } = document;
  const text = isStylesheet ? '' : document.text;
  const isMarkup = isMarkupSource(language);
  // Most scripts and templates are never scanned.
  const mayHaveStyles =
    isStylesheet || (isMarkup ? /<style/i.test(text) : text.includes('`') && /(?<!-)--[\w-]+\s*:/.test(text));
  const isOnlyQuoted = mayHaveStyles && !isStylesheet && !isMarkup && !appliesStyles(text);
  // Tailwind's rules need a build, so no browser gets them from a string.
  const hasStyles = mayHaveStyles && !(isOnlyQuoted && /@(?:theme|tailwind|import ["']tailwindcss)/.test(text));
  const rules = hasStyles && !isOnlyQuoted ? document.properties.imports : [];
  const imports = rules.flatMap(importsOf);
  const loadsPlugin = rules.some(({ statement }) => statement.name === '@plugin');
  // A component's own styles follow what its script imports. A page's scripts add theirs last.
  const scriptPosition = isMarkup && !componentLanguages.has(language) ? Infinity : -1;
  const linked = isMarkup ? linkImports(document, scriptPosition) : [];
  const ofScripts = scriptsOf(document).map((script) => moduleRequests(script, document.scriptTrees));
  const scripted = ofScripts.flatMap(({ requests }) => requests).flatMap((each) => importOf(each, scriptPosition));
  const role = isTokenFile(language, text) ? 'tokens' : tailwindRoleOf(document, text, hasStyles);
  const mentions = text.includes('--') ? document.find(findScriptedNames) : [];
  // In JSON only a key sets a name. A baseline or a report has the unknown ones as values.
  const setting = jsonLanguages.has(language) ? mentions.filter(({ end }) => text.startsWith('":', end)) : mentions;
  // A font service defines no colors.
  const wanted = [...linked, ...scripted, ...imports].filter(
    ({ url }) => !(isRemote(url) && /font|typekit/i.test(url)),
  );
  return {
    // A copy, since a slice would keep the whole text in memory.
    imports: structuredClone(wanted.sort((a, b) => Number(a.position > b.position) - Number(a.position < b.position))),
    hasStyles,
    isOnlyQuoted,
    role,
    isPage: language === 'html' && /<(?:!doctype|html|head)\b/i.test(text) && !/\{[%{]|<%/.test(text),
    loadsUnnamed:
      loadsPlugin ||
      ofScripts.some(({ isComplete }) => !isComplete) ||
      /import\.meta\.glob|require\.context/.test(text),
    scripted: [...new Set(setting.map(({ name }) => name))].filter((name) => name !== '--'),
    sharesTheme: scriptLanguages.has(language) && sharesTheme(text),
  };
}
