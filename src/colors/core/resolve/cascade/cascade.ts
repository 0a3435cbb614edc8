import { append } from '../../../../shared/core/multimap';
import type { Block } from '../../syntax/model/sheet';
import { schemeProperty } from '../../syntax/property-table';
import type { AppProperties } from './app-properties';
import { conditionOf } from './conditions';
import { matches, type Element } from './elements';
import { baseRules, liesAround } from './other-rules';
import { Precedence, type Candidate, type Match } from './precedence';
import { bindingOf, Property, type Binding } from './property';
import { RuleIndex, type Selected } from './rule-index';
import { ruleOf } from './selectors';
import { Sites, type Page, type Site } from './sites';
import { loneName } from './template';
import type { Theme } from './themes';

const inherited = /^(?:inherit|unset|revert(?:-layer)?)$/i;
/** Their classes are renamed or scoped, and so match in no other file. */
const privateFile = /\.module\.\w+$|\.(?:vue|svelte|astro)$|\.component\.\w+$/i;
/** One or two numbers, a calculation or a common keyword. Three numbers may be channels. */
const plainlyNoColor = /^(?:(?:-?[\d.]+[a-z%]* ?){1,2}|calc\([^ ]*(?: [-+*/] [^ ]+)*\)|none|auto|inherit|)$/;
const maxAliases = 8;

/** Most values are too long to be such a keyword. */
const isInherited = (value = ''): boolean => value.length <= 'revert-layer'.length && inherited.test(value);

const fixedScheme = ({ definition }: Candidate): string | undefined =>
  /^(?:only )?(light|dark)(?: only)?$/i.exec(definition.value ?? '')?.[1].toLowerCase();

/** Picks the definition of a custom property as the browser does, for one document under one theme. */
export class Cascade {
  private readonly sites: Sites;
  private readonly byName = new Map<string, Property>();
  private readonly precedence: Precedence;

  constructor(
    readonly properties: AppProperties,
    readonly theme: Theme,
    /** For other properties than custom ones. */
    private readonly candidatesOf = (name: string): readonly Candidate[] => properties.candidates(name),
  ) {
    const own = properties.tables.find(({ sheet }) => sheet.file.path === properties.document.path);
    this.sites = new Sites(properties.themes, theme, own?.sheet.conditions.map(conditionOf) ?? []);
    this.precedence = new Precedence(properties.tables);
  }

  siteOf(block: Block): Site {
    return this.sites.of(block);
  }

  find(name: string, site: Site): Binding | undefined {
    return this.bindingAt(this.propertyOf(name), site);
  }

  bindingAt(property: Property, { element, page }: Site): Binding | undefined {
    if (property.candidates.length === 0) return undefined;
    return element === page.body ? this.onBody(property, page) : this.inherit(property, element, page);
  }

  /** Most custom properties hold a length wherever they are defined, and for those no rule need be matched. */
  isColorless(property: Property, depth = 0): boolean {
    if (property.isColorless !== undefined) return property.isColorless;
    // So that a cycle ends.
    property.isColorless = false;
    for (const { definition } of property.candidates) {
      const name = loneName(definition.value ?? '');
      const isAlias = name !== undefined && depth < maxAliases;
      if (!(isAlias ? this.isColorless(this.propertyOf(name), depth + 1) : plainlyNoColor.test(definition.value ?? '')))
        return false;
    }
    property.isColorless = true;
    return true;
  }

  /** What an element has without inheriting it. */
  declared(name: string, { element, page }: Site): Binding | undefined {
    return this.declaredOn(this.propertyOf(name), element, page);
  }

  /** Whether a `var()` with a fallback takes that, since the definition is not known to reach its element. */
  yieldsToFallback({ isUnrelated, isDormant, definition, sheet }: Binding, { element }: Site): boolean {
    if (!isUnrelated || isDormant) return isUnrelated === true;
    const isInOneFile = sheet.file.path === this.properties.document.path;
    return !ruleOf(definition.statement.block).selectors.some((each) => liesAround(each, element, isInOneFile));
  }

  /** Whether its rule is for a dark theme where a light one is seen, or the other way round. */
  isForOtherScheme({ definition }: Candidate, { page }: Site): boolean {
    const own = this.siteOf(definition.statement.block);
    // An app with no dark theme stays light in a dark editor.
    return own.isThemed === true && own.page.theme.isDark !== page.theme.isDark && this.properties.themes.hasDark;
  }

  /** Which half of a `light-dark()` counts: that of the theme, unless `color-scheme` allows only one. */
  isDarkAt(site: Site): boolean {
    const { theme, root, body } = site.page;
    const binding = this.find(schemeProperty, site);
    const scheme = binding && !binding.isUnrelated ? fixedScheme(binding) : undefined;
    if (!binding || !scheme) return theme.isDark;
    // Another rule may be the page's switch, which is known as a theme only if it sets custom properties too.
    const hasRival = this.properties.candidates(schemeProperty).some((each) => fixedScheme(each) !== scheme);
    return hasRival && [root, body].includes(binding.site.element) ? theme.isDark : scheme === 'dark';
  }

