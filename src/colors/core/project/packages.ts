// Finds the files that a package's name stands for.
import { exports as exportsOf, imports as importsOf } from 'resolve.exports';
import { foldersUp, parentPath, relativePath, resolvePath } from '../../../platform/paths';
import { isSource } from '../syntax/model/languages';
import type { ImportKind } from '../syntax/outline';
import { manifestOf } from './listing';
import { asObject, asStrings, type Json, type Lookups } from './lookups';

/** Each is both a condition of `exports` and a field of the manifest, the likeliest first. */
const entryNames: Record<ImportKind, string[]> = {
  css: ['style'],
  link: ['style'],
  sass: ['sass', 'style'],
  less: ['less', 'style'],
  script: ['source', 'module', 'main', 'style'],
};

export const isInPackage = (path: string): boolean => path.includes('/node_modules/');

export const packageNameIn = (specifier: string): string | undefined =>
  /^(?:@[^/]+\/)?[^./@#$~][^/]*/.exec(specifier)?.[0];

/** Those of all packages. With `from`, only of the ones that lie right in a workspace folder or in a package around it. */
async function manifestsIn({ listed }: Lookups, from?: string): Promise<string[]> {
  await listed.load(from && manifestOf(from));
  const isNear = (root: string): boolean =>
    from === undefined ||
    listed.isOutermost(listed.rootOf(root)) ||
    relativePath(listed.rootOf(root), from) !== undefined;
  return listed.roots
    .filter(isNear)
    .map(manifestOf)
    .filter((path) => listed.has(path));
}

/** The workspace's own packages, by name. */
export function workspacePackages({ shared: lookups }: Lookups, from?: string): Promise<Map<unknown, string>> {
  return lookups.remember(`workspaces ${from}`, async () => {
    const manifests = await manifestsIn(lookups, from);
    // Of two with one name, the last stays, and the deeper one is more likely a copy or a fixture.
    manifests.sort().sort((a, b) => b.length - a.length);
    const named = manifests.map(async (path) => [(await lookups.json(path))?.name, parentPath(path)] as const);
    return new Map(await Promise.all(named));
  });
}

/** Most names that a script imports are those of libraries, and for those the whole workspace is not listed. */
export function isWorkspacePackage(lookups: Lookups, name: string, root: string): Promise<boolean> {
  return lookups.remember(`own ${name} ${root}`, async () => {
    const near = await workspacePackages(lookups, root);
    if (near.has(name) || !root) return near.has(name);
    const installed = await installedFolder(lookups, name, root);
    const version = String(dependencyIn(await lookups.json(manifestOf(root)), name));
    const sharesScope = (other: unknown): boolean => name.startsWith('@') && String(other).startsWith(parentPath(name));
    const mayBeOwn = installed
      ? !isInPackage(installed)
      : /^(?:workspace:|file:|link:|\*$)/.test(version) || [...near.keys()].some(sharesScope);
    return mayBeOwn && (await workspacePackages(lookups)).has(name);
  });
}

export function anyManifestMentions({ shared: lookups }: Lookups, name: string): Promise<boolean> {
  return lookups.remember(`mentions ${name}`, async () => {
    const texts = await Promise.all((await manifestsIn(lookups)).map((path) => lookups.text(path)));
    return texts.some((text) => text?.includes(`"${name}"`));
  });
}

const dependencyIn = (manifest: Json | undefined, name: string): unknown =>
  asObject(manifest?.dependencies)[name] ?? asObject(manifest?.devDependencies)[name];

/** With links followed. */
async function installedFolder(lookups: Lookups, name: string, from: string): Promise<string | undefined> {
  for (const above of foldersUp(from)) {
    const folder = resolvePath(above, `node_modules/${name}`);
    if (await lookups.isFile(manifestOf(folder))) return lookups.behindLinks(folder);
  }
  return undefined;
}

export function packageFolder(lookups: Lookups, name: string, from: string): Promise<string | undefined> {
  return lookups.remember(`package ${name} ${from}`, async () => {
    const installed = await installedFolder(lookups, name, from);
    if (installed) return installed;
    await lookups.listed.load(manifestOf(from));
    const near = await workspacePackages(lookups, lookups.listed.rootOf(manifestOf(from)));
    return near.get(name) ?? (await workspacePackages(lookups)).get(name);
  });
}

function mapped(map: typeof exportsOf | typeof importsOf, manifest: Json, subpath: string, kind: ImportKind): string[] {
  const attempts = [...entryNames[kind].map((name) => [name]), ['import', 'browser']];
  return (kind === 'script' ? attempts.toReversed() : attempts).flatMap((conditions) => {
    try {
      return map(manifest, subpath, { conditions, unsafe: true }) ?? [];
    } catch {
      // The library throws for a path that is not exported.
      return [];
    }
  });
}

/** Where `name/subpath` may be, the likeliest first. `spellings` gives the ways that a subpath can be written. */
export async function packagePaths(
  lookups: Lookups,
  specifier: string,
  from: string,
  kind: ImportKind,
  spellings: (subpath: string) => string[],
): Promise<string[]> {
  const name = packageNameIn(specifier);
  if (!name) return [];
  const folder = await packageFolder(lookups, name, from);
  if (!folder) return foldersUp(from).map((above) => resolvePath(above, `node_modules/${specifier}`));
  const manifest = (await lookups.json(manifestOf(folder))) ?? {};
  const subpath = `.${specifier.slice(name.length)}`;
  const exported = [subpath, ...spellings(subpath)].flatMap((each) => mapped(exportsOf, manifest, each, kind));
  const fields = [...entryNames[kind], 'main'].flatMap((field) => asStrings(manifest[field]));
  return [...exported, ...(subpath === '.' ? [...fields, 'index'] : [subpath])].map((path) =>
    resolvePath(folder, path),
  );
}

const moduleExtensions = ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts', 'json', 'tsx', 'jsx'];

/** As Node finds it for a configuration file, which knows no aliases. */
export async function findModule(lookups: Lookups, url: string, from: string): Promise<string | undefined> {
  const isPath = /^\.\.?(?:\/|$)|^\w[\w+.-]+:\/\//.test(url);
  const places = isPath ? [resolvePath(from, url)] : await packagePaths(lookups, url, from, 'script', () => []);
  for (const place of places) {
    const stems = [place.replace(/\.[cm]?jsx?$/, ''), `${place}/index`];
    const paths = [place, ...stems.flatMap((stem) => moduleExtensions.map((extension) => `${stem}.${extension}`))];
    for (const path of paths) if (isSource(path) && (await lookups.isFile(path))) return path;
  }
  return undefined;
}

export type Version = readonly [major: number, minor: number];

/** As it is installed, or else the newest that the nearest manifest with the package allows. */
export async function versionOf(lookups: Lookups, name: string, from: string): Promise<Version | undefined> {
  const folder = await packageFolder(lookups, name, from);
  let version = folder && (await lookups.json(manifestOf(folder)))?.version;
  for (const above of foldersUp(from)) {
    if (typeof version === 'string') break;
    version = dependencyIn(await lookups.json(manifestOf(above)), name);
  }
  const [, caret, major, minor] = /^(\^?)\D*(\d+)(?:\.(\d+))?/.exec(asStrings(version)[0] ?? '') ?? [];
  return major ? [Number(major), caret ? Infinity : Number(minor ?? Infinity)] : undefined;
}

/** Where `#name` may be, by the `imports` of the nearest manifest. */
export async function privatePaths(
  lookups: Lookups,
  specifier: string,
  from: string,
  kind: ImportKind,
): Promise<string[]> {
  const path = await lookups.nearest(from, ['package.json']);
  if (!path) return [];
  const targets = mapped(importsOf, (await lookups.json(path)) ?? {}, specifier, kind);
  return targets.map((target) => resolvePath(parentPath(path), target));
}
