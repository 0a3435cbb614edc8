// Rules that define a name, but that no selector relates to the element at hand.
import { SelectorType } from 'css-what';
import { matches, type Element } from './elements';
import type { Candidate } from './precedence';
import { ruleOf, type Selector } from './selectors';
import type { Site, Sites } from './sites';
import { isFeature, looksLikeAppRoot } from './theme-switches';

interface OtherRule {
  readonly selector: Selector;
  readonly candidate: Candidate;
  readonly site: Site;
}

const maxRules = 50;

const fits = ({ selector }: OtherRule, { site: { element } }: OtherRule): boolean =>
  (element.keyBits & selector.keyBit) !== 0 && matches(selector.compounds, element);

const isVariant = (rule: OtherRule, of: OtherRule): boolean =>
  rule.selector.text.startsWith(of.selector.text) || (fits(of, rule) && !fits(rule, of));

/** Each with an element of its own on the page of a site, leaving out variants such as `.card.active`. */
export function* baseRules(candidates: readonly Candidate[], sites: Sites, site: Site): Generator<OtherRule> {
  const bySelector = new Map<string, OtherRule>();
  for (const candidate of candidates) {
    const [selector] = ruleOf(candidate.definition.statement.block).selectors;
    if (!bySelector.has(selector.text))
      bySelector.set(selector.text, { selector, candidate, site: sites.beside(site, selector) });
    if (bySelector.size === maxRules) break;
  }
  const rules = [...bySelector.values()];
  for (const rule of rules) if (!rules.some((other) => other !== rule && isVariant(rule, other))) yield rule;
}

/**
 * Whether a rule plainly lies around an element, though no selector says so: the app's root or a shadow host, or in one
 * file the block that the element is a part of. Another state or variant of the element does not.
 */
export function liesAround({ compounds }: Selector, element: Element, isInOneFile: boolean): boolean {
  const { tokens } = compounds[compounds.length - 1];
  const [first] = tokens;
  if (tokens.length !== 1) return false;
  if (first.type === SelectorType.Pseudo) return first.name === 'host' && !first.data && isInOneFile;
  if (!isFeature(first)) return false;
  const classes = element.attributes.get('class')?.split(' ') ?? [];
  const isState = classes.some((each) => first.value.startsWith(each)) || compounds.length > 1;
  return looksLikeAppRoot(first) || (isInOneFile && !isState);
}
