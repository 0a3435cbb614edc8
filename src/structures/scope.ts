import type { Observer } from './observer';

export interface ScopeEvent<K, V> {
  type: 'search';
  scope: Scope<K, V>;
  name: K;
  found: boolean;
}

/** One level of a symbol table. A name defined here shadows the same name further out. */
export class Scope<K, V> {
  readonly own = new Map<K, V>();
  readonly depth: number;

  constructor(
    readonly parent?: Scope<K, V>,
    private readonly observer: Observer<ScopeEvent<K, V>> | undefined = parent?.observer,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  define(name: K, value: V): void {
    this.own.set(name, value);
  }

  /** From this scope outwards. */
  *chain(): Generator<Scope<K, V>> {
    yield this;
    for (let scope = this.parent; scope; scope = scope.parent) yield scope;
  }

  /** The innermost scope that defines a name. */
  owner(name: K): Scope<K, V> | undefined {
    for (const scope of this.chain()) {
      const found = scope.own.has(name);
      this.observer?.({ type: 'search', scope, name, found });
      if (found) return scope;
    }
    return undefined;
  }

  lookup(name: K): V | undefined {
    return this.owner(name)?.own.get(name);
  }

  /** Every name in reach, with its innermost value. */
  visible(): Map<K, V> {
    return new Map([...this.chain()].reverse().flatMap((scope) => [...scope.own]));
  }
}
