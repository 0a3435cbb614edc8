import { childPath, parentPath } from '../../../shared/core/paths';
import { ColorDocument } from '../syntax/document';
import { languageOf, maxDocumentSize } from '../syntax/languages';
import type { Loader } from './imports';

export interface ProjectFiles {
  /** The stylesheets that are not ignored, each with a stamp that differs when its content may. */
  stylesheets(): Promise<Map<string, string>>;
  /** Undefined if it is absent, binary or too large. */
  read(path: string, maxBytes: number): Promise<string | undefined>;
}

/** The stylesheets around a document: open ones as edited, others from disk. Nothing is read until a variable needs it. */
export class Project implements Loader {
  /** Differs after any change that could alter another file's colors. */
  revision = 0;
  private readonly opened = new Map<string, ColorDocument>();
  private readonly onDisk = new Map<string, Promise<ColorDocument | undefined>>();
  private readonly manifests = new Map<string, Promise<string | undefined>>();
  private stamps = new Map<string, string>();
  private listing: Promise<Map<string, string>> | undefined;
  private isListed = false;
  private readonly listeners: ((path: string) => void)[] = [];

  constructor(private readonly files: ProjectFiles) {}

  /** Whether `list` would end without waiting for a walk of the workspace. */
  get listed(): boolean {
    return this.isListed;
  }

  get paths(): Iterable<string> {
    return this.stamps.keys();
  }

  lists(path: string): boolean {
    return this.stamps.has(path);
  }

  /** A file has changed, or has come into the list or left it. */
  onChange(listener: (path: string) => void): void {
    this.listeners.push(listener);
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
    this.onDisk.delete(path);
    this.tell(path);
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
        const text = await this.files.read(path, maxDocumentSize);
        return text === undefined ? undefined : new ColorDocument(path, languageOf(path), text);
      };
      if (!this.onDisk.has(path)) this.onDisk.set(path, read());
      document = await this.onDisk.get(path);
    }
    return document?.isStylesheet ? document : undefined;
  }

  /** The nearest folder with a package.json, or the root. */
  async packageOf(path: string): Promise<string> {
    for (let folder = parentPath(path); ; folder = parentPath(folder)) {
      if (!this.manifests.has(folder))
        this.manifests.set(folder, this.files.read(childPath(folder, 'package.json'), maxDocumentSize));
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

  private tell(path: string): void {
    for (const listener of this.listeners) listener(path);
  }

  async list(): Promise<void> {
    while (!this.isListed) {
      this.listing ??= this.files.stylesheets();
      const { listing } = this;
      const stamps = await listing;
      if (this.listing === listing && !this.isListed) this.takeListing(stamps);
    }
  }

  private takeListing(stamps: Map<string, string>): void {
    const before = this.stamps;
    this.stamps = stamps;
    this.isListed = true;
    for (const [path, stamp] of before) if (stamps.get(path) !== stamp) this.changed(path);
    for (const path of stamps.keys()) if (!before.has(path)) this.tell(path);
  }
}
