// What counts as a theme: a class, an attribute or a preference that switches the colors of a whole page.
//
//   .dark, [data-theme="sepia"], html.night    on the page
//   .app.theme--dark                           on the app's root element
//   .card.dark, .theme-toggle                  no theme, but a component
import { AttributeAction, SelectorType, type AttributeSelector } from 'css-what';
import { perObject } from '../../../../shared/core/per-stamp';
import { topBlock, type Block } from '../../syntax/model/sheet';
import type { PropertyTable, TablePart } from '../../syntax/property-table';
import { schemeFeature } from './conditions';
import { compoundsOf, maxNesting, parseSelector, ruleOf, type Compound, type Rule, type Token } from './selectors';

/** A class or an attribute of the page. The app's root element counts as the body. */
export interface Feature {
  readonly tag: 'html' | 'body';
  readonly name: string;
  readonly value: string;
}

export type Attribute = Omit<Feature, 'tag'>;

/** What one rule switches on. With no features, it is a media query. */
export interface Switch {
  readonly name: string;
  readonly features: readonly Feature[];
  readonly isDark: boolean;
  /** The class or id of the element that has the features, if that is not the page. */
  readonly root?: Feature;
  /** How many colors it sets on that element or the page. */
  readonly colors: number;
}

const themeAttribute = /theme|scheme|mode$|appearance|contrast/;
const schemeClass =
  /^(?:(?:is|color|colors)[-_]+)?(?:dark|light|night|day|midnight|sepia|dim|dimmed|oled|solarized|high-?contrast)(?:[-_]*(?:theme|mode|scheme|dark|light))*$/i;
