// Which Tailwind builds the classes of a file.
import { append } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { appOf } from '../../project/app';
import { byRelevance, filesReaching } from '../../project/entries';
import { isInPackage } from '../../project/packages';
import type { ProjectFile } from '../../project/project-file';
import type { Scope } from '../../project/scope';
import { isTailwindRole } from '../../syntax/tailwind-roles';

const emailLibrary = /^(?:@react-email\/|react-email$|jsx-email$)/;

const setupsIn = perObject((scope: Scope) => {
  const all = [...scope.files.values()].filter(
    ({ outline, path }) => isTailwindRole(outline.role) && !path.includes('/node_modules/tailwindcss/'),
  );
  const byRoot = new Map<string, ProjectFile[]>();
  for (const setup of all) {
    // An app may take its whole setup from the stylesheet of another package.
    const users = [setup, ...(setup.document?.isStylesheet ? scope.importersOf(setup.path) : [])];
    for (const root of new Set(users.flatMap((each) => (isInPackage(each.path) ? [] : each.packageRoot))))
      append(byRoot, root, setup);
  }
  return { all, byRoot };
});

export const hasTailwind = (scope: Scope): boolean => setupsIn(scope).all.length > 0;

/** It takes its elements from React Email, directly or through one other file. */
function isEmail(scope: Scope, file: ProjectFile): boolean {
  const imported = file.targets.flatMap((target) => scope.files.get(target ?? '') ?? []);
  const isPassedOn = ({ outline }: ProjectFile): boolean => outline.imports.every(({ url }) => emailLibrary.test(url));
  const candidates = [file, ...imported.filter(isPassedOn)];
  return candidates.some(({ outline }) => outline.imports.some(({ url }) => emailLibrary.test(url)));
}

/** A stylesheet of version 4 or one that names its configuration, then a configuration, then whatever else there is. */
const ranks = [['tailwind-4', 'tailwind-3-with-config'], ['tailwind-config'], ['tailwind-3'], ['tailwind-page']];

function setupOfPackage(scope: Scope, path: string, packageRoot: string): ProjectFile | undefined {
  const { all, byRoot } = setupsIn(scope);
  const file = scope.files.get(path);
  const around = byRoot.get(packageRoot) ?? all.filter((each) => path.startsWith(`${each.packageRoot}/`));
  const near = byRelevance({ path, packageRoot }, around);
  const withRole = (roles: readonly string[]): ProjectFile[] =>
    near.filter(({ outline }) => roles.includes(outline.role!));
  const [email] = withRole(['tailwind-email']);
  const importers = email ? scope.importersOf(path) : [];
  const isPartOfEmail = importers.length > 0 && importers.every((each) => isEmail(scope, each));
  if (email && file && (isEmail(scope, file) || isPartOfEmail)) return email;
  const rivals = ranks.map(withRole).find((each) => each.length > 0) ?? [];
  // A whole page has no Tailwind from the script tag of another.
  if (rivals.at(0)?.outline.role === 'tailwind-page' && file?.outline.isPage) return undefined;
  if (rivals.length < 2 || !rivals[0].document?.isStylesheet) return rivals.at(0);
  const { entryNumbers, ownEntries } = appOf(scope, path);
  return rivals.find((each) => entryNumbers.get(each.path)! < ownEntries) ?? rivals[0];
}

/** Tailwind 3's directives with no configuration beside them. An app that imports them brings its own. */
export const lacksConfig = ({ outline }: ProjectFile): boolean => outline.role === 'tailwind-3';

/** That of its own package. A package with none is built by each app that imports it. */
export function setupsFor(scope: Scope, path: string): ProjectFile[] {
  const file = scope.files.get(path);
  if (!hasTailwind(scope)) return [];
  if (/^tailwind-(?:4|3-with-config|page|email)$/.test(file?.outline.role ?? '')) return [file!];
  const own = setupOfPackage(scope, path, file?.packageRoot ?? scope.listing.rootOf(path));
  if (!own) return file ? setupsOfImporters(scope, file) : [];
  const configured = lacksConfig(own) ? setupsOfImporters(scope, own).filter((each) => !lacksConfig(each)) : [];
  return configured.length > 0 ? configured : [own];
}

function setupsOfImporters(scope: Scope, file: ProjectFile): ProjectFile[] {
  const importers = new Map(filesReaching(scope, file).map((each) => [each.packageRoot, each]));
  return [
    ...new Set([...importers.values()].flatMap((each) => setupOfPackage(scope, each.path, each.packageRoot) ?? [])),
  ];
}

/** The file in whose app the custom properties of a setup's colors are looked up. */
export function stylesheetOf(scope: Scope, setup: ProjectFile): ProjectFile {
  if (setup.outline.role !== 'tailwind-config') return setup;
  const own = setupsIn(scope).byRoot.get(setup.packageRoot) ?? [];
  const sheets = own.filter((each) => each.outline.role === 'tailwind-3' && each.packageRoot === setup.packageRoot);
  return byRelevance(setup, sheets).at(0) ?? setup;
}
