// The import graph, read one package at a time. Each level keeps its result until something that it looked at changes:
// a file its outline, a package where its imports lead, and a scope the files that it holds.
import { once } from '../../../shared/core/once';
import { inBatches } from '../../../platform/pace';
import { baseName, parentPath, relativePath } from '../../../platform/paths';
import { getOrAdd } from '../../../shared/core/multimap';
import { perObject, perStamp } from '../../../shared/core/per-stamp';
import { ColorDocument } from '../syntax/document';
import { isListed, isSource } from '../syntax/model/languages';
import { Guesses } from '../syntax/script/constants/guesses';
import { ConstantReader } from '../syntax/script/constants/reader';
import { defaultConfiguration, type Configuration } from './configuration';
import { FileStore, graphLimits } from './file-store';
import { maxSearchedBytes, type Gap } from './gaps';
import { layoutFile, readLayout, resolverOn, type ProjectHost } from './layout';
import type { Listing } from './listing';
import { Lookups } from './lookups';
import { ModuleFiles } from './modules';
import { findModule, isInPackage } from './packages';
import type { ProjectFile } from './project-file';
import type { PropertyNames } from './property-names';
import type { Request, Resolver } from './resolver';
import { Scope } from './scope';

export interface FileChange {
  readonly path: string;
  /** As `list` would give it. Undefined if the file is gone or ignored. */
  readonly stamp: string | undefined;
}

/** A scope, and what it was made from. With no roots, that is the whole workspace. */
interface KeptScope {
  readonly scope: Scope;
  readonly roots: readonly string[] | undefined;
}

const rememberedIn = perStamp(
  ({ revision }: Project) => revision,
  () => perObject<object, Map<string, unknown>>(() => new Map()),
);

export class Project {
  /** Differs after any change that could alter another file's colors. */
  revision = 0;
  /** The scripts that constants have been read from. */
  readonly modules = new ModuleFiles({
    lookupsFor: async (importer) => (await this.resolverFor(importer)).lookups,
    resolve: async (url, importer) => {
      const resolver = await this.resolverFor(importer);
      const own = isInPackage(importer) ? undefined : await resolver.resolve({ url, kind: 'script' }, importer);
      return own ?? findModule(resolver.lookups, url, parentPath(importer));
    },
    read: async (path) => {
      // The store tells of the next change to a file that it has read.
      await this.store.read(path);
      await this.store.refresh();
      const document = await this.textAt(path, []);
      return document && { path, text: document.text };
    },
  });
  /** It finds package roots, and knows the workspace's packages by name. Valid after `update`. */
  resolver: Resolver;
  private readonly store: FileStore;
  private listingNow: Promise<void> | undefined;
  private mustList = true;
  private isLayoutKnown = false;
  /** By package root. Each knows what it has looked for, found or not. */
  private readonly resolvers = new Map<string, Resolver>();
  private links = new WeakMap<ProjectFile, Promise<void>>();
  private readonly scopes = new Map<string, KeptScope>();
  /** The keys of the scopes that have been made before, so that making them again reads little. */
  private readonly familiar = new Set<string>();
  /** Counts the changes that a scope which is being made may have missed. */
  private reshapes = 0;

  constructor(
    private readonly disk: ProjectHost,
    limits = graphLimits,
  ) {
    this.store = new FileStore(disk, limits, (path) => this.reshaped(path));
    this.resolver = resolverOn(disk, []);
  }

  private get listing(): Listing {
    return this.resolver.lookups.listed;
  }

  /** Keeps what `work` gives until the next change. */
  remember<T>(owner: object, key: string, work: () => T): T {
    return getOrAdd(rememberedIn(this)(owner), key, work) as T;
  }

  /** Valid until the next change. With `isDark`, it guesses what an app decides while it runs. */
  constants(isDark?: boolean): ConstantReader {
    const guesses = isDark === undefined ? undefined : new Guesses(isDark);
    return this.remember(this, `constants ${isDark}`, () => new ConstantReader(this.modules, guesses));
  }

