// The classes that may be Tailwind's color utilities, wherever a list of classes stands.
import type { Reference } from '../model/occurrence';
import type { EndsAt } from '../model/rereader';
import type { Span } from '../model/source';
import { skipComment, skipString } from '../styles/skip';

export const utilityKinds =
  'bg|text-shadow|text|border(?:-(?:[xytrblse]|b[se]))?|outline|ring-offset|ring|inset-ring|inset-shadow|drop-shadow|shadow|divide|placeholder|caret|accent|decoration|fill|stroke|from|via|to';
const word = /(?:[\w:/.!@*%#()-]|\[\S{0,200}?\](?=[\s:/!"'`;]|$)|\](?=:))+/g;
const words = new RegExp(String.raw`\s*${word.source}(?:\s+${word.source})*\s*`, 'y');
/** The variants, and the utility without its `!`. A colon in brackets ends no variant. */
const variantsAndUtility = /^((?:(?:[^:[(]|\[\S*?\](?=[:/])|\([^)]*\))*:)*!?)(.*?)!?$/;
/** After any prefix. A project's own utility counts if its name speaks of color. */
const colorUtility = new RegExp(
  String.raw`^(?:[a-z]+[-_])?(?:${utilityKinds})-|^(?:[a-z]+-)*(?:fg|bg|text|color)-[\w-]+$`,
);
const arbitraryValue = /^([\w-]+-\[(?:color:)?)(.+)\](\/.+)?$/;

const classAttribute = String.raw`[cC]lass(?:Name|List|:list)?\]?\s*=\s*(?=["'{])`;
const joiner = String.raw`(?<![\w-])(?:(?:cn|cx|clsx|cva|tv|classNames|classnames|twMerge|twJoin)(?=\()|tw(?=\x60))`;
/** One class that a condition turns on: Svelte's `class:bg-moss={on}`, and Angular's `[class.bg-moss]="on"`. */
const toggled = String.raw`class(?:(?<=\sclass):([^\s=]{1,200})(?==[{"])|(?<=\[class)\.([^\s=]{1,200})(?=\]=))`;
/** A string starts at a quote, and goes on after a hole of a template. */
const opening = new RegExp(String.raw`(${classAttribute}|${joiner})|${toggled}|["'\x60}]|[%?]>`, 'g');
const closing = /["'`]|[$#]?\{|<[%?]/y;
/** Classes with no hyphen. */
const plainClass =
  /^(?:flex|grid|block|inline|hidden|table|contents|static|fixed|absolute|relative|sticky|border|rounded|shadow|ring|outline|underline|italic|uppercase|lowercase|capitalize|truncate|transition|transform|container|group|peer|grow|shrink|visible|invisible|antialiased|isolate|blur|prose|btn|card|badge|link|input|active)$/;
/** What a lone string such as "text-input" follows where it is a name. */
const beforeName =
  /(?:\b(?:from|import|case)\s*|\b(?:import|require|t|get\w+By\w+)\(|[=!]==?\s*|(?:id|name|type|key|kind|label|title|for|role|slot|event)["']?\s*(?:=>|[:=])\s*\{?|\s(?![\w:-]*class)[\w:-]+=)["'`]$/i;
export const darkVariant = /(?:^|:)(?!not-)[\w-]*dark:/;
const maxReach = 20_000;

function referencesOf(written: string, offset: number): Reference[] {
  const [, variants, utility] = variantsAndUtility.exec(written.slice(0, 500))!;
  const at = (from: number, text: string): Reference => {
    const start = offset + variants.length + from;
    return {
      kind: 'class',
      start,
      end: start + text.length,
      text,
      variants,
      utility: text.startsWith('theme(') ? text : utility,
    };
  };
  const calls = [...utility.matchAll(/(?<=[[_,(])theme\([^()]*\)/g)];
  if (calls.length > 0) return calls.map(({ 0: call, index }) => at(index, call));
  if (!colorUtility.test(utility)) return [];
  const [, before, value, opacity] = arbitraryValue.exec(utility) ?? [];
  if (!before || /^(?:--[\w-]+|[a-z]+)$/.test(value)) return [at(0, utility)];
  // A color in brackets is painted as it is written, unless an opacity follows.
  return opacity ? [at(before.length, value)] : [];
}

/** In text that is known to list classes. A word that touches a hole of a template may be a part of a longer one. */
export function classesIn(text: string, offset: number): Reference[] {
  const references: Reference[] = [];
  for (const { 0: written, index } of text.matchAll(word)) {
    if (!written.includes('-')) continue;
    const isApart = /(?:^|[\s"'`]|%[}>])$/.test(text.slice(Math.max(0, index - 2), index));
    const end = index + written.length;
    if (isApart && /^(?:$|[\s"'`;]|[{<]%)/.test(text.slice(end, end + 2)))
      references.push(...referencesOf(written, offset + index));
  }
  return references;
}

/** The stretches of strings in the value or the call that starts at `from`, and where it ends. */
function stringsAt(text: string, from: number): { strings: Span[]; end: number } {
  const strings: Span[] = [];
  let depth = 0;
  let i = from;
  do {
    const letter = text[i];
    const start = i;
    if (letter === '`' || (i === from && /["']/.test(letter))) i = text.indexOf(letter, i + 1) + 1 || i + 1;
    else if (letter === '"' || letter === "'") i = skipString(text, i);
    else i = Math.max(i + 1, skipComment(text, i, true));
    if (/["'`]/.test(letter)) strings.push([start, i]);
    if (letter === '(' || letter === '{') depth++;
    if (letter === ')' || letter === '}') depth--;
  } while (depth > 0 && i < Math.min(text.length, from + maxReach));
  return { strings, end: i };
}

/** "rounded bg-moss" is one, and "see the text-moss docs" is not. */
function isClassList(list: string, before: string): boolean {
  const all = list.trim().split(/\s+/);
  if (all.length === 1) return !beforeName.test(before) || /class\w*["']?\s*[:=]\s*["'`]$/i.test(before);
  const others = all.filter((each) => !plainClass.test(each) && !/^[^A-Z]*[-:[]/.test(each));
  return 3 * others.length <= all.length && !others.some((each) => /[A-Z.,]/.test(each));
}

/** The classes of the words that start at `from`, if they fill a string or a part of a template. */
function plainListAt(text: string, from: number): { references: Reference[]; end: number } {
  words.lastIndex = from;
  const list = words.exec(text)?.[0] ?? '';
  const end = from + list.length;
  closing.lastIndex = end;
  const around = Math.max(0, from - 2);
  const references = list.includes('-') && closing.test(text) ? classesIn(text.slice(around, end + 2), around) : [];
  const inside = references.filter(({ start }) => start >= from && start < end);
  if (inside.length === 0) return { references: [], end };
  const before = text.slice(Math.max(0, from - 60), from);
  // As in { "accent-foreground": "#111" }. A class that is a key has a condition for its value.
  const isName = /[{,]\s*["']$/.test(before) && /^["']\s*:\s*["'{]/.test(text.slice(end, end + 20));
  return { references: !isName && isClassList(list, before) ? inside : [], end };
}

/** In class attributes, in the calls that join classes, and in any string that is plainly a list of them. */
export function classReferences(text: string, start: number, endsAt: EndsAt): Reference[] {
  const found: Reference[] = [];
  opening.lastIndex = start;
  for (let match = opening.exec(text); match && !endsAt(match.index); match = opening.exec(text)) {
    const from = opening.lastIndex;
    const one = match.at(2) ?? match.at(3);
    if (one) {
      found.push(...referencesOf(one, from - one.length));
      continue;
    }
    if (!match[1]) {
      const { references, end } = plainListAt(text, from);
      for (const each of references) found.push(each);
      if (references.length > 0) opening.lastIndex = end;
      continue;
    }
    const { strings, end } = stringsAt(text, from);
    for (const [first, last] of strings) for (const each of classesIn(text.slice(first, last), first)) found.push(each);
    // The quote that seems to end an attribute may open a string in a hole of it.
    opening.lastIndex = Math.max(from, end - 1);
  }
  return found;
}

const dottedTag = /(?:^[ \t]*|: +)%?[\w-]*((?:[.#](?:[\w:/!-]|\[[^\s\]]*\]|\.(?=\d))+)+)/gm;

/** As `h1.text-moss` of Slim, Pug and Haml. */
export function dottedClassReferences(text: string, start: number, endsAt: EndsAt): Reference[] {
  const found: Reference[] = [];
  dottedTag.lastIndex = start;
  for (let match = dottedTag.exec(text); match && !endsAt(match.index); match = dottedTag.exec(text)) {
    const offset = dottedTag.lastIndex - match[1].length;
    for (const { 1: name, index } of match[1].matchAll(/\.((?:[^.#[]|\[[^\]]*\]|\.(?=\d))+)/g))
      found.push(...referencesOf(name.replace(/:$/, ''), offset + index + 1));
  }
  return found;
}
