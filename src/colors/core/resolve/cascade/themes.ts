// The themes of an app: the classes, attributes and preferences that switch its custom properties.
import { AttributeAction, SelectorType, type AttributeSelector } from 'css-what';
import { append } from '../../../../shared/core/multimap';
import { perObject, perStamp } from '../../../../shared/core/per-stamp';
import { inOrder, type PropertyTable } from '../../syntax/property-table';
import type { Block, Piece } from '../../syntax/model/sheet';
import { schemeFeature } from './conditions';
import { plainCompounds } from './elements';
import { compoundsOf, ruleOf, type Compound, type Rule, type Token } from './selectors';

/** A class or an attribute of the page. */
export interface Feature {
  readonly tag: 'html' | 'body';
  readonly name: string;
  readonly value: string;
}

type Attribute = Omit<Feature, 'tag'>;

export interface Theme {
  readonly name: string;
  readonly features: readonly Feature[];
  /** For `light-dark()`. */
  readonly isDark: boolean;
  /** For `prefers-color-scheme`. */
  readonly prefersDark: boolean;
}

/** What one rule switches on. With no features, it is a media query. */
type Switch = Omit<Theme, 'prefersDark'>;

const darkWord = /dark|night|\bdim|black|oled/i;
const themeAttribute = /theme|scheme|mode$|appearance|contrast/;
const themeClass =
  /^(?:(?:is|color|colors)[-_]+)?(?:dark|light|night|day|midnight|sepia|dim|dimmed|oled|solarized|high-?contrast)(?:[-_]*(?:theme|mode|scheme|dark|light))*$|(?:^|[-_])(?:theme|palette)[-_]+\w|\w[-_]+theme$/i;
const colorish = /^#|^[a-z]+$|(?:rgb|hsl|hwb|lab|lch|color|var|dark)[\w-]*\(|^[\d.]+\w*,? [\d.]+%?,? [\d.]+%?$/i;
const filler = /\b(?:data|is|colors?|theme|mode|scheme|palette|true)\b/gi;

const switchesByPiece = new WeakMap<Piece, Switch[]>();

const keyOf = ({ name, value }: Attribute): string => `${name}=${value}`;
const isPlainName = (name: string): boolean => name === 'light' || name === 'dark';

export function pageTagOf({ tokens }: Compound): Feature['tag'] | undefined {
  for (const token of tokens) {
    if (token.type === SelectorType.Pseudo && token.name === 'root') return 'html';
    if (token.type === SelectorType.Tag && (token.name === 'html' || token.name === 'body')) return token.name;
  }
  return undefined;
}

export const isFeature = (token: Token): token is AttributeSelector =>
  token.type === SelectorType.Attribute && (token.action !== AttributeAction.Exists || darkWord.test(token.name));

export function featuresOf(compound: Compound): Feature[] {
  const tag = pageTagOf(compound) ?? 'html';
  return compound.tokens.filter(isFeature).map(({ name, value }) => ({ tag, name, value }));
}

const looksLikeTheme = perObject(({ name, value }: Attribute): boolean =>
  name === 'class' ? themeClass.test(value) : themeAttribute.test(name),
);

function nameOf(features: readonly Feature[]): string {
  const words = features.map(({ name, value }) => (value && value !== 'true' ? value : name));
  const cleaned = words.map(
    (word) => word.replace(/[-_]+/g, ' ').replace(filler, '').replace(/ +/g, ' ').trim().toLowerCase() || word,
  );
  const distinct = [...new Set(cleaned)];
  return distinct.filter((word) => !distinct.some((other) => other !== word && other.includes(word))).join(' ');
}

/** `scheme` is the block's own `color-scheme`. */
function switchOf({ selectors }: Rule, scheme: string | undefined): Switch | undefined {
  for (const selector of selectors) {
    const compounds = plainCompounds(selector);
    const isOnPage = (compound: Compound): boolean =>
      pageTagOf(compound) !== undefined ||
      compound.tokens.every(
        (token) => isFeature(token) && (looksLikeTheme(token) || (scheme && /dark|light/.test(token.value))),
      );
    const below = compounds.findIndex((compound) => !isOnPage(compound));
    // "html.js .menu" is no theme, but ".dark .menu" is.
    const leading = compounds.slice(0, below < 0 ? undefined : below).flatMap(featuresOf);
    const features = below < 0 ? leading : leading.filter(looksLikeTheme);
    if (features.length === 0) continue;
    const name = nameOf(features);
    return { name, features, isDark: scheme ? /^(?:only )?dark$/.test(scheme) : darkWord.test(name) };
  }
  return undefined;
}

/** ":root:not(.dark)" tells of a theme too. */
function excludedSwitches({ selectors }: Rule): Switch[] {
  return selectors.flatMap(({ compounds: [{ tokens }] }) =>
    tokens.flatMap((token) => {
      const choices =
        token.type === SelectorType.Pseudo && token.name === 'not' && Array.isArray(token.data) ? token.data : [];
      const features = choices.flatMap((choice) => featuresOf(compoundsOf(choice)[0])).filter(looksLikeTheme);
      return features.map((feature) => ({
        name: nameOf([feature]),
        features: [feature],
        isDark: darkWord.test(nameOf([feature])),
      }));
    }),
  );
}

