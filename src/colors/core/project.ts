import { childPath, parentPath } from '../../shared/core/paths';
import { ColorDocument } from './document';
import { languageOf } from './languages';
import { compile } from './preprocess/compile';
import type { Loader } from './preprocess/imports';
import { isRoot, needsCompiling, type Definition, type PropertyTable } from './property-table';
import { isPreprocessed } from './scan/sheet';

export interface ProjectFiles {
  /** The stylesheets that are not ignored, each with a stamp that differs when its content may. */
  stylesheets(): Promise<Map<string, string>>;
  read(path: string): Promise<string | undefined>;
}

/** Whether what a file offers to others depends on Sass or Less variables. */
function hasComputedDefaults({ pieces }: ColorDocument): boolean {
  return (
    isPreprocessed(pieces[0].syntax) &&
    pieces[0].statements.some(
      (statement) => statement.name.startsWith('--') && needsCompiling(statement) && isRoot(statement.block),
    )
  );
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf('/', length - 1);
}

/** The stylesheets around a document: open ones as edited, others from disk. Nothing is read until a variable needs it. */
export class Project implements Loader {
  /** Differs after any change that could alter another file's colors. */
  revision = 0;
  private readonly opened = new Map<string, ColorDocument>();
  private readonly onDisk = new Map<string, Promise<ColorDocument | undefined>>();
  private readonly manifests = new Map<string, Promise<string | undefined>>();
  private stamps = new Map<string, string>();
  private listing: Promise<void> | undefined;
  private isListed = false;
  private readonly tables = new Map<string, PropertyTable>();
  private readonly computed = new Set<string>();
  private readonly stale = new Set<string>();
  private updating: Promise<void> | undefined;

  constructor(private readonly files: ProjectFiles) {}

  /** Whether `update` would end without waiting for a walk of the workspace. */
  get listed(): boolean {
    return this.isListed;
  }

  lists(path: string): boolean {
    return this.stamps.has(path);
  }

  /** Lets an editor's document stand for its file. */
  open(document: ColorDocument): void {
    this.opened.set(document.path, document);
    this.changed(document.path);
  }

  /** Goes back to the disk. False if the document stood for no file. */
  close(document: ColorDocument): boolean {
    if (this.opened.get(document.path) !== document) return false;
    this.opened.delete(document.path);
    this.changed(document.path);
    return true;
  }

  changed(path: string): void {
    this.revision++;
    this.onDisk.delete(path);
    if (this.stamps.has(path)) this.stale.add(path);
    if (!/\.css$/i.test(path)) for (const dependent of this.computed) this.stale.add(dependent);
  }

  /** Stylesheets have come or gone. */
  relist(): void {
    this.revision++;
    this.manifests.clear();
    this.listing = undefined;
    this.isListed = false;
    for (const path of this.onDisk.keys()) if (!this.stamps.has(path)) this.changed(path);
  }

  async load(path: string): Promise<ColorDocument | undefined> {
    let document = this.opened.get(path);
    if (!document) {
      const read = async (): Promise<ColorDocument | undefined> => {
        const text = await this.files.read(path);
        return text === undefined ? undefined : new ColorDocument(path, languageOf(path), text);
      };
      if (!this.onDisk.has(path)) this.onDisk.set(path, read());
      document = await this.onDisk.get(path);
    }
    await document?.read();
    return document?.isStylesheet ? document : undefined;
  }

  /** The nearest folder with a package.json, or the root. */
  async packageOf(path: string): Promise<string> {
    for (let folder = parentPath(path); ; folder = parentPath(folder)) {
      if (!this.manifests.has(folder)) this.manifests.set(folder, this.files.read(childPath(folder, 'package.json')));
      if (folder === parentPath(folder) || (await this.manifests.get(folder)) !== undefined) return folder;
    }
  }

  async stylesheets(): Promise<ColorDocument[]> {
    await this.list();
    const documents: ColorDocument[] = [];
    for (const path of [...this.stamps.keys()]) {
      const document = await this.load(path);
      if (document) documents.push(document);
    }
    return documents;
  }

  /** Brings the custom properties of all stylesheets up to date. */
  async update(): Promise<void> {
    while (!this.isListed || this.stale.size > 0 || this.updating) {
      await (this.updating ??= this.updateTables().finally(() => (this.updating = undefined)));
    }
  }

  propertyNames(): Set<string> {
    return new Set([...this.tables.values()].flatMap((table) => [...table.names()]));
  }

  /** The best definition in another file: one on the root first, then the nearest file. */
  definition(name: string, from: string): Definition | undefined {
    let best: Definition | undefined;
    let bestScore = -1;
    for (const [path, table] of this.tables) {
      const definition = path === from ? undefined : table.best(name);
      if (!definition) continue;
      const score = (isRoot(definition.statement.block) ? 1e6 : 0) + sharedLength(path, from) + 1;
      if (score > bestScore || (score === bestScore && best && path < best.document.path))
        [best, bestScore] = [definition, score];
    }
    return best;
  }

  definitions(name: string, except: string): Definition[] {
    return [...this.tables].flatMap(([path, table]) => (path === except ? [] : table.all(name)));
  }

  private async list(): Promise<void> {
    while (!this.isListed) {
      const listing: Promise<void> = (this.listing ??= this.files.stylesheets().then((stamps) => {
        if (this.listing !== listing) return;
        const before = this.stamps;
        this.stamps = stamps;
        this.isListed = true;
        for (const [path, stamp] of before) if (stamps.get(path) !== stamp) this.changed(path);
        for (const path of [...before.keys(), ...stamps.keys()])
          if (before.has(path) !== stamps.has(path)) this.stale.add(path);
      }));
      await listing;
    }
  }

  private async updateTables(): Promise<void> {
    await this.list();
    for (const path of this.stale) {
      this.stale.delete(path);
      const document = this.stamps.has(path) ? await this.load(path) : undefined;
      const isComputed = document !== undefined && hasComputedDefaults(document);
      if (isComputed) this.computed.add(path);
      else this.computed.delete(path);
      if (document)
        this.tables.set(path, isComputed ? (await compile(document, this)).properties : document.properties);
      else this.tables.delete(path);
    }
  }
}
