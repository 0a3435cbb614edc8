// Each takes the position where a thing starts and returns the position after it.
// Unfinished strings and URLs end with their line, so that half-typed code stays local.

export const isSpace = (code: number): boolean =>
  code === 32 || (code >= 9 && code <= 13) || code === 0xfeff || code === 0xa0;

export function skipSpace(text: string, start: number): number {
  let i = start;
  while (i < text.length && isSpace(text.charCodeAt(i))) i++;
  return i;
}

/** Stops before the line break if the string is not closed. */
export function skipString(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let i = start + 1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === quote) return i + 1;
    if (code === 10 || code === 13) return i;
    if (code === 92) i += text.startsWith('\r\n', i + 1) ? 2 : 1;
  }
  return text.length;
}

/** Stops before the line break. */
function skipLine(text: string, start: number): number {
  let i = start;
  while (i < text.length && text[i] !== '\n' && text[i] !== '\r') i++;
  return i;
}

export function skipPast(text: string, start: number, marker: string): number {
  const at = text.indexOf(marker, start);
  return at < 0 ? text.length : at + marker.length;
}

/** Returns `start` if no comment is there. */
export function skipComment(text: string, start: number, lineComments: boolean): number {
  if (text.charCodeAt(start) !== 47) return start;
  if (text[start + 1] === '*') return skipPast(text, start + 2, '*/');
  return lineComments && text[start + 1] === '/' ? skipLine(text, start) : start;
}

const bareUrl = /\s*[^\s"'()]*/y;

/** From the bracket of `url(`, past an address without quotes. */
export function skipUrl(text: string, open: number): number {
  bareUrl.lastIndex = open + 1;
  bareUrl.test(text);
  return bareUrl.lastIndex;
}

/** From the brace of `#{` or `@{`; -1 if it is not closed nearby. */
export function skipInterpolation(text: string, open: number): number {
  for (let i = open, depth = 0; i < Math.min(text.length, open + 1000) && text[i] !== ';'; i++) {
    if (text[i] === '{') depth++;
    else if (text[i] === '}' && --depth === 0) return i + 1;
  }
  return -1;
}
