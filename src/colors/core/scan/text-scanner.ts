import { overdue, rest } from '../../../shared/core/pace';
import { firstIndex } from '../../../shared/core/search';
import { closeOf } from '../brackets';
import { fromHex, names, type Color } from '../color';
import type { FoundColor } from '../found';
import { alphaFirstLanguages, preprocessedLanguages } from '../languages';
import { isLiteral, parseColor } from '../parse';
import { constantOrder, isDirective, isHexColor, isInLink, mayBeHexColor, surroundingsOf } from './context';
import type { Regions, Span } from './regions';

/** Where color names count outside styles. */
export type NamedColors = 'styles' | 'strings' | 'everywhere';

export interface TextOptions {
  readonly language: string;
  readonly namedColors: NamedColors;
  /** Hex colors have alpha first throughout, as in Android resources. */
  readonly alphaFirst: boolean;
}

export interface TextFindings {
  readonly colors: FoundColor[];
  readonly uncertain: FoundColor[];
  /** Calls such as `var(--ink)`, which are evaluated like style text. */
  readonly expressions: Span[];
}

const letter = String.raw`\w\u00c0-\u024f`;
const hex = String.raw`(?<![${letter}&#/\\$.?@)\]}%-])#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?![${letter}#(/]|-[${letter}])`;
const constant = String.raw`(?<![\w$.])0x(?:[\da-f]{8}|[\da-f]{6})(?=[ul]{0,2}\b)`;
// "_" may stand before a function, as in Tailwind's shadow-[0_0_2px_rgb(0,0,0)].
const call = String.raw`(?<![a-z\d$.#@-]|(?<!\d)[a-z]{2}_|(?<![a-z\d])[a-z]_)(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color|var)\(`;
const word = String.raw`(?<![${letter}$.#@/\\-])[a-z]{3,20}(?![${letter}(/-]|\.\w)`;
const withoutNames = [hex, constant, call].join('|');

function isWithin(spans: readonly Span[], position: number): boolean {
  return (spans[firstIndex(spans, ([, end]) => end > position)]?.[0] ?? Infinity) <= position;
}

/** The stretches that belong to a style region and not to script inside it, in order. */
function styleSpans({ styles, holes }: Regions): Span[] {
  const edges: [position: number, change: number][] = [];
  for (const { start, text } of styles) edges.push([start, 1], [start + text.length, -1]);
  for (const [start, end] of holes) edges.push([start, -1], [end, 1]);
  edges.sort((a, b) => a[0] - b[0]);
  const spans: Span[] = [];
  let level = 0;
  edges.forEach(([position, change], i) => {
    level += change;
    if (level > 0 && edges[i + 1]?.[0] > position) spans.push([position, edges[i + 1][0]]);
  });
  return spans;
}

/** Finds the colors outside style regions. */
export async function scanText(text: string, regions: Regions, options: TextOptions): Promise<TextFindings> {
  const findings: TextFindings = { colors: [], uncertain: [], expressions: [] };
  const styles = styleSpans(regions);
  const code = regions.code.toSorted((a, b) => a[0] - b[0]);
  const platformPutsAlphaFirst = alphaFirstLanguages.has(options.language);
  const candidates = new RegExp(options.namedColors === 'styles' ? withoutNames : `${withoutNames}|${word}`, 'gi');

  // In stretches, since one search through 20 MB with no match would block.
  for (let from = 0; from < text.length;) {
    const base = Math.max(0, from - 4);
    const stretchEnd = Math.min(text.length, from + 200_000);
    const stretch = text.slice(base, stretchEnd + 40);
    candidates.lastIndex = from - base;
    from = stretchEnd;
    for (let match; (match = candidates.exec(stretch)) && base + match.index < stretchEnd;) {
      const end = consider(match[0], base + match.index);
      candidates.lastIndex = end - base;
      from = Math.max(from, end);
      if (overdue()) await rest();
    }
    if (overdue()) await rest();
  }
  return findings;

  /** Returns where to go on. */
  function consider(written: string, start: number): number {
    const end = start + written.length;
    const add = (color: Color, stop: number, alphaFirst?: boolean): number => {
      findings.colors.push({ start, end: stop, text: text.slice(start, stop), color, literal: true, alphaFirst });
      return stop;
    };
    if (isWithin(styles, start)) return end;
    const around = surroundingsOf(text, start, end);
    if (preprocessedLanguages.has(options.language) && isDirective(around.before + written)) return end;

    if (written.startsWith('#')) {
      const digits = written.slice(1);
      const isMember = /^[a-f]/i.test(digits) && isWithin(code, start) && !around.after.startsWith('</');
      if (isMember) return end;
      const parsedByPlatform = /parseColor\(\s*"$/.test(around.before) || around.after.startsWith('".toColorInt');
      const alphaFirst = options.alphaFirst || (platformPutsAlphaFirst && parsedByPlatform);
      const color = fromHex(digits, alphaFirst);
      if (isHexColor(digits, around)) return add(color, end, alphaFirst);
      if (mayBeHexColor(digits, around))
        findings.uncertain.push({ start, end, text: written, color, literal: true, alphaFirst });
      return end;
    }
    if (isInLink(around)) return end;
    if (/^0x/i.test(written)) {
      const digits = written.slice(2);
      const order = constantOrder(digits, around.before, platformPutsAlphaFirst);
      return order ? add(fromHex(digits, order.alphaFirst), end, order.alphaFirst) : end;
    }
    if (written.endsWith('(')) {
      const close = closeOf(text, end - 1);
      const expression = close < 0 ? '' : text.slice(start, close);
      if (/(?:var|light-dark)\(/i.test(expression) || (!isLiteral(expression) && parseColor(expression))) {
        findings.expressions.push([start, close]);
        return close;
      }
      const color = parseColor(expression);
      return color ? add(color, close) : end;
    }
    const named = names.get(written.toLowerCase());
    const quoted = /["'`]$/.test(around.before) && around.after.startsWith(around.before.slice(-1));
    return named && (quoted || options.namedColors === 'everywhere') ? add(named, end) : end;
  }
}
