// The stylesheets that meet in the browser with one file, in the order in which they load.
import { append } from '../../../shared/core/multimap';
import { childPath } from '../../../shared/core/paths';
import type { Import } from '../syntax/outline';
import { byRelevance, entriesOf } from './entries';
import { isInPackage } from './packages';
import { perShape } from './per-shape';
import type { Project, ProjectFile } from './project';

/** One time that a file is loaded. */
export interface Sheet {
  readonly file: ProjectFile;
  /** The entry that loads it, by number. A lower one counts first. */
  readonly page: number;
  /** The place in the cascade of its text before each import, and after the last. */
  readonly ranks: number[];
  readonly layers: readonly string[];
  readonly conditions: readonly string[];
  /** The Sass or Less file whose compile takes it in; else the file itself. */
  readonly compiledIn: ProjectFile;
}

export interface MissingImport {
  readonly url: string;
  readonly importer: string;
}

/** As often as the browser loads one file again, with other conditions or later in the order. */
const maxRepeats = 16;

const appsOf = perShape(() => new Map<string, App>());

/** Valid while the project's shape stays. */
export function appOf(project: Project, path: string): App {
  const byPath = appsOf(project);
  if (!byPath.has(path)) byPath.set(path, new App(project, project.files.get(path)));
  return byPath.get(path)!;
}

const importsStyles = (project: Project, { targets }: ProjectFile): boolean =>
  targets.some((target) => target && project.files.get(target)?.document?.isStylesheet);

/** The workspace's own files by package, and the packages in which a file imports a stylesheet. */
const packagesOf = perShape((project) => {
  const byHome = new Map<string, ProjectFile[]>();
  const linkedHomes = new Set<string>();
  for (const file of project.files.values()) {
    if (!project.lists(file.path)) continue;
    append(byHome, file.home, file);
    if (importsStyles(project, file)) linkedHomes.add(file.home);
  }
  return { byHome, linkedHomes };
});

/**
 * First come the entries that reach the file. Unless one is a whole page, the rest of its package follows, since
 * frameworks and servers join files that no import does. With no graph at all, so does the rest of the workspace.
 */
export class App {
  /** Those with styles. */
  readonly sheets: Sheet[] = [];
  /** The page that first loads each file. */
  readonly pages = new Map<string, number>();
  readonly missing: MissingImport[] = [];
  /** Pages below this number are known to load the file. */
  readonly ownPages: number = 0;
  /** Whether all that it loads is known. */
  readonly isComplete: boolean = false;
  /** Whether its own pages import any stylesheet. */
  readonly isLinked: boolean = false;
  private readonly repeats = new Map<string, number>();
  private rank = 0;
  private page = 0;
  private loadsUnnamed = false;

  constructor(
    private readonly project: Project,
    file: ProjectFile | undefined,
  ) {
    if (!file) return;
    const entries = entriesOf(project, file);
    for (const { url, target } of file.added) {
      const added = target === undefined ? undefined : project.files.get(target);
      if (added) this.load(added);
      else this.missing.push({ url, importer: 'the settings' });
    }
    this.loadPages(entries);
    this.ownPages = this.page;
    this.isLinked =
      this.sheets.length > 1 || [...this.pages.keys()].some((path) => importsStyles(project, project.files.get(path)!));
    this.isComplete = this.isLinked && this.missing.length === 0 && !this.loadsUnnamed && !project.isCut;
    if (this.isComplete && entries[0].outline.isPage) return;

    const ownMissing = this.missing.length;
    this.loadPages(this.neighborsOf(file, entries[0]));
    this.missing.length = ownMissing;
  }

  private neighborsOf(file: ProjectFile, entry: ProjectFile): ProjectFile[] {
    const { project } = this;
    const { byHome, linkedHomes } = packagesOf(project);
    const hasNoGraph = !this.isLinked && !linkedHomes.has(file.home) && !isInPackage(file.path);
    // Without a manifest it is no app of a monorepo.
    const isOutside = !project.lists(childPath(file.home, 'package.json'));
    const others = hasNoGraph ? [...byHome.keys()].filter((home) => isOutside || !linkedHomes.has(home)) : [];
    const homes = new Set([file.home, entry.home, ...others]);
    const neighbors = [...homes].flatMap((home) => byHome.get(home) ?? []);
    const near = byRelevance(file, neighbors);
    // Files in a circle have no entry, and come last.
    return [...near.filter(({ path }) => project.importersOf(path).length === 0), ...near];
  }

  private loadPages(entries: readonly ProjectFile[]): void {
    for (const entry of entries) {
      this.load(entry);
      this.page++;
    }
  }

  private mayLoad({ path }: ProjectFile, request: Import | undefined, open: readonly Sheet[]): boolean {
    if (!this.pages.has(path)) return true;
    // A bundler takes each module once, but the browser follows every link and @import.
    if (this.pages.get(path) !== this.page || (request?.kind !== 'css' && request?.kind !== 'link')) return false;
    this.repeats.set(path, (this.repeats.get(path) ?? 0) + 1);
    return this.repeats.get(path)! < maxRepeats && !open.some(({ file }) => file.path === path);
  }

  private enter(file: ProjectFile, outer?: Sheet, request?: Import): Sheet {
    const isCompiledAlong = outer && (request?.kind === 'sass' || request?.kind === 'less');
    // Each layer with no name is a layer of its own.
    const layers = request?.layers.map((name) => name || `(${this.rank})`) ?? [];
    const sheet: Sheet = {
      file,
      page: this.page,
      ranks: [],
      layers: [...(outer?.layers ?? []), ...layers],
      conditions: [...(outer?.conditions ?? []), ...(request?.conditions ?? [])],
      compiledIn: isCompiledAlong ? outer.compiledIn : file,
    };
    this.pages.set(file.path, this.page);
    this.loadsUnnamed ||= file.outline.loadsUnnamed;
    if (file.outline.hasStyles) this.sheets.push(sheet);
    return sheet;
  }

  /** Depth first, with a stack of its own. */
  private load(entry: ProjectFile): void {
    if (!this.mayLoad(entry, undefined, [])) return;
    const open = [this.enter(entry)];
    for (let sheet = open.at(-1); sheet; sheet = open.at(-1)) {
      const { outline, targets, path } = sheet.file;
      const index = sheet.ranks.length;
      sheet.ranks.push(this.rank++);
      if (index === outline.imports.length) {
        open.pop();
        continue;
      }
      const request = outline.imports[index];
      const target = this.project.files.get(targets[index] ?? '');
      if (!target && request.isNeeded) this.missing.push({ url: request.url, importer: path });
      if (target && this.mayLoad(target, request, open)) open.push(this.enter(target, sheet, request));
    }
  }
}
