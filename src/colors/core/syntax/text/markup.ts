import { syntaxOf } from '../model/languages';
import type { EndsAt, Spanning } from '../model/rereader';
import type { ScriptDialect } from '../script/parser';
import type { Span } from '../model/source';
import { skipPast } from '../styles/skip';
import { blank, noRegions, type LinkedFile, type Regions } from './regions';

const tagStart = /<!--|<([a-z][\w:.-]*)/gi;
const colorAttribute = /^(?:fill|stroke|color|bgcolor|(?:stop|flood|lighting)-color|style:[\w-]+)$/;
const templateExpression = /\{\{[^}]{0,500}\}\}|\{[^{}]{0,500}\}|<[?%][^>]{0,500}>/g;

interface TagAttribute {
  readonly name: string;
  readonly value: string;
  /** Of the value. */
  readonly start: number;
}

/** The bound on braces keeps it within the `reach` of rereader.ts. */
const attribute = /[\s/]*([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{[^{}]{0,4000}\}|[^\s"'<>]+)))?/dy;

/** From after a tag's name. */
function readAttributes(text: string, from: number): { attributes: TagAttribute[]; end: number } {
  const attributes: TagAttribute[] = [];
  let end = from;
  attribute.lastIndex = from;
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    end = attribute.lastIndex;
    const group = [2, 3, 4].find((index) => match[index] !== undefined);
    const start = group ? match.indices![group][0] : end;
    attributes.push({ name: match[1].toLowerCase(), value: group ? match[group] : '', start });
  }
  return { attributes, end };
}

function addStyleAttribute({ name, value }: TagAttribute, start: number, regions: Regions): void {
  const withoutExpressions = value.replace(templateExpression, (expression: string, at: number) => {
    regions.holes.push([start + at, start + at + expression.length]);
    return blank(expression.length);
  });
  // The semicolon of "&quot;" ends no declaration.
  const text = withoutExpressions.replace(/&#?\w+;/g, (entity) => blank(entity.length));
  regions.styles.push({ start, text, syntax: 'css', inline: true, property: name === 'style' ? undefined : name });
}

function addStyleElement(content: string, start: number, attributes: TagAttribute[], regions: Regions): void {
  const language = attributes.findLast(({ name }) => name === 'lang' || name === 'type')?.value ?? 'css';
  const syntax = syntaxOf(language.toLowerCase().replace('text/', '')) ?? 'css';
  const text = content.replace(/<!\[CDATA\[|\]\]>|<!--|-->/g, (marker) => ' '.repeat(marker.length));
  regions.styles.push({
    start,
    text,
    syntax,
    inline: false,
    isScoped: attributes.some(({ name }) => name === 'scoped'),
  });
}

function addLink(element: string, attributes: TagAttribute[], regions: Regions): void {
  const valueOf = (wanted: string): string | undefined => attributes.find(({ name }) => name === wanted)?.value;
  const url = valueOf(element === 'link' ? 'href' : 'src');
  const relations = valueOf('rel')?.toLowerCase().split(/\s+/) ?? [];
  if (!url || (element === 'link' && (!relations.includes('stylesheet') || relations.includes('alternate')))) return;
  if (valueOf('disabled') === undefined)
    regions.links.push({ kind: element === 'script' ? 'script' : 'link', url, media: valueOf('media') });
}

function endOfElement(text: string, name: string, from: number): number {
  const closing = new RegExp(`</${name}`, 'gi');
  closing.lastIndex = from;
  return closing.exec(text)?.index ?? text.length;
}

/** What lies between a start tag, whose attributes end at `from`, and its end tag. */
function contentOf(text: string, name: string, from: number): Span | undefined {
  const bracket = /^\s*>/.exec(text.slice(from, from + 200));
  if (!bracket) return undefined;
  const start = from + bracket[0].length;
  return [start, endOfElement(text, name, start)];
}

/** The start of the next tag or comment; -1 if there is none. */
export function nextTag(text: string, from: number): number {
  tagStart.lastIndex = from;
  return tagStart.exec(text)?.index ?? -1;
}

/** The content of a script element. */
export interface ScriptElement extends Spanning {
  readonly dialect: ScriptDialect;
}

/** Undefined for a script element that holds data or a template. */
function dialectOfElement(attributes: TagAttribute[]): ScriptDialect | undefined {
  const says = (pattern: RegExp): boolean =>
    attributes.some(({ name, value }) => (name === 'lang' || name === 'type') && pattern.test(value));
  if (says(/json|importmap|template|tmpl|html|handlebars|shader/i)) return undefined;
  return says(/\b(?:ts|typescript)$/i) ? 'ts' : 'tsx';
}

/** Reads what `nextTag` has found, and all of a style or script element. `text` lies at `offset`. */
export function readTag(
  text: string,
  at: number,
  offset: number,
  regions: Regions,
): { end: number; script?: ScriptElement } {
  tagStart.lastIndex = at;
  const name = tagStart.exec(text)?.[1]?.toLowerCase();
  if (!name) return { end: skipPast(text, tagStart.lastIndex, '-->') };
  const { attributes, end: afterAttributes } = readAttributes(text, tagStart.lastIndex);
  for (const each of attributes)
    if (each.value && (each.name === 'style' || colorAttribute.test(each.name)))
      addStyleAttribute(each, offset + each.start, regions);
  if (name === 'link' || name === 'script' || name === 'style') addLink(name, attributes, regions);
  const content = name === 'style' || name === 'script' ? contentOf(text, name, afterAttributes) : undefined;
  if (!content) return { end: afterAttributes };
  const [start, end] = content;
  if (name === 'script') {
    const dialect = dialectOfElement(attributes);
    return { end, script: dialect && { start, end, dialect } };
  }
  addStyleElement(text.slice(start, end), offset + start, attributes, regions);
  return { end };
}

/** Finds style elements and attributes in `text`, which lies at `offset`. */
export function readMarkup(text: string, offset: number, regions: Regions): void {
  for (let at = nextTag(text, 0); at >= 0;) at = nextTag(text, readTag(text, at, offset, regions).end);
}

/** An element that loads a file, or with a `dialect` the content of a script element. */
export interface LoadingTag extends Spanning {
  readonly link?: LinkedFile;
  readonly dialect?: ScriptDialect;
}

export function findLoaders(text: string, from: number, endsAt: EndsAt): LoadingTag[] {
  const loaders: LoadingTag[] = [];
  const regions = noRegions();
  for (let at = nextTag(text, from); at >= 0 && !endsAt(at);) {
    const { end, script } = readTag(text, at, 0, regions);
    const link = regions.links.pop();
    if (link) loaders.push({ start: at, end, link });
    if (script) loaders.push(script);
    at = nextTag(text, end);
  }
  return loaders;
}
