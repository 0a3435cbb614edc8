import { append, getOrAdd } from '../../../shared/core/multimap';
import { perObject } from '../../../shared/core/per-stamp';
import { maxColorLength, withoutComments } from '../color/brackets';
import type { Origin, Source, SourceFile } from './model/source';
import { blocksAround, isPreprocessed, type Block, type Piece, type Statement } from './model/sheet';

/** One declaration of a custom property. */
export interface Definition extends Source {
  readonly name: string;
  /** Undefined if it cannot be known from the text. */
  readonly value: string | undefined;
  readonly important: boolean;
  /** Only a compiler can tell its name, its value or the rule that it ends up in. */
  readonly isGenerated: boolean;
  /** Where a plugin or a script has it from, if no stylesheet holds it. */
  readonly origin?: Origin;
  /** Set for the initial value of an `@property` rule. */
  readonly registration?: { readonly inherits: boolean };
}

/** It is inherited as a custom property is, and so is looked up as one. */
export const schemeProperty = 'color-scheme';

const interpolation = /[#@]\{[^}]*\}/g;
const mayBecomeProperty = /^[#@]\{.*\}.*--|^#\{[^}]*\(/;
const compilerBlock =
  /^(?:@(?:mixin|include|if|else|each|for|while|at-root)\b|[=+%@]\w.*:\s*$|[=+%]|[.#][\w-]+\s*\()|[#@]\{|\bwhen\b/;

const isInCompilerBlock = (block: Block): boolean =>
  blocksAround(block).some(({ prelude }) => compilerBlock.test(prelude));

const commentOrFlag = /[/!]/;

function isComputed(value: string, isExpression: boolean): boolean {
  return (isExpression ? /[$@(]/ : /#\{/).test(value.replace(/\bvar\(/g, ''));
}

/** Of the property that an `@property` block registers. */
function inherits({ statements }: Piece, block: Block): boolean {
  return !statements.some((each) => each.block === block && each.name === 'inherits' && /^false/i.test(each.value));
}

export const preludeOf = (block: Block): string => withoutComments(block.prelude).trim();

/** The block's place, such as "@media (prefers-color-scheme: dark) :root". */
export function labelOf(block: Block): string {
  const preludes = blocksAround(block).map(preludeOf);
  const shown = preludes.filter((prelude) => !/^@layer\b/i.test(prelude)).slice(0, 8);
  return shown.reverse().join(' ').replace(/\s+/g, ' ');
}

/** Whether some parts, with anything between them, can come out as a name. */
export function canSpell([first, ...others]: readonly string[], name: string): boolean {
  const last = others.pop();
  if (last === undefined) return first === name;
  let at = name.startsWith(first) ? first.length : -1;
  for (const part of others) {
    const found = at < 0 ? -1 : name.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && name.slice(at).endsWith(last);
}

/** Of a name with interpolations, such as `--#{$prefix}ink`. */
const partsOf = perObject(({ name }: Definition) => name.split(interpolation));

const loadingRule = /^@(?:import|use|forward|reference|plugin|tailwind|config|include|value|require|define-color)$/i;

/** What one piece adds to its document's table, in the order of the text. */
export interface TablePart {
  readonly piece: Piece;
  readonly definitions: Definition[];
  readonly schemes: Definition[];
  readonly imports: Source[];
  readonly layers: Source[];
}

function define(document: SourceFile, piece: Piece, statement: Statement): Definition | undefined {
  const { block, value } = statement;
  const isInitial = statement.name === 'initial-value';
  const name = isInitial ? /^@property\s+(--\S+)/i.exec(block.prelude)?.[1] : statement.name;
  const isCompiled = isPreprocessed(piece.syntax);
  if (!name || !(name.startsWith('--') || name === schemeProperty || (isCompiled && mayBecomeProperty.test(name))))
    return undefined;

  const hasComputedValue = isCompiled && isComputed(value, piece.syntax === 'less' || isInitial);
  const isBare = !commentOrFlag.test(value);
  const text = isBare ? value : withoutComments(value).trim();
  const flag = isBare ? null : /!\s*important$/i.exec(text);
  const written = flag ? text.slice(0, flag.index).trimEnd() : text;
  return {
    name,
    value: hasComputedValue || value.length > maxColorLength ? undefined : written,
    important: flag !== null,
    isGenerated: isCompiled && (hasComputedValue || name.includes('{') || isInCompilerBlock(block)),
    registration: isInitial ? { inherits: inherits(piece, block) } : undefined,
    document,
    piece,
    statement,
  };
}

export function tablePartOf(document: SourceFile, piece: Piece): TablePart {
  const part: TablePart = { piece, definitions: [], schemes: [], imports: [], layers: [] };
  for (const statement of piece.statements) {
    if (statement.kind === 'declaration') {
      const definition = define(document, piece, statement);
      if (definition) (definition.name === schemeProperty ? part.schemes : part.definitions).push(definition);
    } else if (/^@layer$/i.test(statement.name)) part.layers.push({ document, piece, statement });
    else if (loadingRule.test(statement.name)) part.imports.push({ document, piece, statement });
  }
  return part;
}

/** The custom properties of one version of a document, and the rules that order it among others. All is in order. */
export class PropertyTable {
  readonly imports: Source[] = [];
  readonly layers: Source[] = [];
  readonly hasGenerated: boolean = false;
  /** Those whose names have interpolations. */
  readonly patterns: Definition[] = [];
  private readonly spelled = new Map<string, Definition[]>();
  private readonly byName = new Map<string, Definition[]>();

  constructor(readonly parts: readonly TablePart[]) {
    for (const { definitions, schemes, imports, layers } of parts) {
      for (const each of imports) this.imports.push(each);
      for (const each of layers) this.layers.push(each);
      for (const each of schemes) append(this.byName, schemeProperty, each);
      for (const each of definitions) {
        this.hasGenerated ||= each.isGenerated;
        if (each.isGenerated && each.name.includes('{')) this.patterns.push(each);
        else append(this.byName, each.name, each);
      }
    }
  }

  get definitions(): Definition[] {
    return this.parts.flatMap(({ definitions }) => definitions);
  }

  get isEmpty(): boolean {
    return this.byName.size + this.patterns.length + this.layers.length === 0;
  }

  names(): string[] {
    return [...this.byName.keys()].filter((name) => name !== schemeProperty);
  }

  all(name: string): readonly Definition[] | undefined {
    return this.byName.get(name);
  }

  /** Those whose interpolations may make them this name. */
  spelling(name: string): readonly Definition[] | undefined {
    if (this.patterns.length === 0 || name === schemeProperty) return undefined;
    const spells = (each: Definition): boolean => name.endsWith(partsOf(each).at(-1)!) && canSpell(partsOf(each), name);
    return getOrAdd(this.spelled, name, () => this.patterns.filter(spells));
  }
}
