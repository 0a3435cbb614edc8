// Find references.
import { Lines } from '../../../../shared/core/lines';
import { appOf } from '../../project/app';
import { filesReaching } from '../../project/entries';
import type { Answer } from '../../project/gaps';
import { isInPackage } from '../../project/packages';
import type { Project } from '../../project/project';
import type { ProjectFile } from '../../project/project-file';
import type { ColorDocument } from '../../syntax/document';
import { mentionsOf } from '../mentions/mentions';
import { hasBuiltInService, type Location } from './definitions';

const filesAtOnce = 32;

async function referencesIn(project: Project, file: ProjectFile, name: string): Promise<Location[]> {
  const document = file.document ?? (await project.load(file.path));
  if (!document) return [];
  const lines = new Lines(document.text);
  return mentionsOf(document, name)
    .filter(({ doubt }) => !doubt)
    .map(({ span: [start, end] }) => ({ path: file.path, ...lines.placeOf(start), length: end - start }));
}

/** In the app and its package, and in every other package that imports a file with the name. */
export async function findReferences(
  project: Project,
  document: ColorDocument,
  name: string,
): Promise<Answer<Location[]>> {
  const scope = await project.scopeOf(document.path, 'workspace');
  const { entryNumbers } = appOf(scope, document.path);
  const roots = new Set([scope.files.get(document.path)?.packageRoot]);
  const found = new Map<ProjectFile, Location[]>();
  const isNear = ({ path, packageRoot }: ProjectFile): boolean =>
    entryNumbers.has(path) || (roots.has(packageRoot) && scope.lists(path));
  const unsearched = (): ProjectFile[] => [...scope.files.values()].filter((file) => isNear(file) && !found.has(file));
  for (let pending = unsearched(); pending.length > 0; pending = unsearched()) {
    for (let start = 0; start < pending.length; start += filesAtOnce) {
      const batch = pending.slice(start, start + filesAtOnce);
      await Promise.all(batch.map(async (file) => found.set(file, await referencesIn(project, file, name))));
    }
    const shared = pending.filter((file) => found.get(file)!.length > 0 && !isInPackage(file.path));
    for (const file of shared) for (const { packageRoot } of filesReaching(scope, file).keys()) roots.add(packageRoot);
  }
  const isNew = ({ path }: Location): boolean => path !== document.path || !hasBuiltInService(document.language);
  return { value: [...found.values()].flat().filter(isNew), gaps: [...found.keys()].flatMap(({ gap }) => gap ?? []) };
}
