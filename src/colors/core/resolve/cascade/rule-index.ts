import { append } from '../../../../shared/core/multimap';
import { keysOf, type Element } from './elements';
import type { Candidate, Match } from './precedence';
import { outerKeysOf, ruleOf, type Rule, type Selector } from './selectors';

/** A definition under one of the selectors of its rule. */
export interface Selected extends Match {
  readonly rule: Rule;
  readonly selector: Selector;
}

/** Up to this many are simply tried in turn. */
const fewEnough = 16;
const none: readonly Selected[] = [];

/** Finds the few definitions of one name that may apply to an element. */
export class RuleIndex {
  private readonly all: Selected[] = [];
  private keyBits = 0;
  private readonly byKey: Map<string, Selected[]> | undefined;
  /** Those that crowd a key, by a key further out. Utilities such as `.divide-red > * ~ *` differ only there. */
  private crowds: Map<string, Map<string, Selected[]>> | undefined;

  constructor(candidates: readonly Candidate[]) {
    for (const { definition, sheet, sources } of candidates) {
      const rule = ruleOf(definition.statement.block);
      for (const selector of rule.selectors) {
        this.all.push({ definition, sheet, sources, specificity: selector.specificity, rule, selector });
        this.keyBits |= selector.keyBit;
      }
    }
    if (this.all.length <= fewEnough) return;
    this.byKey = new Map();
    for (const selected of this.all) append(this.byKey, selected.selector.key, selected);
    for (const [key, all] of this.byKey) {
      if (all.length <= fewEnough) continue;
      this.crowds ??= new Map();
      this.crowds.set(key, byRarestOuterKey(all));
    }
  }

  /** A quick test, which most elements fail. */
  mayHaveAny(element: Element): boolean {
    return (keysOf(element).bits & this.keyBits) !== 0;
  }

  near(element: Element): readonly Selected[] {
    if (!this.byKey) return this.all;
    let found = none;
    for (const key of keysOf(element).all) {
      const crowd = this.crowds?.get(key);
      const more = crowd ? [...keysAround(element)].flatMap((outer) => crowd.get(outer) ?? []) : this.byKey.get(key);
      if (more) found = found.length > 0 ? found.concat(more) : more;
    }
    return found;
  }
}

/** One with no outer key goes under '', which every element has. */
function byRarestOuterKey(all: readonly Selected[]): Map<string, Selected[]> {
  const keys = all.map(({ selector }) => outerKeysOf(selector));
  const counts = new Map<string, number>();
  for (const key of keys.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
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
    for (let at: Element | undefined = above; at; at = at.previous) for (const key of keysOf(at).all) keys.add(key);
  return keys;
}
