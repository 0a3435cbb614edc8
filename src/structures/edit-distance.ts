/** The distances from the empty text to each prefix of the target. */
export const firstRow = (target: readonly string[]): number[] => Array.from({ length: target.length + 1 }, (_, i) => i);

/** One more row of the Levenshtein table, after one more letter. */
export function nextRow(row: readonly number[], letter: string, target: readonly string[]): number[] {
  const next = [row[0] + 1];
  for (let i = 0; i < target.length; i++)
    next.push(Math.min(next[i] + 1, row[i + 1] + 1, row[i] + (target[i] === letter ? 0 : 1)));
  return next;
}

export function editDistance(a: string, b: string): number {
  const target = [...b];
  return [...a].reduce((row, letter) => nextRow(row, letter, target), firstRow(target))[target.length];
}

/** The first of the closest names, if it is close enough to be what a typo meant. */
export function nearestName(
  typed: string,
  names: Iterable<string>,
  observer?: (name: string, distance: number) => void,
): string | undefined {
  let best: string | undefined;
  let least = Math.min(Math.max(typed.length, 2), 1 + Math.max(2, Math.floor(typed.length / 3)));
  for (const name of names) {
    const distance = editDistance(name, typed);
    observer?.(name, distance);
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}
