// What becomes of a value at one spot of a stylesheet.
import { endsInString, openCalls } from './calls';
import { isSass, type Statement, type Syntax } from '../model/sheet';

export type Role =
  /** It reaches the browser as it is written, where a color belongs. */
  | 'painted'
  /** It reaches the browser, in a property or a function that may take names of other things. */
  | 'passed'
  /** A compiler works out another color from it. */
  | 'computed'
  /** It is the value of a Sass, Less or Stylus variable, or part of a list there. */
  | 'assigned'
  /** An argument of the project's own code, a map entry, a condition, or part of a name. */
  | 'unknown';

const reach = 2000;
const colorProperty =
  /^--|colou?r|background|border|outline|shadow|fill|stroke|decoration|emphasis|column-rule|filter|mask|caret|^initial-value$/i;
/** Sass and Less pass these through. */
const browserFunction = /gradient$|^(?:var|color-mix|light-dark|contrast-color|drop-shadow)$/i;
const channelFunction = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i;
const compilerFunction =
  /^(?:color\.[\w-]+|(?:adjust|scale|change)-color|adjust-hue|lighten|darken|(?:de)?saturate|gr[ae]yscale|complement|invert|mix|tint|shade|spin|contrast|fade(?:-?in|-?out)?|opacify|transparentize|red|green|blue|hue|saturation|lightness|alpha|opacity|luma|luminance|multiply|screen|overlay|argb|ie-hex-str)$/i;
const arithmetic = { before: /(?:[*+]|\s[-/])\s*$/, after: /^\s*(?:[*+]|\/(?![/*])|-\s)/ };
const comparison = { before: /[=<>]\s*$/, after: /^\s*(?:[=<>]|!=)/ };

export function isAssignment({ kind, name }: Statement, syntax: Syntax): boolean {
  if (kind !== 'declaration' || name.includes('{')) return false;
  // Stylus has no sign for a variable, but what takes no color is no property.
  return /^(?:[\w-]+\.)?[$@]/.test(name) || (syntax === 'stylus' && !colorProperty.test(name));
}

/** `start` and `end` are offsets in the statement's value. */
export function roleAt(statement: Statement, syntax: Syntax, start: number, end: number): Role {
  const before = statement.value.slice(Math.max(0, start - reach), start);
  const after = statement.value.slice(end, end + 40);
  const calls = openCalls(before);
  const isInterpolated = before.lastIndexOf('#{') > before.lastIndexOf('}');
  // Sass leaves a custom property's value alone, but for interpolation.
  const isVerbatim = syntax === 'css' || (isSass(syntax) && statement.name.startsWith('--') && !isInterpolated);
  const touches = (operator: typeof arithmetic): boolean => operator.before.test(before) || operator.after.test(after);

  if (!isVerbatim) {
    const innermost = calls.at(-1) ?? '';
    if (touches(comparison)) return 'unknown';
    if (compilerFunction.test(innermost) || channelFunction.test(innermost)) return 'computed';
    const isGlued = isInterpolated && (/[\w-]#\{\s*$/.test(before) || /^\s*\}[\w#-]/.test(after));
    if (isGlued || endsInString(before) || calls.some((name) => !browserFunction.test(name))) return 'unknown';
    if (touches(arithmetic)) return isSass(syntax) ? 'unknown' : 'computed';
    if (statement.kind !== 'declaration' || start > reach) return 'unknown';
  }
  if (isAssignment(statement, syntax) && calls.length === 0) return 'assigned';
  const takesColors = (name: string): boolean => browserFunction.test(name) || channelFunction.test(name);
  const isColor = calls.length > 0 ? calls.every(takesColors) : colorProperty.test(statement.name);
  return isColor ? 'painted' : 'passed';
}
