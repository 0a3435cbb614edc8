import { identityOf } from '../../color/color';
import type { Project } from '../../project/project';
import { Evaluator } from '../../resolve/evaluator';
import { compile } from '../../resolve/preprocess/compile';
import { evaluate } from '../../resolve/preprocess/expression';
import { toCss } from '../../resolve/preprocess/values';
import { propertiesOf } from '../../resolve/workspace-properties';
import type { ColorDocument } from '../../syntax/document';
import type { Occurrence } from '../../syntax/occurrence';
import { isRoot, type Definition } from '../../syntax/property-table';
import { isSass, type Statement } from '../../syntax/styles/sheet';
import { looseExpression } from '../../syntax/whole-scan';
import type { Draft, Form } from './forms';
import { objectionToOverrides } from './overrides';

const maxChain = 64;
const outOfReach: Draft = { reason: 'the variable is out of reach there' };
const otherValue: Draft = { reason: 'the variable has another value there' };
const selfReference: Draft = { reason: 'the variable would refer to itself' };

const plainName = (spelling: string): string => spelling.replace(/^[\w-]+\./, '').replaceAll('_', '-');

function textBefore({ start, piece }: Occurrence, statement: Statement): string {
  return statement.value.slice(0, start - piece!.start - statement.valueStart).slice(-2000);
}

/** Which variables have a color where the literals of one document stand, and how to refer to them. */
export class VariableReferences {
  private constructor(
    private readonly evaluator: Evaluator,
    private readonly project: Project,
  ) {}

  static async create(
    document: ColorDocument,
    project: Project,
    literals: readonly Occurrence[],
  ): Promise<VariableReferences> {
    await propertiesOf(project).update();
    const compiled = await compile(document, project, new Set(literals.flatMap(({ statement }) => statement ?? [])));
    const elsewhere = (name: string): Definition | undefined => propertiesOf(project).definition(name, document.path);
    return new VariableReferences(new Evaluator(document, compiled, { dark: false, elsewhere }), project);
  }

  /** The variables whose value at the literal has this `identity`. */
  holding({ statement }: Occurrence, identity: string): string[] {
    if (!statement) return [];
    const { contexts, properties } = this.evaluator.compiled;
    const visible = contexts.get(statement)?.visible() ?? [];
    const names: string[] = [];
    for (const name of new Set([...visible, ...properties.names(), ...propertiesOf(this.project).propertyNames()])) {
      if (this.hasValue(this.cssOf(name, statement), statement, identity)) names.push(name);
    }
    return names;
  }

  async reference(literal: Occurrence, identity: string, variable: string): Promise<Draft> {
    const { statement } = literal;
    if (!statement || statement.name === looseExpression) return outOfReach;
    return variable.startsWith('--')
      ? this.property(variable, literal, statement, identity)
      : this.compilerVariable(variable, literal, statement, identity);
  }

  private cssOf(name: string, statement: Statement): string | undefined {
    if (name.startsWith('--')) return `var(${name})`;
    return toCss(evaluate(name, this.evaluator.compiled.contexts.get(statement)!));
  }

  private hasValue(css: string | undefined, statement: Statement, identity: string): boolean {
    // Both schemes, for light-dark().
    return [false, true].every((dark) => {
      const color = this.evaluator.evaluate(css, statement, this.evaluator.substitution, dark);
      return color !== undefined && identityOf(color) === identity;
    });
  }

  private async property(name: string, literal: Occurrence, statement: Statement, identity: string): Promise<Draft> {
    const { evaluator, project } = this;
    const { document, substitution, compiled } = evaluator;
    const text = `var(${name})`;
    const definition = substitution.find(name, statement.block, compiled.properties);
    if (!definition) return outOfReach;
    if (!isRoot(definition.statement.block) && !compiled.properties.local(name, statement.block)) return outOfReach;
    // An SVG file is a document of its own, which no other file's properties reach.
    if (/^(?:svg|xml)$/.test(document.language) && definition.document !== document) return outOfReach;
    const isOwnFallback = textBefore(literal, statement).replace(/\s/g, '').endsWith(`var(${name},`);
    if (isOwnFallback || this.propertyDependsOn(name, statement)) return selfReference;
    if (!this.hasValue(text, statement, identity)) return otherValue;

    const chain = substitution.trace(text, statement.block, compiled.properties, maxChain);
    const home = await project.packageOf(document.path);
    const rivals: Definition[] = [];
    for (const used of chain) {
      if ((await project.packageOf(used.document.path)) !== home)
        return { text, reason: 'the variable belongs to another package' };
      for (const other of this.definitionsOf(used.name)) {
        // Of the root's definitions in one file, the one that is used has won.
        const hasLost = other.document === used.document && isRoot(other.statement.block);
        if (other !== used && !hasLost && (await project.packageOf(other.document.path)) === home) rivals.push(other);
      }
    }
    return objectionToOverrides({ evaluator, statement, text, identity }, rivals) ?? { text };
  }

  private compilerVariable(wanted: string, literal: Occurrence, statement: Statement, identity: string): Draft {
    const visible = [...(this.evaluator.compiled.contexts.get(statement)?.visible() ?? [])];
    const spellings = visible.filter((name) => name === wanted || name.endsWith(`.${wanted}`));
    const name = spellings.find((each) => this.hasValue(this.cssOf(each, statement), statement, identity));
    if (!name) return spellings.length > 0 ? otherValue : outOfReach;
    if (this.variableDependsOn(name, statement)) return selfReference;

    const css = this.cssOf(name, statement)!;
    const forms: Form[] = ['variable'];
    if (/var\(/i.test(css)) forms.push('property');
    else if (!/^(?:#|[a-z]+$|rgba?\(|hsla?\()/i.test(css)) forms.push('modern');
    const before = textBefore(literal, statement);
    // Sass leaves a custom property's value alone, but for interpolation.
    const isVerbatim = isSass(literal.piece!.syntax) && statement.name.startsWith('--');
    const interpolates = isVerbatim && before.lastIndexOf('#{') <= before.lastIndexOf('}');
    return { text: interpolates ? `#{${name}}` : name, forms };
  }

  private definitionsOf(name: string): Definition[] {
    const { document, compiled } = this.evaluator;
    return [...compiled.properties.all(name), ...propertiesOf(this.project).definitions(name, document.path)];
  }

  /** Whether a property is, or is made from, the one that a statement defines. Under any theme. */
  private propertyDependsOn(name: string, statement: Statement): boolean {
    // A name built by interpolation could be any of them.
    if (statement.name.startsWith('--') && statement.name.includes('{')) return true;
    const names = new Set([name]);
    for (const each of names) {
      for (const { value = '' } of this.definitionsOf(each)) {
        for (const [used] of value.matchAll(/--[^\s,()]+/g)) names.add(used);
      }
    }
    return names.has(statement.name);
  }

  private variableDependsOn(name: string, statement: Statement): boolean {
    const pending = [this.evaluator.compiled.contexts.get(statement)!.definitionOf(name)];
    const seen = new Set<Statement | string>();
    for (const variable of pending) {
      if (!variable) continue;
      const key = variable.source?.statement ?? variable.name;
      if (seen.has(key)) continue;
      seen.add(key);
      if (plainName(variable.name) === plainName(statement.name)) return true;
      pending.push(...variable.uses());
    }
    return false;
  }
}
