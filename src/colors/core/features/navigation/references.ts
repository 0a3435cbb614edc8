// Find references, for a custom property and for the token of a class.
import { inBatches } from '../../../../platform/pace';
import { ReferenceResolver } from '../../evaluate/references/resolver';
import type { ClassValue } from '../../evaluate/references/tailwind';
import { appOf } from '../../project/app';
import { filesReaching } from '../../project/entries';
import type { Answer, Gap } from '../../project/gaps';
import { withFiles } from '../../project/modules';
import { isInPackage } from '../../project/packages';
import type { ProjectFile } from '../../project/project-file';
import type { Context } from '../../resolve/context';
import { hasTailwind } from '../../resolve/tailwind/setups';
import type { ColorDocument } from '../../syntax/document';
import { builtInLanguages } from '../../syntax/model/languages';
import { locationOf, type Location, type Span } from '../../syntax/model/source';
import { classesOf } from '../../syntax/references';
import { mentionsOf } from '../mentions/mentions';

/** A custom property, or what the classes of one token have in common. */
export interface Sought {
  readonly property?: string;
  readonly isUse: (value: ClassValue) => boolean;
}

export const usesOfProperty = (property: string): Sought => ({
  property,
  isUse: ({ properties }) => properties.includes(property),
});

/** A color that is built into Tailwind has no token, and is known by its value. */
export function usesOfToken({ token, css }: ClassValue): Sought {
  if (token?.name.startsWith('--')) return usesOfProperty(token.name);
  if (!token) return { isUse: (other) => !other.token && other.css.includes(/#\w+/.exec(css)?.[0] ?? css) };
  return {
    isUse: (other) => other.token?.offset === token.offset && other.token.document.path === token.document.path,
  };
}

async function referencesIn(
  context: Context,
  document: ColorDocument,
  { property, isUse }: Sought,
): Promise<Location[]> {
  const { path } = document;
  const mentions = property === undefined ? [] : mentionsOf(document, property).filter(({ doubt }) => !doubt);
  const isLeftToEditor = path === context.document.path && builtInLanguages.has(document.language);
  const spans: Span[] = isLeftToEditor ? [] : mentions.map(({ span }) => span);
  const resolver = new ReferenceResolver(context, path);
  // "bg-(--ink)" is a mention already.
  const classes = hasTailwind(context.scope) ? classesOf(document).filter(({ text }) => !text.includes('--')) : [];
  const values = await withFiles(() => classes.map((each) => resolver.classValue(each)));
  for (const [i, { start, end }] of classes.entries()) if (values[i] && isUse(values[i])) spans.push([start, end]);
  return spans.map(([start, end]) => locationOf({ document, offset: start, length: end - start }));
}

/** In the app and its package, and in every other package that imports a file with the name. */
export async function findReferences(asker: Context, sought: Sought): Promise<Answer<Location[]>> {
  const { project, document, look } = asker;
  const scope = await project.scopeOf(document.path, 'workspace');
  const context = project.contextOf(scope, document, look);
  const { entryNumbers } = appOf(scope, document.path);
  const roots = new Set([scope.files.get(document.path)?.packageRoot]);
  // Classes also stand in files that import no styles, such as Ruby's.
  const templates = hasTailwind(scope) ? scope.listing.templatesIn() : [];
  const paths = [...new Set([...scope.files.keys(), ...templates])];
  const found = new Map<string, Location[]>();
  const gaps: Gap[] = [];

  async function search(path: string): Promise<void> {
    const loaded = await project.textAt(path, gaps);
    found.set(path, loaded ? await referencesIn(context, loaded, sought) : []);
  }
  const isNear = (path: string): boolean =>
    entryNumbers.has(path) || (roots.has(scope.listing.rootOf(path)) && !isInPackage(path));
  const unsearched = (): string[] => paths.filter((path) => !found.has(path) && isNear(path));
  for (let pending = unsearched(); pending.length > 0; pending = unsearched()) {
    await inBatches(pending, search);
    const holders = pending.filter(
      (path) => !isInPackage(path) && (found.get(path)!.length > 0 || path === document.path),
    );
    for (const file of holders.flatMap((path): ProjectFile | [] => scope.files.get(path) ?? []))
      for (const { packageRoot } of filesReaching(scope, file)) roots.add(packageRoot);
  }
  return { value: [...found.values()].flat(), gaps };
}
