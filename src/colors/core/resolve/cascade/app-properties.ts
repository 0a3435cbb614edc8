import { once } from '../../../../shared/core/once';
import { append, getOrAdd } from '../../../../shared/core/multimap';
import { appOf, type App } from '../../project/app';
import type { Sheet } from '../../project/loader';
import type { ProjectFile } from '../../project/project-file';
import type { Scope } from '../../project/scope';
import type { ColorDocument } from '../../syntax/document';
import { directivesIn } from '../../syntax/tailwind-roles';
import { schemeProperty, type Definition, type PropertyTable } from '../../syntax/property-table';
import { tableOf, type GeneratedSheet } from './generated-sheet';
import { isInTheme, type Candidate, type LoadedTable } from './precedence';
import { namedSwitches, switchesInApp } from './theme-switches';
import { Themes } from './themes';

/** The custom properties in the CSS that a Sass or Less file compiles to. Undefined until that is known. */
export type CompiledProperties = (entry: ProjectFile) => PropertyTable | undefined;

/** With fewer tables, or fewer names asked for, trying every table costs less than an index. */
const worthAnIndex = 50;
const none: readonly Definition[] = [];
const isGenerated = ({ definition }: Candidate): boolean => definition.isGenerated;

/** CSS in a string may be applied by another file. But where it repeats a stylesheet's names, that is the one in use. */
function isOnlyCopy({ sheet, table }: LoadedTable, all: readonly LoadedTable[]): boolean {
  if (!sheet.file.outline.isOnlyQuoted) return false;
  const applied = all.filter((each) => !each.sheet.file.outline.isOnlyQuoted);
  return table.names().some((name) => applied.some((each) => each.table.all(name)));
}

/** Every definition that an app loads, by name. Make a new one after any change. */
export class AppProperties {
  /** The entries whose compiled CSS has been asked for. */
  readonly wanted = new Set<ProjectFile>();
  private loaded: LoadedTable[] | undefined;
  private readonly byName = new Map<string, Candidate[]>();
  /** With `@import "tailwindcss" prefix(ui)`, the theme's `--color-moss` becomes `--ui-color-moss`. */
  readonly themePrefix = once((): string | undefined => {
    const setups = this.app.sheets.filter(({ file }) => file.outline.role === 'tailwind-4');
    const directives = setups.flatMap(({ file }) => directivesIn(file.document!));
    return directives.map(({ rest }) => /\bprefix\((\w+)\)/.exec(rest)?.[1]).find(Boolean);
  });
  private found: Themes | undefined;
  /** The numbers of the tables that define each name. Those with interpolated names may spell any, and go under ''. */
  private readonly index = once(() => {
    const numbers = new Map<string, number[]>();
    for (const [i, { table }] of this.tables.entries())
      for (const name of table.patterns.length > 0 ? [''] : table.names()) append(numbers, name, i);
    return numbers;
  });

  constructor(
    private readonly scope: Scope,
    readonly document: ColorDocument,
    private readonly outputOf: CompiledProperties,
    private readonly generated: () => GeneratedSheet[],
  ) {}

  get app(): App {
    return appOf(this.scope, this.document.path);
  }

  get tables(): LoadedTable[] {
    this.loaded ??= this.loadTables();
    return this.loaded;
  }

  private loadTables(): LoadedTable[] {
    const { scope, document } = this;
    const file = scope.files.get(document.path);
    const sheetAt = (rank: number, entry: number, layers: string[]): Sheet => {
      const ranks = [...file!.outline.imports, file].map(() => rank);
      return { file: file!, entry, ranks, layers, conditions: [], compiledIn: file! };
    };
    const all = this.app.sheets.map((sheet) => ({ sheet, table: sheet.file.document!.properties }));
    const tables = all.filter((each) => each.sheet.file === file || !isOnlyCopy(each, all));
    // A style attribute makes no file one with styles.
    if (file && !file.outline.hasStyles) tables.push({ sheet: sheetAt(Infinity, 0, []), table: document.properties });
    for (const each of file ? this.generated() : []) {
      const sheet = sheetAt(
        each.layer || each.comesLast ? Number.MAX_SAFE_INTEGER : -1,
        this.app.entryNumbers.get(each.owner) ?? 0,
        each.layer ? [each.layer] : [],
      );
      tables.push({ sheet, table: tableOf(each) });
    }
    return tables.filter(({ sheet, table }) => !table.isEmpty || sheet.layers.length > 0 || sheet.file === file);
  }

