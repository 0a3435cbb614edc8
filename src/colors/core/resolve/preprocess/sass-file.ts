import { type Source } from '../../syntax/source';
import type { Statement } from '../../syntax/styles/sheet';
import { mentionedVariables, type StatementContext } from './context';
import { evaluate } from './expression';
import { sassFunction } from './sass-functions';
import { canonical, type Binding, type Cell, type SassModule, type SassScope } from './sass-module';

/** What one Sass file can see besides its scopes: the modules that it uses. */
export class SassFile {
  readonly namespaces = new Map<string, SassModule>();
  /** Modules used "as *". */
  readonly starred: SassModule[] = [];
  /** Whether it mentioned a variable that nothing defines. */
  hasFreeVariables = false;

  constructor(readonly module: SassModule) {}

  cell(spelling: string, scope: SassScope): Cell | undefined {
    const dot = spelling.indexOf('.');
    const name = canonical(spelling.slice(dot + 1));
    if (dot >= 0) return this.namespaces.get(spelling.slice(0, dot))?.member(name);
    return scope.lookup(name) ?? this.starred.map((module) => module.member(name)).find(Boolean);
  }

  /**
   * Fixes what the variables in `text` mean now. In a mixin's body, which runs at some later time,
   * a global that ever changes is unknown.
   */
  context(
    text: string,
    scope: SassScope,
    deferred: boolean,
    everything = false,
  ): StatementContext & { bindings: Binding[] } {
    const bindings = new Map<string, Binding>();
    for (const spelling of everything
      ? [...this.spellings(scope), ...mentionedVariables(text, 'sass')]
      : mentionedVariables(text, 'sass')) {
      const cell = this.cell(spelling, scope);
      const isLocal = (scope.owner(canonical(spelling))?.depth ?? 0) > 0;
      if (cell && (!deferred || isLocal || !cell.reassigned)) bindings.set(spelling, cell.binding);
      // A name before a colon is a named argument.
      this.hasFreeVariables ||= !cell && spelling.startsWith('$') && !text.includes(`${spelling}:`);
    }
    return {
      dialect: 'sass',
      bindings: [...bindings.values()],
      variable: (name) => bindings.get(name)?.value,
      definitionOf: (name) => bindings.get(name),
      visible: () => bindings.keys(),
      call: (spelling, args) => {
        const dot = spelling.indexOf('.');
        const name = canonical(spelling.slice(dot + 1));
        if (dot >= 0) {
          const builtIn = this.namespaces.get(spelling.slice(0, dot))?.builtIn;
          return builtIn ? sassFunction(builtIn, name)?.(args) : undefined;
        }
        if ([this.module, ...this.starred].some((module) => module.functions.has(name))) return undefined;
        const found = [...this.starred.map((module) => module.builtIn ?? ''), '']
          .map((module) => sassFunction(module, name))
          .find(Boolean);
        return found ? found(args) : null;
      },
    };
  }

  bind(name: string, expression: string, source: Source, scope: SassScope, deferred: boolean): Binding {
    const context = this.context(expression, scope, deferred);
    return { name, source, value: evaluate(expression, context), uses: () => context.bindings };
  }

  private spellings(scope: SassScope): string[] {
    return [
      ...[...scope.visible().values()].map((cell) => cell.binding.name).filter((name) => name.startsWith('$')),
      ...this.starred.flatMap((module) => module.members().map(([name]) => name)),
      ...[...this.namespaces].flatMap(([namespace, module]) =>
        module.members().map(([name]) => `${namespace}.${name}`),
      ),
    ];
  }
}

/** The position of the statement that closes the block opened at `open`. */
export function endOfBlock(statements: readonly Statement[], open: number): number {
  let end = open + 1;
  while (
    end < statements.length &&
    !(statements[end].kind === 'close' && statements[end].block === statements[open].block)
  )
    end++;
  return end;
}
