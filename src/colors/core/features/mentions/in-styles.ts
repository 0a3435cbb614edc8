// What a dashed word means in a stylesheet.
import { opensInClass } from './dashed-words';
import { isDeclared, isInVar, isNamedByCss, isRegistered, type Meaning, type WordInFile } from './surroundings';

const inSentence: Meaning = { role: 'remark', doubt: 'it is in a comment' };
const inString: Meaning = { role: 'remark', doubt: 'it is in a string, which may be plain text' };
const otherKind: Meaning = { role: 'use', doubt: 'it may name something else, such as an anchor or a timeline' };

/** The part of its statement that comes before the word. */
const statementBefore = ({ before, passage }: WordInFile): string =>
  before
    .replace(/[#@]\{[^{}]*\}/g, 'x')
    .split(passage.syntax === 'sass' || passage.syntax === 'stylus' ? /[{};\n]/ : /[{};]/)
    .at(-1)!
    .replace(/\/\*[^]*?\*\/|(?<![:(])\/\/.*/g, '')
    .trimStart();

/** Whether a variable, a mixin or a function of Sass or Less gets the word, to make a declaration or a `var()` of it. */
const isPassedOn = ({ passage }: WordInFile, statement: string): boolean =>
  passage.syntax !== 'css' &&
  /^(?:\$|@(?:include|return|each|mixin|function|use|forward|if|else)\b|@[\w-]+\s*:|[+.#][\w-]+\s*\()|(?<!anchor|anchor-size|@media |and )\([^()]*$/.test(
    statement,
  );

function meaningInString(around: WordInFile, statement: string): Meaning {
  if (/^content\s*:/i.test(statement)) return inString;
  if (isInVar(around) || /\[style[*^$~]?=[^\]]*$/i.test(statement)) return { role: 'use' };
  const isWhole = /["']$/.test(around.before) && /^["']/.test(around.after);
  return (isWhole && isPassedOn(around, statement)) || isDeclared(around) ? { role: 'definition' } : inString;
}

/** Undefined for the modifier of a class, as in `.#{$block}--wide`. */
export function meaningInStyles(around: WordInFile): Meaning | undefined {
  const { before, after, passage, span } = around;
  if (/[#@]\{[^{}]*\}$|[.#]$/.test(before)) return undefined;
  const zone = passage.zoneAt(span[0]);
  if (zone === 'comment') return isInVar(around) || isDeclared(around) ? { role: 'remark' } : inSentence;
  const statement = statementBefore(around);
  if (zone === 'string') return meaningInString(around, statement);
  if (isRegistered(around)) return { role: 'definition' };
  const hasValue = /^\s*:/.test(after) || (passage.syntax === 'stylus' && statement === '');
  if (hasValue) return { role: /^@(?:container|supports)\b|\bstyle\(/i.test(statement) ? 'use' : 'definition' };
  if (isInVar(around) || isNamedByCss(around) || opensInClass.test(before)) return { role: 'use' };
  if (before.endsWith('#{')) return { role: 'definition' };
  return isPassedOn(around, statement) && !after.startsWith('(') ? { role: 'definition' } : otherKind;
}