  get themes(): Themes {
    if (this.found) return this.found;
    const named = namedSwitches(this.scope.settingsFor(this.document.path)?.themes ?? {});
    const found = switchesInApp([...this.tables.map(({ table }) => table), ...this.generatedTables()]);
    const preferences = found.filter(({ features }) => features.length === 0);
    this.found = new Themes(named.length > 0 ? [...preferences, ...named] : found, named.length > 0);
    return this.found;
  }

  names(): Set<string> {
    const prefix = this.themePrefix();
    if (!prefix) return this.writtenNames();
    const both = [...this.writtenNames()].flatMap((name) => [name, `--${prefix}-${name.slice(2)}`]);
    return new Set(both.filter((name) => this.candidates(name).length > 0));
  }

  candidates(name: string): readonly Candidate[] {
    const prefix = this.themePrefix();
    if (!prefix) return this.written(name);
    const renamed = name.startsWith(`--${prefix}-`) ? this.written(`--${name.slice(prefix.length + 3)}`) : [];
    return [...renamed.filter(isInTheme), ...this.written(name).filter((each) => !isInTheme(each))];
  }

  /** As `names`, before Tailwind adds its prefix. */
  writtenNames(): Set<string> {
    const tables = [...this.tables.map(({ table }) => table), ...this.generatedTables()];
    return new Set(tables.flatMap((table) => table.names()));
  }

  /** As `candidates`, before Tailwind adds its prefix. */
  written(name: string): readonly Candidate[] {
    return getOrAdd(this.byName, name, () => this.collect(name));
  }

  private compiled(entry: ProjectFile): PropertyTable | undefined {
    this.wanted.add(entry);
    return this.outputOf(entry);
  }

  private generatedTables(): PropertyTable[] {
    const entries = new Set(this.tables.filter(({ table }) => table.hasGenerated).map(({ sheet }) => sheet.compiledIn));
    return [...entries].flatMap((entry) => this.compiled(entry) ?? []);
  }

  private tablesFor(name: string): readonly LoadedTable[] {
    const { tables } = this;
    if (Math.min(this.byName.size, tables.length) < worthAnIndex || name === schemeProperty) return tables;
    const numbers = ['', name].flatMap((each) => this.index().get(each) ?? []);
    return numbers.sort((a, b) => a - b).map((i) => tables[i]);
  }

  private collect(name: string): Candidate[] {
    const all: Candidate[] = [];
    for (const { sheet, table } of this.tablesFor(name)) {
      for (const definition of table.all(name) ?? none) all.push({ definition, sheet });
      for (const definition of table.spelling(name) ?? none) all.push({ definition, sheet });
    }
    if (!all.some(isGenerated)) return all;
    const byEntry = new Map<ProjectFile, Candidate[]>();
    for (const candidate of all) append(byEntry, candidate.sheet.compiledIn, candidate);
    return [...byEntry].flatMap(([entry, written]) =>
      written.some(isGenerated) ? this.asCompiled(name, entry, written) : written,
    );
  }

  /** Until the compile is back, the name is defined, with a value that is not known. */
  private asCompiled(name: string, entry: ProjectFile, written: Candidate[]): Candidate[] {
    const table = this.compiled(entry);
    if (!table)
      return written.map(({ definition, sheet }) => ({ sheet, definition: { ...definition, value: undefined } }));
    const sheet = this.app.sheets.find(({ file }) => file === entry) ?? written[0].sheet;
    const sources = written.map(({ definition }) => definition);
    const output = (table.all(name) ?? []).map((definition) => ({ definition, sheet, sources }));
    if (output.length > 0) return output;
    // In a mixin, a rule still sees what it defines itself.
    const own = written.filter(({ definition }) => definition.document === this.document && definition.isGenerated);
    const isPlain = ({ definition }: Candidate): boolean => definition.name === name && definition.value !== undefined;
    return own.filter(isPlain);
  }
}
