/** The longest color, before or after its variables are filled in. */
export const maxColorLength = 4096;
export const maxColorDepth = 32;

/** The position after the bracket that closes the one at `open`; -1 if there is none within the limits. */
export function closeOf(text: string, open: number): number {
  const limit = Math.min(text.length, open + maxColorLength);
  for (let i = open, depth = 0; i < limit; i++) {
    const code = text.charCodeAt(i);
    if (code !== 40 && code !== 41) continue;
    depth += code === 40 ? 1 : -1;
    if (depth > maxColorDepth) return -1;
    if (depth === 0) return i + 1;
  }
  return -1;
}

/** Splits at the commas that are outside brackets. */
export function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let i = 0, depth = 0; i < text.length; i++) {
    if (text[i] === '(') depth++;
    else if (text[i] === ')') depth--;
    else if (text[i] === ',' && depth === 0) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, text.slice(start)];
}

export const withoutComments = (text: string): string =>
  text.includes('/*') ? text.replace(/\/\*[^]*?(?:\*\/|$)/g, ' ') : text;
