import { syntaxOf } from '../languages';
import type { Span } from '../source';
import { skipPast } from '../styles/skip';
import { blank, type Regions } from './regions';

const colorAttribute = /^(?:fill|stroke|color|bgcolor|(?:stop|flood|lighting)-color|style:[\w-]+)$/;
const templateExpression = /\{\{[^}]{0,500}\}\}|\{[^{}]{0,500}\}|<[?%][^>]{0,500}>/g;

interface Attribute {
  readonly name: string;
  readonly value: string;
  /** Of the value. */
  readonly start: number;
}

const attribute = /[\s/]*([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{[^{}]*\}|[^\s"'<>]+)))?/dy;

/** From after a tag's name. */
function readAttributes(text: string, from: number): { attributes: Attribute[]; end: number } {
  const attributes: Attribute[] = [];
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

function addStyleAttribute({ name, value }: Attribute, start: number, regions: Regions): void {
  const withoutExpressions = value.replace(templateExpression, (expression: string, at: number) => {
    regions.holes.push([start + at, start + at + expression.length]);
    return blank(expression.length);
  });
  // The semicolon of "&quot;" ends no declaration.
  const text = withoutExpressions.replace(/&#?\w+;/g, (entity) => blank(entity.length));
  regions.styles.push({ start, text, syntax: 'css', inline: true, property: name === 'style' ? undefined : name });
}

function addStyleElement(content: string, start: number, attributes: Attribute[], regions: Regions): void {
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

function addLink(element: string, start: number, attributes: Attribute[], regions: Regions): void {
  const valueOf = (wanted: string): string | undefined => attributes.find(({ name }) => name === wanted)?.value;
  const url = valueOf(element === 'link' ? 'href' : 'src');
  if (!url || (element === 'link' && valueOf('rel')?.toLowerCase() !== 'stylesheet')) return;
  if (valueOf('disabled') === undefined)
    regions.links.push({ kind: element === 'script' ? 'script' : 'link', url, start, media: valueOf('media') });
}

/** What lies between a start tag, whose attributes end at `from`, and its end tag. */
function contentOf(text: string, name: string, from: number): Span | undefined {
  const bracket = /^\s*>/.exec(text.slice(from, from + 200));
  if (!bracket) return undefined;
  const start = from + bracket[0].length;
  const closing = new RegExp(`</${name}`, 'gi');
  closing.lastIndex = start;
  return [start, closing.exec(text)?.index ?? text.length];
}

/** Finds style elements and attributes in `text`, which lies at `offset`. Returns the spans of the scripts. */
export function readMarkup(text: string, offset: number, regions: Regions): Span[] {
  const scripts: Span[] = [];
  const tag = /<!--|<([a-z][\w:.-]*)/gi;
  for (let match = tag.exec(text); match; match = tag.exec(text)) {
    if (!match[1]) {
      tag.lastIndex = skipPast(text, tag.lastIndex, '-->');
      continue;
    }
    const name = match[1].toLowerCase();
    const { attributes, end: afterAttributes } = readAttributes(text, tag.lastIndex);
    for (const each of attributes)
      if (each.value && (each.name === 'style' || colorAttribute.test(each.name)))
        addStyleAttribute(each, offset + each.start, regions);
    if (name === 'link' || name === 'script' || name === 'style')
      addLink(name, offset + match.index, attributes, regions);
    const content = name === 'style' || name === 'script' ? contentOf(text, name, afterAttributes) : undefined;
    tag.lastIndex = content?.[1] ?? afterAttributes;
    if (!content) continue;
    const [start, end] = content;
    if (name === 'script') scripts.push([offset + start, offset + end]);
    else addStyleElement(text.slice(start, end), offset + start, attributes, regions);
  }
  return scripts;
}
