import { childPath, foldersUp, parentPath } from '../../../platform/paths';
import { folded } from '../../../platform/spelling';
import { getOrAdd } from '../../../shared/core/multimap';
import { isSource } from '../syntax/model/languages';

export interface ListedFiles {
  /** By path, for the files that `isListed` accepts and git does not ignore. A stamp differs when its file does. */
  readonly stamps: ReadonlyMap<string, string>;
  /** The packages inside, of which only the package.json is given. They are asked for when they are needed. */
  readonly unlisted: readonly string[];
}

export const manifestOf = (root: string): string => childPath(root, 'package.json');

/** The workspace's files, by package. A package is listed when something in it is first asked about. */
export class Listing {
  private readonly stamps = new Map<string, string>();
  private readonly foldedPaths = new Set<string>();
  private readonly byRoot = new Map<string, Set<string>>();
  /** Each with the folded start of the paths in it. */
  private readonly unlisted = new Map<string, string>();
  private readonly requests = new Map<string, Promise<void>>();
  private readonly outerRoots: ReadonlySet<string>;
  private openRequests = 0;

  constructor(
    private readonly list: (top: string) => Promise<ListedFiles>,
    /** The package root of each workspace folder, which may lie above it. Those of other packages are added. */
    private readonly rootsByFolder = new Map<string, string>(),
  ) {
    this.outerRoots = new Set(rootsByFolder.values());
    for (const folder of rootsByFolder.keys()) this.unlisted.set(folder, '');
  }

  get roots(): string[] {
    return [...this.byRoot.keys()];
  }

  get isLoading(): boolean {
    return this.openRequests > 0;
  }

  /** Lists the workspace folders' own packages and those around a path. With no path, it lists all. */
  load(path?: string): Promise<void> {
    const inside = path === undefined || this.unlisted.size === 0 ? undefined : folded(path);
    return this.loadWhere((_, start) => inside?.startsWith(start) ?? true);
  }

  /** Lists what another listing has. */
  loadAs(other: Listing): Promise<void> {
    return this.loadWhere((top, start) => start === '' || other.requests.has(top));
  }

  has(path: string): boolean {
    return this.stamps.has(path);
  }

  hasSource(path: string): boolean {
    return this.has(path) && isSource(path);
  }

  /** Whether it may have a source whose path differs at most in letter case or Unicode form. */
  hasAlike(path: string): boolean {
    return this.foldedPaths.has(folded(path));
  }

  stampOf(path: string): string | undefined {
    return this.stamps.get(path);
  }

  pathsIn(roots: readonly string[] = this.roots): string[] {
    return roots.flatMap((root) => [...(this.byRoot.get(root) ?? [])]).sort();
  }

  /** The files that import no styles, but may hold classes or set custom properties, as Ruby's do. */
  templatesIn(roots?: readonly string[]): string[] {
    return this.pathsIn(roots).filter((path) => !isSource(path));
  }

  /** The nearest folder with a listed package.json, or else that of the workspace folder; '' outside the workspace. */
  rootOf(path: string): string {
    const top = foldersUp(parentPath(path)).find((folder) => this.rootsByFolder.has(folder));
    return top === undefined ? '' : this.rootsByFolder.get(top)!;
  }

  /** Whether a root is that of a workspace folder, or '' for what lies outside. */
  isOutermost(root: string): boolean {
    return root === '' || this.outerRoots.has(root);
  }

  /** Not for a package.json, which would move other files. With no stamp, the file is no longer listed. */
  set(path: string, stamp: string | undefined): void {
    const root = this.rootOf(path);
    if (stamp === undefined) {
      this.stamps.delete(path);
      if (this.byRoot.get(root)?.delete(path) && this.byRoot.get(root)!.size === 0) this.byRoot.delete(root);
    } else if (this.knows(path, root)) {
      this.stamps.set(path, stamp);
      if (isSource(path)) this.foldedPaths.add(folded(path));
      getOrAdd(this.byRoot, root, () => new Set<string>()).add(path);
    }
  }

  /** The paths that only one of the two has, or that have another stamp there, in the packages that both have listed. */
  differingFrom(other: Listing): string[] {
    const paths = new Set([...this.stamps.keys(), ...other.stamps.keys()]);
    return [...paths].filter(
      (path) => this.stampOf(path) !== other.stampOf(path) && this.knows(path) && other.knows(path),
    );
  }

  private knows(path: string, root = this.rootOf(path)): boolean {
    return !this.unlisted.get(root) || path === manifestOf(root);
  }

  private async loadWhere(isWanted: (top: string, start: string) => boolean): Promise<void> {
    for (;;) {
      const wanted: Promise<void>[] = [];
      for (const [top, start] of this.unlisted)
        if (isWanted(top, start)) wanted.push(getOrAdd(this.requests, top, () => this.add(top)));
      if (wanted.length === 0) return;
      await Promise.all(wanted);
    }
  }

  private async add(top: string): Promise<void> {
    this.openRequests++;
    const { stamps, unlisted } = await this.list(top).finally(() => this.openRequests--);
    this.unlisted.delete(top);
    for (const inner of unlisted) if (!this.requests.has(inner)) this.unlisted.set(inner, folded(`${inner}/`));
    for (const path of stamps.keys())
      if (path.endsWith('/package.json')) this.rootsByFolder.set(parentPath(path), parentPath(path));
    for (const [path, stamp] of stamps) this.set(path, stamp);
  }
}
