import { append } from '../../../shared/core/multimap';
import { maxColorLength, withoutComments } from '../color/brackets';
import { offsetOf, type Source, type SourceFile } from './source';
import { isPreprocessed, type Block, type Piece, type Statement } from './styles/sheet';

/** One declaration of a custom property. */
export interface Definition extends Source {
  readonly name: string;
  /** Undefined if it cannot be known. */
  readonly value: string | undefined;
  readonly important: boolean;
  readonly table: PropertyTable;
}

/** Fills in what Sass or Less would, in a custom property's name and value. */
export type Compile = (statement: Statement) => { name: string | undefined; value: string | undefined } | undefined;

const rootSelector =
  /(?:^|,)\s*(?::root|html|:(?:where|is)\((?:[^()]*,)?\s*(?::root|html)\s*(?:,[^()]*)?\))\s*(?:,|$)/i;
const rootBlocks = new WeakMap<Block, boolean>();

const preludeOf = (block: Block): string => withoutComments(block.prelude).trim();

/** Whether a block sets the page's defaults: `:root`, `html` or `@theme`, under no condition. */
export function isRoot(block: Block): boolean {
  let root = rootBlocks.get(block);
  if (root === undefined) {
    root = rootSelector.test(preludeOf(block)) || /^@theme\b/i.test(block.prelude);
    for (let outer = block.parent; root && outer?.parent; outer = outer.parent) root = /^@layer\b/i.test(outer.prelude);
    rootBlocks.set(block, root);
  }
  return root;
}

/** The block's place, such as "@media (prefers-color-scheme: dark) :root". */
export function labelOf(block: Block): string {
  const preludes: string[] = [];
  for (let at: Block | undefined = block; at?.parent && preludes.length < 8; at = at.parent) {
    if (!/^@layer\b/i.test(at.prelude)) preludes.unshift(preludeOf(at).replace(/\s+/g, ' '));
  }
  return preludes.join(' ');
}

export const needsCompiling = ({ name, value }: Statement): boolean => /[#@]\{/.test(name) || /#\{|@/.test(value);

function beats(a: Definition, b: Definition): boolean {
  const root = isRoot(a.statement.block);
  if (root !== isRoot(b.statement.block)) return root;
  if (root) return a.important === b.important ? offsetOf(a) > offsetOf(b) : a.important;
  // Away from the root, a component's base rule comes before its variants.
  return a.statement.block === b.statement.block ? offsetOf(a) > offsetOf(b) : offsetOf(a) < offsetOf(b);
}

/** The custom properties of one document. */
export class PropertyTable {
  private readonly byName = new Map<string, Definition[]>();
  private readonly byBlock = new Map<Block, Map<string, Definition>>();
  private readonly byPiece = new Map<Piece, Definition[]>();
  private readonly winners = new Map<string, Definition | undefined>();

  constructor(private readonly document: SourceFile) {}

  names(): Iterable<string> {
    return this.byName.keys();
  }

  all(name: string): readonly Definition[] {
    return this.byName.get(name) ?? [];
  }

  /** The definition in a block, or in a rule that the block is nested in. */
  local(name: string, block: Block): Definition | undefined {
    for (let at: Block | undefined = block, steps = 0; at && !at.grouping && steps < 32; at = at.parent, steps++) {
      const definition = this.byBlock.get(at)?.get(name);
      if (definition) return definition;
    }
    return undefined;
  }

  /** The last unconditional one on the root, else the first anywhere. */
  best(name: string): Definition | undefined {
    let winner = this.winners.get(name);
    if (!winner) {
      for (const definition of this.all(name)) if (!winner || beats(definition, winner)) winner = definition;
      if (winner) this.winners.set(name, winner);
    }
    return winner;
  }

  add(piece: Piece, compile?: Compile): void {
    const definitions: Definition[] = [];
    for (const statement of piece.statements) {
      const definition = statement.kind === 'declaration' ? this.define(piece, statement, compile) : undefined;
      if (!definition) continue;
      const { name } = definition;
      definitions.push(definition);
      this.winners.delete(name);
      append(this.byName, name, definition);
      if (statement.block.grouping) continue;
      const own = this.byBlock.get(statement.block) ?? new Map<string, Definition>();
      this.byBlock.set(statement.block, own);
      if (definition.important || !own.get(name)?.important) own.set(name, definition);
    }
    if (definitions.length > 0) this.byPiece.set(piece, definitions);
  }

  remove(piece: Piece): void {
    for (const name of new Set(this.byPiece.get(piece)?.map((definition) => definition.name))) {
      const remaining = this.all(name).filter((definition) => definition.piece !== piece);
      if (remaining.length > 0) this.byName.set(name, remaining);
      else this.byName.delete(name);
      this.winners.delete(name);
    }
    for (const { statement } of this.byPiece.get(piece) ?? []) this.byBlock.delete(statement.block);
    this.byPiece.delete(piece);
  }

  private define(piece: Piece, statement: Statement, compile: Compile | undefined): Definition | undefined {
    let name: string | undefined = statement.name;
    let value: string | undefined = statement.value;
    if (name === 'initial-value') name = /^@property\s+(--\S+)/i.exec(statement.block.prelude)?.[1];
    if (!name?.startsWith('--')) return undefined;
    if (isPreprocessed(piece.syntax) && needsCompiling(statement)) {
      ({ name, value } = compile?.(statement) ?? { name: /[#@]\{/.test(name) ? undefined : name, value: undefined });
    }
    value = value === undefined || value.length > maxColorLength ? undefined : withoutComments(value).trim();
    const flag = value?.includes('!') ? /!\s*important$/i.exec(value) : null;
    if (flag) value = value?.slice(0, flag.index).trimEnd();
    // These take the value from elsewhere, so they define nothing.
    if (!name || (value && /^(?:inherit|unset|revert(?:-layer)?)$/i.test(value))) return undefined;
    return { name, value, important: flag !== null, table: this, document: this.document, piece, statement };
  }
}
