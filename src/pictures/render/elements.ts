export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as data. Text is a child, so it can never become markup. */
export interface Element {
  tag: string;
  attributes: Attributes;
  children: (Element | string)[];
}

export function element(
  tag: string,
  attributes: Attributes,
  ...children: (Element | string | false | undefined)[]
): Element {
  return { tag, attributes, children: children.filter((child) => child !== false && child !== undefined) };
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
const escape = (text: string): string => text.replace(/[&<>"']/g, (letter) => entities[letter]);

export function markupOf(node: Element | string): string {
  if (typeof node === 'string') return escape(node);
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) =>
    value === undefined || name === 'key'
      ? []
      : ` ${name}="${escape(typeof value === 'number' ? String(Number(value.toFixed(2))) : value)}"`,
  );
  return `<${node.tag}${attributes.join('')}${node.children.length > 0 ? `>${node.children.map(markupOf).join('')}</${node.tag}>` : '/>'}`;
}
