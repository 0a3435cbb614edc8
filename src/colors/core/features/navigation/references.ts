// Find references.
import { Lines } from '../../../../shared/core/lines';
import { filesReaching } from '../../project/entries';
import { isInPackage } from '../../project/packages';
import type { ProjectFile } from '../../project/project';
import type { Context } from '../../resolve/context';
import { mentionsOf } from '../mentions/mentions';
import { hasBuiltInService, type Location } from './definitions';

const filesAtOnce = 32;

async function referencesIn({ project }: Context, file: ProjectFile, name: string): Promise<Location[]> {
  const document = file.document ?? (await project.load(file.path));
  if (!document) return [];
  const lines = new Lines(document.text);
  return mentionsOf(document, name)
    .filter(({ doubt }) => !doubt)
    .map(({ span: [start, end] }) => ({ path: file.path, ...lines.placeOf(start), length: end - start }));
}

/** In the app and its package, and in every other package that imports a file with the name. */
async function findAll(context: Context, name: string): Promise<Map<ProjectFile, Location[]>> {
  const { project, properties, document } = context;
  const listed = [...project.files.values()].filter(({ path }) => project.lists(path));
  const homes = new Set([project.files.get(document.path)?.home]);
  const found = new Map<ProjectFile, Location[]>();
  const isNear = ({ path, home }: ProjectFile): boolean =>
    properties.app.pages.has(path) || (homes.has(home) && project.lists(path));
  let pending = [...project.files.values()].filter(isNear);
  while (pending.length > 0) {
    for (let start = 0; start < pending.length; start += filesAtOnce) {
      const batch = pending.slice(start, start + filesAtOnce);
      await Promise.all(batch.map(async (file) => found.set(file, await referencesIn(context, file, name))));
    }
    const shared = pending.filter((file) => found.get(file)!.length > 0 && !isInPackage(file.path));
    for (const file of shared) for (const { home } of filesReaching(project, file).keys()) homes.add(home);
    pending = listed.filter((file) => homes.has(file.home) && !found.has(file));
  }
  return new Map([...found].filter(([, references]) => references.length > 0));
}

export async function findReferences(context: Context, name: string): Promise<Location[]> {
  const { document } = context;
  const all = [...(await findAll(context, name)).values()].flat();
  return all.filter(({ path }) => path !== document.path || !hasBuiltInService(document.language));
}