function switchesOf(rule: Rule, scheme: string | undefined): Switch[] {
  const own = [switchOf(rule, scheme) ?? excludedSwitches(rule)].flat();
  const media = rule.conditions.find((condition) => condition.includes(schemeFeature));
  if (!media) return own;
  // Under a media query, a name such as "auto" is no theme of its own.
  const isDark = media.includes('dark');
  return [{ name: isDark ? 'dark' : 'light', features: [], isDark }, ...own.filter(({ name }) => isPlainName(name))];
}

const switchesWithoutScheme = perObject((rule: Rule) => switchesOf(rule, undefined));
const isColorish = (value: string | undefined): boolean => value === undefined || colorish.test(value);

function switchesIn(piece: Piece, { definitions, schemes }: PropertyTable): Switch[] {
  const all = definitions.get(piece)!;
  const blocks = new Set<Block>();
  let last: Block | undefined;
  for (const { statement, value } of all) {
    if (statement.block === last || !isColorish(value)) continue;
    last = statement.block;
    blocks.add(last);
  }
  const followsScheme = piece.text.includes('light-dark(') && all.some(({ value }) => value?.includes('light-dark('));
  const switches: Switch[] = followsScheme ? [{ name: 'dark', features: [], isDark: true }] : [];
  for (const block of blocks) {
    const scheme = schemes.get(piece)?.find(({ statement }) => statement.block === block)?.statement.value;
    switches.push(...(scheme ? switchesOf(ruleOf(block), scheme) : switchesWithoutScheme(ruleOf(block))));
  }
  return switches;
}

const switchesByKey = perStamp(
  ({ version }: PropertyTable) => version,
  (table) => {
    const byKey = new Map<string, Switch>();
    for (const [piece] of inOrder(table.definitions)) {
      if (!switchesByPiece.has(piece)) switchesByPiece.set(piece, switchesIn(piece, table));
      for (const each of switchesByPiece.get(piece)!) byKey.set(each.features.map(keyOf).join() || each.name, each);
    }
    return byKey;
  },
);

/** Of two values for one attribute, the first stays. */
function joined(features: readonly Feature[]): Feature[] {
  const slotOf = (feature: Feature): string => feature.tag + (feature.name === 'class' ? keyOf(feature) : feature.name);
  return [...new Map(features.toReversed().map((feature) => [slotOf(feature), feature])).values()];
}

export class Themes {
  /** Light and Dark each turn on every switch of that name, since each library has its own. */
  readonly light: Theme;
  readonly dark: Theme;
  /** Those that differ, to choose from. */
  readonly all: Theme[];
  /** The names of the attributes that switch a theme, by their value. */
  private readonly known = new Map<string, string[]>();
  private readonly switches = new Map<string, Switch>();

  constructor(tables: Iterable<PropertyTable>) {
    for (const table of tables) for (const [key, each] of switchesByKey(table)) this.switches.set(key, each);
    const switches = [...this.switches.values()];
    for (const { features } of switches) for (const { name, value } of features) append(this.known, value, name);
    const plain = (name: string): Feature[] =>
      joined(switches.filter((each) => each.name === name).flatMap((each) => each.features));
    this.light = { name: 'Light', features: plain('light'), isDark: false, prefersDark: false };
    this.dark = { name: 'Dark', features: plain('dark'), isDark: true, prefersDark: true };
    const named = new Map<string, Feature[]>();
    for (const { name, features } of switches)
      if (!isPlainName(name)) named.set(name, [...(named.get(name) ?? []), ...features]);
    const others = [...named.values()].map((features) => this.with(joined(features)));
    const hasDark = switches.some(({ name }) => name === 'dark' || name === 'light');
    this.all = [this.light, ...(hasDark ? [this.dark] : []), ...others.sort((a, b) => (a.name < b.name ? -1 : 1))];
  }

  /** The theme of that name, or else the one that suits the editor. */
  choose(name: string | undefined, isEditorDark: boolean): Theme {
    const chosen = [...this.all, this.dark].find((theme) => theme.name === name);
    return chosen ?? (isEditorDark ? (this.all.find(({ isDark }) => isDark) ?? this.dark) : this.light);
  }

  isSwitch(attribute: Attribute): boolean {
    return this.known.get(attribute.value)?.includes(attribute.name) || looksLikeTheme(attribute);
  }

  /** The theme in which the page has these features. */
  with(features: readonly Feature[]): Theme {
    const name = nameOf(features);
    const own = this.switches.get(features.map(keyOf).join());
    const isDark = own?.isDark ?? darkWord.test(name);
    const base = isDark ? this.dark : this.light;
    const placed = own?.features ?? features;
    if (isPlainName(name)) return { ...base, features: joined([...placed, ...base.features]) };
    // Another attribute goes well with any theme, but a class may be its rival.
    const along = base.features.filter((each) => each.name !== 'class');
    const title = name.replace(/^./, (letter) => letter.toUpperCase());
    return { name: title, features: joined([...placed, ...along]), isDark, prefersDark: false };
  }
}
