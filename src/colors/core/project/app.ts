// The app of a file: the stylesheets that meet it in the browser, in the order in which they load.
import { append, setNewest } from '../../../shared/core/multimap';
import { perObject } from '../../../shared/core/per-stamp';
import { byRelevance, entriesOf } from './entries';
import { isStylesheet } from '../syntax/model/languages';
import type { Gap } from './gaps';
import { manifestOf } from './listing';
import { Loader, type Sheet } from './loader';
import { isInPackage } from './packages';
import type { ProjectFile } from './project-file';
import type { Scope } from './scope';

export interface App {
  /** The files with styles, once for each time that they load. */
  readonly sheets: readonly Sheet[];
  /** For each file of the app, the number of the entry point that first loads it. */
  readonly entryNumbers: ReadonlyMap<string, number>;
  /** Entry points below this number are known to load the file. The rest only share its package. */
  readonly ownEntries: number;
  /** Whether its own entry points import any stylesheet. */
  readonly isLinked: boolean;
  /** All that it loads is known, and it starts from a whole HTML page, so nothing else can join it. */
  readonly isClosed: boolean;
  /** The files that could not be read, stylesheets first, and the imports that its own entry points lack. */
  readonly gaps: readonly Gap[];
}

const isSheet = (file: ProjectFile | undefined): boolean =>
  file?.gap ? isStylesheet(file.path) : file?.document?.isStylesheet === true;

const importsStyles = (scope: Scope, { targets }: ProjectFile): boolean =>
  targets.some((target) => target && isSheet(scope.files.get(target)));

/** The workspace's own files by package, and the packages in which a file imports a stylesheet. */
const packagesOf = perObject((scope: Scope) => {
  const byRoot = new Map<string, ProjectFile[]>();
  const linkedRoots = new Set<string>();
  for (const file of scope.files.values()) {
    if (!scope.listing.hasSource(file.path)) continue;
    append(byRoot, file.packageRoot, file);
    if (importsStyles(scope, file)) linkedRoots.add(file.packageRoot);
  }
  return { byRoot, linkedRoots };
});

/**
 * Frameworks and servers join files that no import does, so the rest of a file's package may load with it. Where nothing
 * imports a stylesheet at all, so may the other packages.
 */
function neighborsOf(scope: Scope, file: ProjectFile, entry: ProjectFile, isLinked: boolean): ProjectFile[] {
  const { byRoot, linkedRoots } = packagesOf(scope);
  const hasNoGraph = !isLinked && !linkedRoots.has(file.packageRoot) && !isInPackage(file.path);
  // Without a manifest it is no app of a monorepo.
  const isOutside = !scope.listing.hasSource(manifestOf(file.packageRoot));
  const others = hasNoGraph ? [...byRoot.keys()].filter((root) => isOutside || !linkedRoots.has(root)) : [];
  const roots = new Set([file.packageRoot, entry.packageRoot, ...others]);
  const near = byRelevance(
    file,
    [...roots].flatMap((root) => byRoot.get(root) ?? []),
  );
  // Files that import each other in a circle have no entry point, and come last.
  return [...near.filter(({ path }) => scope.importersOf(path).length === 0), ...near];
}

function buildApp(scope: Scope, file: ProjectFile | undefined): App {
  const loader = new Loader(scope);
  const { sheets, entryNumbers } = loader;
  const entries = file ? entriesOf(scope, file) : [];
  loader.loadAdded(file?.added ?? []);
  loader.loadEntries(entries);

  const missing = [...loader.missing];
  const isLinked =
    sheets.length > 1 || [...entryNumbers.keys()].some((path) => importsStyles(scope, scope.files.get(path)!));
  const isComplete = isLinked && missing.length === 0 && !loader.loadsUnnamed;
  const isClosed = isComplete && entries[0].outline.isPage;
  if (file && !isClosed) loader.loadEntries(neighborsOf(scope, file, entries[0], isLinked));

  const unread = [...entryNumbers.keys()].flatMap((path) => scope.files.get(path)!.gap ?? []);
  unread.sort((a, b) => Number(isStylesheet(b.path)) - Number(isStylesheet(a.path)));
  const gaps = [...unread, ...missing];
  return { sheets, entryNumbers, ownEntries: entries.length, isLinked, isClosed, gaps };
}

/** Each lists every file of its package, so only the latest ones stay. */
const maxAppsKept = 32;
const appsOf = perObject<Scope, Map<string, App>>(() => new Map());

/** A file that is not in the scope has an empty app. */
export function appOf(scope: Scope, path: string): App {
  const byPath = appsOf(scope);
  return setNewest(byPath, path, byPath.get(path) ?? buildApp(scope, scope.files.get(path)), maxAppsKept);
}
