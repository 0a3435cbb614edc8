import { closeOf } from '../../color/brackets';
import { names } from '../../color/color';
import { isPreprocessed, isSass, type Statement, type Syntax } from '../model/sheet';
import type { Span } from '../model/source';
import { skipComment, skipSpace, skipString, skipUrl } from './skip';

const colorFunctions = new Set(
  'rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark contrast-color var theme --theme --alpha'.split(
    ' ',
  ),
);

/** Properties whose words are the author's own names, so that `animation: red 1s` is no color. */
const namingProperty =
  /^(?:-\w+-)?(?:font(?!-?color)|animation|grid|transition|will-change|counter|container|list-style|view-|page|composes|src|anchor|position-|scroll-timeline|timeline|syntax|system|fallback|voice|@apply)/i;
export const takesColorNames = (property: string): boolean => property[1] === '-' || !namingProperty.test(property);
const sassRulesWithValues = /^@(?:include|mixin|function|return|if|else|each|use|forward|debug)$/;
/** GTK's definitions and the mixins of PostCSS have a name, and then values. */
const namedRule = /^@(?:define-color|(?:add-|define-)?mixin)$/;
const variableAsChannels = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(\s*var\(/i;
/** A list of fonts or an animation, also in a variable: "Crimson Text, serif", "Red Hat Display", "snow 2s". */
const namingValue =
  /^[^:(]{0,200}?(?:\b(?:serif|monospace|cursive|system-ui)\b|\s[\d.]+m?s\b)|^[A-Z][a-z]+ (?!Solid|Dashed|Dotted)[A-Z][a-z]/;
const mapLookup = /^map[.-](?:get|has-key|remove)$/;

const wordLetters = new Uint8Array(128);
for (let code = 0; code < 128; code++) wordLetters[code] = Number(/[\w.\\-]/.test(String.fromCharCode(code)));

function skipWord(text: string, start: number): number {
  let i = start;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 128 ? wordLetters[code] === 0 : code === 0xa0) break;
  }
  return i;
}

/** Where the colors of a statement's value may start; its length if it is a selector or holds none. */
function startOfValues({ kind, name, value }: Statement, syntax: Syntax): number {
  // Tailwind's classes have values in brackets.
  if (kind === 'declaration' || name === '@apply') return 0;
  if (name === '@value') return /\sfrom\s/.test(value) ? value.length : /^[\w-]*/.exec(value)![0].length;
  if (syntax === 'css' && namedRule.test(name)) return /^[^\s(]*/.exec(value)![0].length;
  const isCall = isSass(syntax)
    ? name === '@include' || /^[+=]\w/.test(value)
    : /^[.#][\w.#> -]+\(/.test(value) && !name;
  if (isCall) return value.includes('(') ? value.indexOf('(') : value.length;
  return isSass(syntax) && sassRulesWithValues.test(name) ? 0 : value.length;
}

/** The stretches of a value that may be colors, until about `limit`. Each comes before those inside it. */
export function scanValue(statement: Statement, syntax: Syntax, limit = Infinity): Span[] {
  const scanner = new ValueScanner(statement, syntax);
  const end = Math.min(statement.value.length, limit);
  for (let i = startOfValues(statement, syntax); i < end;) i = scanner.readToken(i);
  return scanner.found;
}

/** Each method reads what starts at a position, and returns where to go on. */
class ValueScanner {
  readonly found: Span[] = [];
  private readonly text: string;
  private readonly isPreprocessed: boolean;
  /** Up to here, names are the keys of a map. */
  private keysUntil = 0;

  constructor(
    private readonly statement: Statement,
    private readonly syntax: Syntax,
  ) {
    this.text = statement.value;
    this.isPreprocessed = isPreprocessed(syntax);
  }

  readToken(start: number): number {
    const { text } = this;
    switch (text[start]) {
      case ' ':
      case ',':
        return start + 1;
      case '"':
      case "'":
        return skipString(text, start);
      case '/':
        return Math.max(start + 1, skipComment(text, start, this.syntax !== 'css'));
      case '#':
        return this.readHex(start);
      case '$':
      case '@':
        return this.readVariable(start);
      default:
        return this.readWord(start);
    }
  }

  private readHex(start: number): number {
    const { text } = this;
    const end = skipWord(text, start + 1);
    // After "=" it is an argument of an Internet Explorer filter, with alpha first.
    if (end > start + 3 && end <= start + 9 && text[start - 1] !== '=' && text[end] !== '#')
      this.found.push([start, end]);
    return end;
  }

  private readVariable(start: number): number {
    const { text, syntax } = this;
    const end = skipWord(text, text[start + 1] === '@' ? start + 2 : start + 1);
    const isVariable = text[start] === '$' ? isSass(syntax) : syntax === 'less';
    if (isVariable && end > start + 1 && !this.isKey(end)) this.found.push([start, end]);
    return end;
  }

  private readWord(start: number): number {
    const { text } = this;
    const end = skipWord(text, start);
    if (end === start) return start + 1;
    if (text[end] === '(') return this.readCall(start, end);
    if (text[end] === '$' && text[end - 1] === '.' && isSass(this.syntax)) {
      const afterMember = skipWord(text, end + 1);
      this.found.push([start, afterMember]);
      return afterMember;
    }
    if (this.isColorName(start, end)) this.found.push([start, end]);
    return end;
  }

  private readCall(start: number, open: number): number {
    const { text } = this;
    const name = text.slice(start, open).toLowerCase();
    // Vue's v-bind() names a variable of the script.
    if (name === 'url' || name === 'v-bind') return skipUrl(text, open);
    const end = this.isPreprocessed || colorFunctions.has(name) ? closeOf(text, open) : -1;
    if (end > 0) this.found.push([start, end]);
    // Its variable then holds no channels, and the browser shows no color.
    if (end > 0 && variableAsChannels.test(text.slice(start, end))) return end;
    if (this.isPreprocessed && mapLookup.test(name)) this.keysUntil = end;
    return open;
  }

  private isColorName(start: number, end: number): boolean {
    const { text } = this;
    if (end - start < 3 || end - start > 20 || text[start] < 'A') return false;
    if (!names.has(text.slice(start, end).toLowerCase())) return false;
    const isGlued = text[start - 1] === '}' || text[end] === '#' || text[end] === '@';
    if (this.statement.kind === 'declaration' && namingValue.test(text)) return false;
    return !isGlued && end > this.keysUntil && !this.isKey(end) && takesColorNames(this.statement.name);
  }

  private isKey(end: number): boolean {
    return this.isPreprocessed && this.text[skipSpace(this.text, end)] === ':';
  }
}
