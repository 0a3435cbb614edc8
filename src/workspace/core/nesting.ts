import { overdue, rest } from '../../platform/pace';
import { firstIndex } from '../../shared/core/search';

/** The value of `explorer.fileNesting.patterns`: for each parent, its children with commas between them. */
export type NestingPatterns = Readonly<Record<string, unknown>>;

/** What the one "*" of a pattern stands for in a name. Undefined if the name does not match. */
function captureOf(pattern: string, name: string): string | undefined {
  const star = pattern.indexOf('*');
  if (star < 0) return pattern === name ? '' : undefined;
  const end = name.length - (pattern.length - star - 1);
  const fits = end >= star && name.startsWith(pattern.slice(0, star)) && name.endsWith(pattern.slice(star + 1));
  return fits ? name.slice(star, end) : undefined;
}

function childrenOf(pattern: string, values: Record<string, string>, sortedNames: readonly string[]): string[] {
  const fill = (text: string): string =>
    text.replace(/\$[({](capture|basename|extname|dirname)[)}]/g, (_, name: string) => values[name]);
  const [start, end] = pattern.trim().split('*', 2).map(fill) as [string, string?];
  const found: string[] = [];
  for (let i = firstIndex(sortedNames, (name) => name >= start); sortedNames[i]?.startsWith(start); i++) {
    const name = sortedNames[i];
    if (end === undefined) return name === start ? [name] : [];
    if (name.slice(start.length).endsWith(end)) found.push(name);
  }
  return found;
}

/** For each nested file, the file that it is shown under. Nests are one level deep, as in the Explorer. */
export async function nestFiles(
  sortedNames: readonly string[],
  dirname: string,
  patterns: NestingPatterns,
): Promise<Map<string, string>> {
  const parents = new Map<string, string>();
  const topOf = (name: string): string => {
    let top = name;
    while (parents.has(top)) top = parents.get(top)!;
    return top;
  };
  const rules = Object.entries(patterns);
  for (const name of sortedNames) {
    const dot = name.lastIndexOf('.');
    const [basename, extname] = dot > 0 ? [name.slice(0, dot), name.slice(dot + 1)] : [name, ''];
    for (const [parent, children] of rules) {
      const capture = captureOf(parent.trim(), name);
      if (capture === undefined || typeof children !== 'string') continue;
      const values = { capture, basename, extname, dirname };
      for (const child of children.split(',').flatMap((pattern) => childrenOf(pattern, values, sortedNames))) {
        // In a ring of patterns, one file stays on top.
        if (!parents.has(child) && topOf(name) !== child) parents.set(child, name);
      }
    }
    if (overdue()) await rest();
  }
  return new Map([...parents.keys()].map((child) => [child, topOf(child)]));
}
