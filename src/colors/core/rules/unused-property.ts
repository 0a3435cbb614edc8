import type { Project } from '../project/project';
import type { Scope } from '../project/scope';
import { jsonLanguages, languageOf } from '../syntax/model/languages';
import { offsetOf } from '../syntax/model/source';
import type { CheckRule } from './rule';
import { matcherOf, ofLibraries } from './set-elsewhere';

/** Every name that anything in the workspace reads. Undefined if a file cannot be searched. */
async function usedNames(project: Project, scope: Scope): Promise<((name: string) => boolean) | undefined> {
  const used = new Set<string>();
  // A baseline or a report names the unused ones too.
  const sources = [...scope.files.keys()].filter((path) => !jsonLanguages.has(languageOf(path)));
  for (const path of [...sources, ...scope.listing.templatesIn()]) {
    const mentioned = await project.propertyNamesIn(path);
    if (!mentioned) return undefined;
    for (const name of mentioned.used) used.add(name);
  }
  return matcherOf(used);
}

export const unusedProperty: CheckRule = {
  id: 'unused-property',
  summary: 'Nothing uses a custom property that is defined.',
  isOnByDefault: false,
  mayApply: (document) => document.text.includes('--') && document.properties.definitions.length > 0,

  async check(context, { externalProperties }) {
    const { project, document, properties } = context;
    // An import that is not found may use any of them.
    if (properties.app.gaps.some(({ path }) => !context.scope.files.get(path)?.gap)) return [];
    const scope = await project.scopeOf(document.path, 'workspace');
    const isUsed = await project.remember(scope, 'used names', () => usedNames(project, scope));
    const isForLibrary = await project.remember(scope, 'names of libraries', () =>
      ofLibraries(context, [...scope.files.values()]),
    );
    const isExternal = matcherOf(externalProperties);
    // Tailwind and its plugins make classes of theirs.
    const own = document.properties.definitions.filter(
      ({ name, statement, registration }) =>
        /^--[\w-]+$/.test(name) && !registration && !/^@(?:theme|plugin)/.test(statement.block.prelude),
    );
    return own
      .filter(({ name }) => isUsed && !isUsed(name) && !isForLibrary(name) && !isExternal(name))
      .map((each) => ({
        span: [offsetOf(each), offsetOf(each) + each.name.length],
        subject: each.name,
        message: `Nothing uses ${each.name}. Remove it, or list it under "externalProperties" if other projects do.`,
      }));
  },
};
