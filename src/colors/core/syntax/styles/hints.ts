// Patterns that let most of a plain stylesheet pass at the speed of the regular expression engine.
import { names } from '../../color/color';

/** "red|rebeccapurple" as "r(?:ed|ebeccapurple)", so that one letter rules most of them out. */
function alternatives(words: string[], depth: number): string {
  if (depth === 0 || words.length === 1) return `(?:${words.join('|')})`;
  const letters = [...new Set(words.map((word) => word[0]))];
  const after = (letter: string): string[] => words.filter((word) => word[0] === letter).map((word) => word.slice(1));
  return `(?:${letters.map((letter) => letter + alternatives(after(letter), depth - 1)).join('|')})`;
}

const colorName = `${alternatives([...names.keys()], 2)}(?![a-z])`;
const special = String.raw`;{}"'/\\\r\n`;
const space = String.raw`[ \t\r\n]*`;
const wordless = `[^${special}(#a-zA-Z]*`;
const colorlessValue = `${wordless}(?:(?!${colorName})[a-z]+(?![a-z])${wordless}){0,20}`;
const colorlessDeclaration = `${space}(?!--|initial-value|inherits|color-scheme)[a-z-]+:${colorlessValue};`;
const selectorPart = `[^${special}(]+`;
const selector = String.raw`${space}(?![ \t]|@layer|@plugin)${selectorPart}(?:(?<=,)\r?\n${selectorPart}){0,50}\{`;

/** Whole declarations and rules with no "#", bracket or color name in their values. */
export const colorlessRun = new RegExp(
  String.raw`(?:${colorlessDeclaration}|${selector}(?:${colorlessDeclaration}){0,50}${space}\}){1,16}`,
  'y',
);

/** A declaration on one line with no string, comment or address: its name, what follows the name, and its value. */
export const simpleDeclaration = new RegExp(String.raw`${space}([\w-]+)(: *)((?!\s)[^${special}]+)(?<!\s);`, 'y');
