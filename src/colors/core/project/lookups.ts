import { parse } from 'jsonc-parser';
import { folded } from '../../../platform/spelling';
import { childPath, foldersUp, parentPath, relativePath, resolvePath } from '../../../platform/paths';
import { getOrAdd } from '../../../shared/core/multimap';
import type { Listing } from './listing';

export interface ProjectDisk {
  /** Undefined if it is absent, binary or too large. */
  read(path: string, maxBytes: number): Promise<string | undefined>;
  isFile(path: string): Promise<boolean>;
  /** With links followed; as given where that cannot be told. */
  realPath(path: string): Promise<string>;
  /** The path below `top` as its folders list it, where the disk answers to other spellings too. */
  asListed(top: string, path: string): Promise<string>;
}

export type Json = Record<string, unknown>;

const maxConfigBytes = 2_000_000;

export const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});
export const asStrings = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');

/** What resolving imports has asked. Each answer is kept, so make a new one after a change that it depends on. */
export class Lookups {
  private readonly answers = new Map<string, Promise<unknown>>();
  /** Folded, as are the sets below: the paths that the disk was asked about, and the folders above those. */
  private readonly asked = new Set<string>();
  private readonly askedBelow = new Set<string>();
  /** The paths that were looked for in the listing, whatever they hold. */
  private readonly sought = new Set<string>();

  constructor(
    private readonly disk: ProjectDisk,
    readonly listed: Listing,
    /** For what is the same in every package. */
    private readonly outer?: Lookups,
  ) {}

  get shared(): Lookups {
    return this.outer ?? this;
  }

  /** For a path that has come, gone or changed on the disk. An install may tell of a package's folder alone. */
  dependsOn(path: string, mayBeFolder: boolean): boolean {
    const isFolderOfNote = mayBeFolder || path.includes('/node_modules');
    return this.asked.has(folded(path)) || (isFolderOfNote && this.askedBelow.has(folded(path)));
  }

  /** For a path that has come into the listing, or left it. */
  hasLookedFor(path: string): boolean {
    return this.sought.has(folded(path));
  }

  remember<T>(key: string, find: () => Promise<T>): Promise<T> {
    return getOrAdd(this.answers, key, find) as Promise<T>;
  }

  async isFile(path: string): Promise<boolean> {
    this.sought.add(folded(path));
    return this.listed.has(path) || this.ask('file', path, () => this.disk.isFile(path));
  }

  /** Whether the listing has the path, in whichever spelling the disk takes for it. */
  async isListed(top: string, path: string): Promise<boolean> {
    const { listed } = this;
    this.sought.add(folded(path));
    if (!listed.has(path)) await listed.load(path);
    if (listed.has(path)) return true;
    return listed.hasAlike(path) && (await this.isFile(path)) && listed.has(await this.asListed(top, path));
  }

  /** For a file that is there. */
  async asListed(top: string, path: string): Promise<string> {
    return this.listed.has(path) ? path : this.ask('spelling', path, () => this.disk.asListed(top, path));
  }

  text(path: string): Promise<string | undefined> {
    return this.ask('text', path, () => this.disk.read(path, maxConfigBytes));
  }

  /** Comments and trailing commas are allowed. */
  json(path: string): Promise<Json | undefined> {
    return this.remember(`json ${path}`, async () => {
      const text = await this.text(path);
      try {
        return text === undefined ? undefined : asObject(parse(text, [], { allowTrailingComma: true }));
      } catch {
        return undefined;
      }
    });
  }

  /** The nearest file of one of these names, in a folder or above it. */
  nearest(folder: string, names: readonly string[]): Promise<string | undefined> {
    return this.remember(`nearest ${folder} ${names[0]}`, async () => {
      for (const name of names) if (await this.isFile(childPath(folder, name))) return childPath(folder, name);
      return parentPath(folder) === folder ? undefined : this.nearest(parentPath(folder), names);
    });
  }

  /** Follows links, but keeps the spelling of the workspace's own path, which may go through one too. */
  async behindLinks(folder: string): Promise<string> {
    const realPath = (path: string): Promise<string> => this.ask('real', path, () => this.disk.realPath(path));
    const real = await realPath(folder);
    for (const above of real === folder ? [] : foldersUp(parentPath(folder))) {
      const below = relativePath(await realPath(above), real);
      if (below !== undefined) return resolvePath(above, below);
    }
    return real;
  }

  private ask<T>(question: string, path: string, find: () => Promise<T>): Promise<T> {
    this.asked.add(folded(path));
    for (let at = parentPath(folded(path)); !this.askedBelow.has(at); at = parentPath(at)) this.askedBelow.add(at);
    return this.remember(`${question} ${path}`, find);
  }
}
