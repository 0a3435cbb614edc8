import { Scope } from '../../../../structures/scope';
import type { Variable } from './context';
import type { Value } from './values';

export interface Binding extends Variable {
  readonly value: Value;
}

/** A variable's storage, shared by every module that forwards it. */
export interface Cell {
  binding: Binding;
  /** It has had more than one value, so a mixin that reads it may see any. */
  reassigned: boolean;
}

export type SassScope = Scope<string, Cell>;

/** Sass takes "-" and "_" for the same letter. */
export const canonical = (name: string): string => name.replaceAll('_', '-');

export const unknownBinding = (name: string): Binding => ({
  name,
  value: undefined,
  source: undefined,
  uses: () => [],
});

export function assign(cell: Cell, binding: Binding): void {
  cell.binding = binding;
  cell.reassigned = true;
}

export class SassModule {
  readonly globals: SassScope = new Scope();
  readonly forwarded = new Map<string, Cell>();
  /** The user's own functions, which may shadow built-in ones. */
  readonly functions = new Set<string>();

  /** `builtIn` is a name such as "sass:color". */
  constructor(readonly builtIn?: string) {}

  member(name: string): Cell | undefined {
    return name.startsWith('$-') ? undefined : (this.globals.own.get(name) ?? this.forwarded.get(name));
  }

  members(): [string, Cell][] {
    return [...this.forwarded, ...this.globals.own].filter(([name]) => !name.startsWith('$-'));
  }
}

/** The parts of a `@use` or `@forward` rule. */
export interface ModuleRule {
  readonly url: string;
  /** The namespace, "*", or a prefix such as "theme-*". */
  readonly alias: string | undefined;
  /** The text inside `with (…)`. */
  readonly configuration: string;
  shows(member: string): boolean;
}

export function parseModuleRule(text: string): ModuleRule | undefined {
  const match = /^(["'])(.*?)\1\s*(?:as\s+([\w-]*\*?))?\s*(?:(show|hide)\s+([^(]*?))?\s*(?:\bwith\s*\(([^]*)\))?$/.exec(
    text,
  );
  if (!match) return undefined;
  const [, , url, alias, filter, listed = '', configuration = ''] = match;
  const members = listed.split(',').map((member) => canonical(member.trim()));
  return { url, alias, configuration, shows: (member) => !filter || members.includes(member) === (filter === 'show') };
}