  /** A file that has been read, for whichever scope. */
  known(path: string): ProjectFile | undefined {
    return this.store.files.get(path);
  }

  /** Lets an editor's document stand for its file. */
  open(document: ColorDocument): void {
    this.store.opened.set(document.path, document);
    this.changed(document.path);
  }

  opened(path: string): ColorDocument | undefined {
    return this.store.opened.get(path);
  }

  /** Goes back to the disk. */
  close(path: string): void {
    if (!this.store.opened.delete(path)) return;
    this.changed(path);
    if (!this.listing.hasSource(path)) this.dropScopes((_, key) => key.endsWith(`\0${path}`));
  }

  changed(path: string): void {
    this.modules.forget(path);
    if (this.store.changed(path)) this.revision++;
  }

  /** With `isBroad`, whole folders may have come or gone. With that and no paths, anything may have changed. */
  changedOnDisk(changes: readonly FileChange[], isBroad: boolean): void {
    // A listing that is on its way may be older than these.
    if (isBroad || this.listingNow || this.listing.isLoading) this.mustList = true;
    if (isBroad && changes.length === 0) this.forgetLayout();
    const unlisted = once(() => this.unlistedPaths());
    for (const { path, stamp } of changes) {
      if (layoutFile.test(baseName(path))) this.forgetLayout();
      this.fileChanged(path, isBroad);
      if (isListed(path) && !this.mustList) this.setListed(path, stamp);
      // No listing tells of the ignored files in a folder, and an install may tell of a package's folder alone.
      const mayBeFolder = isBroad || path.includes('/node_modules');
      for (const inside of mayBeFolder ? unlisted() : []) if (inside.startsWith(`${path}/`)) this.changed(inside);
    }
    if (this.mustList && this.familiar.size > 0) this.revision++;
  }

  /** The newest text of any file, in a scope or not. If it cannot be read, it adds to `gaps` why. */
  async textAt(path: string, gaps: Gap[]): Promise<ColorDocument | undefined> {
    const loaded = this.known(path)?.document ?? (await this.store.load(path));
    if (loaded instanceof ColorDocument) return loaded;
    if (loaded) gaps.push(loaded);
    return undefined;
  }

  /** As `textAt`, but it is kept for the answers that follow, and says why there is none. */
  async documentAt(path: string): Promise<ColorDocument | Gap> {
    await this.update();
    const file = await this.store.read(path);
    return file?.document ?? file?.gap ?? (await this.store.load(path)) ?? { path, reason: 'it is absent, or no text' };
  }

  /** The text of a file that is no part of the graph. A change to it counts as one to the project. */
  async watchedText(path: string): Promise<string | undefined> {
    await this.store.read(path);
    return this.opened(path)?.text ?? this.disk.read(path, maxSearchedBytes);
  }

  async configurationFor(path: string): Promise<Configuration> {
    await this.update();
    return this.resolver.folderOf(path)?.configuration ?? defaultConfiguration(parentPath(path));
  }

  /** Every file that the host has listed. */
  async listedPaths(): Promise<string[]> {
    await this.update();
    await this.listing.load();
    return this.listing.pathsIn();
  }

  /** Of any file, also one that is too large for the graph. Undefined if it cannot be searched. */
  propertyNamesIn(path: string): Promise<PropertyNames | undefined> {
    return this.store.propertyNamesIn(path);
  }

  /** It reads no more packages than it has to. */
  async firstWithStyles(): Promise<ProjectFile | undefined> {
    await this.update();
    await this.listing.load();
    for (const root of this.listing.roots.sort()) {
      const source = this.listing.pathsIn([root]).find((path) => isSource(path));
      if (source === undefined) continue;
      const { files } = await this.scopeOf(source, 'package');
      const first = [...files.values()].find((file) => file.document && file.packageRoot === root);
      if (first) return first;
    }
    return undefined;
  }

