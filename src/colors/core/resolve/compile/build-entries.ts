// The entries under which a Sass or Less file is compiled.
import { overdue, rest } from '../../../../platform/pace';
import { reachedFrom } from '../../../../shared/core/search';
import { byRelevance, entriesOf, filesReaching, interpolatedImportersOf } from '../../project/entries';
import type { Project } from '../../project/project';
import type { ProjectFile } from '../../project/project-file';
import type { Scope } from '../../project/scope';
import { ColorDocument } from '../../syntax/document';
import { isCompiledAlong } from '../../syntax/outline';
import { wholeSheetsOf } from '../../syntax/whole-sheets';
import { isMixinDefinition } from './places';
import { isVariableAssignment } from './repairs';
import { Unit } from './unit';

export const maxEntries = 8;
const maxNameLength = 200;
const interpolation = /@\{([\w-]+)\}/g;

/** What a script or a page loads is an entry, even if another stylesheet imports it too. */
const isLoaded = (scope: Scope, file: ProjectFile): boolean =>
  scope.importersOf(file.path, (each) => !isCompiledAlong(each)).length > 0;

function namedEntries(scope: Scope, file: ProjectFile): ProjectFile[] {
  const loaded = filesReaching(scope, file, isCompiledAlong).filter((each) => isLoaded(scope, each));
  return [...new Set([...loaded, ...entriesOf(scope, file, isCompiledAlong)])];
}

/** The last text that each global variable of Less is given, without its quotes. */
function globalsOf(unit: Unit): Map<string, string> {
  const ending = new ColorDocument('', 'less', unit.ending).pieces.flatMap(({ statements }) => statements);
  const statements = [...[...unit.inReadingOrder()].map(([statement]) => statement), ...ending];
  const globals = statements.filter((each) => isVariableAssignment(each) && !each.block.parent);
  return new Map(globals.map(({ name, value }) => [name.slice(1), value.replace(/^~?(["'])(.*)\1$/, '$2')]));
}

/** The paths that a unit takes in, with its interpolated imports filled in. Undefined if only a compile can tell. */
async function pathsIn(unit: Unit): Promise<string[] | undefined> {
  for (const [number, { imports }] of unit.sources.entries()) {
    for (const { url } of imports.filter((each) => each.url.includes('@{'))) {
      const globals = globalsOf(unit);
      const isComputed = (name: string): boolean => /^@[\w-]+$|@\{|\(/.test(globals.get(name) ?? '');
      if ([...url.matchAll(interpolation)].some(([, name]) => isComputed(name))) return undefined;
      await unit.addLate(
        number,
        url.replace(interpolation, (whole, name: string) => globals.get(name) ?? whole),
      );
    }
  }
  return unit.sources.map(({ file }) => file.path);
}

/** The names of the mixins that a file defines, or of those that it calls. */
function mixinsIn({ document }: ProjectFile, side: 'defined' | 'called'): string[] {
  const sheets = document ? wholeSheetsOf(document) : [];
  return sheets.flatMap(({ statements, syntax }) =>
    statements.flatMap((each) => {
      const isMixin = each.name === '@mixin' || each.name === '@include' || (!each.name && /^[=+.#]/.test(each.value));
      if (!isMixin || isMixinDefinition(each, syntax) !== (side === 'defined')) return [];
      return /([\w-]+)\s*(?:\(|$)/.exec(each.value.slice(0, maxNameLength))?.[1] ?? [];
    }),
  );
}

/** Only the first entries are compiled, so they should run each of the file's mixins at least once. */
function callersFirst(file: ProjectFile, entries: readonly ProjectFile[]): ProjectFile[] {
  const uncalled = new Set(mixinsIn(file, 'defined'));
  const first = entries.slice(0, 1);
  for (const entry of entries) {
    const { size } = uncalled;
    for (const name of size > 0 ? mixinsIn(entry, 'called') : []) uncalled.delete(name);
    if (uncalled.size < size) first.push(entry);
  }
  return [...new Set([...first, ...entries])];
}

/** The likeliest to matter first. */
export async function entriesFor(project: Project, scope: Scope, file: ProjectFile): Promise<ProjectFile[]> {
  const named = namedEntries(scope, file);
  const reached = reachedFrom([file], (each) =>
    filesReaching(scope, each, isCompiledAlong).flatMap((above) => interpolatedImportersOf(scope, above)),
  );
  reached.delete(file);

  // Such an import fits many files, and each entry's variables choose one of them.
  const candidates = new Set([...reached].flatMap((each) => namedEntries(scope, each)));
  const found: ProjectFile[] = [];
  const takenIn = new Set<string>();
  for (const entry of candidates) {
    for (const index of entry.document && !named.includes(entry) ? wholeSheetsOf(entry.document).keys() : []) {
      const paths = await pathsIn(await Unit.create(project, entry, index));
      if (paths && !paths.includes(file.path)) continue;
      found.push(entry);
      for (const path of paths ?? []) takenIn.add(path);
    }
    if (overdue()) await rest();
  }
  const remaining = named.filter((entry) => isLoaded(scope, entry) || !takenIn.has(entry.path));
  const all = [...new Set([...remaining, ...byRelevance(file, found)])];
  return all.length > maxEntries ? callersFirst(file, all) : all;
}
