// What a dashed word means outside stylesheets: in scripts, markup, templates, data and prose.
import { isInExpression } from './passages';
import {
  isDeclared,
  isExplanation,
  isInVar,
  isNamedByCss,
  isRegistered,
  withoutLastComments,
  type Meaning,
  type MentionFile,
  type WordInFile,
} from './surroundings';

export const flagDoubt = 'it may be a command-line flag';
const maybeFlag: Meaning = { role: 'remark', doubt: flagDoubt };
const inSentence: Meaning = {
  role: 'remark',
  doubt: 'it is in prose or a comment, where it may be a command-line flag',
};
const inString: Meaning = { role: 'use', doubt: 'it is in a string that may mean something else' };

// These match the code before a string's opening quote.
const firstArgument = String.raw`(?:\?\.)?\(\s*(?:[^(),]*[?:]\s*)?$`;
export const setsStyle = new RegExp(
  String.raw`(?:\bset(?:Property|Style|Css\w*)|styleMap\.(?:set|append))${firstArgument}|\bstyle\[\s*$`,
  'i',
);
export const readsStyle = new RegExp(
  String.raw`(?:\b(?:getProperty(?:Value|Priority)|removeProperty)|styleMap(?:\(\))?\.(?:get|getAll|has|delete))${firstArgument}`,
  'i',
);
/** A function of the app's own, such as `cssVar(…)` or `readToken(element, …)`. */
const styleHelper = /(?:css|var|prop|style|token|theme|colou?r)\w*\(\s*(?:[\w.]+\s*,\s*)?$/i;
const openList = String.raw`\[(?:\s*["'\x60][^"'\x60]*["'\x60]\s*,)*\s*`;
const openCondition = String.raw`[^;=\n{"'\x60]*(?:["'\x60][^\n"'\x60]*["'\x60]\s*)?(?:[?:]|\|\|)\s*`;
/** `NAME = …` and `key: …`, also with a type, a condition or a list between. */
const holder = new RegExp(
  String.raw`([\w$]+)["']?\s*(?::[\w\s<>|.[\]]+=|[:=](?![=>]))\s*(?:${openCondition}|${openList})?$`,
);
const listOrResult = new RegExp(String.raw`(?:${openList}|\breturn|=>)\s*$`);
/** A constant, or an object or an enum of constants. */
const declaredConstant = /.*\b((?:const|let|var|readonly|static|enum)\s[^;([]*)$/s;
export const flagWords = /flag|\bargs?\b|[a-z]Args?\b|argv|option|\bopts?\b|command|\bcmd|\bcli\b|switch/i;
const styleWords = /css|variable|var$|vars$|prop|token/i;

/** An operator may follow this. A slash right before the dashes opens a regular expression. */
const beforeOperand =
  /(?:^|[=(,[{};:?+*%<>&|!~^)-]|\/\s|\b(?:return|else|do|yield|case|await|typeof|void|in|of))\s*$|\n[ \t]*$|[\w)\]]\/$/;
/** A word, a value or an end tag follows a flag or a name, but no variable. */
const afterName = /^(?:[ \t]+(?!(?:in|instanceof|as)\b)\w|\s*=(?!=)|\s*<\/)/;

/** `--index`, as an operator and a variable. */
function isDecrement(around: WordInFile): boolean {
  const { file, passage, span, before, after } = around;
  const { text } = file.source;
  const startsAttribute = passage.kind === 'text' && /=["']$/.test(before);
  const isOperand =
    /^--[\p{L}_]/u.test(text.slice(...span)) &&
    (startsAttribute || beforeOperand.test(before)) &&
    !afterName.test(after);
  if (!isOperand || isInVar(around) || isDeclared(around)) return false;
  const zone = passage.zoneAt(span[0]);
  return zone === 'prose' ? !isNamedByCss(around) && isInExpression(text, span[0]) : zone === 'code';
}

/** For the key of an object, as in `{ '--ink': color }`. Undefined if the string is no key. */
function meaningOfKey(file: MentionFile, lead: string, rest: string): Meaning | undefined {
  const startsEntry = /[{,[(]\s*$|[^?\s]\s*\n\s*$/.test(lead.replace(/\/\/.*\s*$/, '\n'));
  const value = /^(?:\s+as\s[^\]\n]+)?\]?\s*\??(?::|=>)\s*([^]*)/.exec(rest)?.[1];
  if (!startsEntry || value === undefined) return undefined;
  const isFlagTable = /^(?:Boolean|String|Number|true|false|[[{]|["']-)/.test(value) || isExplanation(value.slice(1));
  const isStyle = /(?:\bstyles?|\bcss|\bsx)\W*\{[^;{}]*$/i.test(lead) || /^["'`](?:#|\d|[\w-]+\()/.test(value);
  return isStyle || !(isFlagTable || file.handlesFlags()) ? { role: 'definition' } : maybeFlag;
}

function isPassedToStyleApi({ source }: MentionFile, variable: string): boolean {
  return new RegExp(String.raw`Property(?:Value)?\(\s*[\w$.]*${variable.replaceAll('$', '\\$')}\b`).test(source.text);
}

/** For a string that is the name and nothing more. `lead` and `rest` lie outside its quotes. */
function meaningOfString({ file, passage }: WordInFile, lead: string, rest: string): Meaning {
  if (setsStyle.test(lead) || /registerProperty\(\s*\{[^{}]*$/.test(lead)) return { role: 'definition' };
  if (readsStyle.test(lead)) return { role: 'use' };
  const asKey = meaningOfKey(file, lead, rest);
  if (asKey) return asKey;

  // What is done with a held name is not followed, so it counts as set unless the file only reads properties.
  const held: Meaning = { role: file.readsProperties() && !file.setsProperties() ? 'use' : 'definition' };
  const heldBy = holder.exec(lead)?.[1];
  const isScript = passage.kind === 'script';
  if (isScript && heldBy && isPassedToStyleApi(file, heldBy)) return held;
  const constant = isScript && heldBy ? declaredConstant.exec(lead)?.[1] : undefined;
  if (flagWords.test(constant ?? heldBy ?? lead.slice(lead.lastIndexOf('\n') + 1)) || file.handlesFlags())
    return maybeFlag;
  if (/\+\s*$/.test(lead)) return inString;
  const isNearStyleApi = (file.readsProperties() || file.setsProperties()) && (heldBy || listOrResult.test(lead));
  return constant || isNearStyleApi || styleWords.test(heldBy ?? '') || styleHelper.test(lead) ? held : inString;
}

function meaningInCode(around: WordInFile): Meaning {
  const { file, before, after, passage, span } = around;
  if (isInVar(around)) return { role: 'use' };
  if (isRegistered(around) || isDeclared(around)) return { role: 'definition' };
  if (isNamedByCss(around)) return { role: 'use' };
  // Svelte's `style:--x` and `<Card --x="…">`, and Angular's `[style.--x]`.
  const isSvelteProperty = file.source.language === 'svelte' && passage.kind === 'text' && after.startsWith('=');
  if (/\bstyle[:.]$/.test(before) || isSvelteProperty) return { role: 'definition' };
  const zone = passage.zoneAt(span[0]);
  const quote = /(?:\\?["']|`)$/.exec(before)?.[0];
  const isProse = zone === 'comment' || (zone === 'prose' && (file.isDocument ? !passage.isSample : !quote));
  if (quote && after.startsWith(quote) && !(isProse && quote === '`')) {
    const meaning = meaningOfString(
      around,
      withoutLastComments(before.slice(0, -quote.length)),
      after.slice(quote.length),
    );
    return isProse && meaning.doubt ? inSentence : meaning;
  }
  if (zone === 'comment' || file.isDocument) return inSentence;
  return /(?:^|\s)$/.test(before) || /^[=\s]/.test(after) ? maybeFlag : inString;
}

/** Undefined for a decrement, and for the modifier of a class, as in `${block}--wide`. */
export function meaningInText(around: WordInFile): Meaning | undefined {
  const { before, passage, span } = around;
  if ((before.endsWith('}') && !isDeclared(around) && !isRegistered(around)) || isDecrement(around)) return undefined;
  const meaning = meaningInCode(around);
  return passage.zoneAt(span[0]) === 'comment' ? { ...meaning, role: 'remark' } : meaning;
}