  /** Finds and reads a file that only a compiler asks for. */
  async include(request: Request, importer: string): Promise<ProjectFile | undefined> {
    const path = await (await this.resolverFor(importer)).resolve(request, importer);
    return path === undefined ? undefined : this.store.read(path);
  }

  async resolverFor(path: string): Promise<Resolver> {
    return getOrAdd(this.resolvers, await this.rootOf(path), () =>
      this.resolver.over(new Lookups(this.disk, this.listing, this.resolver.lookups), false),
    );
  }

  /** Takes in the changes so far. It reads no file that was not read before. */
  async update(): Promise<void> {
    while (this.isOutdated) {
      if (this.mustList) this.listingNow ??= this.list().finally(() => (this.listingNow = undefined));
      await this.listingNow;
      await this.store.refresh();
    }
  }

  /** If so, `scopeOf` has little to read. */
  wasRead(path: string, reach: 'package' | 'workspace'): boolean {
    return this.familiar.has(this.keyOf(this.rootsFor(path, reach), undefined));
  }

  /** A file's package with the packages around it, or the whole workspace. The file is in it, also if it is not listed. */
  async scopeOf(path: string | undefined, reach: 'package' | 'workspace'): Promise<Scope> {
    for (;;) {
      await this.update();
      const { reshapes, listing } = this;
      await listing.load(reach === 'package' ? path : undefined);
      if (reshapes !== this.reshapes || this.isOutdated) continue;
      const roots = this.rootsFor(path, reach);
      const unlisted = path === undefined || this.listing.hasSource(path) ? undefined : path;
      const key = this.keyOf(roots, unlisted);
      const kept = this.scopes.get(key);
      if (kept) return kept.scope;
      const paths = listing.pathsIn(roots).filter((each) => isSource(each));
      const files = await this.withImports(unlisted === undefined ? paths : [unlisted, ...paths]);
      this.familiar.add(this.keyOf(roots, undefined));
      if (reshapes === this.reshapes)
        this.scopes.set(key, { scope: new Scope(files, listing, this.resolver.folders, !roots), roots });
    }
  }

  private get isOutdated(): boolean {
    return this.mustList || this.listingNow !== undefined || this.store.outdatedCount > 0;
  }

  private rootsFor(path: string | undefined, reach: 'package' | 'workspace'): string[] | undefined {
    if (path === undefined || reach === 'workspace') return undefined;
    const all = this.listing.roots;
    const around = all.filter((root) => root === '' || relativePath(root, path) !== undefined).sort();
    return around.length < all.length ? around : undefined;
  }

  private keyOf(roots: readonly string[] | undefined, unlisted: string | undefined): string {
    return `${roots?.join('\n') ?? '*'}\0${unlisted ?? ''}`;
  }

  private async withImports(paths: readonly string[]): Promise<Map<string, ProjectFile>> {
    const files = new Map<string, ProjectFile>();
    const seen = new Set(paths);
    for (let pending = paths; pending.length > 0;) {
      const found = (await inBatches(pending, (path) => this.linked(path))).filter((file) => file !== undefined);
      for (const file of found) files.set(file.path, file);
      const targets = found.flatMap(({ targets, added }) => [...targets, ...added.map(({ target }) => target)]);
      pending = [...new Set(targets)].flatMap((target) => (target && !seen.has(target) ? target : []));
      for (const path of pending) seen.add(path);
    }
    return files;
  }

  private async linked(path: string): Promise<ProjectFile | undefined> {
    const file = await this.store.read(path);
    if (!file) return undefined;
    const link = async (): Promise<void> => {
      const { imports } = file.outline;
      const resolver = await this.resolverFor(path);
      const [targets, packageRoot, added] = await Promise.all([
        Promise.all(imports.map((request) => resolver.resolve(request, path))),
        this.rootOf(path),
        isInPackage(path) ? [] : resolver.addedTo(path),
      ]);
      const missing: string[] = [];
      for (const [i, request] of imports.entries())
        if (!targets[i] && (await resolver.isNeeded(request, path))) missing.push(request.url);
      if (this.links.get(file) === linking) Object.assign(file, { targets, missing, packageRoot, added });
    };
    const linking: Promise<void> = this.links.get(file) ?? link();
    this.links.set(file, linking);
    await linking;
    return file;
  }

