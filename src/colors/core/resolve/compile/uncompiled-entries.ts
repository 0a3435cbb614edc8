// The entries of a file that are past the limit. They are not compiled, so what they may change is told by names.
import { append } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { reachedFrom } from '../../../../shared/core/search';
import type { Gap } from '../../project/gaps';
import type { ProjectFile } from '../../project/project-file';
import type { Scope } from '../../project/scope';
import { blocksAround, isSass, type Piece, type Statement } from '../../syntax/model/sheet';
import { isCompiledAlong } from '../../syntax/outline';
import { wholeSheetsOf } from '../../syntax/whole-sheets';
import { maxEntries } from './build-entries';
import type { Compiled } from './compile-unit';
import { isVariableAssignment } from './repairs';
import { configuredNames } from './sass-names';
import { namesIn, plainName } from './variables';

export interface Uncompiled {
  readonly gap: Gap;
  /** The variables and functions whose values may differ under those entries. */
  readonly names: ReadonlySet<string>;
}

/** Whether an assignment can replace the value that another file gives. */
function isOverride({ block, value }: Statement): boolean {
  const isConditional = blocksAround(block).every(({ prelude }) => /^@(?:if|else|each|for|while)\b/.test(prelude));
  return isConditional || value.includes('!global');
}

const overridesIn = perObject(({ statements }: Piece): string[] =>
  statements.flatMap((each) =>
    isVariableAssignment(each) && isOverride(each) ? plainName(each.name) : configuredNames(each),
  ),
);

/** For each name, those whose values are made from it. */
const dependentsIn = perObject(({ statements }: Piece): Map<string, string[]> => {
  const dependents = new Map<string, string[]>();
  for (const statement of statements) {
    if (!isVariableAssignment(statement) && statement.name !== '@return') continue;
    const preludes = blocksAround(statement.block).map(({ prelude }) => prelude);
    const result = statement.name === '@return' ? namesIn(preludes.at(-1) ?? '').at(1) : statement.name;
    for (const name of namesIn([statement.value, ...preludes].join(' ')))
      if (result) append(dependents, name, plainName(result));
  }
  return dependents;
});

/** Sass runs from top to bottom, so nothing before a file changes what that assigns without `!default`. */
function fixedBy({ document }: ProjectFile): Set<string> {
  const sheets = document ? wholeSheetsOf(document).filter(({ syntax }) => isSass(syntax)) : [];
  const globals = sheets.flatMap(({ statements }) =>
    statements.filter((each) => isVariableAssignment(each) && !each.block.parent && !each.value.includes('!default')),
  );
  return new Set(globals.map(({ name }) => plainName(name)));
}

/** Some stylesheets, and all that they import by name. */
const takenInBy = (scope: Scope, starts: readonly ProjectFile[]): Set<ProjectFile> =>
  reachedFrom(starts, ({ outline, targets }) =>
    outline.imports.flatMap((each, i) => (isCompiledAlong(each) && scope.files.get(targets[i] ?? '')) || []),
  );

/** `entries` are all of the file's, and `compiles` those of the first ones. Undefined if none is left over. */
export function uncompiledEntries(
  scope: Scope,
  file: ProjectFile,
  entries: readonly ProjectFile[],
  compiles: readonly Compiled[],
): Uncompiled | undefined {
  if (entries.length <= maxEntries) return undefined;
  const loads = entries.map((entry) => takenInBy(scope, [entry, file]));
  const [compiled, left] = [loads.slice(0, maxEntries), loads.slice(maxEntries)];
  const sources = compiles.flatMap(({ unit }) => unit.sources);
  const compiledPaths = new Set(sources.map((each) => each.file.path));
  // No compile shows what a file does that none of them loads, or how things are without one that all of them load.
  const added = [...new Set(left.flatMap((files) => [...files]))].filter(({ path }) => !compiledPaths.has(path));
  const lacking = [...compiled[0]].filter(
    (each) => compiled.every((files) => files.has(each)) && left.some((files) => !files.has(each)),
  );
  const differing = [...added, ...lacking].flatMap(({ document }) => (document ? wholeSheetsOf(document) : []));
  const fixed = fixedBy(file);
  const overridden = differing.flatMap(overridesIn).filter((name) => !fixed.has(name));
  const tables = [...new Set(sources.map(({ piece }) => piece))].map(dependentsIn);
  const names = reachedFrom(overridden, (name) => tables.flatMap((table) => table.get(name) ?? []));
  const others = left.length > 1 ? `it and ${left.length - 1} more are` : 'it is';
  const reason = `${others} not compiled, since the limit is ${maxEntries} entries for one file`;
  return { gap: { path: entries[maxEntries].path, reason }, names };
}
