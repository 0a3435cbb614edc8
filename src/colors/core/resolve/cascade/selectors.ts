// A block's selectors, with those of the rules around it filled in.
import {
  AttributeAction,
  isTraversal,
  parse,
  SelectorType,
  type PseudoSelector,
  type Selector as Token,
} from 'css-what';
import { perObject, perText } from '../../../../shared/core/per-stamp';
import { preludeOf } from '../../syntax/property-table';
import type { Block } from '../../syntax/model/sheet';
import { conditionOf, type Condition } from './conditions';
import type { Element } from './elements';

export type { Token };

/** What one element has to be, and how it stands to the one before. */
export interface Compound {
  readonly combinator: SelectorType;
  readonly tokens: Token[];
  /** What all the elements that stand for it share, once one has been built. */
  model?: Element;
}

export interface Selector {
  readonly text: string;
  readonly compounds: readonly Compound[];
  /** With each `:is()` and `:where()` replaced by its first choice. */
  readonly plain: readonly Compound[];
  readonly specificity: number;
  /** One of the keys of any element that it matches. */
  readonly key: string;
  readonly keyBit: number;
}

/** Where a block's declarations apply. */
export interface Rule {
  readonly selectors: readonly Selector[];
  readonly conditions: readonly Condition[];
  /** It lies in `@layer`, or in Tailwind's `@theme`. */
  readonly isLayered: boolean;
  readonly isTooDeep: boolean;
}

/** Each level adds to the selectors of all that lie inside it, and to the elements that they inherit from. */
export const maxNesting = 24;
const maxSelectors = 64;
const maxSelectorLength = 2000;
const conditional = /^@(?:media|supports|container|starting-style|scope|document)\b/i;
/** Whatever selector Tailwind gives it, it stands for the dark theme, as the media query does. */
export const isDarkVariant = (prelude: string): boolean => /^@variant\s+(?!not-)[\w-]*dark$/.test(prelude);
const transparent = /^@(?:layer|at-root|if|else|each|for|while)\b/i;
const pageSelector = /^(?::root|html|body)(?![\w-])/i;

let standInCount = 0;

export const isChoice = (token: Token): token is PseudoSelector & { data: Token[][] } =>
  token.type === SelectorType.Pseudo && /^(?:is|where|matches)$/.test(token.name) && Array.isArray(token.data);

const compound = (combinator: SelectorType, tokens: Token[]): Compound => ({ combinator, tokens, model: undefined });

export function compoundsOf(tokens: readonly Token[]): Compound[] {
  const compounds: Compound[] = [compound(SelectorType.Descendant, [])];
  for (const token of tokens) {
    // A pseudo-element inherits as a child does.
    if (token.type === SelectorType.PseudoElement) compounds.push(compound(SelectorType.Child, [token]));
    else if (isTraversal(token)) compounds.push(compound(token.type, []));
    else compounds[compounds.length - 1].tokens.push(token);
  }
  return compounds;
}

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
    return [...above, compound(combinator, plain)];
  });
}

function weightOf(token: Token): number {
  if (token.type === SelectorType.Attribute) return token.name === 'id' && token.ignoreCase === 'quirks' ? 1e6 : 1e3;
  if (token.type === SelectorType.Tag || token.type === SelectorType.PseudoElement) return 1;
  if (token.type !== SelectorType.Pseudo || token.name === 'where') return 0;
  if (!Array.isArray(token.data)) return 1e3;
  return Math.max(0, ...token.data.map(specificityOf)) + (token.name.startsWith('host') ? 1e3 : 0);
}

const specificityOf = (tokens: readonly Token[]): number => tokens.reduce((sum, token) => sum + weightOf(token), 0);

function keyOf({ tokens }: Compound): string {
  let key = '';
  // In ".button.is-red" the last class is the rarer one.
  for (const token of tokens.toReversed()) {
    if (token.type === SelectorType.Attribute && token.name === 'class' && token.action === AttributeAction.Element)
      return token.value;
    if (token.type === SelectorType.Attribute && token.action === AttributeAction.Equals)
      return `[${token.name}=${token.value}`;
    if (token.type === SelectorType.Attribute) key = `[${token.name}`;
    else if (token.type === SelectorType.Tag) key = `<${token.name.toLowerCase()}`;
    else if (token.type === SelectorType.Pseudo && token.name === 'root') key = '<html';
  }
  return key;
}

