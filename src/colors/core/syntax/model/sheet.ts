export type Syntax = 'css' | 'scss' | 'sass' | 'less' | 'stylus';

export interface Block {
  readonly parent: Block | undefined;
  /** The selector or at-rule before the brace. */
  readonly prelude: string;
  readonly depth: number;
  /** The top of a sheet, or an at-rule around whole rules such as `@media`. It has no declarations of its own. */
  readonly grouping: boolean;
  /** The cascade keeps its reading of the selectors here, which is quicker than a map of all blocks. */
  rule?: unknown;
}

export interface Statement {
  /** Plain CSS keeps declarations that may hold a color, at-rules with no block, and the opening of a layer. */
  readonly kind: 'declaration' | 'open' | 'close' | 'other';
  /** A declaration's name, or else a leading at-keyword. */
  readonly name: string;
  /** All after the name, trimmed. */
  readonly value: string;
  /** Offsets are from the start of the piece. */
  readonly start: number;
  readonly valueStart: number;
  /** The block that it lies in; for `open` and `close`, the block itself. */
  readonly block: Block;
}

/** A stretch of style text: some rules of a stylesheet, a style element, an attribute or a template. */
export interface Piece {
  /** Its offset in the document, which moves with edits before it. */
  start: number;
  readonly text: string;
  readonly syntax: Syntax;
  /** The block that is open where it starts. */
  readonly outer: Block;
  readonly statements: readonly Statement[];
  /** Vue's `<style scoped>`, where `:root` matches nothing. */
  readonly isScoped?: boolean;
}

/** Rules further out than this are not looked at. */
const maxBlockDepth = 64;

export const topBlock: Block = { parent: undefined, prelude: '', depth: 0, grouping: true };

/** The block of a style attribute or a template, whose declarations need no selector. */
export const inlineBlock = (): Block => ({ parent: undefined, prelude: '', depth: 0, grouping: false });

/** The blocks around a statement, innermost first, without the top of the sheet. */
export function blocksAround(block: Block): Block[] {
  const blocks: Block[] = [];
  for (let at = block; at.parent && blocks.length < maxBlockDepth; at = at.parent) blocks.push(at);
  return blocks;
}

export const endOf = ({ valueStart, value }: Statement): number => valueStart + value.length;

export const isSass = (syntax: Syntax): boolean => syntax === 'scss' || syntax === 'sass';
export const isIndented = (syntax: Syntax): boolean => syntax === 'sass' || syntax === 'stylus';
export const isPreprocessed = (syntax: Syntax): boolean => isSass(syntax) || syntax === 'less';
