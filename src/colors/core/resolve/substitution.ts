import { closeOf, maxColorLength, withoutComments } from '../color/brackets';
import { labelOf, type Definition, type PropertyTable } from '../syntax/property-table';
import type { Block, Statement } from '../syntax/styles/sheet';

/** A value that may be valid, but cannot be known here. A fallback must not stand in for it. */
const unknowable = Symbol('unknowable');
/** Undefined is CSS's "guaranteed-invalid", for which the fallback applies. */
type Expansion = string | undefined | typeof unknowable;

const reference = /(?<![\w-])var\(\s*(--[^\s,()]*)\s*([,)])/gi;

/** Fills in `var()`. Results are remembered, so make a new one after an edit. */
export class Substitution {
  private readonly expansions = new Map<Definition, Expansion>();
  private readonly cyclic = new Set<Definition>();

  constructor(
    /** Finds a definition in the workspace's other stylesheets. */
    private readonly elsewhere: (name: string) => Definition | undefined,
    /** Lets the definitions of one block, by its label, win over the defaults. */
    private readonly theme?: { label: string; definitions: (name: string) => readonly Definition[] },
  ) {}

  find(name: string, block: Block, table: PropertyTable): Definition | undefined {
    const { theme } = this;
    const themed = theme?.definitions(name).findLast(({ statement }) => labelOf(statement.block) === theme.label);
    return themed ?? table.local(name, block) ?? table.best(name) ?? this.elsewhere(name);
  }

  substitute(text: string, block: Block, table: PropertyTable): string | undefined {
    for (const plain = withoutComments(text); ;) {
      const result = this.expand(plain, block, table);
      if (typeof result !== 'object') return result === unknowable ? undefined : result;
      this.resolve(result);
    }
  }

  /** What `var(name)` stands for. */
  valueOf(name: string, block: Block, table: PropertyTable): string | undefined {
    const definition = this.find(name, block, table);
    if (!definition) return undefined;
    if (!this.expansions.has(definition)) this.resolve(definition);
    const value = this.expansions.get(definition);
    return value === unknowable ? undefined : value;
  }

  /** Whether a statement defines a custom property that depends on itself. */
  inCycle(statement: Statement, table: PropertyTable): boolean {
    const own = statement.name.startsWith('--') ? table.local(statement.name, statement.block) : undefined;
    if (own?.statement !== statement) return false;
    if (!this.expansions.has(own)) this.resolve(own);
    return this.cyclic.has(own);
  }

  /** The definitions that a text depends on, nearest first. */
  trace(text: string, block: Block, table: PropertyTable, limit: number): Definition[] {
    const chain = new Set<Definition>();
    const follow = (value: string, from: Block, within: PropertyTable): void => {
      for (const [, name] of value.matchAll(reference)) {
        const definition = this.find(name, from, within);
        if (definition && chain.size < limit) chain.add(definition);
      }
    };
    follow(text, block, table);
    for (const definition of chain) follow(definition.value ?? '', definition.statement.block, definition.table);
    return [...chain];
  }

  /** With a stack of its own, since a chain can be as long as the file. */
  private resolve(first: Definition): void {
    if (first.value !== undefined && !first.value.includes('(') && !/^initial$/i.test(first.value)) {
      this.expansions.set(first, first.value);
      return;
    }
    const stack = [first];
    const open = new Set(stack);
    while (stack.length > 0) {
      const definition = stack[stack.length - 1];
      const result = this.expandDefinition(definition);
      if (typeof result !== 'object') {
        this.expansions.set(definition, result);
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

  private expandDefinition({ value, statement, table }: Definition): Expansion | Definition {
    if (value === undefined) return unknowable;
    return /^initial$/i.test(value) ? undefined : this.expand(value, statement.block, table);
  }

  /** Returns a definition if that has to be resolved first. */
  private expand(text: string, block: Block, table: PropertyTable): Expansion | Definition {
    let done = '';
    let remaining = text;
    for (;;) {
      reference.lastIndex = 0;
      const match = reference.exec(remaining);
      if (!match) break;
      const afterName = reference.lastIndex;
      reference.lastIndex = 0;
      const end = match[2] === ')' ? afterName : closeOf(remaining, match.index + 3);
      if (end < 0) return unknowable;
      const definition = this.find(match[1], block, table);
      const value = definition && this.expansions.get(definition);
      if (value === undefined && definition && !this.expansions.has(definition)) return definition;
      if (value === unknowable || (value === undefined && match[2] === ')')) return value;
      // Spaces keep a value from joining the token beside it, as in "var(--n)%".
      done += `${remaining.slice(0, match.index)} ${value ?? ''}`;
      remaining = `${value === undefined ? remaining.slice(afterName, end - 1) : ''} ${remaining.slice(end)}`;
      if (done.length > maxColorLength) return unknowable;
    }
    return (done + remaining).trim();
  }
}
