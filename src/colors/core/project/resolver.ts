// Finds the file that an import names, as bundlers and compilers do.
import { baseName, childPath, extensionOf, parentPath, relativePath, resolvePath } from '../../../platform/paths';
import { isSource, isStylesheet } from '../syntax/model/languages';
import type { Import, ImportKind } from '../syntax/outline';
import { isRemote } from '../syntax/styles/import-rules';
import { buildSettings, type BuildSettings } from './build-settings';
import type { Configuration } from './configuration';
import type { Lookups } from './lookups';
import { isInPackage, isWorkspacePackage, packageNameIn, packagePaths, privatePaths } from './packages';
import { mappedPaths, tsProjectOf, type TsProject } from './tsconfig';

/** The user's settings for one workspace folder. */
export interface FolderSettings {
  readonly path: string;
  readonly stylesheets: readonly string[];
  readonly loadPaths: readonly string[];
  /** A selector for each name. */
  readonly themes?: Readonly<Record<string, string>>;
  /** The engine reads it, and adds it to the other members. */
  readonly configuration?: Configuration;
}

/** The innermost workspace folder that holds a path. */
export function folderAround(folders: readonly FolderSettings[], path: string): FolderSettings | undefined {
  const around = folders.filter((folder) => relativePath(folder.path, path) !== undefined);
  return around.sort((a, b) => b.path.length - a.path.length).at(0);
}

export type Request = Pick<Import, 'url' | 'kind' | 'isBare'>;

const scriptExtensions = ['ts', 'tsx', 'js', 'jsx', 'mjs', 'mts', 'vue', 'svelte'];

const isRelative = (url: string): boolean => /^\.\.?(?:\/|$)/.test(url);
const withPartial = (path: string): string[] => [path, childPath(parentPath(path), `_${baseName(path)}`)];

/** The names that a file can have, when an import leaves out its extension or names its folder. */
const spellings: Record<ImportKind, (path: string) => string[]> = {
  link: (path) => [path],
  css: (path) => [path, `${path}.css`, `${path}/index.css`, `${path}.pcss`, `${path}.styl`],
  less: (path) => (/^(?:less|css)$/.test(extensionOf(path)) ? [path] : [`${path}.less`, `${path}/index.less`]),
  sass(path) {
    if (/^(?:s[ac]ss|css)$/.test(extensionOf(path))) return withPartial(path);
    const files = (stem: string): string[] => [`${stem}.scss`, `${stem}.sass`, `${stem}.css`].flatMap(withPartial);
    return [...files(path), ...files(`${path}/index`)];
  },
  script(path) {
    const stems = [path.replace(/\.[cm]?jsx?$/, ''), `${path}/index`];
    return [path, ...stems.flatMap((stem) => scriptExtensions.map((extension) => `${stem}.${extension}`))];
  },
};

export class Resolver {
  constructor(
    readonly lookups: Lookups,
    readonly folders: readonly FolderSettings[],
    private readonly findsAllScripts = false,
  ) {}

  /** One with the same settings. With `findsAllScripts` it also finds ignored scripts and those of installed packages. */
  over(lookups: Lookups, findsAllScripts: boolean): Resolver {
    return new Resolver(lookups, this.folders, findsAllScripts);
  }

  async resolve(request: Request, importer: string): Promise<string | undefined> {
    const from = parentPath(importer);
    const project = await this.projectFor(request, importer);
    const key = `resolve ${this.findsAllScripts} ${request.kind} ${request.isBare} ${request.url} ${from} ${project?.path}`;
    return this.lookups.remember(key, () => this.search(request, from, project));
  }

  /** For an import that is not found: whether it would bring styles, as that of a package that is not built yet. */
  async isNeeded(request: Request & { isNeeded: boolean }, importer: string): Promise<boolean> {
    if (request.isNeeded || !request.isBare) return request.isNeeded;
    const project = await this.projectFor(request, importer);
    for await (const path of this.places(request, parentPath(importer), project)) if (isStylesheet(path)) return true;
    return false;
  }

  /** The nearest folder with a package.json; else the workspace folder, or ''. */
  async packageOf(path: string): Promise<string> {
    const manifest = await this.lookups.nearest(parentPath(path), ['package.json']);
    return manifest ? parentPath(manifest) : (this.folderOf(path)?.path ?? '');
  }

  settingsFor(path: string): Promise<BuildSettings> {
    return buildSettings(this.lookups, parentPath(path));
  }

