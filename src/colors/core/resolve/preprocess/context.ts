import { type Source } from '../../syntax/source';
import type { Statement } from '../../syntax/styles/sheet';
import type { Environment } from './expression';

/** Blocks nested deeper than this are left unevaluated. */
export const maxBlockDepth = 64;

/** A Sass or Less variable's definition, and those that its value mentions. */
export interface Variable {
  readonly name: string;
  readonly source: Source | undefined;
  uses(): Iterable<Variable>;
}

/** What the variables mean at one statement. */
export interface StatementContext extends Environment {
  definitionOf(name: string): Variable | undefined;
  /** The spellings of all variables in reach. Complete only for statements that a run was asked to inspect. */
  visible(): Iterable<string>;
}

export type Contexts = Map<Statement, StatementContext>;

export function mentionedVariables(text: string, dialect: Environment['dialect']): string[] {
  if (dialect === 'sass')
    return text.includes('$') ? (text.match(/(?:(?<![\w-])[\w-]+\.)?\$[\w\u0080-\uffff-]+/g) ?? []) : [];
  return (text.match(/@\{?[\w-]+/g) ?? []).map((name) => name.replace('{', ''));
}
