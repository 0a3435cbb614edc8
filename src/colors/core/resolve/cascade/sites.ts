// The element, theme and device from which a rule sees custom properties.
import { SelectorType } from 'css-what';
import type { Block } from '../../syntax/model/sheet';
import { conditionOf, deviceFor, passes, schemeFeature, type Condition, type Device } from './conditions';
import { buildBelow, matches, newElement, satisfy, setAttribute, type Element } from './elements';
import { ruleOf, type Compound, type Rule, type Selector } from './selectors';
import { featuresOf, isFeature, isNegation, pageTagOf, type Feature } from './theme-switches';
import type { Theme, Themes } from './themes';

/** One state of the page. Sites that share one share what is found for its root. */
export interface Page {
  readonly theme: Theme;
  readonly device: Device;
  /** Its theme's name, and the conditions that the device was made from. */
  readonly key: string;
  readonly root: Element;
  readonly body: Element;
}

export interface Site {
  readonly element: Element;
  readonly page: Page;
  /** Its rule is for the page's theme alone, whichever one is shown. */
  readonly isThemed?: boolean;
  /** Its rule is nested too deeply to be read, so no value is known there. */
  readonly isTooDeep?: boolean;
}

const keyOf = (conditions: readonly Condition[]): string =>
  conditions.length === 0 ? '' : conditions.map(({ text }) => text).join();

export class Sites {
  private readonly pages = new Map<string, Page>();
  private readonly bySelector = new Map<Selector | string, Site>();
  private lastBlock: Block | undefined;
  private lastSite: Site | undefined;

  constructor(
    private readonly themes: Themes,
    private readonly shown: Theme,
    /** Those of the import that loads the document. */
    private readonly outerConditions: readonly Condition[],
  ) {}

  of(block: Block): Site {
    if (this.lastBlock !== block) this.lastSite = this.ofRule(ruleOf(block));
    this.lastBlock = block;
    return this.lastSite!;
  }

  private ofRule({ selectors, conditions, isTooDeep }: Rule): Site {
    // ":root, .light" is the light theme, whichever one is shown.
    const themed = selectors.length > 1 ? selectors.find((each) => this.isSwitch(each.compounds)) : undefined;
    const selector = themed ?? selectors[0];
    const key = conditions.length > 0 ? `${keyOf(conditions)} ${selector.text}` : selector;
    let site = this.bySelector.get(key);
    if (!site) {
      site = this.create(selector, this.outerConditions.concat(conditions));
      this.bySelector.set(key, site);
    }
    return isTooDeep ? { ...site, isTooDeep } : site;
  }

  /** The element of another rule, on the same page. */
  beside({ page }: Site, selector: Selector): Site {
    return this.place(selector.plain, page);
  }

  /** Whether a rule is for another theme, device or browser. A container's size is not known, and rules nothing out. */
  rulesOut({ selectors, conditions }: Rule, outerConditions: readonly string[], page: Page): boolean {
    const fails = (each: Condition): boolean =>
      /^@(?:media|supports)\b/.test(each.text) && !passes([each], page.device);
    if (outerConditions.map(conditionOf).some(fails) || conditions.some(fails)) return true;
    return selectors.every(({ plain: compounds }) => {
      const length = this.pageLength(compounds);
      if (length === 0) return false;
      const onPage = compounds.slice(0, length);
      const { root, body } = this.newElements(page.theme);
      return onPage.some((each) => this.isOnPage(each) && !matches([each], root) && !matches([each], body));
    });
  }

  private newElements({ features }: Theme): Pick<Page, 'root' | 'body'> {
    const root = newElement('html');
    const body = newElement('body', root);
    for (const { tag, name, value } of features.concat(this.themes.root ?? []))
      setAttribute(tag === 'html' ? root : body, name, value);
    return { root, body };
  }

  private switchesIn(compounds: readonly Compound[]): Feature[] {
    return compounds.flatMap((each) => featuresOf(each)).filter((each) => this.themes.isSwitch(each));
  }