  private async rootOf(path: string): Promise<string> {
    if (!this.listing.has(path) && !isInPackage(path)) await this.listing.load(path);
    return this.listing.hasSource(path) ? this.listing.rootOf(path) : this.resolver.packageOf(path);
  }

  private unlistedPaths(): string[] {
    return this.store.paths().filter((path) => !this.listing.has(path) && !this.opened(path));
  }

  private async list(): Promise<void> {
    this.mustList = false;
    const old = this.listing;
    const fresh = await readLayout(this.disk, old);
    const listing = fresh.lookups.listed;
    const differing = listing.differingFrom(old);
    const isSameLayout =
      JSON.stringify(fresh.folders) === JSON.stringify(this.resolver.folders) &&
      !differing.some((path) => layoutFile.test(baseName(path)));
    if (isSameLayout && this.isLayoutKnown) {
      for (const path of differing) {
        this.fileChanged(path, false);
        this.setListed(path, listing.stampOf(path));
      }
      return;
    }
    this.isLayoutKnown = true;
    this.resolver = fresh;
    for (const path of [...differing, ...this.unlistedPaths()]) this.changed(path);
    this.forgetLinks();
  }

  /** Reads it again, and links again the packages that have looked for it. */
  private fileChanged(path: string, mayBeFolder: boolean): void {
    this.changed(path);
    for (const [root, { lookups }] of this.resolvers) if (lookups.dependsOn(path, mayBeFolder)) this.relink(root);
  }

  private relink(root: string): void {
    const isInside = ({ packageRoot }: ProjectFile): boolean => packageRoot === root;
    this.resolvers.delete(root);
    this.modules.forgetLinks();
    // One that is being linked has no root yet.
    for (const file of this.store.files.values()) if (isInside(file) || !file.packageRoot) this.links.delete(file);
    this.dropScopes(({ scope }) => [...scope.files.values()].some(isInside));
    this.revision++;
  }

  private setListed(path: string, stamp: string | undefined): void {
    const { listing } = this;
    const [wasListed, rootCount] = [listing.has(path), listing.roots.length];
    listing.set(path, stamp);
    if (wasListed === listing.has(path)) return;
    // A template is in no scope, but the checks and the searches go through all of them.
    if (!isSource(path) && this.familiar.size > 0) this.revision++;
    for (const [root, { lookups }] of this.resolvers) if (lookups.hasLookedFor(path)) this.relink(root);
    const root = listing.rootOf(path);
    const isAffected = ({ roots, scope }: KeptScope): boolean =>
      (isSource(path) && (!roots || roots.includes(root) || scope.files.has(path))) ||
      listing.roots.length !== rootCount;
    this.dropScopes(isAffected);
  }

  /** A file that has come is in no scope yet, but one may have been made without it. */
  private reshaped(path: string): void {
    const isNew = ![...this.scopes.values()].some(({ scope }) => scope.files.has(path));
    const root = this.listing.rootOf(path);
    this.dropScopes(({ scope, roots }) => scope.files.has(path) || (isNew && (!roots || roots.includes(root))));
  }

  private forgetLayout(): void {
    // They have no stamps, and an install may have replaced them.
    for (const path of this.unlistedPaths()) this.changed(path);
    this.mustList = true;
    this.isLayoutKnown = false;
    this.forgetLinks();
  }

  private forgetLinks(): void {
    this.resolvers.clear();
    this.modules.forgetLinks();
    this.links = new WeakMap();
    this.dropScopes(() => true);
  }

  private dropScopes(isAffected: (kept: KeptScope, key: string) => boolean): void {
    this.reshapes++;
    for (const [key, kept] of this.scopes) {
      if (!isAffected(kept, key)) continue;
      this.scopes.delete(key);
      this.revision++;
    }
  }
}
