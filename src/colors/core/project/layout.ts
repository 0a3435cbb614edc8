// The workspace's folders, their settings and their packages.
import { resolvePath } from '../../../platform/paths';
import { configurationOf } from './configuration';
import type { SearchedDisk } from './gaps';
import { Listing, manifestOf, type ListedFiles } from './listing';
import { Lookups } from './lookups';
import { Resolver, type FolderSettings } from './resolver';

export interface ProjectHost extends SearchedDisk {
  folders(): Promise<FolderSettings[]>;
  /** Below a workspace folder, or below a package that was left unlisted. */
  list(top: string): Promise<ListedFiles>;
}

/** After a change to one of these, any import may lead elsewhere. */
export const layoutFile =
  /^(?:tintwood\.config\.json|package\.json|\.?package-lock\.json|pnpm-lock\.yaml|\.modules\.yaml|yarn\.lock|bun\.lockb?)$/;

/** The configuration file adds to the settings. */
async function withConfiguration(lookups: Lookups, folder: FolderSettings): Promise<FolderSettings> {
  const configuration = await configurationOf(lookups, folder.path);
  const fromFile = (path: string): string => resolvePath(configuration.folder, path);
  const isElsewhere = configuration.folder !== folder.path;
  return {
    path: folder.path,
    configuration,
    stylesheets: [
      ...configuration.extraStylesheets.map((url) => (isElsewhere && url.startsWith('.') ? fromFile(url) : url)),
      ...folder.stylesheets,
    ],
    loadPaths: [...configuration.loadPaths.map(fromFile), ...folder.loadPaths],
    themes: { ...configuration.themes, ...folder.themes },
  };
}

/** One whose listing has nothing yet. `roots` has the package root of each folder. */
export function resolverOn(
  host: ProjectHost,
  folders: readonly FolderSettings[],
  roots?: Map<string, string>,
): Resolver {
  return new Resolver(new Lookups(host, new Listing((top) => host.list(top), roots)), folders);
}

/** A resolver for the workspace as it is now, with those packages listed that an older listing has. */
export async function readLayout(host: ProjectHost, old: Listing): Promise<Resolver> {
  const onDisk = resolverOn(host, await host.folders());
  const folders = await Promise.all(onDisk.folders.map((folder) => withConfiguration(onDisk.lookups, folder)));
  const roots = folders.map(async ({ path }) => [path, await onDisk.packageOf(manifestOf(path))] as const);
  const resolver = resolverOn(host, folders, new Map(await Promise.all(roots)));
  // What is still on its way to the old one has to be there to be compared.
  await old.loadAs(old);
  await resolver.lookups.listed.loadAs(old);
  return resolver;
}
