import { append } from '../../../shared/core/multimap';
import { baseName } from '../../../shared/core/paths';
import { ColorDocument } from '../syntax/document';
import { isSource, isStylesheet, languageOf, maxDocumentSize } from '../syntax/languages';
import { outlineOf, type Outline } from '../syntax/outline';
import { Lookups, type ProjectDisk } from './lookups';
import { isInPackage } from './packages';
import { Resolver, type FolderSettings, type Request } from './resolver';

export interface Listing {
  /** The project files that are not ignored, each with a stamp that differs when its content may. */
  readonly stamps: Map<string, string>;
  readonly folders: FolderSettings[];
}

export interface ProjectFiles extends ProjectDisk {
  list(): Promise<Listing>;
}

export interface FileChange {
  readonly path: string;
  /** Whether it exists now, and is not ignored. */
  readonly isListed: boolean;
}

/** A file of the import graph. */
export interface ProjectFile {
  readonly path: string;
  /** Kept if it is open, or has styles or a role. */
  document: ColorDocument | undefined;
  outline: Outline;
  size: number;
  /** One for each of the outline's imports. */
  targets: (string | undefined)[];
  /** The folder of its package. */
  home: string;
  /** The stylesheets that settings add. */
  added: { url: string; target: string | undefined }[];
}

/** A stylesheet that is all custom properties takes about 15 times its size in memory. */
export const graphLimits = { files: 50_000, bytes: 300_000_000, styleBytes: 30_000_000 };
const maxScriptSize = 1_000_000;
const filesAtOnce = 32;
const lockFile = /^(?:package-lock\.json|\.package-lock\.json|pnpm-lock\.yaml|\.modules\.yaml|yarn\.lock|bun\.lockb?)$/;

/** All that the shape of the graph depends on. Positions move with typing, and are left out. */
const signatureOf = ({ imports, hasStyles, role, isPage, loadsUnnamed }: Outline): string =>
  JSON.stringify([imports.map((each) => ({ ...each, position: 0 })), hasStyles, role, isPage, loadsUnnamed]);

/** The import graph: open files as edited, others from disk. Nothing is read before the first `update`. */
export class Project {
  /** Differs after any change that could alter another file's colors. */
  revision = 0;
  /** Differs when files or imports have come or gone. */
  shape = 0;
  /** Whether `update` has ever ended. */
  isRead = false;
  /** A limit has left files out. */
  isCut = false;
  readonly files = new Map<string, ProjectFile>();
  private readonly opened = new Map<string, ColorDocument>();
  private listing: Listing = { stamps: new Map(), folders: [] };
  private resolving: Resolver;
  private readonly toRead = new Set<string>();
  private readonly toLink = new Set<string>();
  private mustList = true;
  private updating: Promise<void> | undefined;
  private importers: { shape: number; byTarget: Map<string, ProjectFile[]> } | undefined;
  private bytes = 0;
  /** Of the files that are kept whole. */
  private styleBytes = 0;

  constructor(
    private readonly disk: ProjectFiles,
    private readonly limits = graphLimits,
  ) {
    this.resolving = new Resolver(new Lookups(disk, this.listing.stamps), []);
  }

  get resolver(): Resolver {
    return this.resolving;
  }

  /** Whether `update` has no more to do than to look at one edited file. */
  get isSettled(): boolean {
    return this.isRead && !this.mustList && !this.updating && this.toLink.size === 0 && this.toRead.size <= 1;
  }

  lists(path: string): boolean {
    return this.listing.stamps.has(path);
  }

  /** Lets an editor's document stand for its file. */
  open(document: ColorDocument): void {
    this.opened.set(document.path, document);
    this.changed(document.path);
  }

  isOpen(document: ColorDocument): boolean {
    return this.opened.get(document.path) === document;
  }

  /** Goes back to the disk. */
  close(document: ColorDocument): void {
    if (!this.isOpen(document)) return;
    this.opened.delete(document.path);
    this.changed(document.path);
  }

  changed(path: string): void {
    this.revision++;
    this.toRead.add(path);
  }

  /** `broad` says that more may have come or gone. True if any color may differ. */
  changedOnDisk(changes: readonly FileChange[], broad: boolean): boolean {
    const before = this.revision;
    if (broad) this.relist();
    for (const { path, isListed } of changes) {
      if (this.files.has(path)) this.changed(path);
      if (isSource(path) && this.lists(path) !== isListed) this.relist();
      if (this.resolver.lookups.dependsOn(path) || lockFile.test(baseName(path))) this.relist();
    }
    return this.revision !== before;
  }

