import { getOrAdd } from '../../../../shared/core/multimap';
import { maxColorLength, withoutComments } from '../../color/brackets';
import type { Statement } from '../../syntax/model/sheet';
import type { Cascade } from './cascade';
import type { Binding } from './property';
import type { Site } from './sites';
import { loneName, readTemplate, reference, type Slot, type Template } from './template';

/** A value that may be valid, but cannot be known here. A fallback must not stand in for it. */
const unknowable = Symbol('unknowable');
/** The same, where the cause is the limit to a value's length. */
const tooLong = Symbol('too long');
/** CSS's "guaranteed-invalid", for which the fallback applies. */
const invalid = Symbol('invalid');
/** The same, for each property in a cycle, whatever fallbacks it has. */
const cyclic = Symbol('cyclic');
type Expansion = string | typeof unknowable | typeof tooLong | typeof invalid | typeof cyclic;

/** Fills in `var()`. Results are kept in the bindings. */
export class Substitution {
  /** Those of definitions, since each theme repeats most of them. */
  private readonly templates = new Map<string, Template>();

  constructor(
    private readonly cascade: Pick<Cascade, 'propertyOf' | 'bindingAt' | 'yieldsToFallback'>,
    /** Turns a value as it is written into the CSS that a browser gets. */
    private readonly rewrite = (text: string): string => text,
  ) {}

  substitute(text: string, site: Site): string | undefined {
    return this.fillIn(this.templateOf(text), site);
  }

  templateOf(text: string): Template {
    const name = loneName(text);
    if (!name) return readTemplate(this.rewrite(withoutComments(text)), this.cascade);
    return { slots: [{ before: '', property: this.cascade.propertyOf(name), fallback: undefined }], rest: '' };
  }

  fillIn(template: Template, site: Site): string | undefined {
    const filled = this.expand(template, site, true);
    return typeof filled === 'string' ? filled : undefined;
  }

  isTooLong(text: string, site: Site): boolean {
    return this.expand(this.templateOf(text), site, true) === tooLong;
  }

  /** What `var(name)` stands for. */
  valueOf(name: string, site: Site): string | undefined {
    const binding = site.isTooDeep ? undefined : this.find(name, site);
    const value = binding && this.expansionOf(binding);
    return typeof value === 'string' ? value : undefined;
  }

  /** Whether a statement defines a custom property that depends on itself. */
  inCycle(statement: Statement, site: Site): boolean {
    const own = statement.name.startsWith('--') ? this.find(statement.name, site) : undefined;
    return own?.definition.statement === statement && this.expansionOf(own) === cyclic;
  }

  /** The definitions that a text depends on, nearest first, and the names that have none. */
  trace(text: string, site: Site, limit: number): { chain: Binding[]; undefinedNames: string[] } {
    const chain = new Set<Binding>();
    const undefinedNames: string[] = [];
    const follow = (value: string, from: Site): void => {
      for (const [, name, after] of value.matchAll(reference)) {
        const binding = this.find(name, from);
        if (binding && after === ',' && this.cascade.yieldsToFallback(binding, from)) continue;
        if (!binding) undefinedNames.push(name);
        else if (chain.size < limit) chain.add(binding);
      }
    };
    follow(text, site);
    for (const binding of chain) follow(binding.definition.value ?? '', binding.site);
    return { chain: [...chain], undefinedNames };
  }

  private find(name: string, site: Site): Binding | undefined {
    return this.cascade.bindingAt(this.cascade.propertyOf(name), site);
  }

  private expansionOf(binding: Binding): Expansion {
    if (binding.expansion === undefined) this.resolve(binding);
    return binding.expansion as Expansion;
  }

  /** With a stack of its own, since a chain can be as long as the file. */
  private resolve(first: Binding): void {
    // Most values need no other that is still open.
    if (!this.waitsFor(first)) return;
    const stack = [first];
    const open = new Set(stack);
    while (stack.length > 0) {
      const needed = this.waitsFor(stack[stack.length - 1]);
      if (needed && open.has(needed)) {
        for (const member of stack.splice(stack.lastIndexOf(needed))) member.expansion = cyclic;
      } else if (needed) {
        stack.push(needed);
        open.add(needed);
      } else stack.pop();
    }
  }

  /** Gives a binding its expansion, or else returns the first one that it needs for that. */
  private waitsFor(binding: Binding): Binding | undefined {
    const result = this.expandBinding(binding);
    if (typeof result === 'object') return result;
    binding.expansion = result;
    return undefined;
  }

  private expandBinding({ definition: { value }, isDisputed, site }: Binding): Expansion | Binding {
    if (value === undefined || isDisputed) return unknowable;
    if (value.includes('(')) return this.expand(this.templateOfValue(value), site, false);
    return value.length === 'initial'.length && /^initial$/i.test(value) ? invalid : value;
  }

  private templateOfValue(value: string): Template {
    return getOrAdd(this.templates, value, () => this.templateOf(value));
  }

  /** Unless it `resolves` them itself, it returns the first binding that waits for others. */
  private expand(template: Template, site: Site, resolves: boolean): Expansion | Binding {
    const { slots, rest } = template;
    if (slots.length === 1 && rest === '' && slots[0].before === '' && !slots[0].fallback)
      return this.valueIn(slots[0], site, resolves);
    const filled = this.fill(template, site, resolves);
    return typeof filled === 'string' ? filled.trim() : filled;
  }

  private fill({ slots, rest }: Template, site: Site, resolves: boolean): Expansion | Binding {
    let done = '';
    for (const slot of slots) {
      const value = this.valueIn(slot, site, resolves);
      if (typeof value !== 'string') return value;
      // Spaces keep a value from joining the token beside it, as in "var(--n)%".
      done += `${slot.before} ${value} `;
      if (done.length > maxColorLength) return tooLong;
    }
    return rest === undefined ? unknowable : done + rest;
  }

  private valueIn({ property, fallback }: Slot, site: Site, resolves: boolean): Expansion | Binding {
    if (site.isTooDeep) return unknowable;
    const binding = this.cascade.bindingAt(property, site);
    if (binding && !(fallback && this.cascade.yieldsToFallback(binding, site))) {
      if (!resolves && binding.expansion === undefined && binding.definition.value?.includes('(')) return binding;
      const own = this.expansionOf(binding);
      if (own !== invalid && own !== cyclic) return own;
    }
    return fallback ? this.fill(fallback, site, resolves) : invalid;
  }
}
