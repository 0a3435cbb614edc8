// Places outside styles: strings, calls, constants and prose. Nothing says who reads them, so little is known.
import { markupLanguages, scriptLanguages } from '../../syntax/model/languages';
import type { Occurrence } from '../../syntax/model/occurrence';
import { endsInString } from '../../syntax/styles/calls';
import { speaksOfColor, type Surroundings } from '../../syntax/text/surroundings';
import { cssForms, formOf, type EditPlace } from './forms';

const proseLanguage = /^(?:markdown|mdx|txt|plaintext|restructuredtext|rst|asciidoc|adoc|)$/;
/** Their libraries read eight digits with alpha first or last. */
const alphaOrderUnknown = /^(?:csharp|fsharp|vb|cpp|java|kotlin|dart)$/;
const arbitraryValue = { before: /(?:-\[|\[[\w-]+:)[^\s\]"'`]*$/, after: /^[^\s\]"'`]*(?:\]|$)/ };
const insideCss =
  /(?:\d(?:px|r?em)|\s0|solid|dashed|dotted|inset|(?:color|background|fill|stroke)\s*:)\s*$|(?:gradient|color-mix|light-dark|var|drop-shadow)\([^"'`]*$/i;
const cssCall = /\.(?:setProperty|addColorStop|setAttribute|css|style|attr)\([^()]*$/;
const cssAttribute = /\s(?:fill|stroke|stopColor|floodColor)=\{?["'`]$/;
/** A string that is an attribute, an argument or a key, or that code takes apart, adds to or compares. */
const handledString = {
  before: /(?:\w=\{?|[\w\]>]\([^(){}]*|[=!]==?\s*|\+\s*|\bcase\s+)["'`]$/,
  after: /^["'`]\s*(?:[.+[]|[=!]==?)/,
};

const unknownReader: EditPlace = { accepts: [], limit: 'it is not known which forms the code that reads it accepts' };
const css: EditPlace = { accepts: cssForms, limit: 'no variable is known to be in reach there' };

/** A class name ends at a space, so Tailwind reads "_" as one. */
export function tailwindPlace({ before, after }: Surroundings): EditPlace | undefined {
  if (!arbitraryValue.before.test(before) || !arbitraryValue.after.test(after)) return undefined;
  const spell = (text: string): string => text.replace(/\s*([,/])\s*/g, '$1').replace(/\s+/g, '_');
  return { ...css, wantsCommas: true, spell };
}

const numbersIn = (call: string): number[] => (call.match(/[\d.]+/g) ?? []).map(Number);

/** A function of the program's own. Its numbers can change, but not its name or their count. */
function callPlace({ text }: Occurrence): EditPlace {
  const shapeOf = (call: string): string => call.replace(/[\d.]+|\s/g, '');
  const [red, green, blue, alpha = 1] = numbersIn(text);
  const countsTo255 = formOf(text) === 'rgb' && Math.max(red, green, blue) > 1 && alpha <= 1;
  // An alpha of 0 or 1 does not tell whether it counts to 1 or to 255.
  const keepsScale = (call: string): boolean => !Number.isInteger(alpha) || (numbersIn(call)[3] ?? 1) === alpha;
  return {
    accepts: [],
    isStrict: true,
    limit: 'it is a call of a function there',
    doubt: countsTo255 ? undefined : 'the scale of that function is not known',
    fits: (call) => shapeOf(call) === shapeOf(text) && keepsScale(call),
  };
}

function doubtAboutHex(
  { text, alphaFirst }: Occurrence,
  { before }: Surroundings,
  language: string,
): string | undefined {
  if (formOf(text) === 'hexAlpha' && !alphaFirst && alphaOrderUnknown.test(language))
    return 'it is not known whether alpha comes first or last';
  // "#000" is also a number format, and "#123" an issue. A script's own strings seldom are.
  const isNumber = /^#\d{3,4}$/.test(text) && !speaksOfColor(before);
  return isNumber && !scriptLanguages.has(language) && endsInString(before) && /\([^()]*$/.test(before)
    ? 'it may be a number or a format'
    : undefined;
}

export function textPlace(found: Occurrence, around: Surroundings, language: string): EditPlace {
  const { before, after } = around;
  const form = formOf(found.text);
  const isProse = proseLanguage.test(language);
  const inString = endsInString(before);
  if (form === 'name') return { ...unknownReader, doubt: 'the name may be a key or a word there, and no color' };
  if (found.text.endsWith(')') && !inString && !insideCss.test(before)) {
    const isComment = /(?:^|\s)(?:\/\/|\/?\*|#)\s/.test(before);
    // Prose can quote code, and only code could not hold a percent sign or spaces between the numbers.
    const mayBeCode = (form === 'rgb' || form === 'hsl') && !found.text.includes('%');
    if (!isComment && (mayBeCode || !isProse)) return callPlace(found);
  }
  const doubt = doubtAboutHex(found, around, language);
  if (isProse && !inString) return css;
  if (!scriptLanguages.has(language) && !markupLanguages.has(language)) return { ...unknownReader, doubt };

  const isWholeString = /["'`]$/.test(before) && after.startsWith(before.slice(-1));
  if (!isWholeString) return insideCss.test(before) ? css : { ...unknownReader, doubt };
  if (cssCall.test(before) || cssAttribute.test(before)) return css;
  const isKey = /^["'`]:/.test(after) && !before.includes('?');
  const isHandled = isKey || handledString.before.test(before) || handledString.after.test(after);
  return isHandled || isProse ? { ...unknownReader, doubt } : css;
}
