// Which files a build starts from.
import { baseName, parentPath, relativePath, resolvePath } from '../../../platform/paths';
import { perObject } from '../../../shared/core/per-stamp';
import { reachedFrom } from '../../../shared/core/search';
import type { Import } from '../syntax/outline';
import type { ProjectFile } from './project-file';
import type { Scope } from './scope';

const sideline = /[./](?:tests?|specs?|stories|__tests__|examples?|docs?|fixtures)[./]/i;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf('/', length - 1);
}

/** Such as a test or an example, as seen from another file. */
export const isSideline = (path: string, from: string): boolean => sideline.test(path.slice(sharedLength(path, from)));

/** The likeliest to matter to a file first. */
export function byRelevance(
  to: Pick<ProjectFile, 'path' | 'packageRoot'>,
  files: readonly ProjectFile[],
): ProjectFile[] {
  const scored = files.map((file) => {
    const shared = sharedLength(file.path, to.path);
    const merits = [!isSideline(file.path, to.path), file.packageRoot === to.packageRoot, file.outline.isPage];
    return { file, score: merits.reduce((sum, merit) => 2 * sum + Number(merit), 0) * 1e5 + shared };
  });
  return scored
    .sort(
      (a, b) => b.score - a.score || a.file.path.length - b.file.path.length || (a.file.path < b.file.path ? -1 : 1),
    )
    .map(({ file }) => file);
}

/** A file, and all that import it through any number of such imports. */
export function filesReaching(scope: Scope, file: ProjectFile, follows?: (request: Import) => boolean): ProjectFile[] {
  return [...reachedFrom([file], (each) => scope.importersOf(each.path, follows))];
}

/** For each Less import with a variable in its address: the folder before the first, and the text after the last. */
const interpolatedImportsIn = perObject((scope: Scope) =>
  [...scope.files.values()].flatMap((importer) =>
    importer.outline.imports
      .filter(({ kind, url }) => kind === 'less' && url.includes('@{'))
      .map(({ url }) => {
        const head = url.slice(0, url.lastIndexOf('/', url.indexOf('@{')) + 1);
        const folder = head.startsWith('.') ? resolvePath(parentPath(importer.path), head) : undefined;
        const tail = url.slice(url.lastIndexOf('}') + 1).replace(/^.*\.\//, '/');
        return { importer, folder, ending: tail.endsWith('.less') ? tail : `${tail}.less` };
      }),
  ),
);

/** The files with an import such as `@import "./@{name}.less"` that may come out as this one. */
export function interpolatedImportersOf(scope: Scope, { path }: ProjectFile): ProjectFile[] {
  return interpolatedImportsIn(scope)
    .filter(({ folder, ending }) => path.endsWith(ending) && (!folder || relativePath(folder, path) !== undefined))
    .map(({ importer }) => importer);
}

/** The files that reach this one and that nothing imports; the file itself if there is none. */
export function entriesOf(scope: Scope, file: ProjectFile, follows?: (request: Import) => boolean): ProjectFile[] {
  const tops = filesReaching(scope, file, follows).filter((each) => scope.importersOf(each.path, follows).length === 0);
  // A Sass partial that nothing imports is left over, and is no build.
  const built = tops.filter(({ path }) => !/^_.*\.s[ac]ss$/.test(baseName(path)));
  return byRelevance(file, [built, tops].find((files) => files.length > 0) ?? [file]);
}
