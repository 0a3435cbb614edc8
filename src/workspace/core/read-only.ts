import { globMatcher, type GlobSetting } from './exclude-globs';

/** Paths have their drive letter in lower case, as VS Code's have. */
const asOurPath = (glob: string): string => glob.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

function matcherOf(setting: GlobSetting): (paths: readonly string[]) => boolean {
  const globs = Object.keys(setting).filter((glob) => setting[glob] === true && glob.trim() !== '');
  const matchers = globs.map((glob) => globMatcher(asOurPath(glob.trim())));
  return (paths) => matchers.some((matches) => paths.some((path) => matches(path)));
}

/** `files.readonlyInclude` less `files.readonlyExclude`. A glob may match the path in the workspace, or all of it. */
export function compileReadOnly(
  include: GlobSetting,
  exclude: GlobSetting,
): (relative: string, absolute: string) => boolean {
  const isIncluded = matcherOf(include);
  const isExcluded = matcherOf(exclude);
  return (...paths) => isIncluded(paths) && !isExcluded(paths);
}
