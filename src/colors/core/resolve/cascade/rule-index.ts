import { append, countsOf } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { firstIndex } from '../../../../shared/core/search';
import { conditionOf, passes, widthsFor, type Condition, type Device } from './conditions';
import type { Element } from './elements';
import { beatsInOneLayer, isUnlayered, type Candidate, type Match } from './precedence';
import { outerKeysOf, ruleOf, type Selector } from './selectors';
import type { Page } from './sites';

/** A definition under one of the selectors of its rule. */
export interface Selected extends Match {
  /** Of its rule, and of the imports that load it. */
  readonly conditions: readonly Condition[];
  readonly selector: Selector;
}

/** Up to this many are simply tried in turn. */
const fewEnough = 16;

/** Finds the few definitions of one name that may apply to an element. */
export class RuleIndex {
  private readonly all: Selected[] = [];
  /** Of all keys. Most elements have none of them. */
  readonly keyBits: number = 0;
  /** Each list has its strongest first. That order is the same on every page, unless layers or entry points differ. */
  private readonly isRanked: boolean = false;
  private readonly byKey: Map<string, Selected[]> | undefined;
  /** Those that crowd a key, by a key further out. Utilities such as `.divide-red > * ~ *` differ only there. */
  private crowds: Map<string, Map<string, Selected[]>> | undefined;

  constructor(candidates: readonly Candidate[]) {
    for (const { definition, sheet, sources } of candidates) {
      const rule = ruleOf(definition.statement.block);
      const conditions =
        sheet.conditions.length > 0 ? [...rule.conditions, ...sheet.conditions.map(conditionOf)] : rule.conditions;
      for (const selector of rule.selectors) {
        this.all.push({ definition, sheet, sources, specificity: selector.specificity, conditions, selector });
        this.keyBits |= selector.keyBit;
      }
    }
    if (this.all.length <= fewEnough) return;
    this.isRanked = candidates.every((each) => isUnlayered(each) && each.sheet.entry === candidates[0].sheet.entry);
    if (this.isRanked) this.all.reverse().sort((a, b) => Number(beatsInOneLayer(b, a)) - Number(beatsInOneLayer(a, b)));
    this.byKey = new Map();
    for (const selected of this.all) append(this.byKey, selected.selector.key, selected);
    for (const [key, all] of this.byKey) {
      if (all.length <= fewEnough) continue;
      this.crowds ??= new Map();
      this.crowds.set(key, byRarestOuterKey(all));
    }
  }

  /** Those whose conditions hold and that `apply`, but for some that are known to lose. */
  contendersAt(
    element: Element,
    page: Page,
    apply: (selected: Selected, element: Element, page: Page) => boolean,
  ): Selected[] {
    const contenders: Selected[] = [];
    for (const list of this.listsNear(element)) {
      for (let i = firstForWidth(list, page.device); i < list.length; i++) {
        const selected = list[i];
        if (
          (selected.selector.keyBit & element.keyBits) === 0 ||
          !passes(selected.conditions, page.device) ||
          !apply(selected, element, page)
        )
          continue;
        contenders.push(selected);
        if (this.isRanked) break;
      }
    }
    return contenders;
  }

  private listsNear(element: Element): Selected[][] {
    if (!this.byKey) return [this.all];
    const lists: (Selected[] | undefined)[] = [];
    for (const key of element.keys) {
      const crowd = this.crowds?.get(key);
      if (!crowd) lists.push(this.byKey.get(key));
      else for (const outer of keysAround(element)) lists.push(crowd.get(outer));
    }
    return lists.filter((list) => list !== undefined);
  }
}

/** For each item, the widths of a window in which it or one before it may hold. */
const widthsSoFar = perObject((list: readonly Selected[]) => {
  let [least, most] = [Infinity, 0];
  return list.map(({ conditions }) => {
    const own = widthsFor(conditions);
    [least, most] = [Math.min(least, own[0]), Math.max(most, own[1])];
    return { least, most };
  });
});

/** Breakpoints mostly come in order, so that a long run at the start is for other widths. */
function firstForWidth(list: readonly Selected[], { width, assumed }: Device): number {
  if (list.length <= fewEnough || assumed.length > 0) return 0;
  return firstIndex(widthsSoFar(list), ({ least, most }) => least <= width && width <= most);
}

/** One with no outer key goes under '', which every element has. */
function byRarestOuterKey(all: readonly Selected[]): Map<string, Selected[]> {
  const keys = all.map(({ selector }) => outerKeysOf(selector));
  const counts = countsOf(keys.flat());
  const byKey = new Map<string, Selected[]>();
  all.forEach((selected, i) => {
    const [rarest = ''] = keys[i].sort((a, b) => counts.get(a)! - counts.get(b)!);
    append(byKey, rarest, selected);
  });
  return byKey;
}

/** Of every element that a chain of combinators can lead to. */
function keysAround(element: Element): Set<string> {
  const keys = new Set<string>();
  for (let above: Element | undefined = element; above; above = above.parent)
    for (let at: Element | undefined = above; at; at = at.previous) for (const key of at.keys) keys.add(key);
  return keys;
}
