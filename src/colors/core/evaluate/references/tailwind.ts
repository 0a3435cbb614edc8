import { append } from '../../../../shared/core/multimap';
import { perObject } from '../../../../shared/core/per-stamp';
import type { Color } from '../../color/color';
import { parseColor } from '../../color/parse';
import { byRelevance } from '../../project/entries';
import { isInPackage } from '../../project/packages';
import type { ProjectFile } from '../../project/project-file';
import type { Scope } from '../../project/scope';
import type { ColorDocument } from '../../syntax/document';
import type { Definition } from '../../syntax/property-table';
import { topBlock } from '../../syntax/model/sheet';
import { utilityOf, type Utility } from '../../syntax/text/class-names';
import type { Context } from '../../resolve/context';
import { TailwindConfig } from './tailwind-config';

const namespaces: Record<string, string> = { bg: 'background', text: 'text', border: 'border' };
const configs = new WeakMap<ColorDocument, { version: number; palette: unknown; config: TailwindConfig }>();

const importsTailwind = ({ outline }: ProjectFile): boolean =>
  outline.imports.some(({ kind, url }) => kind === 'css' && /^tailwindcss(?:$|\/(?:theme|index))/.test(url));

/** All setups, and those of each package. An app may take its whole setup from another package of the workspace. */
const setupsOf = perObject((scope: Scope) => {
  const all = [...scope.files.values()].filter(
    (each) => !isInPackage(each.path) && (importsTailwind(each) || each.outline.role === 'tailwind'),
  );
  const byRoot = new Map<string, ProjectFile[]>();
  for (const setup of all) {
    const users = [setup, ...scope.importersOf(setup.path)];
    for (const root of new Set(users.map((each) => each.packageRoot))) append(byRoot, root, setup);
  }
  return { all, byRoot };
});

/** The stylesheet that imports Tailwind 4, or else the configuration of Tailwind 3, in a file's package or above it. */
export function tailwindSetup(scope: Scope, file: ProjectFile): ProjectFile | undefined {
  const { all, byRoot } = setupsOf(scope);
  const near = byRelevance(
    file,
    byRoot.get(file.packageRoot) ?? all.filter(({ packageRoot }) => file.path.startsWith(`${packageRoot}/`)),
  );
  return near.find(importsTailwind) ?? near.at(0);
}

function configOf(scope: Scope, { document, targets, outline }: ProjectFile): TailwindConfig {
  const path = targets.find((target, i) => target && outline.imports[i].kind === 'data');
  const palette = scope.files.get(path ?? '')?.document;
  const known = configs.get(document!);
  if (known?.version === document!.version && known.palette === palette) return known.config;
  const config = new TailwindConfig(document!.text, palette?.text ?? '');
  configs.set(document!, { version: document!.version, palette, config });
  return config;
}

/** The variable of `@theme` that a class of version 4 takes. */
function themeVariable({ properties }: Context, { kind, name }: Utility): string | undefined {
  const isInTheme = ({ statement, document }: Definition): boolean =>
    statement.block.prelude.startsWith('@theme') || document.path.includes('/daisyui/');
  const isDefault = ({ statement }: Definition): boolean => /^@theme.*\bdefault\b/.test(statement.block.prelude);
  const resets = ['--*', '--color-*', `--color-${name.split('-')[0]}-*`];
  const isReset = resets.some((each) => properties.candidates(each).length > 0);
  const exists = (variable: string): boolean =>
    properties
      .candidates(variable)
      .some(({ definition }) => isInTheme(definition) && !(isReset && isDefault(definition)));
  return [`--${namespaces[kind] ?? kind}-color-${name}`, `--color-${name}`].find(exists);
}

/** `context` is that of the setup's own document. */
export function classColor(
  context: Context,
  setup: ProjectFile,
  text: string,
): { color: Color; css: string } | undefined {
  const config = setup.outline.role === 'tailwind' ? configOf(context.scope, setup) : undefined;
  const prefix = config?.prefix ?? '';
  const utility = text.startsWith(prefix) ? utilityOf(text.slice(prefix.length)) : undefined;
  if (!utility) return undefined;
  const variable = config ? undefined : (/--[\w-]+(?=\))/.exec(utility.name)?.[0] ?? themeVariable(context, utility));
  const css =
    config?.colorOf(utility.kind, utility.name)?.replace('<alpha-value>', '1') ?? (variable && `var(${variable})`);
  const filled = css ? context.fillIn(css, topBlock, false) : undefined;
  const color = filled?.text ? parseColor(filled.text, filled.isDark) : undefined;
  if (!css || !color || !(utility.alpha <= 1)) return undefined;
  if (utility.alpha === 1) return { css, color };
  const [red, green, blue, alpha] = color.rgba;
  return { css, color: { ...color, rgba: [red, green, blue, alpha * utility.alpha] } };
}
