import { asWords } from './surroundings';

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
