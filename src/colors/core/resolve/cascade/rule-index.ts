import { append } from '../../../../shared/core/multimap';
import { keysOf, type Element } from './elements';
import type { Candidate } from './precedence';
import { outerKeysOf, ruleOf, type Rule, type Selector } from './selectors';

/** A definition under one of the selectors of its rule. */
export interface Selected {
  readonly candidate: Candidate;
  readonly rule: Rule;
  readonly selector: Selector;
}

/** Up to this many are simply tried in turn. */
const fewEnough = 16;

/** Finds the few definitions of one name that may apply to an element. */
export class RuleIndex {
  private readonly byKey = new Map<string, Selected[]>();
  /** Those that crowd a key, by a key further out. Utilities such as `.divide-red > * ~ *` differ only there. */
  private crowds: Map<string, Map<string, Selected[]>> | undefined;

  constructor(candidates: readonly Candidate[]) {
    for (const candidate of candidates) {
      const rule = ruleOf(candidate.definition.statement.block);
      for (const selector of rule.selectors) append(this.byKey, selector.key, { candidate, rule, selector });
    }
    for (const [key, all] of this.byKey) {
      if (all.length <= fewEnough) continue;
      this.crowds ??= new Map();
      this.crowds.set(key, byRarestOuterKey(all));
    }
  }

  /** Undefined if there is none. */
  near(element: Element): readonly Selected[] | undefined {
    let found: readonly Selected[] | undefined;
    for (const key of keysOf(element)) {
      const crowd = this.crowds?.get(key);
      const more = crowd ? [...keysAround(element)].flatMap((outer) => crowd.get(outer) ?? []) : this.byKey.get(key);
      if (more) found = found ? found.concat(more) : more;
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
    for (let at: Element | undefined = above; at; at = at.previous) for (const key of keysOf(at)) keys.add(key);
  return keys;
}
