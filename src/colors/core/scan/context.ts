// Outside styles nothing says that "#123" is a color, so the text around it decides.

/** The same line, up to a bounded length, on each side of a candidate. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
}

const lineReach = 160;

export function surroundingsOf(text: string, start: number, end: number): Surroundings {
  const before = text.slice(Math.max(0, start - lineReach), start);
  return {
    before: before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1),
    after: text.slice(end, end + 40).split(/[\r\n]/, 1)[0],
  };
}

const colorWord =
  /colou?r|background|foreground|fill|stroke|tint|shadow|border|outline|gradient|palette|swatch|paint|accent|theme|hex|\b(?:bg|fg|ink|solid)\b/i;
const reference =
  /\b(?:issues?|bugs?|prs?|pull|requests?|tickets?|fix(?:e[sd])?|close[sd]?|resolve[sd]?|see|refs?|order|invoice|build|commit|case|item|room|step|line|number|no|id|gh|mr)\b(?:\s+(?:in|by|of))?[\s:=.("'`[]*$/i;
const link =
  /(?:\b(?:href|to|src|for|hash|anchor|fragment|selector|target|el|id|link|path|url|uri)["']?\s*[:=]+\s*\{?\s*["'`]?|\]\(\s*<?|^\s*\[[^\]]+\]:\s*|(?:\burl|querySelector(?:All)?|closest|matches|locator|jQuery|\$|\.(?:find|select|mount|click))\(\s*["'`]?)$/i;
/** Of those, the ones that leave no doubt even for six digits: an attribute, a selector call or `href`. */
const certainLink = /(?:\b(?:href|selector|hash|anchor|fragment)["']?\s*[:=]+\s*|\w=|\(\s*)\{?["'`]$/i;
const numberFormat =
  /(?:\bToString|Format\w*|[aA]pplyPattern)\s*\((?:[^()"]*,)?\s*[@$]?["']$|\bFormat(?:String)?\s*=\s*"$|\{\w*:$/;
const address = /(?::\/\/|\bwww\.)[^\s"'`<>)]*$/i;
const selectorAhead = /^(?:\s*\{(?!\{)|[.:]:?[a-z]|\[[a-z]|\s+[.>~+]\s*[a-z][\w-]*\s*["'`{])/i;
const directive =
  /^\s*#\s*(?:define|undef|include|import|if|ifn?def|elif|else|endif|pragma|error|warning|line|region|endregion)\b/;
/** Words and tags that happen to be hex digits. */
const hexWord =
  /^(?:ace|add|bad|bed|bee|cab|dad|def|fab|fad|fed|fee|babe|bead|beef|cafe|dead|deaf|deed|face|fade|feed|accede|decade|deface|efface|facade|deadbeef|cafebabe)$/i;

/** "orderId" and "ISSUE_NO" as separate words. */
const asWords = (text: string): string => text.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('_', ' ');

export const isDirective = (lineStart: string): boolean => directive.test(lineStart);

export const isInLink = ({ before }: Surroundings): boolean => address.test(before);

/** Whether the last few words speak of color. */
export function speaksOfColor(before: string): boolean {
  return colorWord.test(
    asWords(before.slice(-48))
      .split(/[;.!?]\s/)
      .at(-1)!
      .split(/[^\w]+/)
      .filter(Boolean)
      .slice(-4)
      .join(' '),
  );
}

export function isHexColor(digits: string, surroundings: Surroundings): boolean {
  const { before, after } = surroundings;
  if (isInLink(surroundings) || selectorAhead.test(after)) return false;
  if (/^0+$/.test(digits) && numberFormat.test(before)) return false;
  const quote = /\\?["'`]$/.exec(before)?.[0];
  const quoted = quote !== undefined && after.startsWith(quote);
  // A key such as "link" or "line" is no reason to doubt a whole string of six digits.
  const isFullString = quoted && digits.length >= 6 && /:\s*["'`]$|\s=\s+["'`]$/.test(before);
  if (link.test(before) && (!isFullString || certainLink.test(before))) return false;
  const assignedToColor = /[:=(]\s*\[?["'`]?$|-\[$/.test(before) && speaksOfColor(before);
  if (/^\d+$/.test(digits)) {
    if (isFullString && !/\b(?:issue|bug|pr|ticket|order|invoice)\b/i.test(asWords(before.slice(-40)))) return true;
    if (reference.test(asWords(before.slice(-40)))) return false;
    // No issue has a leading zero.
    if (quoted || digits.startsWith('0') || /-\[$/.test(before)) return true;
    if (digits.length >= 6) return speaksOfColor(before) || !/[([]$/.test(before);
    // "Fix the border (#123)" is an issue; "border: 1px solid #333" is not.
    return (
      (assignedToColor && !/\s\($/.test(before)) ||
      /(?:\dpx|solid|dashed|dotted)\s$/.test(before) ||
      (before.endsWith('>') && after.startsWith('</color'))
    );
  }
  if (hexWord.test(digits))
    return assignedToColor || (quoted && speaksOfColor(before)) || (digits.length === 6 && quoted);
  return !/\b(?:commit|sha|hash|rev|revision)\W*$/i.test(before);
}

/** A whole string with nothing certain against it. */
export function mayBeHexColor(digits: string, { before, after }: Surroundings): boolean {
  const isWholeString = /["'`]$/.test(before) && after.startsWith(before.slice(-1));
  const isLink = link.test(before) && certainLink.test(before);
  return isWholeString && !isLink && !(/^0+$/.test(digits) && numberFormat.test(before));
}

/** Whether alpha comes first in a `0x` constant; undefined if nothing says that it is a color, or in which order. */
export function constantOrder(
  digits: string,
  before: string,
  platformPutsAlphaFirst: boolean,
): { alphaFirst: boolean } | undefined {
  // The name that it is passed or assigned to, with the declared type if there is one.
  const target = asWords(
    /[\w$.]+["']?(?:\s*:\s*\w+|\s+\w+)?\s*(?:\(|:=?|(?<![=!<>])=)\s*(?:\(int\)\s*)?$/.exec(before)?.[0] ?? '',
  );
  if (
    !/colou?r|\b(?:a?rgba?|tint|background|foreground|emissive|specular|set hex|begin fill)\b/i.test(target) ||
    /mask|flag|bits|key|magic|offset|addr/i.test(target)
  )
    return undefined;
  if (digits.length === 6) return { alphaFirst: false };
  if (/argb/i.test(target)) return { alphaFirst: true };
  if (/rgba/i.test(target)) return { alphaFirst: false };
  return platformPutsAlphaFirst ? { alphaFirst: true } : undefined;
}
