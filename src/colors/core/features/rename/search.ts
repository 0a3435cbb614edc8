// Reads files for one rename: what each says about the two names, and what it loads.
import { inBatches } from '../../../../platform/pace';
import { Lines } from '../../../../shared/core/lines';
import { baseName, foldersUp, parentPath, relativePath, resolvePath } from '../../../../platform/paths';
import { Listing } from '../../project/listing';
import { Lookups } from '../../project/lookups';
import { isInPackage } from '../../project/packages';
import type { Project } from '../../project/project';
import type { Request, Resolver } from '../../project/resolver';
import { ColorDocument } from '../../syntax/document';
import { isSource, languageOf, scriptLanguages } from '../../syntax/model/languages';
import { outlineOf, scriptImports, type Import } from '../../syntax/outline';
import { scriptDialectOf } from '../../syntax/script/parser';
import { textOrGap, type Gap, type SearchedDisk } from '../../project/gaps';
import type { NamedText } from '../mentions/passages';
import { findingsIn, type Findings, type Names } from './findings';

export interface Load extends Request {
  /** Undefined if it is not found, or is a library's script, which is looked for later. */
  readonly target: string | undefined;
  /** It is a stylesheet or a Tailwind plugin, so something is missing if it is not found. */
  readonly isNeeded: boolean;
  readonly isPlugin?: boolean;
}

export interface SearchedFile {
  readonly path: string;
  /** The folder of its package; '' outside the workspace. */
  readonly home: string;
  readonly findings: Findings | undefined;
  readonly loads: readonly Load[];
  /** Why it could not be read. */
  readonly gap?: Gap;
}

const pluginRule = /^[ \t]*@(?:plugin|config)\s+["']([^"'\n]+)["']|(?<=;\s*)@(?:plugin|config)\s+["']([^"'\n]+)["']/gm;

/** For a file that the import graph does not hold. A template of any kind is read as HTML. */
function importsIn({ path, text, language }: NamedText): readonly Import[] {
  if (scriptLanguages.has(language)) return scriptImports(text, 0, scriptDialectOf(path));
  if (language === 'mdx') return scriptImports(text.replace(/^```[^]*?^```/gm, ''), 0);
  const isTemplate = language !== 'markdown' && /<link\s[^<>]*stylesheet|<style/i.test(text);
  if (!isSource(path, language) && !isTemplate) return [];
  return outlineOf(new ColorDocument(path, isSource(path, language) ? language : 'html', text)).imports;
}

export class Search {
  readonly files = new Map<string, SearchedFile>();
  readonly lookups: Lookups;
  /** It also finds ignored scripts, and those of installed packages. */
  readonly libraryResolver: Resolver;
  private readonly resolver: Resolver;

  constructor(
    private readonly project: Project,
    private readonly disk: SearchedDisk,
    /** The files that git does not ignore. */
    readonly listed: ReadonlySet<string>,
    private readonly open: ReadonlyMap<string, ColorDocument>,
    readonly names: Names,
  ) {
    const stamps = new Map([...listed].map((path) => [path, '']));
    this.lookups = new Lookups(disk, new Listing(() => Promise.resolve({ stamps, unlisted: [] }), new Map([['', '']])));
    this.resolver = project.resolver.over(this.lookups, false);
    this.libraryResolver = project.resolver.over(this.lookups, true);
  }

  async read(paths: readonly string[]): Promise<SearchedFile[]> {
    return inBatches(paths, async (path) => {
      const file = this.files.get(path) ?? (await this.search(path));
      this.files.set(path, file);
      return file;
    });
  }

  /** A file's path as messages give it. */
  nameOf(path: string): string {
    const folder = this.resolver.folderOf(path);
    return (folder && relativePath(folder.path, path)) ?? baseName(path);
  }

  /** The line on which a file first has a text. */
  async lineOf(path: string, part: string): Promise<number | undefined> {
    const text = await this.textOf(path);
    return typeof text === 'string' && text.includes(part)
      ? new Lines(text).placeOf(text.indexOf(part)).line
      : undefined;
  }

  /** A listed file may be imported through a link, under another path. */
  async listedPathOf(path: string | undefined): Promise<string | undefined> {
    if (path === undefined || this.listed.has(path) || isInPackage(path)) return path;
    const real = await this.disk.realPath(path);
    // The workspace's own path may go through a link too.
    for (const above of real === path ? [] : foldersUp(parentPath(path))) {
      const below = relativePath(await this.disk.realPath(above), real);
      if (below !== undefined && this.listed.has(resolvePath(above, below))) return resolvePath(above, below);
    }
    return path;
  }

  async textOf(path: string): Promise<string | Gap | undefined> {
    return this.open.get(path)?.text ?? textOrGap(this.disk, path);
  }

  private async search(path: string): Promise<SearchedFile> {
    const [text, home] = await Promise.all([this.textOf(path), this.resolver.packageOf(path)]);
    if (typeof text !== 'string') return { path, home, findings: undefined, loads: [], gap: text };
    const source = { path, text, language: this.open.get(path)?.language ?? languageOf(path) };
    return { path, home, findings: findingsIn(source, this.names), loads: await this.loadsOf(source) };
  }

  private async loadsOf(source: NamedText): Promise<Load[]> {
    const { path, text } = source;
    const known = this.project.known(path);
    const isCurrent = known?.size === text.length;
    const imports = isCurrent ? known.outline.imports : importsIn(source);
    const loads = await Promise.all(
      imports.map(async ({ url, kind, isBare, isNeeded }): Promise<Load> => {
        const target = await this.listedPathOf(await this.resolver.resolve({ url, kind, isBare }, path));
        const bringsStyles = target ? isNeeded : await this.resolver.isNeeded({ url, kind, isBare, isNeeded }, path);
        const isScript = kind === 'script' && /\.[cm]?[jt]sx?(?:\?|$)/.test(url);
        return { url, kind, isBare, target, isNeeded: bringsStyles && !isScript };
      }),
    );
    for (const { url, target } of known?.added ?? []) loads.push({ url, kind: 'css', target, isNeeded: true });
    if (known?.outline.loadsUnnamed || (!known && text.includes('@plugin') && isSource(path)))
      for (const [, first, later] of text.matchAll(pluginRule))
        loads.push({ url: first ?? later, kind: 'script', target: undefined, isNeeded: true, isPlugin: true });
    return loads;
  }
}
