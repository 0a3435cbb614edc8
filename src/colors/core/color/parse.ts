import { color as readColorNode } from '@csstools/css-color-parser';
import { isWhiteSpaceOrCommentNode, parseListOfComponentValues } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import { perText } from '../../../shared/core/per-stamp';
import { closeOf, maxColorLength, splitArguments } from './brackets';
import { createColor, fromHex, names, type Color } from './color';
import { isSpace } from './spaces';

const commonRgb = /^rgba?\( *(\d+) *, *(\d+) *, *(\d+) *(?:, *(\d*\.?\d+) *)?\)$/;
const commonHsl =
  /^hsla?\( *(\d+(?:\.\d+)?)(?:deg)? *, *(\d+(?:\.\d+)?)% *, *(\d+(?:\.\d+)?)% *(?:, *(\d*\.?\d+) *)?\)$/;

export const lightDark = /light-dark\(/i;

const parsePlain = perText((text) => parseCommonForm(text) ?? parseInFull(text));

/** One CSS <color> that needs no context but the theme. Clipped to sRGB, as browsers paint it. */
export function parseColor(text: string, dark = false): Color | undefined {
  const plain = text.length > maxColorLength ? undefined : chooseScheme(text, dark);
  return plain === undefined ? undefined : parsePlain(plain);
}

function chooseScheme(text: string, dark: boolean): string | undefined {
  let result = text;
  for (;;) {
    const start = result.search(lightDark);
    if (start < 0) return result;
    const open = result.indexOf('(', start);
    const end = closeOf(result, open);
    const choices = end < 0 ? [] : splitArguments(result.slice(open + 1, end - 1));
    if (choices.length !== 2 || choices.some((choice) => !choice.trim())) return undefined;
    result = `${result.slice(0, start)} ${choices[dark ? 1 : 0]} ${result.slice(end)}`;
  }
}

/** Most colors have one of these forms, and reading them directly skips the tokenizer. */
function parseCommonForm(text: string): Color | undefined {
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return fromHex(text.slice(1));
  const rgb = commonRgb.exec(text);
  if (rgb)
    return createColor('rgb', [Math.min(255, +rgb[1]), Math.min(255, +rgb[2]), Math.min(255, +rgb[3])], +(rgb[4] ?? 1));
  const hsl = commonHsl.exec(text);
  if (hsl && +hsl[2] <= 100 && +hsl[3] <= 100) return createColor('hsl', [+hsl[1], +hsl[2], +hsl[3]], +(hsl[4] ?? 1));
  return names.get(text);
}

function parseInFull(css: string): Color | undefined {
  // The parser recurses on every kind of bracket, and only round ones can be in a color.
  const open = css.indexOf('(');
  if (/[[{]/.test(css) || (open >= 0 && closeOf(css, open) !== css.lastIndexOf(')') + 1)) return undefined;
  try {
    const nodes = parseListOfComponentValues(tokenize({ css })).filter((node) => !isWhiteSpaceOrCommentNode(node));
    const data = nodes.length === 1 && readColorNode(nodes[0]);
    if (!data || typeof data.alpha !== 'number') return undefined;
    const space: string = data.colorNotation;
    if (isSpace(space) && space !== 'rgb') return createColor(space, data.channels, data.alpha);
    return { ...createColor('srgb', data.channels, data.alpha), space: 'rgb' };
  } catch {
    return undefined;
  }
}

/** Whether a color is written out: hex, a name, or a function of plain numbers. */
export function isLiteral(text: string): boolean {
  return /^(?:#?\w+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(\s*(?!from\b)(?:(?:[a-z][\w-]+\s+)?[\d.+-]|none)[^()$@#<]*\))$/i.test(
    text,
  );
}