  /** The stylesheets that settings add to a file's app. */
  async addedTo(path: string): Promise<{ url: string; target: string | undefined }[]> {
    const folder = this.folderOf(path);
    const named = (folder?.stylesheets ?? []).map(async (url) => ({
      url,
      target: await this.resolve({ url, kind: 'css' }, childPath(folder!.path, 'page')),
    }));
    const { stylesheets } = await this.settingsFor(path);
    const built = stylesheets.map(async (url) => ({ url, target: (await this.lookups.isFile(url)) ? url : undefined }));
    return Promise.all([...named, ...built]);
  }

  folderOf(path: string): FolderSettings | undefined {
    return folderAround(this.folders, path);
  }

  /** Two files of one folder may belong to different TypeScript projects. */
  private async projectFor({ url }: Request, importer: string): Promise<TsProject | undefined> {
    return isRelative(url) || isInPackage(importer) ? undefined : tsProjectOf(this.lookups, importer);
  }

  private async search(request: Request, from: string, project: TsProject | undefined): Promise<string | undefined> {
    const url = request.url.replace(/(?!^)[?#].*/, '');
    if (isRemote(url) || /[{}<>]/.test(url)) return undefined;
    const top = this.folderOf(from)?.path ?? from;
    for await (const stem of this.places({ ...request, url }, from, project)) {
      for (const path of spellings[request.kind](stem))
        if (await this.accepts(top, path, request.kind)) return this.lookups.asListed(top, path);
    }
    return undefined;
  }

  /** Scripts are followed inside the workspace only, where the listing knows them. */
  private async accepts(top: string, path: string, kind: ImportKind): Promise<boolean> {
    if (isStylesheet(path)) return this.lookups.isFile(path);
    if (kind !== 'script' || !isSource(path)) return false;
    return this.findsAllScripts ? this.lookups.isFile(path) : this.lookups.isListed(top, path);
  }

  private async *places(
    { url, kind, isBare }: Request,
    from: string,
    project: TsProject | undefined,
  ): AsyncGenerator<string> {
    const { lookups } = this;
    const specifier = url.replace(/^pkg:|^~(?!\/)/, '');
    // A whole URI comes from a path that a configuration has put together.
    if (/^\w[\w+.-]+:\/\//.test(url)) return yield* [resolvePath(from, url)];
    if (isRelative(url) || (kind !== 'script' && specifier === url && !/^[/#]|:/.test(url)))
      yield resolvePath(from, url);
    // Sass and Less try their load paths for "./a" too.
    if (isRelative(url)) return yield* await this.onLoadPaths(url, kind, from);
    if (url.startsWith('/')) return yield* await this.servedPaths(url, from);

    const { aliases } = await buildSettings(lookups, from);
    if (!isInPackage(from)) {
      for (const { name, path } of aliases) {
        const below = relativePath(name, specifier) ?? relativePath(name, url);
        if (below !== undefined) yield resolvePath(path, below);
      }
      if (project) yield* mappedPaths(project, specifier);
    }
    if (url.startsWith('#')) yield* await privatePaths(lookups, url, from, kind);
    yield* await this.onLoadPaths(specifier, kind, from);
    const isLibraryCode = kind === 'script' && !isBare && !isStylesheet(url) && !this.findsAllScripts;
    const name = packageNameIn(specifier) ?? '';
    if (isLibraryCode && !(await isWorkspacePackage(lookups, name, await this.packageOf(childPath(from, 'page')))))
      return;
    yield* await packagePaths(lookups, specifier, from, kind, spellings[kind]);
  }

  private async onLoadPaths(specifier: string, kind: ImportKind, from: string): Promise<string[]> {
    if (kind !== 'sass' && kind !== 'less') return [];
    const { loadPaths } = await buildSettings(this.lookups, from);
    const folder = this.folderOf(from);
    const own = folder?.loadPaths.map((path) => resolvePath(folder.path, path)) ?? [];
    return [...loadPaths, ...own].map((path) => resolvePath(path, specifier));
  }

  /** An address from the root of a site. */
  private async servedPaths(url: string, from: string): Promise<string[]> {
    const root = await this.packageOf(childPath(from, 'page'));
    const roots = root ? [root, `${root}/public`, `${root}/static`, from] : [from];
    return roots.map((each) => resolvePath(each, url.slice(1)));
  }
}
