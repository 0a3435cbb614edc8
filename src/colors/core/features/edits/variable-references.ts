import { reachedFrom } from '../../../../shared/core/search';
import { hasIdentity, identityOf } from '../../color/color';
import { parseColor } from '../../color/parse';
import type { Binding } from '../../resolve/cascade/property';
import { dependsOn } from '../../resolve/compile/variables';
import type { Context } from '../../resolve/context';
import { looseExpression } from '../../syntax/edited-text';
import type { Occurrence } from '../../syntax/model/occurrence';
import { isSass, type Statement } from '../../syntax/model/sheet';
import { variablesAt } from './compiler-variables';
import type { Draft, Form } from './forms';
import { objectionToOverrides } from './overrides';

const maxChain = 64;
const outOfReach: Draft = { reason: 'the variable is out of reach there' };
const otherValue: Draft = { reason: 'the variable has another value there' };
const selfReference: Draft = { reason: 'the variable would refer to itself' };

function textBefore({ start, piece }: Occurrence, statement: Statement): string {
  return statement.value.slice(0, start - piece!.start - statement.valueStart).slice(-2000);
}

/** Which variables have a color where the literals of one document stand, and how to refer to them. */
export class VariableReferences {
  constructor(private readonly context: Context) {
    // This asks for every compile that may add a name.
    context.properties.names();
  }

  /** The variables whose value at the literal has this `identity`. */
  async holding(literal: Occurrence, identity: string): Promise<string[]> {
    const { statement } = literal;
    if (!statement) return [];
    const properties = [...this.context.properties.names()].map((name) => [name, `var(${name})`] as const);
    const all = [...(await variablesAt(this.context, literal, identity)), ...properties];
    return all.flatMap(([name, css]) => (this.hasValue(css, statement, identity) ? name : []));
  }

  async reference(literal: Occurrence, identity: string, variable: string): Promise<Draft> {
    const { statement } = literal;
    if (!statement || statement.name === looseExpression) return outOfReach;
    return variable.startsWith('--')
      ? this.property(variable, literal, statement, identity)
      : this.compilerVariable(variable, literal, statement, identity);
  }

  private hasValue(css: string | undefined, { block }: Statement, identity: string): boolean {
    const { substitution, cascade } = this.context;
    const text = css && substitution.substitute(css, cascade.siteOf(block));
    // Both schemes, for light-dark().
    return [false, true].every((dark) => hasIdentity(parseColor(text ?? '', dark), identity));
  }

  private property(name: string, literal: Occurrence, statement: Statement, identity: string): Draft {
    const { document, substitution, cascade } = this.context;
    const text = `var(${name})`;
    const site = cascade.siteOf(statement.block);
    const binding = cascade.find(name, site);
    if (!binding || binding.isUnrelated) return outOfReach;
    // An SVG file is a document of its own, which no other file's properties reach.
    if (/^(?:svg|xml)$/.test(document.language) && binding.definition.document !== document) return outOfReach;
    const isOwnFallback = textBefore(literal, statement).replace(/\s/g, '').endsWith(`var(${name},`);
    if (isOwnFallback || this.propertyDependsOn(name, statement)) return selfReference;
    if (!this.hasValue(text, statement, identity)) return otherValue;

    const { chain } = substitution.trace(text, site, maxChain);
    if (chain.some((used) => this.isForeign(used)))
      return { text, reason: 'the variable is not known to be loaded there' };
    return objectionToOverrides({ context: this.context, statement, text, identity }, chain) ?? { text };
  }

  /** Not known to be imported, and of another package or wanted in a whole page. */
  private isForeign({ sheet }: Binding): boolean {
    const { scope, document, properties } = this.context;
    const own = scope.files.get(document.path);
    return (
      sheet.entry >= properties.app.ownEntries && (sheet.file.packageRoot !== own?.packageRoot || own.outline.isPage)
    );
  }

  private async compilerVariable(
    wanted: string,
    literal: Occurrence,
    statement: Statement,
    identity: string,
  ): Promise<Draft> {
    if (wanted === statement.name) return selfReference;
    // The offers have asked for every holder at once already.
    const isOffer = identityOf(literal.color) === identity;
    const offered = isOffer ? await variablesAt(this.context, literal, identity) : undefined;
    const visible = offered?.has(wanted) ? offered : await variablesAt(this.context, literal, identity, wanted);
    const spellings = [...visible.keys()].filter((name) => name === wanted || name.endsWith(`.${wanted}`));
    const name = spellings.find((each) => this.hasValue(visible.get(each), statement, identity));
    if (!name) return spellings.length > 0 ? otherValue : outOfReach;
    if (this.context.computed?.compiles.some((compiled) => dependsOn(compiled, name, statement))) return selfReference;

    const css = visible.get(name)!;
    const forms: Form[] = ['variable'];
    if (/var\(/i.test(css)) forms.push('property');
    else if (!/^(?:#|[a-z]+$|rgba?\(|hsla?\()/i.test(css)) forms.push('modern');
    const before = textBefore(literal, statement);
    // Sass leaves a custom property's value alone, but for interpolation.
    const isVerbatim = isSass(literal.piece!.syntax) && statement.name.startsWith('--');
    const interpolates = isVerbatim && before.lastIndexOf('#{') <= before.lastIndexOf('}');
    return { text: interpolates ? `#{${name}}` : name, forms };
  }

  /** Whether a property is, or is made from, the one that a statement defines. Under any theme. */
  private propertyDependsOn(name: string, statement: Statement): boolean {
    // A name built by interpolation could be any of them.
    if (statement.name.startsWith('--') && statement.name.includes('{')) return true;
    const usedBy = (each: string): string[] =>
      this.context.properties
        .candidates(each)
        .flatMap(({ definition }) => definition.value?.match(/--[^\s,()]+/g) ?? []);
    return reachedFrom([name], usedBy).has(statement.name);
  }
}
