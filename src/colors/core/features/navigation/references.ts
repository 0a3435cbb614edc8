// Find references, and what a rename would touch.
import { Lines } from '../../../../shared/core/lines';
import { baseName } from '../../../../shared/core/paths';
import { filesReaching } from '../../project/entries';
import { isInPackage } from '../../project/packages';
import type { ProjectFile } from '../../project/project';
import { writtenAs } from '../../resolve/cascade/precedence';
import type { Context } from '../../resolve/context';
import { canSpell } from '../../syntax/property-table';
import { hasBuiltInService, type Location } from './definitions';
import { isPropertyName, mentionsIn } from './mentions';

export interface Reference extends Location {
  readonly isCertain: boolean;
}

export type RenamePlan = { readonly references: Reference[] } | { readonly refusal: string };

const filesAtOnce = 32;

async function referencesIn({ project }: Context, file: ProjectFile, name: string): Promise<Reference[]> {
  const text = (file.document ?? (await project.load(file.path)))?.text ?? '';
  if (!text.includes(name)) return [];
  const lines = new Lines(text);
  const mentions = mentionsIn(text).filter((mention) => mention.name === name);
  return mentions.map(({ span, isCertain }) => ({
    path: file.path,
    ...lines.placeOf(span[0]),
    length: name.length,
    isCertain,
  }));
}

/** In the app and its package, and in every other package that imports a file with the name. */
async function findAll(context: Context, name: string): Promise<Map<ProjectFile, Reference[]>> {
  const { project, properties, document } = context;
  const listed = [...project.files.values()].filter(({ path }) => project.lists(path));
  const homes = new Set([project.files.get(document.path)?.home]);
  const found = new Map<ProjectFile, Reference[]>();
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
  const all = [...(await findAll(context, name)).values()].flat().filter(({ isCertain }) => isCertain);
  return all.filter(({ path }) => path !== document.path || !hasBuiltInService(document.language));
}

/** Why the name cannot be changed by changing its text. */
function obstacleToRename({ project, properties }: Context, name: string, newName: string): string | undefined {
  if (!isPropertyName(newName)) return `"${newName}" is no name for a custom property`;
  if (project.isCut) return 'the project is too large to be searched whole';
  const written = properties.candidates(name).map(writtenAs);
  if (written.some((definition) => definition.name !== name)) return 'Sass or Less puts the name together';
  if (written.some(({ statement }) => statement.block.prelude.startsWith('@theme')))
    return "Tailwind's classes are named after it";
  const builder = [...project.files.values()].find(
    ({ outline, path }) =>
      properties.app.pages.has(path) &&
      outline.scripted.some((each) => each.length > 3 && each.endsWith('*') && name.startsWith(each.slice(0, -1))),
  );
  if (builder) return `${baseName(builder.path)} may put the name together`;
  const usesPattern = ({ document }: ProjectFile): boolean =>
    [...(document?.text.matchAll(/var\(\s*(--[\w-]*[#@]\{[^,)]*)/g) ?? [])].some(([, pattern]) =>
      canSpell(pattern, name),
    );
  const user = properties.app.sheets.find(({ file }) => usesPattern(file));
  return user && `${baseName(user.file.path)} may put the name together`;
}

export async function planRename(context: Context, name: string, newName: string): Promise<RenamePlan> {
  const { project, document } = context;
  const obstacle = obstacleToRename(context, name, newName);
  if (obstacle) return { refusal: obstacle };
  const found = await findAll(context, name);
  const isOurs = ({ path }: ProjectFile): boolean =>
    !isInPackage(path) && (project.lists(path) || path === document.path);
  const foreign = [...found.keys()].find((file) => !isOurs(file));
  if (foreign) return { refusal: `it is also in ${baseName(foreign.path)}, which is part of a package or is ignored` };
  const taken = [...(await findAll(context, newName)).values()].flat().find(({ isCertain }) => isCertain);
  return taken
    ? { refusal: `${baseName(taken.path)} has ${newName} already` }
    : { references: [...found.values()].flat() };
}
