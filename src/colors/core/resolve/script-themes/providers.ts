// The elements that hand a theme to the components below them, and which of them may serve a file.
import type { SyntaxNode } from '@lezer/common';
import { getOrAdd } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import { filesReaching } from '../../project/entries';
import { createTheme, muiAddress, themeInMode } from '../../project/libraries/mui';
import { isInPackage } from '../../project/packages';
import type { Project } from '../../project/project';
import type { ProjectFile } from '../../project/project-file';
import type { Scope } from '../../project/scope';
import { partsOf, ScriptFile } from '../../syntax/script/constants/script-file';
import { resultOf, Unknown, type Value } from '../../syntax/script/constants/values';
import { componentOf, nodesAt } from '../../syntax/script/style-objects';

/** The providers of a family share one theme. MUI's is built on Emotion's. */
const families = [
  { name: 'mui', address: muiAddress, servedBy: ['mui'] },
  { name: 'styled', address: /^styled-components(?:\/|$)/, servedBy: ['styled'] },
  { name: 'emotion', address: /^@emotion\/|^emotion-theming$/, servedBy: ['emotion', 'mui'] },
];

export const familyOf = (url: string): (typeof families)[number] | undefined =>
  families.find(({ address }) => address.test(url));

export interface Provider {
  readonly family: string;
  readonly path: string;
  /** It wraps children that its own file does not name. */
  readonly isOpen: boolean;
  readonly themeIn: (isDark: boolean) => Value;
}

const testFile = /\.(?:test|spec|stories|cy)\.|\/(?:\.storybook|__tests__|tests?|test-?utils?)[/.]/i;

const themeAttributes = perObject((file: ScriptFile) =>
  nodesAt(file, /\btheme(?=\s*=\s*\{)/g).flatMap(({ parent: attribute }) => {
    if (attribute?.name !== 'JSXAttribute') return [];
    const { url = '', name = '' } = componentOf(attribute, file) ?? {};
    const family = /(?:Theme|CssVars)Provider$/.test(name) ? familyOf(url)?.name : undefined;
    return family ? { attribute, family } : [];
  }),
);

/** The project's own scripts that may make a theme, hand it on, or set custom properties for the whole page. */
export function themeFilesIn(scope: Scope): ProjectFile[] {
  const isOwn = ({ path, packageRoot }: ProjectFile): boolean =>
    !isInPackage(path) && !testFile.test(path.slice(packageRoot.length));
  return [...scope.files.values()].filter((file) => file.outline.sharesTheme && isOwn(file));
}

export function scriptAt(project: Project, path: string): ScriptFile | undefined {
  const script = project.modules.scriptAt(path);
  return script instanceof ScriptFile ? script : undefined;
}

function providerAt(project: Project, file: ScriptFile, attribute: SyntaxNode, family: string): Provider {
  const { path } = file.document;
  const tag = attribute.parent!;
  const keepsPalette = (): boolean =>
    (project.modules.versionOf('@mui/material', path)?.[0] ?? Infinity) >= 7 &&
    !file.textOf(tag).includes('forceThemeRerender');
  const themes = new Map<boolean, Value>();
  const read = (isDark: boolean): Value => {
    const given = project.constants(isDark).valueOf(file, partsOf(attribute).at(-1)!);
    const theme = resultOf(given, new Unknown('it builds on an outer theme', file.originOf(attribute)));
    return family === 'mui' ? themeInMode(theme, isDark, keepsPalette) : theme;
  };
  return {
    family,
    path,
    isOpen: /\bchildren\b|<Outlet|<Component|\{\s*\.\.\./.test(file.textOf(tag.parent!)),
    themeIn: (isDark) => getOrAdd(themes, isDark, () => read(isDark)),
  };
}

const importsFamily = ({ outline }: ProjectFile): boolean => outline.imports.some(({ url }) => familyOf(url));

/** Valid until the next change. */
export function providersIn(project: Project, scope: Scope): Provider[] {
  return themeFilesIn(scope).flatMap((each) => {
    const file = importsFamily(each) ? scriptAt(project, each.path) : undefined;
    return file
      ? themeAttributes(file).map(({ attribute, family }) => providerAt(project, file, attribute, family))
      : [];
  });
}

const defaultMuiTheme: Provider = { family: 'mui', path: '', isOpen: true, themeIn: () => createTheme() };

export function providersOf(project: Project, scope: Scope, path: string): Provider[] {
  const file = scope.files.get(path);
  const imports = file?.outline.imports ?? [];
  const wanted = imports.flatMap(({ url }) => familyOf(url)?.servedBy ?? []);
  const all = providersIn(project, scope).filter(({ family }) => wanted.length === 0 || wanted.includes(family));
  if (all.length === 0) {
    const isUnthemed = scope.isWholeWorkspace && themeFilesIn(scope).length === 0;
    return isUnthemed && imports.some(({ url }) => url.startsWith('@mui/material')) ? [defaultMuiTheme] : [];
  }
  if (all.length === 1) return all;
  const above = new Set((file ? filesReaching(scope, file) : []).map((each) => each.path));
  const serving = all.filter((provider) => provider.isOpen || above.has(provider.path));
  return serving.length > 0 ? serving : all;
}
