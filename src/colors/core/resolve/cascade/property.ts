import type { Element } from './elements';
import type { Candidate } from './precedence';
import type { RuleIndex } from './rule-index';
import type { Page, Site } from './sites';

/** The definition that a name has at a site. */
export interface Binding extends Candidate {
  /** Where its own `var()`s are filled in. */
  readonly site: Site;
  /** Its rule is not known to apply, but no other defines the name. */
  readonly isUnrelated?: boolean;
  /** Such rules disagree, so the value is not known. */
  readonly isDisputed?: boolean;
  /** All its rules are for another device, browser or named theme. */
  readonly isDormant?: boolean;
  /** `Substitution` keeps its result here, which is quicker than a map of all bindings. */
  expansion?: unknown;
}

/** With every member, so that all bindings have one shape. */
export function bindingOf({ definition, sheet, sources }: Candidate, site: Site): Binding {
  return {
    definition,
    sheet,
    sources,
    site,
    isUnrelated: false,
    isDisputed: false,
    isDormant: false,
    expansion: undefined,
  };
}

type Place = Element | Page | string;

/** One name's definitions, and what the cascade has found for it. */
export class Property {
  readonly registered: Candidate | undefined;
  index: RuleIndex | undefined = undefined;
  isColorless: boolean | undefined = undefined;
  /** What an element declares itself, what a page's body has or inherits, and by a page's key what holds elsewhere. */
  private bindings: Map<Place, Binding | null> | undefined = undefined;
  private lastPlace: Place | undefined = undefined;
  private lastBinding: Binding | null | undefined = undefined;

  constructor(readonly candidates: readonly Candidate[]) {
    this.registered = candidates.findLast(({ definition }) => definition.registration);
  }

  /** Null if it is known to have none there. */
  knownAt(place: Place): Binding | null | undefined {
    if (place !== this.lastPlace) this.lastBinding = this.bindings?.get(place);
    this.lastPlace = place;
    return this.lastBinding;
  }

  keep(place: Place, binding: Binding | undefined): Binding | undefined {
    this.bindings ??= new Map();
    this.bindings.set(place, binding ?? null);
    this.lastPlace = undefined;
    return binding;
  }
}
