// Tells the code of a script from its strings and comments.
import type { Tree } from '@lezer/common';

/** A `string` is also the text of a template or of a JSX element, and a regular expression. */
export type ScriptZone = 'code' | 'string' | 'comment';

const zonesByNode = new Map<string, ScriptZone>([
  ['LineComment', 'comment'],
  ['BlockComment', 'comment'],
  ['Hashbang', 'comment'],
  ['String', 'string'],
  ['Escape', 'string'],
  ['TemplateString', 'string'],
  ['TemplateType', 'string'],
  ['RegExp', 'string'],
  ['JSXText', 'string'],
  ['JSXAttributeValue', 'string'],
]);

/** The zone of the character at an offset. */
export function zoneAt(tree: Tree, offset: number): ScriptZone {
  const node = tree.resolve(offset, 1);
  const known = node.type.isError ? node.parent : node;
  return zonesByNode.get(known?.name ?? '') ?? 'code';
}
