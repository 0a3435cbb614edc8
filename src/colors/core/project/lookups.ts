import { parse } from 'jsonc-parser';
import { folded } from '../../../platform/spelling';
import { once } from '../../../shared/core/once';
import { childPath, parentPath, relativePath, resolvePath } from '../../../shared/core/paths';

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

/** A folder and those above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; parentPath(at) !== at; at = parentPath(at)) folders.push(parentPath(at));
  return folders;
}

/** What resolving imports has asked of the disk. Each answer is kept, so make a new one when `dependsOn` a change. */
export class Lookups {
  private readonly answers = new Map<string, Promise<unknown>>();
  /** The paths that were asked for, and the folders above those in packages. */
  private readonly asked = new Set<string>();
  private readonly foldedListing = once(() => new Set([...this.listed.keys()].map(folded)));

  constructor(
    private readonly disk: ProjectDisk,
    readonly listed: ReadonlyMap<string, unknown>,
  ) {}

  dependsOn(path: string): boolean {
    return this.asked.has(folded(path));
  }

  remember<T>(key: string, find: () => Promise<T>): Promise<T> {
    if (!this.answers.has(key)) this.answers.set(key, find());
    return this.answers.get(key) as Promise<T>;
  }

  async isFile(path: string): Promise<boolean> {
    return this.listed.has(path) || this.ask('file', path, () => this.disk.isFile(path));
  }

  /** Whether the listing has the path in some spelling. */
  mayBeListed(path: string): boolean {
    return this.listed.has(path) || this.foldedListing().has(folded(path));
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
    for (let at = parentPath(folded(path)); at.includes('/node_modules') && !this.asked.has(at); at = parentPath(at))
      this.asked.add(at);
    return this.remember(`${question} ${path}`, find);
  }
}
