import { once } from '../../../../shared/core/once';
import { nearestName } from '../../../../structures/edit-distance';
import { packageNameIn } from '../../project/packages';
import type { Context } from '../../resolve/context';
import type { Span } from '../../syntax/source';

export interface UnknownProperty {
  readonly name: string;
  readonly span: Span;
  readonly suggestion: string | undefined;
}

const maxReported = 100;
/** Hosts and build tools set these. */
const suppliedPrefixes = ['tw', 'vscode'];

/** The uses with no fallback and no definition. None unless all that the app loads is known. */
export function unknownProperties({ document, properties, project }: Context): UnknownProperty[] {
  if (!properties.app.isComplete) return [];
  const { home } = project.files.get(document.path)!;
  const near = [...project.files.values()].filter((file) => file.home === home || properties.app.pages.has(file.path));
  const scripted = new Set(near.flatMap(({ outline }) => outline.scripted));
  const prefixes = [...scripted].filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1));
  // A library's own scripts are not read, but it names what they set after itself.
  const urls = near.flatMap(({ outline }) =>
    outline.imports
      .filter(({ kind, isBare, isNeeded }) => kind === 'script' && !isBare && !isNeeded)
      .map(({ url }) => url),
  );
  const libraries = new Set([
    ...suppliedPrefixes,
    ...urls.flatMap((url) => packageNameIn(url)?.match(/[a-z]+/g) ?? []),
  ]);
  const known = once(() => [...properties.names()]);
  const suggestions = new Map<string, string | undefined>();
  const suggest = (name: string): string | undefined => {
    const alike = known().filter((each) => Math.abs(each.length - name.length) <= 3);
    if (!suggestions.has(name))
      suggestions.set(
        name,
        nearestName(
          name.slice(2),
          alike.map((each) => each.slice(2)),
        ),
      );
    return suggestions.get(name) && `--${suggestions.get(name)}`;
  };

  const unknown: UnknownProperty[] = [];
  for (const piece of document.pieces) {
    for (const { value, valueStart } of piece.statements) {
      if (!value.includes('--')) continue;
      for (const match of value.matchAll(/\/\*[^]*?\*\/|"[^"]*"|'[^']*'|(\bvar\(\s*)(--[\w-]+)\s*\)/gi)) {
        const [, lead, name] = match;
        if (!name || name.endsWith('___') || unknown.length >= maxReported || properties.candidates(name).length > 0)
          continue;
        if (
          scripted.has(name) ||
          prefixes.some((prefix) => name.startsWith(prefix)) ||
          libraries.has(name.split('-')[2])
        )
          continue;
        const start = piece.start + valueStart + match.index + lead.length;
        unknown.push({ name, span: [start, start + name.length], suggestion: suggest(name) });
      }
    }
  }
  return unknown;
}
