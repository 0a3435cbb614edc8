// The project's own custom properties that are colors, with their value in each theme.
import type { Color } from '../../color/color';
import { parseColor } from '../../color/parse';
import type { Answer, Gap } from '../../project/gaps';
import type { Binding } from '../../resolve/cascade/property';
import type { Candidate } from '../../resolve/cascade/precedence';
import { ruleOf } from '../../resolve/cascade/selectors';
import type { CompiledProject } from '../../resolve/compiled-project';
import type { Context } from '../../resolve/context';
import { linkTo } from '../../resolve/links';
import { topBlock, type Block } from '../../syntax/model/sheet';
import { locationOf, type Location } from '../../syntax/model/source';
import type { Definition } from '../../syntax/property-table';
import { isChannelList } from '../../syntax/styles/channels';

/** A token in one theme. */
export interface TokenValue {
  /** Undefined if the value is no color, or is not known. */
  readonly color: Color | undefined;
  /** As the browser gets it, such as `var(--brand)`. Undefined if it could not be compiled or read. */
  readonly css: string | undefined;
  readonly definition: Location;
  /** It may be a color, but which one cannot be told. */
  readonly isUnknown?: boolean;
}

export interface ColorToken {
  readonly name: string;
  /** The rule that sets it for a component, a device or a state of the page. Undefined for the page's value. */
  readonly rule?: string;
  /** One for each of the table's themes. Undefined where the theme does not define it. */
  readonly values: readonly (TokenValue | undefined)[];
}

/** Of one app. */
export interface TokenTable {
  readonly packageRoot: string;
  /** A file of the app. */
  readonly path: string;
  readonly themes: readonly string[];
  readonly tokens: readonly ColorToken[];
}

