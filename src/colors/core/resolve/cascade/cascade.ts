import type { Block } from '../../syntax/styles/sheet';
import type { AppProperties } from './app-properties';
import { matches, newElement, type Element } from './elements';
import { Precedence, type Candidate, type Match } from './precedence';
import { RuleIndex, type Selected } from './rule-index';
import { ruleOf, type Selector } from './selectors';
import { isMet, Sites, type Page, type Site } from './sites';
import type { Theme } from './themes';

/** The definition that a name has at a site. */
export interface Binding extends Candidate {
  /** Where its own `var()`s are filled in. */
  readonly site: Site;
  /** Its rule is not known to apply, but no other defines the name. */
  readonly isUnrelated?: boolean;
  /** Such rules disagree, so the value is not known. */
  readonly isDisputed?: boolean;
  /** All its rules are for another theme, device or browser, so a fallback comes before it. */
  readonly isDormant?: boolean;
}

/** One name's definitions, and what has been found for it. */
interface Property {
  readonly name: string;
  readonly candidates: readonly Candidate[];
  readonly registered: Candidate | undefined;
  readonly index: RuleIndex;
  readonly declared: Map<Element, Binding | undefined>;
  readonly onBodies: Map<Page, Binding | undefined>;
}

const inherited = /^(?:inherit|unset|revert(?:-layer)?)$/i;
/** Their classes are renamed or scoped, and so match in no other file. */
const privateFile = /\.module\.\w+$|\.(?:vue|svelte|astro)$|\.component\.\w+$/i;
const maxUnrelated = 50;

/** Picks the definition of a custom property as the browser does, for one document under one theme. */
export class Cascade {
  private readonly sites: Sites;
  private readonly byName = new Map<string, Property>();
  private readonly elsewhere = new Map<string, Binding | undefined>();
  private readonly precedences = new Map<Page['device'], Precedence>();

  constructor(
    readonly properties: AppProperties,
    readonly theme: Theme,
  ) {
    const own = properties.tables.find(({ sheet }) => sheet.file.path === properties.document.path);
    this.sites = new Sites(properties.themes, theme, own?.sheet.conditions ?? []);
  }

  siteOf(block: Block): Site {
    return this.sites.of(block);
  }

  find(name: string, site: Site): Binding | undefined {
    const property = this.propertyOf(name);
    if (property.candidates.length === 0) return undefined;
    return site.element === site.page.body ? this.onBody(property, site.page) : this.inherit(property, site);
  }

  private propertyOf(name: string): Property {
    let property = this.byName.get(name);
    if (!property) {
      const candidates = this.properties.candidates(name);
      const registered = candidates.findLast(({ definition }) => definition.registration);
      property = {
        name,
        candidates,
        registered,
        index: new RuleIndex(candidates),
        declared: new Map(),
        onBodies: new Map(),
      };
      this.byName.set(name, property);
    }
    return property;
  }

  /** Most names come from the page, which many rules share. */
  private onBody(property: Property, page: Page): Binding | undefined {
    const { onBodies } = property;
    if (!onBodies.has(page)) onBodies.set(page, this.inherit(property, { element: page.body, page }));
    return onBodies.get(page);
  }

  private inherit(property: Property, site: Site): Binding | undefined {
    const { name, registered } = property;
    const { page } = site;
    const inherits = registered?.definition.registration?.inherits ?? true;
    for (let element: Element | undefined = site.element; element; element = element.parent) {
      if (element === page.body && element !== site.element) return this.onBody(property, page);
      const binding = this.declaredOn(property, element, page);
      const value = binding?.definition.value ?? '';
      if (registered && /^initial$/i.test(value)) break;
      if (binding && !inherited.test(value)) return binding;
      if (!inherits && !/^inherit$/i.test(value)) break;
    }
    if (!registered) return this.unrelated(property, site);
    if (!this.elsewhere.has(name)) this.elsewhere.set(name, { ...registered, site });
    return this.elsewhere.get(name);
  }

  private declaredOn({ index, declared }: Property, element: Element, page: Page): Binding | undefined {
    if (declared.has(element)) return declared.get(element);
    const candidates = index.near(element);
    if (!candidates) return undefined;
    const site = { element, page };
    const winner = this.winnerAt(candidates, site);
    const binding = winner && { definition: winner.definition, sheet: winner.sheet, sources: winner.sources, site };
    declared.set(element, binding);
    return binding;
  }