const namedClass = /(?:^|[-_])(?:theme|(?<!is-)palette)[-_]+\w|\w[-_]+theme$/i;
/** Each selector with a class of the two kinds above has it, and each that names the page or an attribute. */
const signOfSwitch = /dark|light|night|day|sepia|dim|oled|solarized|contrast|theme|palette|html|body|root|[[\\@]/i;
const component =
  /(?:^|[-_])(?:scope|toggler?|switch(?:er)?|picker|select(?:or)?|button|btn|icon|menu|preview|option|item|list|card|badge|modal|dialog|tooltip|nav(?:bar)?|sidebar|header|footer|banner|input)s?(?:$|[-_])/i;
const appRoot = /(?:^|[-_])(?:app(?:lication)?|root|site|shell|next|nuxt)$/i;
const colorish = /^#|^[a-z]+$|(?:rgb|hsl|hwb|lab|lch|color|var|dark)[\w-]*\(|^[\d.]+\w*,? [\d.]+%?,? [\d.]+%?$/i;
const wordBreak = /[-_]+|(?<=dark|light|night)(?=mode|theme)/gi;
const filler = /\b(?:app|site|data|is|colors?|theme|mode|scheme|palette|true)\b/gi;
/** No component has as many. */
const colorsOfAnApp = 20;

export const keyOf = ({ name, value }: Attribute): string => `${name}=${value}`;
export const isPlainName = (name: string): boolean => name === 'light' || name === 'dark';

/** "Black Friday" and "movie night" only sound dark. */
export const isDarkName = (name: string): boolean =>
  /dark/i.test(name) ||
  /^(?:(?:pitch|pure|true|high contrast) ?)?(?:(?:mid)?night|dim(?:med)?|black|(?:am)?oled)\b ?(?:blue|owl|dim|black)?$/i.test(
    name,
  );

export const speaksOfScheme = (text: string): boolean => /dark|light|night|scheme|contrast/i.test(text);

export function pageTagOf({ tokens }: Compound): Feature['tag'] | undefined {
  for (const token of tokens) {
    if (token.type === SelectorType.Pseudo && token.name === 'root') return 'html';
    if (token.type === SelectorType.Tag && (token.name === 'html' || token.name === 'body')) return token.name;
  }
  return undefined;
}

export const isFeature = (token: Token): token is AttributeSelector =>
  token.type === SelectorType.Attribute && (token.action !== AttributeAction.Exists || /dark|night/.test(token.name));

export const isNegation = (token: Token): boolean => token.type === SelectorType.Pseudo && token.name === 'not';

export function featuresOf(compound: Compound, tag = pageTagOf(compound) ?? 'html'): Feature[] {
  return compound.tokens.filter(isFeature).map(({ name, value }) => ({ tag, name, value }));
}

export const looksLikeTheme = ({ name, value }: Attribute): boolean =>
  name === 'class'
    ? schemeClass.test(value) || (namedClass.test(value) && !component.test(value))
    : themeAttribute.test(name);

/** As `#app` or `.v-application`, around all that a page shows. */
export const looksLikeAppRoot = ({ name, value }: Attribute): boolean =>
  /^(?:class|id)$/.test(name) && appRoot.test(value);

export function nameOf(features: readonly Feature[]): string {
  const words = features.map(({ name, value }) => (value && value !== 'true' ? value : name));
  const cleaned = words.map(
    (word) => word.replace(wordBreak, ' ').replace(filler, '').replace(/ +/g, ' ').trim().toLowerCase() || word,
  );
  const distinct = [...new Set(cleaned)];
  return distinct.filter((word) => !distinct.some((other) => other !== word && other.includes(word))).join(' ');
}

function switchFor(features: readonly Feature[], colors: number, scheme?: string, root?: Feature): Switch {
  const name = nameOf(features);
  return { name, features, root, colors, isDark: scheme ? /^(?:only )?dark$/.test(scheme) : isDarkName(name) };
}

/** `scheme` is the block's own `color-scheme`. */
function switchOf({ selectors }: Rule, colors: number, scheme: string | undefined): Switch | undefined {
  const isSwitch = (each: Attribute): boolean =>
    looksLikeTheme(each) || (scheme !== undefined && /dark|light/.test(each.value));
  const isOnPage = (compound: Compound): boolean =>
    pageTagOf(compound) !== undefined ||
    compound.tokens.every((token) => isNegation(token) || (isFeature(token) && isSwitch(token)));
  for (const { plain: compounds } of selectors) {
    const below = compounds.findIndex((compound) => !isOnPage(compound));
    const leading = compounds.slice(0, below < 0 ? undefined : below).flatMap((each) => featuresOf(each));
    // "html.js .menu" is no theme, but ".dark .menu" is.
    const features = below < 0 ? leading : leading.filter(looksLikeTheme);
    if (features.length > 0) return switchFor(features, below < 0 ? colors : 0, scheme);
    if (below !== compounds.length - 1) continue;
    const own = featuresOf(compounds[below], 'body');
    const [root, other] = own.filter((each) => !isSwitch(each));
    if (root && !other && own.length > 1 && /^(?:class|id)$/.test(root.name))
      return switchFor(own.filter(isSwitch), colors, scheme, root);
  }
  return undefined;
}

/** ":root:not(.dark)" tells of a theme too. */
function excludedSwitches({ selectors }: Rule): Switch[] {
  const negations = selectors.flatMap(({ compounds: [{ tokens }] }) => tokens.filter(isNegation));
  const choices = negations.flatMap((token) => ('data' in token && Array.isArray(token.data) ? token.data : []));
  const features = choices.flatMap((choice) => featuresOf(compoundsOf(choice)[0]));
  return features.filter(looksLikeTheme).map((feature) => switchFor([feature], 0));
}

function switchesOf(rule: Rule, colors: number, scheme: string | undefined): Switch[] {
  const own = [switchOf(rule, colors, scheme) ?? excludedSwitches(rule)].flat();
  const media = rule.conditions.find(({ text }) => text.includes(schemeFeature));
  if (!media) return own;
  // Under a media query, a name such as "auto" is no theme of its own.
  const isDark = media.text.includes('dark');
  return [
    { name: isDark ? 'dark' : 'light', features: [], isDark, colors: 0 },
    ...own.filter(({ name }) => isPlainName(name)),
  ];
}

/** Most rules have only classes that say nothing of themes, and their selectors need not be parsed. */
function maySwitch({ parent, prelude }: Block): boolean {
  return parent !== undefined && (signOfSwitch.test(prelude) || maySwitch(parent));
}

const switchesIn = perObject(({ piece, definitions: all, schemes }: TablePart): Switch[] => {
  const counts = new Map<Block, number>();
  const schemeOf = (block: Block): string | undefined =>
    schemes.find(({ statement }) => statement.block === block)?.value;
  let [block, isCounted] = [topBlock, false];
  for (const { statement, value } of all) {
    if (statement.block !== block) {
      ({ block } = statement);
      isCounted = schemeOf(block) !== undefined || (block.depth <= maxNesting && maySwitch(block));
    }
    if (isCounted && (value === undefined || colorish.test(value))) counts.set(block, (counts.get(block) ?? 0) + 1);
  }
  const followsScheme =
    all.length > 0 && piece.text.includes('light-dark(') && all.some(({ value }) => value?.includes('light-dark('));
  const switches: Switch[] = followsScheme ? [{ name: 'dark', features: [], isDark: true, colors: 0 }] : [];
  for (const [each, colors] of counts) switches.push(...switchesOf(ruleOf(each), colors, schemeOf(each)));
  return switches;
});

/** An app's own `.night` goes along with a library's dark attribute, but is a rival to a `.dark`. */
function withNightAsDark(switches: Switch[]): Switch[] {
  const isClass = ({ features }: Switch): boolean => features.some(({ name }) => name === 'class');
  const darks = switches.filter(({ name }) => name === 'dark');
  if (darks.length === 0 || darks.some(isClass)) return switches;
  return switches.map((each) => (each.name === 'night' && isClass(each) ? { ...each, name: 'dark' } : each));
}

/** Those of the page, and of the one element that is most plainly the app's root. */
export function switchesInApp(tables: readonly PropertyTable[]): Switch[] {
  const all = tables.flatMap(({ parts }) => parts.flatMap(switchesIn));
  const isPageThemed = all.some(({ root, colors }) => !root && colors > 0);
  const isOnAppRoot = ({ root, features, colors }: Switch): boolean => {
    if (!root || component.test(root.value)) return false;
    const saysTheme = features.some((each) => /theme|mode|scheme/.test(keyOf(each)));
    return looksLikeAppRoot(root) || colors >= colorsOfAnApp || (saysTheme && !isPageThemed);
  };
  const chosen = all
    .filter(isOnAppRoot)
    .sort((a, b) => b.colors - a.colors)
    .at(0)?.root;
  return withNightAsDark(all.filter(({ root }) => !root || (chosen && keyOf(root) === keyOf(chosen))));
}

/** From the setting, which has a selector for each name. Of several classes on one element, the first is the app's root. */
export function namedSwitches(selectors: Readonly<Record<string, string>>): Switch[] {
  const read = Object.entries(selectors).map(([title, text]) => {
    const compounds = parseSelector(text.trim())?.compounds ?? [];
    const features = compounds.flatMap((each) => featuresOf(each, pageTagOf(each) ?? 'body'));
    return { title, features, isOnPage: compounds.some(pageTagOf) };
  });
  const root = read.find(({ features, isOnPage }) => features.length > 1 && !isOnPage)?.features[0];
  return read.map(({ title, features }) => ({
    name: isPlainName(title.toLowerCase()) ? title.toLowerCase() : title,
    features: features.filter((each) => !root || keyOf(each) !== keyOf(root)),
    isDark: isDarkName(title),
    root,
    colors: 0,
  }));
}