  importersOf(path: string): readonly ProjectFile[] {
    if (this.importers?.shape !== this.shape) {
      const byTarget = new Map<string, ProjectFile[]>();
      for (const file of this.files.values())
        for (const target of new Set(file.targets)) if (target) append(byTarget, target, file);
      this.importers = { shape: this.shape, byTarget };
    }
    return this.importers.byTarget.get(path) ?? [];
  }

  /** Finds and reads a file that only a compiler asks for. */
  async include(request: Request, importer: string): Promise<ProjectFile | undefined> {
    const path = await this.resolver.resolve(request, importer);
    if (path && !this.files.has(path)) this.toRead.add(path);
    await this.update();
    return path === undefined ? undefined : this.files.get(path);
  }

  /** The newest text of any file, in the graph or not. */
  async load(path: string): Promise<ColorDocument | undefined> {
    const open = this.opened.get(path);
    if (open) return open;
    const text = await this.disk.read(path, isStylesheet(path) ? maxDocumentSize : maxScriptSize);
    return text === undefined ? undefined : new ColorDocument(path, languageOf(path), text);
  }

  /** After it, all the rest can be asked with no wait, until the next change. */
  async update(): Promise<void> {
    while (this.updating || this.mustList || this.toRead.size + this.toLink.size > 0) {
      this.updating ??= this.step().finally(() => (this.updating = undefined));
      await this.updating;
    }
    this.isRead = true;
  }

  private relist(): void {
    this.revision++;
    this.mustList = true;
  }

  private async step(): Promise<void> {
    if (this.mustList) return this.list();
    const isReading = this.toRead.size > 0;
    const pending = isReading ? this.toRead : this.toLink;
    const batch: string[] = [];
    for (const path of pending) {
      if (batch.length === filesAtOnce) break;
      pending.delete(path);
      batch.push(path);
    }
    await Promise.all(batch.map((path) => (isReading ? this.read(path) : this.link(path))));
  }

  private async list(): Promise<void> {
    const before = this.listing.stamps;
    this.mustList = false;
    this.listing = await this.disk.list();
    const { stamps, folders } = this.listing;
    this.resolving = new Resolver(new Lookups(this.disk, stamps), folders);
    this.shape++;
    // Stylesheets first, in case the limit is reached.
    for (const accepts of [isStylesheet, isSource])
      for (const [path, stamp] of stamps) if (accepts(path) && before.get(path) !== stamp) this.toRead.add(path);
    for (const path of this.files.keys()) {
      this.toLink.add(path);
      // It has no stamp, and an install may have replaced it. If it is still imported, it is read again.
      if (!stamps.has(path) && !this.opened.has(path)) this.forget(path);
    }
  }

  private count(file: Pick<ProjectFile, 'size' | 'document'> | undefined, sign: 1 | -1): void {
    this.bytes += sign * (file?.size ?? 0);
    if (file?.document) this.styleBytes += sign * file.size;
  }

  private forget(path: string): void {
    this.count(this.files.get(path), -1);
    if (this.files.delete(path)) this.shape++;
  }

  private async read(path: string): Promise<void> {
    const { limits } = this;
    const isFull =
      this.files.size >= limits.files || this.bytes >= limits.bytes || this.styleBytes >= limits.styleBytes;
    if (isFull && !this.files.has(path) && !this.opened.has(path)) {
      this.isCut = true;
      return;
    }
    const loaded = await this.load(path);
    if (!loaded) return this.forget(path);
    const outline = outlineOf(loaded);
    const content = {
      outline,
      size: loaded.length,
      document: outline.hasStyles || outline.role || this.isOpen(loaded) ? loaded : undefined,
    };
    const known = this.files.get(path);
    this.count(known, -1);
    this.count(content, 1);
    if (known && signatureOf(known.outline) === signatureOf(outline)) return void Object.assign(known, content);
    this.files.set(path, { path, ...content, targets: [], home: '', added: [] });
    this.toLink.add(path);
  }

  private async link(path: string): Promise<void> {
    const { resolver } = this;
    const file = this.files.get(path);
    if (!file) return;
    file.targets = await Promise.all(file.outline.imports.map((request) => resolver.resolve(request, path)));
    file.home = await resolver.packageOf(path);
    file.added = isInPackage(path) ? [] : await resolver.addedTo(path);
    for (const target of [...file.targets, ...file.added.map((each) => each.target)])
      if (target && !this.files.has(target)) this.toRead.add(target);
    this.shape++;
  }
}
