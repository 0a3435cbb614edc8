// The element, theme and device from which a rule sees custom properties.
import { SelectorType } from 'css-what';
import type { Block } from '../../syntax/model/sheet';
import { Conditions, passes, schemeFeature, type Device } from './conditions';
import { buildBelow, matches, newElement, satisfy, plainCompounds, setAttribute, type Element } from './elements';
import { ruleOf, type Compound, type Rule, type Selector } from './selectors';
import { featuresOf, isFeature, pageTagOf, type Theme, type Themes } from './themes';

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
  /** Its rule is nested too deeply to be read, so no value is known there. */
  readonly isTooDeep?: boolean;
}

function newElements(theme: Theme): Pick<Page, 'root' | 'body'> {
  const root = newElement('html');
  const body = newElement('body', root);
  for (const { tag, name, value } of theme.features) setAttribute(tag === 'html' ? root : body, name, value);
  return { root, body };
}

export class Sites {
  readonly conditions = new Conditions();
  private readonly pages = new Map<string, Page>();
  private readonly byRule = new Map<Rule, Site>();
  private readonly byText = new Map<string, Site>();
  private last: { block: Block; site: Site } | undefined;

  constructor(
    private readonly themes: Themes,
    private readonly shown: Theme,
    /** Those of the import that loads the document. */
    private readonly outerConditions: readonly string[],
  ) {}

  of(block: Block): Site {
    if (this.last?.block !== block) this.last = { block, site: this.ofRule(ruleOf(block)) };
    return this.last.site;
  }

  private ofRule(rule: Rule): Site {
    let site = this.byRule.get(rule);
    if (!site) {
      const { selectors, conditions } = rule;
      // ":root, .light" is the light theme, whichever one is shown.
      const themed = selectors.length > 1 ? selectors.find((each) => this.isSwitch(each.compounds)) : undefined;
      const selector = themed ?? selectors[0];
      const key = conditions.length > 0 ? `${conditions.join()} ${selector.text}` : selector.text;
      site = this.byText.get(key) ?? this.create(selector, this.outerConditions.concat(conditions));
      this.byText.set(key, site);
      if (rule.isTooDeep) site = { ...site, isTooDeep: true };
      this.byRule.set(rule, site);
    }
    return site;
  }

  isMet(conditions: readonly string[], { device }: Page): boolean {
    return passes(this.conditions.testsOf(conditions), device);
  }

  /** The element of another rule, on the same page. */
  beside({ page }: Site, selector: Selector): Site {
    return this.place(plainCompounds(selector), page);
  }

  /** Whether a rule is for another theme, device or browser. A container's size is not known, and rules nothing out. */
  rulesOut({ selectors, conditions }: Rule, outerConditions: readonly string[], page: Page): boolean {
    const fails = (condition: string): boolean =>
      /^@(?:media|supports)\b/i.test(condition) && !this.isMet([condition], page);
    if (outerConditions.some(fails) || conditions.some(fails)) return true;
    return selectors.every((selector) => {
      const compounds = plainCompounds(selector);
      const length = this.pageLength(compounds);
      if (length === 0) return false;
      const onPage = compounds.slice(0, length);
      const { root, body } = newElements(page.theme);
      return onPage.some((compound) => !matches([compound], root) && !matches([compound], body));
    });
  }

  private isSwitch(compounds: readonly Compound[]): boolean {
    return compounds.length === 1 && featuresOf(compounds[0]).length > 0 && this.isOnPage(compounds[0]);
  }

  private isOnPage(compound: Compound): boolean {
    const { tokens } = compound;
    if (pageTagOf(compound)) return true;
    return tokens.length > 0 && tokens.every((token) => isFeature(token) && this.themes.isSwitch(token));
  }

  /** How many compounds at the start describe the page itself. */
  private pageLength(compounds: readonly Compound[]): number {
    let length = 0;
    while (length < compounds.length && this.isOnPage(compounds[length])) length++;
    return length;
  }

  /** A rule inside a theme is seen in that theme. */
  private create(selector: Selector, conditions: readonly string[]): Site {
    const { themes, shown } = this;
    const compounds = plainCompounds(selector);
    const length = this.pageLength(compounds);
    const features = compounds.slice(0, length).flatMap(featuresOf);
    const switches = features.filter((each) => themes.isSwitch(each));
    let theme = switches.length > 0 ? themes.with(switches) : shown;
    if (switches.length === 0 && conditions.some((condition) => condition.includes(schemeFeature))) {
      const prefersDark =
        this.conditions.deviceFor(conditions, shown.prefersDark).features.get(schemeFeature) === 'dark';
      theme = prefersDark ? themes.dark : themes.light;
    }
    const site = this.place(compounds, this.pageFor(theme, conditions), length);
    if (!selector.text.includes(':not(') || matches(selector.compounds, site.element)) return site;
    // The selector rules this theme out.
    const isInMedia = conditions.some((condition) => condition.includes(schemeFeature));
    const opposite = theme.isDark ? themes.light : themes.dark;
    const others = [...(isInMedia ? [] : [opposite]), { ...theme, features: [] }];
    const sites = others.map((each) => this.place(compounds, this.pageFor(each, conditions)));
    return sites.find(({ element }) => matches(selector.compounds, element)) ?? site;
  }

  private pageFor(theme: Theme, conditions: readonly string[]): Page {
    const id = theme === this.shown ? conditions.join() : JSON.stringify([theme, conditions]);
    let page = this.pages.get(id);
    if (!page) {
      const device = this.conditions.deviceFor(conditions, theme.prefersDark);
      page = { theme, device, key: `${theme.name} ${conditions.join()}`, ...newElements(theme) };
      this.pages.set(id, page);
    }
    return page;
  }

  private place(compounds: readonly Compound[], shared: Page, length = this.pageLength(compounds)): Site {
    if (length === 0) return { element: buildBelow(shared.body, compounds), page: shared };
    // The selector may add to the page's own elements, so it gets a copy of them.
    const page = { ...shared, ...newElements(shared.theme) };
    const isOnBody = (compound: Compound): boolean =>
      pageTagOf(compound) === 'body' || (!pageTagOf(compound) && matches([compound], page.body));
    let last = page.root;
    for (const compound of compounds.slice(0, length)) {
      last = isOnBody(compound) || last === page.body ? page.body : page.root;
      satisfy(last, compound.tokens);
    }
    const rest = compounds.slice(length);
    const isChild = rest.length === 0 || rest[0].combinator === SelectorType.Child;
    return { element: buildBelow(isChild ? last : page.body, rest), page };
  }
}
