// The reasons to refuse a rename. Each is a clause that follows "because".
import { baseName } from '../../../../platform/paths';
import { isInPackage, packageNameIn } from '../../project/packages';

import type { Hit, PlacedBuilder } from './findings';
import { isTooling, type Loaded } from './loaded';
import type { Search, SearchedFile } from './search';

const placeOf = (search: Search, { path, line }: { path: string; line: number }): string =>
  `${search.nameOf(path)}:${line}`;

const packageOf = (path: string): string | undefined => packageNameIn(path.split('/node_modules/').at(-1)!);

/** Whether something may depend on it, and it is surely the property. */
const isBinding = ({ role, doubt }: Hit): boolean => role !== 'remark' && !doubt;

/** For a hit in a file that is not ours to change. */
function foreignObstacle(search: Search, { path }: Hit, { plugins }: Loaded): string {
  if (!isInPackage(path))
    return `it is also in ${search.nameOf(path)}, which is imported, but is ignored or outside the workspace`;
  return plugins.has(path)
    ? `the classes of the Tailwind plugin ${packageOf(path)} depend on it`
    : `the installed package ${packageOf(path)} has it too, in node_modules/${path.split('/node_modules/').at(-1)}`;
}

/** A library that builds any name, as most do that write styles, is handed ours in full. */
export const buildersIn = ({ path, findings }: SearchedFile): PlacedBuilder[] =>
  (findings?.builders ?? []).filter(({ parts }) => !(parts[0] === '--' && isInPackage(path)));

function builderObstacle(search: Search, files: readonly SearchedFile[]): string | undefined {
  const builders = files
    .filter((file) => !isTest(file))
    .flatMap(buildersIn)
    .filter(({ evidence }) => evidence === 'plain');
  const ofOld = builders.find(({ needsOldName }) => needsOldName);
  if (ofOld) return `${placeOf(search, ofOld)} puts names together, and may depend on this one`;
  return builders.length > 0
    ? `${placeOf(search, builders[0])} puts names together, and may build ${search.names.to} too`
    : undefined;
}

const usesTailwind = ({ path, loads }: SearchedFile): boolean =>
  baseName(path).startsWith('tailwind.config.') || loads.some(({ url }) => packageNameIn(url) === 'tailwindcss');

/** `own` are the hits that the rename would change. */
export function obstacleIn(
  search: Search,
  loaded: Loaded,
  own: readonly Hit[],
  isForeign: (path: string) => boolean,
): string | undefined {
  const { files } = loaded;
  const { names } = search;
  if (own.some(({ tailwindRule }) => tailwindRule === 'plugin'))
    return 'it is a setting of a Tailwind plugin, whose classes depend on it';
  const foreign = files.flatMap(({ path, findings }) => (isForeign(path) && findings?.hits.find(isBinding)) || []);
  if (foreign.length > 0) return foreignObstacle(search, foreign[0], loaded);
  if (own.some(({ tailwindRule }) => tailwindRule === 'theme')) return "Tailwind's classes are named after it";
  const rival = files.flatMap(({ findings }) => findings?.rivals.find(isBinding) ?? []).at(0);
  if (rival) return `${placeOf(search, rival)} has ${names.to} already`;
  if ([names.from, names.to].some((name) => name.startsWith('--tw-')) && files.some(usesTailwind))
    return 'Tailwind generates the names that start with --tw-';
  return builderObstacle(search, files);
}

/** A test that builds a name may fail after the rename, but the app does not. */
export const isTest = (file: SearchedFile): boolean =>
  isTooling(file) && /test|spec|e2e|cypress/i.test(file.path.slice(file.home.length));
