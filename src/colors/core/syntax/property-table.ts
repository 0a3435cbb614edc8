import { getOrAdd } from '../../../shared/core/multimap';
import { perObject } from '../../../shared/core/per-stamp';
import { firstIndex } from '../../../shared/core/search';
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
  /** Those of the definitions that only a compiler can tell. */
  readonly generated: Definition[];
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

function tablePartOf(document: SourceFile, piece: Piece): TablePart {
  const part: TablePart = { piece, definitions: [], schemes: [], generated: [], imports: [], layers: [] };
  for (const statement of piece.statements) {
    if (statement.kind === 'declaration') {
      const definition = define(document, piece, statement);
      if (definition) (definition.name === schemeProperty ? part.schemes : part.definitions).push(definition);
      if (definition?.isGenerated && definition.name !== schemeProperty) part.generated.push(definition);
    } else if (/^@layer$/i.test(statement.name)) part.layers.push({ document, piece, statement });
    else if (loadingRule.test(statement.name)) part.imports.push({ document, piece, statement });
  }
  return part;
}

const isPattern = ({ isGenerated, name }: Definition): boolean => isGenerated && name.includes('{');
const namedIn = ({ definitions, schemes }: TablePart): Definition[] =>
  schemes.length > 0 ? [...definitions, ...schemes] : definitions;

/** The custom properties of one document, and the rules that order it among others. All is in the order of the text. */
export class PropertyTable {
  parts: readonly TablePart[] = [];
  imports: Source[] = [];
  layers: Source[] = [];
  hasGenerated = false;
  /** Those whose names have interpolations. */
  patterns: Definition[] = [];
  private readonly spelled = new Map<string, Definition[]>();
  private readonly byName = new Map<string, Definition[]>();

  constructor(private readonly document: SourceFile) {}

  /** It keeps the pieces at both ends that are as they were, so a keystroke costs little in any size of file. */
  update(pieces: readonly Piece[]): void {
    const old = this.parts;
    const shared = Math.min(old.length, pieces.length);
    let [head, tail] = [0, 0];
    while (head < shared && old[head].piece === pieces[head]) head++;
    while (head + tail < shared && old[old.length - 1 - tail].piece === pieces[pieces.length - 1 - tail]) tail++;
    const added = pieces.slice(head, pieces.length - tail).map((piece) => tablePartOf(this.document, piece));
    this.remove(old.slice(head, old.length - tail));
    for (const part of added) for (const definition of namedIn(part)) if (!isPattern(definition)) this.add(definition);
    this.parts = old.slice(0, head).concat(added, old.slice(old.length - tail));

    const all = <T>(listOf: (part: TablePart) => T[]): T[] =>
      this.parts.filter((part) => listOf(part).length > 0).flatMap(listOf);
    const generated = all((part) => part.generated);
    this.imports = all((part) => part.imports);
    this.layers = all((part) => part.layers);
    this.patterns = generated.filter(isPattern);
    this.hasGenerated = generated.length > 0;
    this.spelled.clear();
  }

  get definitions(): Definition[] {
    return this.parts.flatMap(({ definitions }) => definitions);
  }

  get isEmpty(): boolean {
    return this.byName.size + this.patterns.length + this.layers.length === 0;
  }

  names(): string[] {
    return [...new Set(this.definitions.map(({ name }) => name))].filter((name) => this.byName.has(name));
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

  private add(definition: Definition): void {
    const list = this.byName.get(definition.name);
    const { start } = definition.piece;
    if (!list) this.byName.set(definition.name, [definition]);
    else if (list[list.length - 1].piece.start <= start) list.push(definition);
    else
      list.splice(
        firstIndex(list, ({ piece }) => piece.start > start),
        0,
        definition,
      );
  }

  private remove(parts: readonly TablePart[]): void {
    const pieces = new Set(parts.map(({ piece }) => piece));
    for (const name of new Set(parts.flatMap(namedIn).map((definition) => definition.name))) {
      const remaining = this.byName.get(name)?.filter(({ piece }) => !pieces.has(piece)) ?? [];
      if (remaining.length > 0) this.byName.set(name, remaining);
      else this.byName.delete(name);
    }
  }
}
