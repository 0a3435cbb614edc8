import { overdue, rest } from '../../../shared/core/pace';
import { syntaxOf } from '../languages';
import { blank, type Regions, type Span } from './regions';
import { skipPast } from './skip';

const colorAttribute = /^(?:fill|stroke|color|bgcolor|(?:stop|flood|lighting)-color|style:[\w-]+)$/;
const templateExpression = /\{\{[^}]{0,500}\}\}|\{[^{}]{0,500}\}|<[?%][^>]{0,500}>/g;

/** Finds style elements and attributes in `text`, which lies at `offset`. Returns the spans of the scripts. */
export async function readMarkup(text: string, offset: number, regions: Regions): Promise<Span[]> {
  const scripts: Span[] = [];
  const tag = /<!--|<([a-z][\w:.-]*)/gi;
  const attribute = /[\s/]*([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{[^{}]*\}|[^\s"'<>]+)))?/dy;
  for (let match; (match = tag.exec(text));) {
    if (overdue()) await rest();
    if (!match[1]) {
      tag.lastIndex = skipPast(text, tag.lastIndex, '-->');
      continue;
    }
    let position = (attribute.lastIndex = tag.lastIndex);
    let language = 'css';
    for (let found; (found = attribute.exec(text)); position = attribute.lastIndex) {
      if (overdue()) await rest();
      const group = [2, 3, 4].find((index) => found[index] !== undefined);
      if (!group) continue;
      const name = found[1].toLowerCase();
      const start = offset + found.indices![group][0];
      if (name === 'lang' || name === 'type') language = found[group].toLowerCase().replace('text/', '');
      else if (name === 'style' || colorAttribute.test(name)) {
        const value = found[group].replace(templateExpression, (expression: string, at: number) => {
          regions.holes.push([start + at, start + at + expression.length]);
          return blank(expression.length);
        });
        // The semicolon of "&quot;" ends no declaration.
        const css = value.replace(/&#?\w+;/g, (entity) => blank(entity.length));
        regions.styles.push({
          start,
          text: css,
          syntax: 'css',
          inline: true,
          property: name === 'style' ? undefined : name,
        });
      }
    }
    tag.lastIndex = position;
    const name = match[1].toLowerCase();
    const opened = (name === 'style' || name === 'script') && /^\s*>/.exec(text.slice(position, position + 200));
    if (!opened) continue;
    const start = position + opened[0].length;
    const closing = new RegExp(`</${name}`, 'gi');
    closing.lastIndex = start;
    const end = (tag.lastIndex = closing.exec(text)?.index ?? text.length);
    if (name === 'script') scripts.push([offset + start, offset + end]);
    else {
      const css = text.slice(start, end).replace(/<!\[CDATA\[|\]\]>|<!--|-->/g, (marker) => ' '.repeat(marker.length));
      regions.styles.push({ start: offset + start, text: css, syntax: syntaxOf(language) ?? 'css', inline: false });
    }
  }
  return scripts;
}
