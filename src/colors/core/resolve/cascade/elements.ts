// There is no page to look at, so a rule stands for the plainest element that its selector matches.
import { AttributeAction, SelectorType, stringify, type AttributeSelector } from 'css-what';
import { bitOf, compoundsOf, isChoice, type Compound, type Token } from './selectors';

export interface Element {
  tag: string | undefined;
  readonly attributes: Map<string, string>;
  /** Pseudo-classes and pseudo-elements, as written. */
  readonly states: string[];
  /** Its classes, attributes and tag, by which the rules that may match it are looked up. */
  readonly keys: string[];
  keyBits: number;
  readonly parent: Element | undefined;
  readonly previous: Element | undefined;
}

function addKey(element: Element, key: string): void {
  element.keys.push(key);
  element.keyBits |= bitOf(key);
}

function setTag(element: Element, tag: string): void {
  element.tag = tag;
  addKey(element, `<${tag}`);
}

export function newElement(tag?: string, parent?: Element): Element {
  const element = { tag, attributes: new Map(), states: [], keys: [''], keyBits: 1, parent, previous: undefined };
  if (tag) setTag(element, tag);
  return element;
}

export function setAttribute(element: Element, name: string, value: string): void {
  const before = element.attributes.get(name);
  const now = name === 'class' && before ? `${before} ${value}` : value || (before ?? '');
  element.attributes.set(name, now);
  for (const key of [`[${name}`, `[${name}=${now}`, ...(name === 'class' ? value.split(' ') : [])])
    addKey(element, key);
}

export function satisfy(element: Element, tokens: readonly Token[]): Element {
  for (const token of tokens) {
    if (token.type === SelectorType.Tag) setTag(element, token.name.toLowerCase());
    else if (token.type === SelectorType.Attribute) setAttribute(element, token.name, token.value);
    else if (token.type === SelectorType.Pseudo && token.name === 'root') setTag(element, 'html');
    else if (token.type === SelectorType.Pseudo || token.type === SelectorType.PseudoElement)
      element.states.push(stringify([[token]]));
  }
  return element;
}

const isSibling = ({ combinator }: Compound): boolean =>
  combinator === SelectorType.Adjacent || combinator === SelectorType.Sibling;

/** Builds the elements of a selector with no choices below `top`, and returns the last. */
export function buildBelow(top: Element, compounds: readonly Compound[]): Element {
  let last = top;
  for (const compound of compounds) {
    compound.model ??= satisfy(newElement(), compound.tokens);
    const { tag, attributes, states, keys, keyBits } = compound.model;
    const previous = isSibling(compound) ? last : undefined;
    last = { tag, attributes, states, keys, keyBits, parent: previous ? previous.parent : last, previous };
  }
  return last;
}

function hasAttribute({ attributes, keys }: Element, { name, action, value }: AttributeSelector): boolean {
  if (name === 'class' && action === AttributeAction.Element) return keys.includes(value);
  const actual = attributes.get(name);
  if (actual === undefined) return false;
  switch (action) {
    case AttributeAction.Exists:
      return true;
    case AttributeAction.Element:
      return actual.split(' ').includes(value);
    case AttributeAction.Start:
      return actual.startsWith(value);
    case AttributeAction.End:
      return actual.endsWith(value);
    case AttributeAction.Any:
      return actual.includes(value);
    default:
      return actual === value;
  }
}

function isIn(element: Element, token: Token): boolean {
  if (token.type === SelectorType.Attribute) return hasAttribute(element, token);
  if (token.type === SelectorType.Tag) return element.tag === token.name.toLowerCase();
  if (token.type === SelectorType.Universal) return true;
  if (token.type === SelectorType.Pseudo && token.name === 'root') return !element.parent;
  if (token.type === SelectorType.Pseudo && Array.isArray(token.data) && (token.name === 'not' || isChoice(token)))
    return token.data.some((choice) => matches(compoundsOf(choice), element)) !== (token.name === 'not');
  return element.states.length > 0 && element.states.includes(stringify([[token]]));
}

/** The elements that can be on the other side of a combinator. */
function across(compound: Compound, element: Element): Element[] {
  const isNext = compound.combinator === SelectorType.Child || compound.combinator === SelectorType.Adjacent;
  const link = isSibling(compound) ? 'previous' : 'parent';
  const found: Element[] = [];
  for (let at = element[link]; at && !(isNext && found.length > 0); at = at[link]) found.push(at);
  return found;
}

function fits(element: Element, { tokens }: Compound): boolean {
  for (const token of tokens) if (!isIn(element, token)) return false;
  return true;
}

export function matches(compounds: readonly Compound[], element: Element): boolean {
  return fits(element, compounds[compounds.length - 1]) && (compounds.length === 1 || fitsAround(compounds, element));
}

function fitsAround(compounds: readonly Compound[], element: Element): boolean {
  let reached = [element];
  for (let i = compounds.length - 1; i > 0 && reached.length > 0; i--) {
    const beyond = new Set(reached.flatMap((each) => across(compounds[i], each)));
    reached = [...beyond].filter((each) => fits(each, compounds[i - 1]));
  }
  return reached.length > 0;
}
