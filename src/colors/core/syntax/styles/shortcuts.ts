// Most of a plain stylesheet is simple, and holds no color. These patterns pass over that part without copying any text.
import { names } from '../../color/color';

/** They may bear on a color, or on its contrast, whatever their value. */
const keptName = '--|initial-value|inherits|color|background|font-size|font-weight|font:|opacity|cursor';
const harmless = '[\\d +.,%!/_-]*';
const otherWord = `(?!(?:${[...names.keys()].join('|')})(?![a-z]))[a-z]+(?![a-z])`;
const irrelevant = `\\s*(?!${keptName})[a-z\\d-]+:${harmless}(?:${otherWord}${harmless}){0,20}(?:;|(?=\\s*\\}))`;
/** No string, comment, escape or line break, and so nothing that hides a semicolon. */
const plainText = `[^;{}"'/\\\\\\r\\n(]*`;

export const irrelevantDeclarations = new RegExp(`(?:${irrelevant}){1,50}`, 'y');
export const irrelevantRule = new RegExp(`[^;{}"'/\\\\@:(]+\\{(?:${irrelevant}){0,50}\\s*\\}`, 'y');
export const plainDeclaration = new RegExp(
  `[a-z\\d-]{1,400}:${plainText}(?:(?<![uU][rR][lL])\\(${plainText}){0,20};`,
  'y',
);

/** The position after a match of one of these patterns; -1 if there is none at `start`. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
