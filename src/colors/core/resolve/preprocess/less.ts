import { append } from '../../../../shared/core/multimap';
import { Scope } from '../../../../structures/scope';
import { entryFiles, importedUrls, maxImportDepth, resolveImport, type Loader } from '../../project/imports';
import type { ColorDocument } from '../../syntax/document';
import type { Source } from '../../syntax/source';
import type { Piece, Statement } from '../../syntax/styles/sheet';
import { maxBlockDepth, mentionedVariables, type Contexts, type StatementContext, type Variable } from './context';
import { evaluate } from './expression';
import { lessFunctions } from './less-functions';
import { toCss, type Value } from './values';

/** A variable without a source is one that only compiling can tell, such as a mixin's parameter. */
type LessScope = Scope<string, Source | undefined>;

/** Each link of a chain takes a few stack frames for each bracket around it. */
const maxChainLength = 64;

/** Gathers the variables of a file and its imports. Less is lazy: in each scope the last definition wins, wherever it stands. */
class LessScopes {
  readonly top: LessScope = new Scope();
  readonly byStatement = new Map<Statement, LessScope>();
  private readonly imported = new Set<string>();
  private readonly mixins = new Map<string, LessScope[]>();
  private readonly calls: { scope: LessScope; mixin: string }[] = [];

  constructor(private readonly loader: Loader) {}

  async read(document: ColorDocument, piece: Piece): Promise<this> {
    await this.readFile(document, piece, this.top, 0);
    // A mixin's variables reach its caller, unless the caller has its own.
    for (const { scope, mixin } of this.calls) {
      for (const body of this.mixins.get(mixin) ?? []) {
        for (const [name, source] of body.own) if (source && !scope.own.has(name)) scope.define(name, undefined);
      }
    }
    return this;
  }

  private async readFile(document: ColorDocument, piece: Piece, outer: LessScope, importDepth: number): Promise<void> {
    if (this.imported.has(document.path) || importDepth > maxImportDepth) return;
    this.imported.add(document.path);
    let scope = outer;
    for (const statement of piece.statements) {
      const { kind, name, value } = statement;
      const mixin = name ? undefined : /([.#][\w-]+)\s*(?:\(|!|$)/.exec(value.slice(0, 500))?.[1];
      if (kind === 'open') {
        if (value.startsWith(':')) scope.define(name, undefined);
        scope = new Scope(scope);
        if (mixin) {
          const parameters = /\(([^]*)/.exec(value.split(/\bwhen\b/)[0])?.[1] ?? '';
          for (const [, parameter] of parameters.matchAll(/(?:^|[,;])\s*(@[\w-]+)/g))
            scope.define(parameter, undefined);
          append(this.mixins, mixin, scope);
        } else if (value.startsWith('each('))
          for (const each of ['@value', '@key', '@index']) scope.define(each, undefined);
      } else if (kind === 'close') scope = scope.parent ?? scope;
      else if (kind === 'declaration' && /^@[\w-]+$/.test(name)) scope.define(name, { document, piece, statement });
      else if (kind === 'other' && mixin) this.calls.push({ scope, mixin });
      for (const url of importedUrls(statement, 'less').slice(0, 1)) {
        const imported = await resolveImport(url, document.path, 'less', this.loader);
        if (imported?.pieces.length) await this.readFile(imported, imported.pieces[0], scope, importDepth + 1);
      }
      if (scope.depth <= maxBlockDepth) this.byStatement.set(statement, scope);
    }
  }
}

/** Variables are evaluated where they are used, so a value can differ from scope to scope. */
function contextOf(scope: LessScope): StatementContext {
  const values = new Map<string, Value>();
  let chainLength = 0;
  const definitionOf = (name: string): Variable | undefined => {
    const source = scope.lookup(name);
    return (
      source && {
        name,
        source,
        uses: () => mentionedVariables(source.statement.value, 'less').flatMap((used) => definitionOf(used) ?? []),
      }
    );
  };
  const context: StatementContext = {
    dialect: 'less',
    definitionOf,
    visible: () => scope.visible().keys(),
    call: (name, { positional }) => {
      const builtIn = lessFunctions.get(name.toLowerCase());
      return builtIn ? builtIn(...positional) : null;
    },
    variable: (name) => {
      if (name.startsWith('@@')) {
        const target = context.variable(name.slice(1));
        return /^[\w-]+$/.test(toCss(target, true) ?? '') ? context.variable(`@${toCss(target, true)}`) : undefined;
      }
      const source = scope.lookup(name);
      if (values.has(name) || !source || chainLength >= maxChainLength) return values.get(name);
      // Unknown while it is being evaluated, which ends a cycle.
      values.set(name, undefined);
      chainLength++;
      values.set(name, evaluate(source.statement.value.replace(/!\s*important$/i, ''), context));
      chainLength--;
      return values.get(name);
    },
  };
  return context;
}

/** Knows a variable only where all the contexts that know it agree. */
function consensus(contexts: StatementContext[]): StatementContext {
  return {
    ...contexts[0],
    visible: () => [...contexts[0].visible()].filter((name) => contexts.every((context) => context.definitionOf(name))),
    variable: (name) => {
      const known = contexts
        .filter((context) => context.definitionOf(name.replace('@@', '@')))
        .map((context) => context.variable(name));
      return known.every((value) => toCss(value) === toCss(known[0])) ? known[0] : undefined;
    },
  };
}

export async function lessContexts(
  document: ColorDocument,
  piece: Piece,
  loader: Loader,
  inspected?: ReadonlySet<Statement>,
): Promise<Contexts> {
  let readings = [await new LessScopes(loader).read(document, piece)];
  const isFree = (statement: Statement): boolean =>
    mentionedVariables(statement.value, 'less').some((name) => !readings[0].byStatement.get(statement)?.owner(name));
  // A partial that leans on variables it does not import is read as part of the files that import it.
  const entries =
    document.isStylesheet && (inspected || piece.statements.some(isFree))
      ? await entryFiles(document.path, loader)
      : [];
  if (entries.length > 0)
    readings = await Promise.all(entries.map((entry) => new LessScopes(loader).read(entry, entry.pieces[0])));

  const byScope = new Map<LessScope, StatementContext>();
  const contexts: Contexts = new Map();
  for (const statement of piece.statements) {
    const scopes = readings.flatMap((reading) => reading.byStatement.get(statement) ?? []);
    if (scopes.length === 0) continue;
    if (!byScope.has(scopes[0]))
      byScope.set(scopes[0], scopes.length === 1 ? contextOf(scopes[0]) : consensus(scopes.map(contextOf)));
    contexts.set(statement, byScope.get(scopes[0])!);
  }
  return contexts;
}
