// The colors of an SVG picture that a stylesheet holds in a data URL.
import { perObject } from '../../../../shared/core/per-stamp';
import { parseColor } from '../../color/parse';
import type { Occurrence } from '../model/occurrence';
import type { Piece } from '../model/sheet';
import { readHex, readNumbers, readOnly, rgbOrRgba, wrapped, type Reading } from './notation';

const svgUrl =
  /"data:image\/svg\+xml(?:\\[^]|[^"\\\n])*|'data:image\/svg\+xml(?:\\[^]|[^'\\\n])*|\(data:image\/svg\+xml(?:\\[^]|[^)\\\n])*/g;
/** Only the value of an attribute or a property of color counts, since `href` and `url()` take "%23" too. */
const paint =
  /((?:fill|stroke|color|background)(?:[=:]|%3[ad])(?:[ "'\\]|%2[027]){0,6})((?:%23|#)(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?![\w-])|(?:rgb|hsl)a?(?:\(|%28)(?:[\d\s.,/]|%2[05cf]|%(?!29)){5,80}(?:\)|%29))/gi;

function readPaint(written: string): Reading | undefined {
  const [, hash, digits] = /^(%23|#)(.*)/.exec(written) ?? [];
  if (hash) return wrapped(hash, readHex(digits, rgbOrRgba(digits)));
  const css = written.replace(/%(2[0589cf])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  const color = parseColor(css);
  if (!color) return undefined;
  const isPlain = /^rgb[^%]*$/i.test(css);
  const reading = isPlain ? (readNumbers(written, 'rgb', 255) ?? readNumbers(written, 'rgba', 255, 1)) : undefined;
  return reading ?? readOnly(color);
}

function colorsInUrl(url: string, offset: number): Occurrence[] {
  return [...url.matchAll(paint)].flatMap(({ 1: name, 2: text, index }) => {
    const start = offset + index + name.length;
    const reading = readPaint(text);
    return reading ? { start, end: start + text.length, text, literal: true, ...reading } : [];
  });
}

/** Offsets are from the start of the piece. */
export const colorsInDataUrls = perObject(({ text }: Piece): readonly Occurrence[] =>
  text.includes('+xml') ? [...text.matchAll(svgUrl)].flatMap(({ 0: url, index }) => colorsInUrl(url, index)) : [],
);
