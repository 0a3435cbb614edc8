// `paths` and `baseUrl` of tsconfig.json and jsconfig.json.
import { parentPath, resolvePath } from '../../../platform/paths';
import { asObject, asStrings, type Json, type Lookups } from './lookups';
import { packagePaths } from './packages';

interface Mapping {
  baseUrl?: string;
  paths?: Json;
  /** Of the file that has `paths`. */
  pathsFolder?: string;
}

const maxConfigs = 32;

async function locate(lookups: Lookups, reference: string, folder: string): Promise<string | undefined> {
  const stems = /^[./]/.test(reference)
    ? [resolvePath(folder, reference)]
    : await packagePaths(lookups, reference, folder, 'script', () => []);
  const spellings = (stem: string): string[] => [stem, `${stem}.json`, `${stem.replace(/\/index$/, '')}/tsconfig.json`];
  for (const path of stems.flatMap(spellings)) if (path.endsWith('.json') && (await lookups.isFile(path))) return path;
  return undefined;
}

/** The first file to set an option wins: the config, what it extends, and then the projects that it refers to. */
async function readMapping(lookups: Lookups, first: string): Promise<Mapping> {
  const mapping: Mapping = {};
  const pending = [first];
  const seen = new Set<string>();
  for (let path = pending.pop(); path && seen.size < maxConfigs; path = pending.pop()) {
    if (seen.has(path)) continue;
    seen.add(path);
    const folder = parentPath(path);
    const config = (await lookups.json(path)) ?? {};
    const { baseUrl, paths } = asObject(config.compilerOptions);
    if (typeof baseUrl === 'string') mapping.baseUrl ??= resolvePath(folder, baseUrl);
    if (paths && !mapping.paths) Object.assign(mapping, { paths: asObject(paths), pathsFolder: folder });
    const referred = [config.references].flat().flatMap((each) => asStrings(asObject(each).path));
    for (const reference of [...referred.reverse(), ...asStrings(config.extends)]) {
      const found = await locate(lookups, reference, folder);
      if (found) pending.push(found);
    }
  }
  return mapping;
}

/** Where a specifier may be, the likeliest first. */
export async function mappedPaths(lookups: Lookups, specifier: string, from: string): Promise<string[]> {
  const path = await lookups.nearest(from, ['tsconfig.json', 'jsconfig.json']);
  if (!path) return [];
  const mapping = await lookups.remember(`mapping ${path}`, () => readMapping(lookups, path));
  const { baseUrl, paths = {}, pathsFolder = '' } = mapping;
  const matches = Object.keys(paths).flatMap((pattern) => {
    const [head, tail] = pattern.split('*') as [string, string?];
    const fits = tail === undefined ? specifier === head : specifier.startsWith(head) && specifier.endsWith(tail);
    return fits ? { pattern, head, middle: specifier.slice(head.length, specifier.length - (tail?.length ?? 0)) } : [];
  });
  const best = matches.sort((a, b) => b.head.length - a.head.length).at(0);
  const targets = asStrings(best && paths[best.pattern]).map((target) =>
    target.replace('*', () => best!.middle).replace('${configDir}', () => parentPath(path)),
  );
  const direct = baseUrl ? [resolvePath(baseUrl, specifier)] : [];
  return [...targets.map((target) => resolvePath(baseUrl ?? pathsFolder, target)), ...direct];
}