  propertyOf(name: string): Property {
    const property = this.byName.get(name);
    if (property) return property;
    const fresh = new Property(this.candidatesOf(name));
    this.byName.set(name, fresh);
    return fresh;
  }

  /** Most names come from the page, which many rules share. */
  private onBody(property: Property, page: Page): Binding | undefined {
    const known = property.knownAt(page);
    return known === undefined ? property.keep(page, this.inherit(property, page.body, page)) : (known ?? undefined);
  }

  private inherit(property: Property, start: Element, page: Page): Binding | undefined {
    const { registered } = property;
    const inherits = registered?.definition.registration?.inherits ?? true;
    for (let element: Element | undefined = start; element; element = element.parent) {
      if (element === page.body && element !== start) return this.onBody(property, page);
      const binding = this.declaredOn(property, element, page);
      const value = binding?.definition.value ?? '';
      if (registered && /^initial$/i.test(value)) break;
      if (binding && !isInherited(value)) return binding;
      if (!inherits && !/^inherit$/i.test(value)) break;
    }
    const key = registered ? '' : page.key;
    const known = property.knownAt(key);
    if (known !== undefined) return known ?? undefined;
    const site = { element: start, page };
    return property.keep(key, registered ? bindingOf(registered, site) : this.unrelated(property, site));
  }

  private declaredOn(property: Property, element: Element, page: Page): Binding | undefined {
    property.index ??= new RuleIndex(property.candidates);
    if ((property.index.keyBits & element.keyBits) === 0) return undefined;
    const known = property.knownAt(element);
    if (known !== undefined) return known ?? undefined;
    const winner = this.winnerOn(property.index.contendersAt(element, page, this.applies), page);
    return property.keep(element, winner && bindingOf(winner, { element, page }));
  }

  /** Of those that apply. */
  private winnerOn(candidates: readonly Selected[], page: Page): Match | undefined {
    let best = candidates.at(0);
    for (let i = 1; best && i < candidates.length; i++) {
      if (best.sheet.entry !== candidates[i].sheet.entry) return this.winnerAmongEntries(candidates, page);
      if (this.precedence.beats(candidates[i], best, page.device)) best = candidates[i];
    }
    return best;
  }

  /** Each entry point has a winner of its own. */
  private winnerAmongEntries(candidates: readonly Selected[], seen: Page): Match | undefined {
    const byEntry = new Map<number, Selected[]>();
    for (const selected of candidates) append(byEntry, selected.sheet.entry, selected);
    const winners = [...byEntry.values()].flatMap((ofEntry) => this.winnerOn(ofEntry, seen) ?? []);
    winners.sort((a, b) => a.sheet.entry - b.sheet.entry);
    const { isLinked, ownEntries } = this.properties.app;
    if (isLinked && winners[0].sheet.entry < ownEntries) return winners[0];
    // Nothing says in which order these files load, but a theme is meant to override the default.
    const isForThisTheme = ({ isThemed, page }: Site): boolean =>
      isThemed === true && page.theme.name === seen.theme.name;
    return winners.find(({ definition }) => isForThisTheme(this.siteOf(definition.statement.block))) ?? winners[0];
  }

  private readonly applies = ({ definition, sheet, selector }: Selected, element: Element, page: Page): boolean => {
    if (definition.registration || !matches(selector.compounds, element)) return false;
    const isPage = element === page.root || element === page.body;
    const isForeign = sheet.file.path !== this.properties.document.path;
    if (isForeign && !isPage && privateFile.test(sheet.file.path)) return false;
    return !isPage || !definition.piece.isScoped || definition.statement.block.prelude.includes(':global');
  };

  /** What the name is on the elements of the rules that define it. */
  private unrelated(property: Property, site: Site): Binding | undefined {
    const valued = property.candidates.filter(({ definition }) => !isInherited(definition.value));
    const possible = valued.filter(
      ({ definition, sheet }) => !this.sites.rulesOut(ruleOf(definition.statement.block), sheet.conditions, site.page),
    );
    const isDormant = possible.length === 0;
    const all = isDormant ? valued.filter((each) => !this.isForOtherScheme(each, site)) : possible;
    const own = all.filter(({ sheet }) => sheet.file.path === this.properties.document.path);
    // Pages exclude each other, but the entry points of a library may all be used together.
    const { isClosed, ownEntries } = this.properties.app;
    const lastEntry = Math.max(all.at(0)?.sheet.entry ?? 0, isClosed ? 0 : ownEntries - 1);
    const near = own.length > 0 ? own : all.filter(({ sheet }) => sheet.entry <= lastEntry);
    let first: Binding | undefined;
    for (const { candidate, site: its } of baseRules(near, this.sites, site)) {
      const binding = this.declaredOn(property, its.element, its.page) ?? bindingOf(candidate, its);
      first ??= { ...binding, isUnrelated: true, isDormant, expansion: undefined };
      if (binding.definition.value !== first.definition.value) return { ...first, isDisputed: true };
    }
    return first;
  }
}
