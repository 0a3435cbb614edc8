// Reads the object and array literals of a script or of JSON, without running anything.

/** A value that is itself no object or array. */
export interface Literal {
  /** From the outermost object in. An array's items have their index. */
  readonly keys: readonly string[];
  /** As written. It may be any expression. */
  readonly text: string;
  readonly start: number;
  /** The contents of the strings in it. */
  readonly strings: readonly string[];
}

interface Container {
  readonly isArray: boolean;
  key: string | undefined;
  /** Open round brackets in the current value. */
  calls: number;
  valueStart: number;
  valueEnd: number;
  strings: string[];
  hasInner: boolean;
}

const maxDepth = 32;
const token = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|[\w$.]+|\S/g;

const unquote = (text: string): string =>
  /^["'`]./s.test(text)
    ? text.slice(1, -1).replace(/\\([^])/g, (_, letter: string) => (letter === 'n' ? '\n' : letter))
    : text;

function newContainer(isArray: boolean): Container {
  return {
    isArray,
    key: isArray ? '0' : undefined,
    calls: 0,
    valueStart: -1,
    valueEnd: -1,
    strings: [],
    hasInner: false,
  };
}

/** A spread or a shorthand comes with the key "...", so that a caller can tell that an object has more than it shows. */
export function literalsIn(text: string): Literal[] {
  const literals: Literal[] = [];
  const open: Container[] = [];

  function endValue(container: Container): void {
    const { valueStart: start, valueEnd, strings, hasInner, isArray, key } = container;
    if (start >= 0 && !hasInner && open.length <= maxDepth)
      literals.push({ keys: open.map((each) => each.key ?? '...'), text: text.slice(start, valueEnd), start, strings });
    Object.assign(container, newContainer(isArray), isArray ? { key: `${Number(key) + 1}` } : {});
  }

  function take(container: Container, word: string, index: number): void {
    if (word === ',' && container.calls === 0) return endValue(container);
    if (word === ':' && container.key === undefined && container.calls === 0) {
      const key = container.hasInner ? '...' : unquote(text.slice(container.valueStart, container.valueEnd));
      Object.assign(container, newContainer(false), { key });
      return;
    }
    if (word === '(') container.calls++;
    if (word === ')' && container.calls > 0) container.calls--;
    if (/^["'`]./s.test(word)) container.strings.push(unquote(word));
    if (container.valueStart < 0) container.valueStart = index;
    container.valueEnd = index + word.length;
  }

  for (const { 0: word, index } of text.matchAll(token)) {
    const container = open.at(-1);
    if (/^\/[/*]/.test(word)) continue;
    if (word === '{' || word === '[') {
      if (container) container.hasInner = true;
      open.push(newContainer(word === '['));
    } else if (container && (word === '}' || word === ']')) {
      endValue(container);
      open.pop();
    } else if (container) take(container, word, index);
  }
  return literals;
}
