// There is no page to look at, so a rule stands for the plainest element that its selector matches.
import { AttributeAction, SelectorType, stringify, type AttributeSelector, type PseudoSelector } from 'css-what';
import { perObject } from '../../../../shared/core/per-stamp';
import { bitOf, compoundsOf, type Compound, type Selector, type Token } from './selectors';

/** An element's classes, attributes and tag, by which the rules that may match it are looked up. */
export interface Keys {
  readonly all: readonly string[];
  readonly bits: number;
}

export interface Element {
  tag: string | undefined;
  readonly attributes: Map<string, string>;
  /** Pseudo-classes and pseudo-elements, as written. */
  readonly states: string[];
  parent: Element | undefined;
  previous: Element | undefined;
  /** Set by `keysOf`, once the element is complete. */
  keys: Keys | undefined;
}

export function newElement(tag?: string, parent?: Element): Element {
  return { tag, attributes: new Map(), states: [], parent, previous: undefined, keys: undefined };
}

export function keysOf(element: Element): Keys {
  if (element.keys) return element.keys;
  const { tag, attributes, parent } = element;
  const keys = ['', ...(attributes.get('class')?.split(' ') ?? [])];
  for (const [name, value] of attributes) keys.push(`[${name}`, `[${name}=${value}`);
  if (tag) keys.push(`<${tag}`);
  if (!parent) keys.push(':root');
  element.keys = { all: keys, bits: keys.reduce((bits, key) => bits | bitOf(key), 0) };
  return element.keys;
}

export function setAttribute({ attributes }: Element, name: string, value: string): void {
  const before = attributes.get(name);
  if (name === 'class' && before) attributes.set(name, `${before} ${value}`);
  else if (value || before === undefined) attributes.set(name, value);
}

const isChoice = (token: Token): token is PseudoSelector & { data: Token[][] } =>
  token.type === SelectorType.Pseudo && /^(?:is|where|matches)$/.test(token.name) && Array.isArray(token.data);

const isSibling = ({ combinator }: Compound): boolean =>
  combinator === SelectorType.Adjacent || combinator === SelectorType.Sibling;

/** With each `:is()` and `:where()` replaced by its first choice. */
function withoutChoices(compounds: readonly Compound[]): readonly Compound[] {
  if (!compounds.some(({ tokens }) => tokens.some(isChoice))) return compounds;
  return compounds.flatMap(({ combinator, tokens }) => {
    const above: Compound[] = [];
    const plain = tokens.flatMap((token) => {
      if (!isChoice(token)) return token;
      const chosen = withoutChoices(compoundsOf(token.data[0] ?? []));
      above.push(...chosen.slice(0, -1));
      return chosen[chosen.length - 1].tokens;
    });
    return [...above, { combinator, tokens: plain }];
  });
}

export const plainCompounds = perObject(({ compounds }: Selector) => withoutChoices(compounds));

export function satisfy(element: Element, tokens: readonly Token[]): void {
  for (const token of tokens) {
    if (token.type === SelectorType.Tag) element.tag = token.name.toLowerCase();
    else if (token.type === SelectorType.Attribute) setAttribute(element, token.name, token.value);
    else if (token.type === SelectorType.Pseudo && token.name === 'root') element.tag = 'html';
    else if (token.type === SelectorType.Pseudo || token.type === SelectorType.PseudoElement)
      element.states.push(stringify([[token]]));
  }
}

const someParent = newElement();

/** What all the elements that stand for one compound share. */
const modelOf = perObject(({ tokens }: Compound): Element => {
  const model = newElement(undefined, someParent);
  satisfy(model, tokens);
  keysOf(model);
  return model;
});

/** Builds the elements of a selector with no choices below `top`, and returns the last. */
export function buildBelow(top: Element, compounds: readonly Compound[]): Element {
  let last = top;
  for (const compound of compounds) {
    const { tag, attributes, states, keys } = modelOf(compound);
    const previous = isSibling(compound) ? last : undefined;
    const parent = previous ? previous.parent : last;
    last = { tag, attributes, states, parent, previous, keys: parent && keys };
  }
  return last;
}

function hasAttribute({ attributes }: Element, { name, action, value }: AttributeSelector): boolean {
  const actual = attributes.get(name);
  if (actual === undefined) return false;
  switch (action) {
    case AttributeAction.Exists:
      return true;
    case AttributeAction.Element:
      return actual === value || (actual.includes(' ') && ` ${actual} `.includes(` ${value} `));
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
function across({ combinator }: Compound, element: Element): Element[] {
  const isNext = combinator === SelectorType.Child || combinator === SelectorType.Adjacent;
  const link = combinator === SelectorType.Adjacent || combinator === SelectorType.Sibling ? 'previous' : 'parent';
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
