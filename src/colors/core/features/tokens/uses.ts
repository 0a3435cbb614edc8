// How often each custom property is used: in a `var()`, or through a class.
import { overdue, rest } from '../../../../platform/pace';
import { getOrAdd } from '../../../../shared/core/multimap';
import { ReferenceResolver } from '../../evaluate/references/resolver';
import { filesReaching } from '../../project/entries';
import type { Answer, Gap } from '../../project/gaps';
import { withFiles } from '../../project/modules';
import type { Scope } from '../../project/scope';
import type { Context } from '../../resolve/context';
import { hasTailwind } from '../../resolve/tailwind/setups';
import { propertiesIn } from '../../resolve/tailwind/utility';
import type { ColorDocument } from '../../syntax/document';
import { jsonLanguages, languageOf } from '../../syntax/model/languages';
import { classesOf } from '../../syntax/references';
import type { TokenTable } from './token-table';

/** By package root, and then by name. */
export type UseCounts = Map<string, Map<string, number>>;

async function usesIn(context: Context, document: ColorDocument): Promise<string[]> {
  const resolver = new ReferenceResolver(context, document.path);
  const classes = hasTailwind(context.scope) ? classesOf(document).filter(({ text }) => !text.includes('var(')) : [];
  const values = await withFiles(() => classes.map((each) => resolver.classValue(each)));
  const code = document.isStylesheet ? document.text.replace(/\/\*[^]*?\*\//g, '') : document.text;
  return [...propertiesIn(code), ...values.flatMap((value) => [...new Set(value?.properties)])];
}

/** `context` is any in the scope of the whole workspace. */
export async function countUses(context: Context, signal: AbortSignal): Promise<Answer<UseCounts>> {
  const { scope, project } = context;
  const counts: UseCounts = new Map();
  const gaps: Gap[] = [];
  const sources = [...scope.files.keys()].filter(
    (path) => scope.listing.hasSource(path) && !jsonLanguages.has(languageOf(path)),
  );
  for (const path of [...sources, ...scope.listing.templatesIn()]) {
    if (overdue()) await rest();
    signal.throwIfAborted();
    const document = await project.textAt(path, gaps);
    const inPackage = getOrAdd(counts, scope.listing.rootOf(path), () => new Map<string, number>());
    for (const name of document ? await usesIn(context, document) : [])
      inPackage.set(name, (inPackage.get(name) ?? 0) + 1);
  }
  return { value: counts, gaps };
}

/** In the table's own package, those that define its tokens, and those that import the definitions. */
export function usesFor(
  { tokens, packageRoot }: TokenTable,
  scope: Scope,
  counts: UseCounts,
): (name: string) => number {
  const paths = new Set(tokens.flatMap(({ values }) => values.flatMap((value) => value?.definition.path ?? [])));
  const files = [...paths].flatMap((path) => scope.files.get(path) ?? []);
  const roots = new Set([
    packageRoot,
    ...files.flatMap((file) => filesReaching(scope, file).map((each) => each.packageRoot)),
  ]);
  return (name) => [...roots].reduce((sum, root) => sum + (counts.get(root)?.get(name) ?? 0), 0);
}