/** Two sets of keys whose bits do not meet have no key in common. */
export function bitOf(key: string): number {
  // Nearly every element has these, so they share their bits with no other key.
  if (key === '') return 1;
  if (key.startsWith('[class')) return 2;
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = (hash * 31 + key.charCodeAt(i)) & 0xffffff;
  return 4 << (hash % 28);
}

/** One of the keys of each other element that a match needs. */
export const outerKeysOf = ({ compounds }: Selector): string[] => compounds.slice(0, -1).map(keyOf).filter(Boolean);

export function parseSelector(text: string): Selector | undefined {
  try {
    const [tokens] = text.length > maxSelectorLength ? [] : parse(text);
    if (!tokens) return undefined;
    const compounds = compoundsOf(tokens);
    const [plain, key] = [withoutChoices(compounds), keyOf(compounds.at(-1)!)];
    return { text, compounds, plain, specificity: specificityOf(tokens), key, keyBit: bitOf(key) };
  } catch {
    // It is half typed, or only a compiler can read it.
    return undefined;
  }
}

function splitList(prelude: string): string[] {
  if (!prelude.includes(',')) return [prelude];
  const parts = [''];
  let depth = 0;
  for (const [piece] of prelude.matchAll(/\\.|"[^"]*"|'[^']*'|[^\\"'()[\],]+|[^]/g)) {
    if (piece === '(' || piece === '[') depth++;
    if (piece === ')' || piece === ']') depth--;
    if (piece === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

const parseEach = (texts: readonly string[]): Selector[] =>
  texts.slice(0, maxSelectors).flatMap((text) => parseSelector(text) ?? []);

/** A class that only this block's element has: for a style attribute, a mixin, or a selector that cannot be read. */
const standInFor = perObject<Block, Selector[]>(() => parseEach([`.tintwood-${++standInCount}-`]));

/** Outside any rule, a value is seen from the page. */
const topRule: Rule = { selectors: parseEach(['body']), conditions: [], isLayered: false, isTooDeep: false };

/** None if only a compiler can read them. */
function nest(outer: readonly Selector[], written: string): Selector[] {
  const prelude = written.replace(/:(?:global|deep)\(((?:[^()]|\([^()]*\))*)\)/g, '$1');
  if (/^@(?:theme|property)\b/i.test(prelude)) return parseEach([':root']);
  if (/^[@=+%]\w|[#@]\{/.test(prelude)) return [];
  const nested = splitList(prelude).flatMap((part) => {
    if (outer.length === 0 || (pageSelector.test(part) && !part.includes('&'))) return part;
    return outer.map(({ text }) => (part.includes('&') ? part.replaceAll('&', () => text) : `${text} ${part}`));
  });
  return parseEach(nested);
}

/** Most rules lie in no other, and then their text says all. */
const outermost = perText((prelude) => nest([], prelude));

function readRule(block: Block): Rule {
  if (!block.parent && block.grouping) return topRule;
  if (!block.parent || block.depth > maxNesting)
    return { ...topRule, selectors: standInFor(block), isTooDeep: block.depth > maxNesting };
  const outer = ruleOf(block.parent);
  const prelude = preludeOf(block);
  let { conditions, isLayered } = outer;
  if (prelude.startsWith('@')) {
    const query = isDarkVariant(prelude) ? '@media (prefers-color-scheme: dark)' : prelude;
    if (conditional.test(query)) conditions = [...conditions, conditionOf(query)];
    isLayered ||= /^@(?:layer|theme)\b/i.test(prelude);
    if (conditional.test(query) || transparent.test(query)) return { ...outer, conditions, isLayered };
  }
  const own = outer.selectors === topRule.selectors ? outermost(prelude) : nest(outer.selectors, prelude);
  return { selectors: own.length > 0 ? own : standInFor(block), conditions, isLayered, isTooDeep: false };
}

export function ruleOf(block: Block): Rule {
  block.rule ??= readRule(block);
  return block.rule as Rule;
}
