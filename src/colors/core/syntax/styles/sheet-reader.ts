import { withoutComments } from '../../color/brackets';
import { isIndented, isPreprocessed, type Block, type Piece, type Statement, type Syntax } from '../model/sheet';
import { endOfMatch, irrelevantDeclarations, irrelevantRule, plainDeclaration } from './shortcuts';
import { isSpace, skipComment, skipInterpolation, skipSpace, skipString, skipUrl } from './skip';

const significant = new Uint8Array(128);
for (const letter of '\n\r"\'()/:;\\{}') significant[letter.charCodeAt(0)] = 1;

const groupingRule = /^@(?:media|supports|layer|container|scope|starting-style|document)\b/i;
/** A mixin of PostCSS is kept for its arguments. */
const keptOpening = /^@(?:(?:layer|plugin)\b|(?:add-|define-)?mixin\s+[\w-]+[\s(]+[^\s(])/i;
const declarationName = /^(?:[^\s&>~,()[\]{}]|[#@]\{[^}]*\})+$/;
const declarationAhead = /[ \t]*(?:(?:--|[$@])[\w-]{1,200}[ \t]*:|[a-zA-Z-]{2,60}[ \t]*:[ \t])/y;
/** How far reading goes back to mend an unclosed bracket. */
const maxRewind = 2000;
const maxDepthOfCut = 8;

/**
 * Splits CSS, Sass, Less or Stylus into a flat list of statements. It never fails and never recurses.
 * A missing semicolon, bracket or quote spoils its own declaration only.
 */
export class SheetReader {
  /** Whether reading could start afresh at `position`, knowing only `block`. */
  atCut = false;
  /** Where the piece that is being read starts, and the block that is open there. */
  origin: number;
  outer: Block;
  private readonly indented: boolean;
  private readonly preprocessed: boolean;
  /** The indentation of each open block, in an indented syntax. */
  private readonly indents: number[] = [];
  /** The first colon outside brackets in the statement being read. */
  private colon = -1;
  private statements: Statement[] = [];

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
    public block: Block,
    public position = 0,
  ) {
    this.origin = position;
    this.outer = block;
    this.indented = isIndented(syntax);
    this.preprocessed = isPreprocessed(syntax);
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** All that was read since the last call. The text lies at `offset` in its document. */
  takePiece(offset = 0, isScoped?: boolean): Piece {
    const { text, syntax, origin, outer, position, statements } = this;
    this.statements = [];
    this.origin = position;
    this.outer = this.block;
    return { start: offset + origin, text: text.slice(origin, position), syntax, outer, isScoped, statements };
  }

  /** Reads one statement, or passes over some that are not kept. */
  next(): void {
    const { text } = this;
    const start = this.skipTrivia(this.position);
    if (this.syntax === 'css' && this.takeShortcut(start)) return;
    const end = this.findEnd(start);
    const terminator = text[end];
    const punctuated = terminator === ';' || terminator === '{' || terminator === '}';
    this.position = punctuated ? end + 1 : end;
    if (terminator === '{') this.open(start, end);
    else if (this.indented && !punctuated) this.endLine(start, end);
    else {
      if (end > start) this.add(start, end, terminator === ';');
      if (terminator === '}') this.close(end);
    }
    this.atCut = this.indented ? this.reachTopLine() : punctuated && this.isBetweenRules();
  }

  private takeShortcut(start: number): boolean {
    const { text } = this;
    const isBetweenRules = this.block.grouping;
    const isCustom = text.charCodeAt(start + 1) === 45;
    let end = isCustom ? -1 : endOfMatch(isBetweenRules ? irrelevantRule : irrelevantDeclarations, text, start);
    if (end < 0) {
      end = isBetweenRules ? -1 : endOfMatch(plainDeclaration, text, start);
      if (end < 0) return false;
      const colon = text.indexOf(':', start);
      this.push('declaration', text.slice(start, colon), start, colon + 1, end - 1);
    }
    this.position = end;
    this.atCut = this.isBetweenRules();
    return true;
  }

  /** Moves on to the next statement if no rule is open, and tells whether that starts a line. */
  private reachTopLine(): boolean {
    if (this.block.parent || this.indents.length > 0) return false;
    this.position = this.skipTrivia(this.position);
    return this.text[this.position - 1] === '\n';
  }

  private isBetweenRules(): boolean {
    // A compiler's faults are traced by blocks, so there a block never spans a cut.
    return this.block.grouping && this.block.depth <= (this.preprocessed ? 0 : maxDepthOfCut);
  }

  private skipTrivia(from: number): number {
    for (let i = from; ;) {
      const start = skipSpace(this.text, i);
      i = skipComment(this.text, start, this.syntax !== 'css');
      if (i === start) return i;
    }
  }

  private findEnd(start: number): number {
    const { text } = this;
    let depth = 0;
    let rewind = -1;
    let i = start;
    this.colon = -1;
    scan: for (; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || significant[code] === 0) continue;
      switch (text[i]) {
        case ':':
          if (depth === 0 && this.colon < 0) this.colon = i;
          break;
        case '(':
          depth++;
          if ((text.charCodeAt(i - 1) | 32) === 108 && text.slice(i - 3, i).toLowerCase() === 'url')
            i = skipUrl(text, i) - 1;
          break;
        case ')':
          if (depth > 0 && --depth === 0) rewind = -1;
          break;
        case '\\':
          i++;
          break;
        case '/':
          i = Math.max(i, skipComment(text, i, this.syntax !== 'css') - 1);
          break;
        case '"':
        case "'": {
          const after = skipString(text, i);
          if (after === i + 1 || text.charCodeAt(after - 1) !== code) return after;
          i = after - 1;
          break;
        }
        case '\n':
        case '\r':
          if (this.indented && depth === 0 && text[i - 1] !== ',' && text[i - 1] !== '\r') return i;
          declarationAhead.lastIndex = i + 1;
          if (!declarationAhead.test(text)) break;
          // In Sass and Less, "name: value" inside brackets may be a map entry or a named argument.
          if (depth === 0 || !this.preprocessed) return i;
          if (rewind < 0) rewind = i;
          break;
        case '{': {
          const after =
            this.preprocessed && (text[i - 1] === '#' || text[i - 1] === '@') ? skipInterpolation(text, i) : -1;
          if (after < 0) break scan;
          i = after - 1;
          break;
        }
        case ';':
          // Less parts the arguments of a mixin with semicolons.
          if (depth > 0 && this.syntax === 'less' && (text[start] === '.' || text[start] === '#')) break;
          break scan;
        default:
          break scan;
      }
    }
    return rewind >= 0 && i - rewind < maxRewind ? rewind : Math.min(i, text.length);
  }

  private endLine(start: number, end: number): void {
    const indentAt = (position: number): number => {
      let lineStart = position;
      while (this.text[lineStart - 1] === ' ' || this.text[lineStart - 1] === '\t') lineStart--;
      return position >= this.text.length ? 0 : position - lineStart;
    };
    const nextIndent = indentAt(this.skipTrivia(end));
    if (nextIndent > indentAt(start)) {
      this.indents.push(indentAt(start));
      this.open(start, end);
      return;
    }
    // Stylus needs no colon: "color red", "ink = #333".
    if (this.syntax === 'stylus' && this.colon < 0) {
      const name = /^[$\w-]+(?=[\s=])/.exec(this.text.slice(start, end));
      if (name) this.colon = start + name[0].length;
    }
    if (end > start) this.add(start, end, true);
    for (; this.indents.length > 0 && this.indents[this.indents.length - 1] >= nextIndent; this.indents.pop())
      this.close(end);
  }

  private open(start: number, end: number): void {
    const parent = this.block;
    const prelude = this.text.slice(start, end);
    const isAtRule = prelude.charCodeAt(0) === 64;
    const grouping = parent.grouping && isAtRule && groupingRule.test(prelude);
    this.block = { parent, prelude, depth: parent.depth + 1, grouping, rule: undefined };
    if (this.preprocessed || (isAtRule && keptOpening.test(prelude))) this.pushOther('open', start, end);
  }

  private close(at: number): void {
    if (!this.block.parent) return;
    if (this.preprocessed) this.push('close', '', at, at, at);
    this.block = this.block.parent;
  }

  private add(start: number, end: number, terminated: boolean): void {
    const { text, colon } = this;
    if (colon > start && colon < end) {
      const name = withoutComments(text.slice(start, colon)).trimEnd();
      // Between rules, "a:hover #bad" is a selector that has no brace yet.
      const selector =
        this.block.grouping && !terminated && !isSpace(text.charCodeAt(colon + 1)) && !/^(?:--|[$@])/.test(name);
      if (!selector && name.length < 500 && declarationName.test(name))
        return this.push('declaration', name, start, colon + 1, end);
    }
    if (this.preprocessed || text[start] === '@') this.pushOther('other', start, end);
  }

  private pushOther(kind: Statement['kind'], start: number, end: number): void {
    const name = /^@[\w-]+/.exec(this.text.slice(start, end))?.[0] ?? '';
    this.push(kind, name, start, start + name.length, end);
  }

  private push(kind: Statement['kind'], name: string, start: number, afterName: number, end: number): void {
    const valueStart = Math.min(end, skipSpace(this.text, afterName));
    const value = this.text.slice(valueStart, end).trimEnd();
    this.statements.push({
      kind,
      name,
      value,
      start: start - this.origin,
      valueStart: valueStart - this.origin,
      block: this.block,
    });
  }
}