/** Colors that only a browser can work out, from the element or the system. */
const colorInBrowser =
  /^(?:(?:current|accent)color|canvas|field|highlight|buttonface|(?:canvas|field|highlight|button|link|gray)text)$|^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|(?:contrast-)?color(?:-mix)?|light-dark|env|attr|if|(?:--)?theme)\(/i;

/** Of a value that did not parse as a color. `filled` has its `var()`s filled in. */
function mayBeColor(css: string | undefined, filled: string | undefined): boolean {
  return filled === undefined ? !/^initial$/i.test(css ?? '') : colorInBrowser.test(filled) || isChannelList(filled);
}

/** Three plain numbers are a color if the project passes them to `rgb()`, or if they have the name that MUI gives those. */
function rgbChannelColor({ project, scope }: Context, name: string, filled: string): Color | undefined {
  if (!isChannelList(filled)) return undefined;
  const passed = project.remember(scope, 'names in rgb()', () => {
    const texts = [...scope.files.values()].map(({ document }) => document?.text ?? '');
    return new Set(texts.flatMap((text) => text.match(/(?<=\brgba?\(\s?var\()--[\w-]+/g) ?? []));
  });
  return passed.has(name) || name.endsWith('Channel') ? parseColor(`rgb(${filled})`) : undefined;
}

/** Undefined if the rule is for another theme, or no definition is known to reach it. */
function bindingIn({ cascade }: Context, name: string, block: Block): Binding | undefined {
  const site = cascade.siteOf(block);
  const binding = cascade.find(name, site);
  return binding?.isUnrelated || site.page.theme.name !== cascade.theme.name ? undefined : binding;
}

function valueIn(context: Context, name: string, block: Block, binding: Binding): TokenValue {
  const site = context.cascade.siteOf(block);
  const filled = context.substitution.valueOf(name, site);
  const color = context.colorOfProperty(name, site) ?? rgbChannelColor(context, name, filled ?? '');
  const css = binding.definition.value;
  const isUnknown = !color && mayBeColor(css, filled);
  return { color, css, definition: locationOf(linkTo(binding)), ...(isUnknown && { isUnknown }) };
}

/** `.dark .card` gets no row if that of `.card` already shows its definition under Dark. */
function rowsOf(
  name: string,
  byRule: ReadonlyMap<string | undefined, Block>,
  themes: readonly Context[],
): ColorToken[] {
  const shown = themes.map(() => new Set<Definition>());
  return [...byRule].flatMap(([rule, block]) => {
    const bindings = themes.map((theme) => bindingIn(theme, name, block));
    if (bindings.every((binding, i) => !binding || shown[i].has(binding.definition))) return [];
    for (const [i, binding] of bindings.entries()) if (binding) shown[i].add(binding.definition);
    const values = bindings.map((binding, i) => binding && valueIn(themes[i], name, block, binding));
    return values.some((value) => value?.color ?? value?.isUnknown) ? { name, rule, values } : [];
  });
}

/** With nesting undone, such as "@media print .card-title". */
function labelOf(block: Block): string {
  const { conditions, selectors } = ruleOf(block);
  const texts = selectors.map(({ text }) => text).sort();
  return [...conditions.map(({ written }) => written), texts.join(', ')].join(' ');
}

/** Tailwind's own theme, which a project may hold a copy of. */
const defaultTheme = /^@theme\b.*\bdefault\b/;

function tableOf(context: Context): TokenTable {
  const { properties, scope, cascade, document } = context;
  const themes = properties.themes.all.map((theme) => context.under(theme));
  const { root, body } = cascade.siteOf(topBlock).page;
  const isOnPage = (block: Block): boolean => [root, body].includes(cascade.siteOf(block).element);
  const themedLast = (a: Block, b: Block): number =>
    Number(cascade.siteOf(a).isThemed === true) - Number(cascade.siteOf(b).isThemed === true);
  // What a library's Sass computes from the project's variables is the project's too.
  const isOwn = (each: Candidate): boolean =>
    scope.listing.hasSource(linkTo(each).document.path) ||
    (each.sources !== undefined && scope.listing.hasSource(each.sheet.compiledIn.path));
  const tokens = [...properties.names()].flatMap((name) => {
    const blocks = properties
      .candidates(name)
      .filter(isOwn)
      .map(({ definition }) => definition.statement.block)
      .filter((block) => !defaultTheme.test(block.prelude));
    if (blocks.length === 0) return [];
    const elsewhere = blocks.filter((block) => !isOnPage(block)).sort(themedLast);
    const byRule = new Map<string | undefined, Block>([
      [undefined, topBlock],
      ...elsewhere.map((block) => [labelOf(block), block] as const),
    ]);
    return rowsOf(name, byRule, themes);
  });
  const { packageRoot } = scope.files.get(document.path)!;
  return { packageRoot, path: document.path, themes: themes.map((theme) => theme.cascade.theme.name), tokens };
}

/** One for each app that has any. */
export async function tokenTables(project: CompiledProject, signal: AbortSignal): Promise<Answer<TokenTable[]>> {
  const scope = await project.scopeOf(undefined, 'workspace');
  const own = [...scope.files.values()].filter(({ path }) => scope.listing.hasSource(path));
  const tables: TokenTable[] = [];
  const gaps: Gap[] = own.flatMap(({ gap }) => gap ?? []);
  const covered = new Set<string>();
  for (const { path, document, outline } of own.filter((file) => file.document)) {
    const mayDefine = outline.hasStyles
      ? document!.text.includes('--') || outline.role || (document!.needsCompiler && outline.imports.length > 0)
      : outline.role && outline.role !== 'tokens';
    if (covered.has(path) || !mayDefine) continue;
    const answer = await project.answer(document!, { dark: false, waitsFor: 'compiles', signal }, (context) => ({
      table: tableOf(context),
      paths: [...context.properties.app.entryNumbers.keys()],
    }));
    for (const each of answer.value.paths) covered.add(each);
    if (answer.value.table.tokens.length > 0) tables.push(answer.value.table);
    gaps.push(...answer.gaps);
  }
  return { value: tables, gaps };
}