  private isSwitch(compounds: readonly Compound[]): boolean {
    return compounds.length === 1 && this.isOnPage(compounds[0]) && this.switchesIn(compounds).length > 0;
  }

  /** Whether it describes the app's root element. */
  private hasRoot({ tokens }: Compound): boolean {
    return this.themes.root !== undefined && tokens.some((token) => isFeature(token) && this.themes.isRoot(token));
  }

  private isOnPage(compound: Compound): boolean {
    const { tokens } = compound;
    if (pageTagOf(compound) || this.hasRoot(compound)) return true;
    for (const token of tokens)
      if (!isNegation(token) && !(isFeature(token) && this.themes.isSwitch(token))) return false;
    return !tokens.every(isNegation);
  }

  /** How many compounds at the start describe the page itself. All that stands around the app's root does. */
  private pageLength(compounds: readonly Compound[]): number {
    let length = this.themes.root ? compounds.findIndex((each) => this.hasRoot(each)) + 1 : 0;
    while (length < compounds.length && this.isOnPage(compounds[length])) length++;
    return length;
  }

  /** A rule inside a theme is seen in that theme. */
  private create(selector: Selector, conditions: readonly Condition[]): Site {
    const { themes, shown } = this;
    const compounds = selector.plain;
    const length = this.pageLength(compounds);
    const isNegated = selector.text.includes(':not(');
    if (length === 0 && conditions.length === 0 && !isNegated) return this.place(compounds, this.pageFor(shown, []), 0);
    const switches = this.switchesIn(compounds.slice(0, length));
    const isInMedia = conditions.some(({ text }) => text.includes(schemeFeature));
    let theme = switches.length > 0 ? themes.with(switches) : shown;
    if (switches.length === 0 && isInMedia) {
      const prefersDark = deviceFor(conditions, shown.prefersDark).features.get(schemeFeature) === 'dark';
      theme = prefersDark ? themes.dark : themes.light;
    }
    const siteIn = (each: Theme, isThemed: boolean): Site => {
      const { element, page } = this.place(compounds, this.pageFor(each, conditions), length);
      return { element, page, isThemed };
    };
    const site = siteIn(theme, switches.length > 0 || isInMedia);
    if (!isNegated || matches(selector.compounds, site.element)) return site;
    // The selector rules this theme out.
    const opposite = theme.isDark ? themes.light : themes.dark;
    const others = [...(isInMedia || switches.length > 0 ? [] : [opposite]), { ...theme, features: [] }];
    return others.map((each) => siteIn(each, true)).find(({ element }) => matches(selector.compounds, element)) ?? site;
  }

  private pageFor(theme: Theme, conditions: readonly Condition[]): Page {
    const id = theme === this.shown ? keyOf(conditions) : JSON.stringify([theme, keyOf(conditions)]);
    let page = this.pages.get(id);
    if (!page) {
      const device = deviceFor(conditions, theme.prefersDark);
      page = { theme, device, key: `${theme.name} ${keyOf(conditions)}`, ...this.newElements(theme) };
      this.pages.set(id, page);
    }
    return page;
  }

  private place(compounds: readonly Compound[], shared: Page, length = this.pageLength(compounds)): Site {
    if (length === 0) return { element: buildBelow(shared.body, compounds), page: shared };
    const onPage = compounds.slice(0, length);
    // A selector that adds to the page's own elements gets a copy of them.
    const isAsShared = onPage.every((each) => matches([each], shared.body) || matches([each], shared.root));
    const page = isAsShared ? shared : { ...shared, ...this.newElements(shared.theme) };
    const isOnBody = (each: Compound): boolean =>
      pageTagOf(each) ? pageTagOf(each) === 'body' : this.hasRoot(each) || matches([each], page.body);
    let last = page.root;
    for (const compound of onPage) {
      last = isOnBody(compound) || last === page.body ? page.body : page.root;
      if (!isAsShared) satisfy(last, compound.tokens);
    }
    const rest = compounds.slice(length);
    const isChild = rest.length === 0 || rest[0].combinator === SelectorType.Child;
    return { element: buildBelow(isChild ? last : page.body, rest), page };
  }
}
