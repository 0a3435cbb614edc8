import { maxColorDepth } from '../../color/brackets';
import { names } from '../../color/color';
import { parseColor } from '../../color/parse';
import { skipInterpolation } from '../../syntax/styles/skip';
import { colorFunctions } from '../../syntax/styles/value-scanner';
import { lessArithmetic, sassArithmetic, type Operator } from './arithmetic';
import { fromParsed, numberOf, textOf, toCss, type Value } from './values';

export interface Arguments {
  readonly positional: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
}

export interface Environment {
  readonly dialect: 'sass' | 'less';
  /** By its spelling: "$a", "theme.$a", "@a". */
  variable(name: string): Value;
  /** Null if there is no such function, or it leaves the call to the browser. */
  call(name: string, args: Arguments): Value | null;
}

const maxExpressionLength = 50_000;
const mathFunctions = new Set(['calc', 'min', 'max', 'clamp']);
const trivia = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
const numberToken = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(%|[a-z]*)/iy;
const variableToken = /(?:[\w-]+\.)?\$[\w\u0080-\uffff-]+|@@?[\w-]+/y;
const stringToken = /(~?)(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')/y;
const wordToken = /(?:[\w\u0080-\uffff-]|\.(?=[a-z])|[#@]\{[^{}]*\})+/iy;
const hexToken = /#[\da-f]+\b/iy;
const namedArgument = /\$([\w-]+)\s*:/y;

/** Evaluates a Sass or Less expression. Anything beyond arithmetic and built-in functions gives an unknown value. */
export function evaluate(text: string, environment: Environment): Value {
  if (text.length > maxExpressionLength) return undefined;
  return new Evaluation(text, environment).all();
}

/** Fills in `#{…}` or `@{…}`. */
export function interpolate(text: string, environment: Environment): string | undefined {
  const marker = environment.dialect === 'sass' ? '#{' : '@{';
  let result = '';
  let position = 0;
  for (let start; (start = text.indexOf(marker, position)) >= 0;) {
    const end = skipInterpolation(text, start + 1);
    const inner = text.slice(start + 2, end - 1);
    if (end < 0 || inner.split(marker).length > 4) return undefined;
    const css = toCss(
      environment.dialect === 'sass' ? evaluate(inner, environment) : environment.variable(`@${inner}`),
      true,
    );
    if (css === undefined || result.length > maxExpressionLength) return undefined;
    result += text.slice(position, start) + css;
    position = end;
  }
  return result + text.slice(position);
}

/** Recursive descent, to a fixed depth. */
class Evaluation {
  private position = 0;
  private depth = 0;
  private failed = false;
  private inParentheses = false;
  private inCalculation = false;

  constructor(
    private readonly text: string,
    private readonly environment: Environment,
  ) {}

  all(): Value {
    const value = this.commaList(this.spaceList());
    return this.failed || this.peek() !== undefined ? undefined : value;
  }

  private peek(): string | undefined {
    this.take(trivia);
    return this.failed ? undefined : this.text[this.position];
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.text);
    if (match) this.position = token.lastIndex;
    return match;
  }

  private accept(letter: string): boolean {
    if (this.peek() !== letter) return false;
    this.position++;
    return true;
  }

  private commaList(first: Value): Value {
    if (this.peek() !== ',') return first;
    const items = [first];
    while (this.accept(',') && !this.atListEnd()) items.push(this.spaceList());
    return { type: 'list', items, separator: ', ' };
  }

  private atListEnd(): boolean {
    return ',):'.includes(this.peek() ?? ',');
  }

  private spaceList(): Value {
    const items = [this.sum()];
    while (!this.atListEnd()) items.push(this.sum());
    return items.length === 1 ? items[0] : { type: 'list', items, separator: ' ' };
  }

  private sum(): Value {
    let left = this.product();
    for (let operator; (operator = this.peek()) === '+' || operator === '-';) {
      // "a -b" is a list of two.
      if (operator === '-' && /\s-\S/.test(this.text.slice(this.position - 1, this.position + 2))) break;
      this.position++;
      left = this.operate(operator, left, this.product());
    }
    return left;
  }

  private product(): Value {
    let leftIsComputed = this.atComputed();
    let left = this.unary();
    for (let operator; (operator = this.peek()) === '*' || operator === '/'; leftIsComputed = true) {
      this.position++;
      // A slash between plain values is CSS's own. Less divides only inside parentheses.
      const sassDivides = this.environment.dialect === 'sass' && (leftIsComputed || this.atComputed());
      const right = this.unary();
      const numeric = left?.type === 'number' && right?.type === 'number';
      if (operator === '*' || this.inParentheses || this.inCalculation || (sassDivides && numeric))
        left = this.operate(operator, left, right);
      else left = { type: 'list', items: [left, right], separator: ' / ' };
    }
    return left;
  }

  private atComputed(): boolean {
    return (
      this.peek() !== undefined && /^(?:[$(]|[\w-]+\.[$a-z])/.test(this.text.slice(this.position, this.position + 60))
    );
  }

  private operate(operator: Operator, a: Value, b: Value): Value {
    if (!this.inCalculation)
      return (this.environment.dialect === 'sass' ? sassArithmetic : lessArithmetic)(operator, a, b);
    const scales = operator === '*' || operator === '/';
    const simple =
      this.environment.dialect === 'sass' &&
      a?.type === 'number' &&
      b?.type === 'number' &&
      (scales || a.unit === b.unit);
    const [left, right] = [toCss(a), toCss(b)];
    return (
      (simple ? sassArithmetic(operator, a, b) : undefined) ??
      (left && right ? textOf(`(${left} ${operator} ${right})`) : undefined)
    );
  }

  private unary(): Value {
    if (this.peek() !== '-' || !/[$@(]/.test(this.text[this.position + 1] ?? '')) return this.primary();
    this.position++;
    return this.operate('*', numberOf(-1), this.primary());
  }

  private primary(): Value {
    if (this.accept('(')) return this.nested(true, this.inCalculation, () => this.parenthesized());
    let match;
    if ((match = this.take(numberToken))) return numberOf(parseFloat(match[0]), match[1].toLowerCase());
    if ((match = this.take(variableToken))) return this.environment.variable(match[0]);
    if ((match = this.take(stringToken))) return textOf(interpolate(match[2] ?? match[3], this.environment), !match[1]);
    if ((match = this.take(hexToken))) return fromParsed(parseColor(match[0]), match[0]);
    if (!(match = this.take(wordToken))) {
      this.failed = true;
      return undefined;
    }
    const [word] = match;
    if (this.text[this.position] === '(') return this.call(word);
    if (word.includes('{')) return textOf(interpolate(word, this.environment));
    if (this.environment.dialect === 'sass') {
      if (word === 'null') return { type: 'null' };
      if (word === 'and' || word === 'or' || word === 'not') this.failed = true;
    }
    return fromParsed(names.get(word.toLowerCase()), word) ?? textOf(word);
  }

  /** Reads what follows an opening bracket, and the closing one. */
  private nested<T>(inParentheses: boolean, inCalculation: boolean, read: () => T): T | undefined {
    const outer = [this.inParentheses, this.inCalculation];
    [this.inParentheses, this.inCalculation] = [inParentheses, inCalculation];
    this.failed ||= ++this.depth > maxColorDepth;
    const result = this.failed ? undefined : read();
    this.depth--;
    [this.inParentheses, this.inCalculation] = outer;
    this.failed ||= !this.accept(')');
    return result;
  }

  private parenthesized(): Value {
    if (this.peek() === ')') return { type: 'list', items: [], separator: ' ' };
    const first = this.spaceList();
    if (this.peek() !== ':') return this.commaList(first);
    const entries: [Value, Value][] = [];
    for (let key = first; this.accept(':'); key = this.spaceList()) {
      entries.push([key, this.spaceList()]);
      if (!this.accept(',') || this.peek() === ')') break;
    }
    return { type: 'map', entries };
  }

  private call(name: string): Value {
    this.position++;
    const cssName = name.toLowerCase();
    const args = this.nested(false, mathFunctions.has(cssName), () => this.arguments());
    if (!args) return undefined;
    const builtIn = this.environment.call(name, args);
    if (builtIn !== null) return builtIn;
    if (args.named.size > 0 || !(colorFunctions.has(cssName) || mathFunctions.has(cssName))) return undefined;
    const [first] = args.positional;
    if (cssName === 'calc' && first?.type === 'number' && this.environment.dialect === 'sass') return first;
    const inside = toCss({ type: 'list', items: args.positional, separator: ', ' });
    return inside === undefined ? undefined : textOf(`${name}(${inside})`);
  }

  private arguments(): Arguments {
    const positional: Value[] = [];
    const named = new Map<string, Value>();
    while (this.peek() !== ')' && this.peek() !== undefined) {
      const name = this.take(namedArgument)?.[1];
      if (name) named.set(name.replaceAll('_', '-'), this.spaceList());
      else positional.push(this.spaceList());
      if (!this.accept(',')) break;
    }
    return { positional, named };
  }
}
