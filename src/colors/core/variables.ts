import { overdue, rest } from '../../shared/core/pace';
import { Analysis } from './analysis';
import { identityOf } from './color';
import type { ColorDocument } from './document';
import type { FoundColor } from './found';
import { isFixed, notationOf } from './notation';
import { compile } from './preprocess/compile';
import { evaluate } from './preprocess/expression';
import { toCss } from './preprocess/values';
import type { Project } from './project';
import { isRoot } from './property-table';
import { isSass, type Statement } from './scan/sheet';
import { looseExpression } from './scan/whole-scan';

/** Sass and Less pass these through to the browser, so a `var()` may stand inside. */
const browserFunction = /gradient$|^(?:var|color-mix|light-dark|drop-shadow)$/i;

/** The functions whose brackets are open at the end of a text. */
function openCalls(text: string): string[] {
  const calls: string[] = [];
  for (const [token, name] of text.matchAll(/(?<![\w.-])([\w.-]*)\(|\)/g)) {
    if (token === ')') calls.pop();
    else calls.push(name);
  }
  return calls;
}

/** Which variables can stand in for the literals of one document. */
export class VariableFinder {
  private constructor(
    private readonly analysis: Analysis,
    private readonly project: Project,
  ) {}

  static async create(
    document: ColorDocument,
    project: Project,
    literals: readonly FoundColor[],
  ): Promise<VariableFinder> {
    await project.update();
    const compiled = await compile(document, project, new Set(literals.flatMap(({ statement }) => statement ?? [])));
    return new VariableFinder(
      new Analysis(document, compiled, { dark: false, elsewhere: (name) => project.definition(name, document.path) }),
      project,
    );
  }

  /** What to write for each variable that has the color with this `identity` at the literal. `wanted` narrows it to one name. */
  async references(literal: FoundColor, identity: string, wanted?: string): Promise<string[]> {
    const { statement } = literal;
    if (!statement || statement.name === looseExpression || isFixed(notationOf(literal.text, literal.alphaFirst)))
      return [];
    const { contexts, properties } = this.analysis.compiled;
    const spellings = [...(contexts.get(statement)?.visible() ?? [])].filter(
      (name) => !wanted || name === wanted || name.endsWith(`.${wanted}`),
    );
    const allProperties = (): Iterable<string> => new Set([...properties.names(), ...this.project.propertyNames()]);
    const propertyNames = !this.takesProperty(literal, statement)
      ? []
      : !wanted
        ? allProperties()
        : wanted.startsWith('--')
          ? [wanted]
          : [];
    const references: string[] = [];
    for (const name of [...spellings, ...propertyNames]) {
      const [css, reference] =
        (name.startsWith('--') ? this.property(name, literal, statement) : this.variable(name, literal, statement)) ??
        [];
      const color = this.analysis.evaluate(css, statement);
      if (reference && color && identityOf(color) === identity && !this.dependsOn(name, statement))
        references.push(reference);
      if (overdue()) await rest();
    }
    return references;
  }

  private textBefore({ start, piece }: FoundColor, statement: Statement): string {
    return statement.value.slice(0, start - piece!.start - statement.valueStart).slice(-2000);
  }

  /** A compiler needs the color itself, where the browser would get it from a `var()` too late. */
  private takesProperty(literal: FoundColor, statement: Statement): boolean {
    const { syntax } = literal.piece!;
    if (
      statement.kind !== 'declaration' ||
      /^(?:[$@]|initial-value$|override-colors$)/.test(statement.name) ||
      syntax === 'stylus'
    )
      return false;
    if (syntax === 'less' && /[*+]| [/-] /.test(statement.value)) return false;
    return (
      syntax === 'css' || openCalls(this.textBefore(literal, statement)).every((name) => browserFunction.test(name))
    );
  }

  private property(
    name: string,
    literal: FoundColor,
    statement: Statement,
  ): [css: string, reference: string] | undefined {
    const { document, resolver, compiled } = this.analysis;
    const definition = resolver.find(name, statement.block, compiled.properties);
    const inReach =
      definition && (isRoot(definition.statement.block) || compiled.properties.local(name, statement.block));
    // An SVG file is a document of its own, which no other file's properties reach.
    const isApart = /^(?:svg|xml)$/.test(document.language) && definition?.document !== document;
    const isOwnFallback = inReach && this.textBefore(literal, statement).replace(/\s/g, '').endsWith(`var(${name},`);
    return inReach && !isApart && !isOwnFallback ? [`var(${name})`, `var(${name})`] : undefined;
  }

  private variable(
    name: string,
    literal: FoundColor,
    statement: Statement,
  ): [css: string | undefined, reference: string] {
    const before = this.textBefore(literal, statement);
    // Sass leaves a custom property's value alone, but for interpolation.
    const interpolates =
      isSass(literal.piece!.syntax) &&
      statement.name.startsWith('--') &&
      before.lastIndexOf('#{') <= before.lastIndexOf('}');
    return [toCss(evaluate(name, this.analysis.compiled.contexts.get(statement)!)), interpolates ? `#{${name}}` : name];
  }

  /** Whether a variable is, or is made from, the one that a statement defines. Under any theme. */
  private dependsOn(name: string, statement: Statement): boolean {
    const { document, compiled } = this.analysis;
    if (name.startsWith('--')) {
      const names = new Set([name]);
      for (const each of names) {
        for (const { value } of [...compiled.properties.all(each), ...this.project.definitions(each, document.path)]) {
          for (const [used] of value?.matchAll(/--[^\s,()]+/g) ?? []) names.add(used);
        }
      }
      // A name built by interpolation could be any of them.
      return names.has(statement.name) || (statement.name.startsWith('--') && statement.name.includes('{'));
    }
    const plain = (spelling: string): string => spelling.replace(/^[\w-]+\./, '').replaceAll('_', '-');
    const pending = [compiled.contexts.get(statement)!.definitionOf(name)];
    const seen = new Set<unknown>();
    for (const variable of pending) {
      if (!variable || seen.size === seen.add(variable.source?.statement ?? variable.name).size) continue;
      if (plain(variable.name) === plain(statement.name)) return true;
      pending.push(...variable.uses());
    }
    return false;
  }
}
