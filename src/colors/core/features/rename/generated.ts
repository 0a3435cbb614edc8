// Whether Sass or Less puts one of the two names together. The compiler is asked, since only it knows.
import { baseName } from '../../../../platform/paths';
import type { ProjectFile } from '../../project/project-file';
import type { Job } from '../../resolve/compile/job';
import { Unit } from '../../resolve/compile/unit';
import type { CompiledProject } from '../../resolve/compiled-project';
import { wholeSheetsOf } from '../../syntax/whole-sheets';
import type { Gap } from '../../project/gaps';
import { isCompiledAlong } from '../../syntax/outline';
import { mentionsOf, wordsIn } from '../mentions/mentions';
import type { Names } from './findings';
import type { SearchedFile } from './search';

export interface Generated {
  /** Why the rename must be refused, as a clause. */
  readonly obstacle?: string;
  readonly gaps: Gap[];
}

const maxCompileMs = 30_000;

/** A name as long as another, so that offsets stay, and that no author would choose. */
const standIn = (length: number, letter: string): string => `--${letter.repeat(length - 2)}`;
const [oldLetter, newLetter] = ['Q', 'J'];

/** Hides each place where a name is written out, so that what remains in the output was put together. */
function withoutWrittenNames(job: Job, { from, to }: Names): Job {
  const sources = job.sources.map((source) => {
    let text = '';
    for (const { name, span } of wordsIn({ path: '', text: source.text, language: 'css' })) {
      const isBuiltOn = /^[#@]\{/.test(source.text.slice(span[1], span[1] + 2));
      if ((name !== from && name !== to) || isBuiltOn) continue;
      text +=
        source.text.slice(text.length, span[0]) + standIn(span[1] - span[0], name === from ? oldLetter : newLetter);
    }
    return { ...source, text: text + source.text.slice(text.length) };
  });
  return { ...job, sources, trials: [] };
}

/** What the output of `withoutWrittenNames` shows to be put together. */
function builtIn(css: string, { from, to }: Names): string | undefined {
  const has = (name: string): boolean =>
    mentionsOf({ path: '', text: css, language: 'css' }, name).some(({ role }) => role !== 'remark');
  if (has(from)) return 'the name';
  if (has(to)) return `${to} too`;
  // As `#{$name}-rgb` does. The rename would change that name as well, but not where it is written out.
  const ending = new RegExp(`${standIn(from.length, oldLetter)}(?!${oldLetter})([\\w-]+)`).exec(css)?.[1];
  return ending && `${from}${ending} from it`;
}

/** Those that no other stylesheet takes in come first, and partials last. */
function likelyEntries(
  project: CompiledProject,
  files: readonly SearchedFile[],
): { entry: ProjectFile; isTop: boolean }[] {
  const loads = files.flatMap((file) => file.loads);
  const takenIn = new Set(loads.filter(isCompiledAlong).map(({ target }) => target));
  const loaded = new Set(loads.filter((load) => !isCompiledAlong(load)).map(({ target }) => target));
  return files
    .flatMap(({ path }) => project.known(path) ?? [])
    .filter(({ document }) => document?.needsCompiler)
    .map((entry) => ({
      entry,
      isTop: loaded.has(entry.path) || !(takenIn.has(entry.path) || baseName(entry.path).startsWith('_')),
    }))
    .sort((a, b) => Number(b.isTop) - Number(a.isTop));
}

export async function generatedNames(
  project: CompiledProject,
  files: readonly SearchedFile[],
  names: Names,
): Promise<Generated> {
  const builders = new Map(
    files.flatMap(({ path, findings }) => {
      const builder = findings?.builders.find(({ evidence }) => evidence === 'compiled');
      return builder ? [[path, builder] as const] : [];
    }),
  );
  const gaps: Gap[] = [];
  const covered = new Set<string>();
  const deadline = Date.now() + maxCompileMs;
  for (const { entry, isTop } of builders.size > 0 ? likelyEntries(project, files) : []) {
    if (!isTop && covered.has(entry.path)) continue;
    for (const index of wholeSheetsOf(entry.document!).keys()) {
      const unit = await Unit.create(project, entry, index);
      for (const { file } of unit.sources) covered.add(file.path);
      if (!unit.sources.some(({ file }) => builders.has(file.path))) continue;
      const compiled =
        Date.now() < deadline
          ? await project.compilations.runs.again(unit, [], (job) => withoutWrittenNames(job, names))
          : undefined;
      const built = builtIn(compiled?.css ?? '', names);
      if (built)
        return { obstacle: `Sass or Less puts together ${built} when it compiles ${baseName(entry.path)}`, gaps };
      const problem = compiled
        ? (compiled.problem ?? [...compiled.omitted.values()].at(0))
        : 'there was no time left to compile it';
      // An import that is not found is a gap already.
      if (problem && unit.missing.length === 0)
        gaps.push({ path: entry.path, reason: `it may put the name together, and ${problem}` });
    }
  }
  for (const [path, { line }] of builders)
    if (!covered.has(path)) gaps.push({ path, line, reason: 'it may put the name together, and is not compiled' });
  return { gaps };
}
