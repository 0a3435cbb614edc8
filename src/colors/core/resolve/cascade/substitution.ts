import { maxColorLength, withoutComments } from '../../color/brackets';
import type { Statement } from '../../syntax/styles/sheet';
import type { Binding, Cascade } from './cascade';
import type { Site } from './sites';
import { reference, Templates, type Template } from './template';

/** A value that may be valid, but cannot be known here. A fallback must not stand in for it. */
const unknowable = Symbol('unknowable');
/** Undefined is CSS's "guaranteed-invalid", for which the fallback applies. */
type Expansion = string | undefined | typeof unknowable;

const yieldsToFallback = (binding: Binding | undefined, hasFallback: boolean): boolean =>
  hasFallback && binding?.isDormant === true;

/** Fills in `var()`. Results are remembered, so make a new one after an edit. */
export class Substitution {
  private readonly expansions = new Map<Binding, Expansion>();
  private readonly cyclic = new Set<Binding>();
  private readonly templates = new Templates();

  constructor(readonly cascade: Pick<Cascade, 'find'>) {}

  substitute(text: string, site: Site): string | undefined {
    for (const plain = withoutComments(text); ;) {
      const result = this.expand(plain, site);
      if (typeof result !== 'object') return result === unknowable ? undefined : result;
      this.resolve(result);
    }
  }

  /** What `var(name)` stands for. */
  valueOf(name: string, site: Site): string | undefined {
    const binding = this.cascade.find(name, site);
    if (!binding) return undefined;
    if (!this.expansions.has(binding)) this.resolve(binding);
    const value = this.expansions.get(binding);
    return value === unknowable ? undefined : value;
  }

  /** Whether a statement defines a custom property that depends on itself. */
  inCycle(statement: Statement, site: Site): boolean {
    const own = statement.name.startsWith('--') ? this.cascade.find(statement.name, site) : undefined;
    if (own?.definition.statement !== statement) return false;
    if (!this.expansions.has(own)) this.resolve(own);
    return this.cyclic.has(own);
  }

  /** The definitions that a text depends on, nearest first, and the names that have none. */
  trace(text: string, site: Site, limit: number): { chain: Binding[]; undefinedNames: string[] } {
    const chain = new Set<Binding>();
    const undefinedNames: string[] = [];
    const follow = (value: string, from: Site): void => {
      for (const [, name, after] of value.matchAll(reference)) {
        const binding = this.cascade.find(name, from);
        if (yieldsToFallback(binding, after === ',')) continue;
        if (!binding) undefinedNames.push(name);
        else if (chain.size < limit) chain.add(binding);
      }
    };
    follow(text, site);
    for (const binding of chain) follow(binding.definition.value ?? '', binding.site);
    return { chain: [...chain], undefinedNames };
  }

  /** With a stack of its own, since a chain can be as long as the file. */
  private resolve(first: Binding): void {
    const direct = this.expandBinding(first);
    // Most values need no other that is still open.
    if (typeof direct !== 'object') return void this.expansions.set(first, direct);
    const stack = [first];
    const open = new Set(stack);
    while (stack.length > 0) {
      const binding = stack[stack.length - 1];
      const result = this.expandBinding(binding);
      if (typeof result !== 'object') {
        this.expansions.set(binding, result);
        open.delete(stack.pop()!);
      } else if (open.has(result)) {
        // Every property in a cycle is invalid, whatever fallbacks it has.
        for (const member of stack.splice(stack.lastIndexOf(result))) {
          this.expansions.set(member, undefined);
          this.cyclic.add(member);
          open.delete(member);
        }
      } else {
        stack.push(result);
        open.add(result);
      }
    }
  }

  private expandBinding({ definition: { value }, site, isDisputed }: Binding): Expansion | Binding {
    if (value === undefined || isDisputed) return unknowable;
    if (/^initial$/i.test(value)) return undefined;
    return value.includes('(') ? this.expand(value, site) : value;
  }

  /** Returns a binding if that has to be resolved first. */
  private expand(text: string, site: Site): Expansion | Binding {
    const filled = this.fill(this.templates.of(text), site);
    return typeof filled === 'string' ? filled.trim() : filled;
  }

  private fill({ slots, rest }: Template, site: Site): Expansion | Binding {
    let done = '';
    for (const { before, name, fallback } of slots) {
      const found = this.cascade.find(name, site);
      const binding = yieldsToFallback(found, fallback !== undefined) ? undefined : found;
      const own = binding && this.expansions.get(binding);
      if (own === undefined && binding && !this.expansions.has(binding)) return binding;
      const value = own ?? (fallback && this.fill(fallback, site));
      if (typeof value !== 'string') return value;
      // Spaces keep a value from joining the token beside it, as in "var(--n)%".
      done += `${before} ${value} `;
      if (done.length > maxColorLength) return unknowable;
    }
    return rest === undefined ? unknowable : done + rest;
  }
}