  private winnerAt(candidates: readonly Selected[], site: Site): Match | undefined {
    const byPage = new Map<number, Match>();
    for (const selected of candidates) {
      if (!this.applies(selected, site)) continue;
      const rival = byPage.get(selected.sheet.page);
      if (!rival || this.precedenceOn(site.page).beats(selected, rival)) byPage.set(selected.sheet.page, selected);
    }
    if (byPage.size < 2) return byPage.values().next().value;
    const winners = [...byPage.values()].sort((a, b) => a.sheet.page - b.sheet.page);
    const { isLinked, ownPages } = this.properties.app;
    if (isLinked && winners[0].sheet.page < ownPages) return winners[0];
    // Nothing says in which order these files load, but a theme is meant to override the default.
    return winners.find((winner) => isThemed(winner, site)) ?? winners[0];
  }

  private applies({ definition, sheet, rule, selector }: Selected, { element, page }: Site): boolean {
    if (definition.registration || !matches(selector.compounds, element)) return false;
    const isPage = element === page.root || element === page.body;
    const isForeign = sheet.file.path !== this.properties.document.path;
    if (isForeign && !isPage && privateFile.test(sheet.file.path)) return false;
    if (isPage && definition.piece.isScoped && !definition.statement.block.prelude.includes(':global')) return false;
    return isMet(rule.conditions, page) && isMet(sheet.conditions, page);
  }

  private precedenceOn(page: Page): Precedence {
    if (!this.precedences.has(page.device))
      this.precedences.set(
        page.device,
        new Precedence(this.properties.tables, (conditions) => isMet(conditions, page)),
      );
    return this.precedences.get(page.device)!;
  }

  private unrelated(property: Property, site: Site): Binding | undefined {
    const key = `${property.name} ${site.page.theme.name} ${site.page.conditions}`;
    if (!this.elsewhere.has(key)) this.elsewhere.set(key, this.findUnrelated(property, site));
    return this.elsewhere.get(key);
  }

  /** What the name is on the elements of the rules that define it, leaving out variants such as `.card.active`. */
  private findUnrelated(property: Property, site: Site): Binding | undefined {
    const valued = property.candidates.filter(({ definition }) => !inherited.test(definition.value ?? ''));
    const possible = valued.filter(
      ({ definition, sheet }) => !this.sites.rulesOut(ruleOf(definition.statement.block), sheet.conditions, site.page),
    );
    const isDormant = possible.length === 0;
    const all = isDormant ? valued : possible;
    const own = all.filter(({ sheet }) => sheet.file.path === this.properties.document.path);
    const near = own.length > 0 ? own : all.filter(({ sheet }) => sheet.page === all[0].sheet.page);
    const rules = new Map<string, { selector: Selector; candidate: Candidate; site: Site }>();
    for (const candidate of near) {
      const [selector] = ruleOf(candidate.definition.statement.block).selectors;
      if (rules.size < maxUnrelated && !rules.has(selector.text))
        rules.set(selector.text, { selector, candidate, site: this.sites.beside(site, selector) });
    }
    const found = [...rules.values()];
    const isVariant = (rule: (typeof found)[number], of: (typeof found)[number]): boolean =>
      rule.selector.text.startsWith(of.selector.text) ||
      (matches(of.selector.compounds, rule.site.element) && !matches(rule.selector.compounds, of.site.element));
    const bases = found.filter((rule) => !found.some((other) => other !== rule && isVariant(rule, other)));
    const bindings = bases.map(
      (rule) => this.declaredOn(property, rule.site.element, rule.site.page) ?? { ...rule.candidate, site: rule.site },
    );
    if (bindings.length === 0) return undefined;
    const isDisputed = new Set(bindings.map(({ definition }) => definition.value)).size > 1;
    return { ...bindings[0], isUnrelated: true, isDisputed, isDormant };
  }
}

/** Whether it would not apply on a page with no theme. */
function isThemed({ definition }: Candidate, { element }: Site): boolean {
  const { selectors, conditions } = ruleOf(definition.statement.block);
  const root = newElement('html');
  const bare = element.parent ? { ...element, parent: newElement('body', root) } : root;
  return (
    conditions.some((each) => each.includes('prefers-')) || !selectors.some(({ compounds }) => matches(compounds, bare))
  );
}
