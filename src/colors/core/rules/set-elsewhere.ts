// The custom properties that a script, a library or something unread may set, so that no stylesheet needs to.
import type { Configuration } from '../project/configuration';
import { entriesOf, filesReaching, isSideline } from '../project/entries';
import { manifestOf } from '../project/listing';
import { asObject } from '../project/lookups';
import { packageNameIn } from '../project/packages';
import type { ProjectFile } from '../project/project-file';
import type { Context } from '../resolve/context';
import { setupOf } from '../resolve/tailwind/setup';
import { setupsFor } from '../resolve/tailwind/setups';

/** Most libraries name what they set after themselves. These do not. */
const namesOfLibraries: [library: RegExp, names: RegExp][] = [
  [
    /base-ui/,
    /^--(?:anchor|available|positioner|popup|active-tab|toast|nested|(?:accordion|collapsible)-panel|scroll-area|drawer|transform-origin)\b/,
  ],
  [/headlessui/, /^--(?:anchor-|(?:button|input)-width)/],
  [/react-aria/, /^--(?:trigger-|visual-viewport|disclosure-panel|tree-item|page-height)/],
  [/^@?(?:ark-ui|zag-js|chakra-ui)/, /^--(?:available|reference|transform-origin|height|width)\b/],
  [/sonner/, /^--(?:normal|success|error|info|warning)-(?:bg|text|border)$/],
  [/^geist$/, /^--font-geist/],
  [/^bits-ui|^@?melt-ui/, /^--(?:bits|melt)-/],
  [/^@mui\/|^@angular\/material/, /^--(?:mui|joy|mat|mdc)-/],
  [/^antd$/, /^--ant-/],
  [/^@docusaurus\//, /^--(?:ifm|doc|docsearch)-/],
  [/^vitepress$|starlight/, /^--(?:vp|sl)-/],
  [/^primevue|^primeng|^primereact/, /^--p-/],
  [/^vuetify/, /^--v-/],
  [/^naive-ui/, /^--n-/],
  [/^element-plus/, /^--el-/],
  [/^quasar/, /^--q-/],
  [/^@nuxt\/ui/, /^--ui-/],
  [/^@ionic\//, /^--ion-/],
];

const commonWord =
  /^(?:colou?rs?|theme|text|icons?|button|input|font|border|popover|dialog|select|sidebar|card|only|dark|light|brand)$/;
/** Hosts and build tools set these. */
const supplied = /^--(?:tw|vscode|wp|shiki|tg|un)-/;
/** What Tailwind's own stylesheet defines. */
const ofTailwind =
  /^--(?:spacing$|(?:font|text|radius|shadow|inset-shadow|drop-shadow|blur|breakpoint|container|leading|tracking|ease|animate|perspective|aspect|default)\b)/;

/** One of the patterns may end in "*". */
export function matcherOf(patterns: Iterable<string>): (name: string) => boolean {
  const whole = new Set(patterns);
  const starts = [...whole].filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1));
  return (name) => whole.has(name) || starts.some((start) => name.startsWith(start));
}

/** Whether one of the packages that these files import or depend on may set a name, or use it. */
export async function ofLibraries(
  { project, scope }: Context,
  files: readonly ProjectFile[],
): Promise<(name: string) => boolean> {
  const manifests = await Promise.all(
    [...new Set(files.map(({ packageRoot }) => packageRoot))]
      .map(manifestOf)
      .filter((path) => scope.listing.hasSource(path))
      .map((path) => project.resolver.lookups.json(path)),
  );
  const declared = manifests.flatMap((each) =>
    Object.keys({ ...asObject(each?.dependencies), ...asObject(each?.devDependencies) }),
  );
  const imported = files.flatMap(({ outline, targets }) =>
    outline.imports.flatMap(({ kind, isBare, isNeeded, url }, i) =>
      kind === 'script' && !isBare && !isNeeded && !targets[i] ? (packageNameIn(url) ?? []) : [],
    ),
  );
  const words = new Set(
    [...new Set(imported)].flatMap((name) => {
      const parts = name.match(/[a-z]+/g) ?? [];
      // As "rdp" for react-day-picker. A word such as "color" in a longer name says nothing.
      const initials = parts.length > 2 ? [parts.map((part) => part[0]).join('')] : [];
      return [...parts.filter((part) => !commonWord.test(part)), ...initials];
    }),
  );
  const special = namesOfLibraries.filter(([library]) => [...declared, ...imported].some((name) => library.test(name)));
  return (name) =>
    supplied.test(name) || words.has(name.split('-')[2]) || special.some(([, names]) => names.test(name));
}

/** A plugin that is a function of the project's own is not read. Such ones commonly make a property of each color. */
function ofPlugins({ project, scope, document }: Context): (name: string) => boolean {
  const configs = setupsFor(scope, document.path).map((file) => setupOf(project, scope, file).config);
  return (name) =>
    configs.some(
      (config) => config.hasOwnPlugin && config.entryNamed('colors', name.replace(/^--(?:color-)?/, '')) !== undefined,
    );
}

const missingIn = ({ outline, targets, missing, added }: ProjectFile): string[] => [
  ...outline.imports.flatMap(({ url, isNeeded }, i) => (!targets[i] && (isNeeded || missing.includes(url)) ? url : [])),
  ...added.flatMap(({ url, target }) => (target ? [] : url)),
];

/** The imports that are not found, for each package that loads the document. One that has none shows a name to be unknown. */
function missingByApp({ scope, document, properties, project }: Context): string[][] {
  const file = scope.files.get(document.path);
  if (!file) return [];
  const broken = project.remember(scope, 'missing imports', () =>
    [...scope.files.values()]
      .filter((each) => missingIn(each).length > 0)
      .map((each) => ({ urls: missingIn(each), importers: filesReaching(scope, each) })),
  );
  const all = entriesOf(scope, file);
  const main = all.filter(({ path }) => !isSideline(path, file.path));
  const entries = main.length > 0 ? main : all;
  // A framework may join the files of a package, unless a whole page loads the document.
  const isInApp = (each: ProjectFile, root: string): boolean =>
    each.packageRoot === root &&
    (entries.includes(each) || (!properties.app.isClosed && !isSideline(each.path, file.path)));
  return [...new Set(entries.map(({ packageRoot }) => packageRoot))].map((root) =>
    broken.filter(({ importers }) => importers.some((each) => isInApp(each, root))).flatMap(({ urls }) => urls),
  );
}

const anyName = '--*';

/** The files of the document's package and of its app. */
function filesNear({ scope, document, properties }: Context): ProjectFile[] {
  const root = scope.files.get(document.path)?.packageRoot;
  return [...scope.files.values()].filter(
    (file) => file.packageRoot === root || properties.app.entryNumbers.has(file.path),
  );
}

/** A script that builds whole names, as in `--${key}`. It says nothing of any one name, so it is left to each rule. */
export const builderOfNames = (context: Context): ProjectFile | undefined =>
  filesNear(context).find(({ outline }) => outline.scripted.includes(anyName));

/** Of some names that no stylesheet gives a value, those that nothing else can give one either. */
export async function setNowhereElse(
  context: Context,
  configuration: Configuration,
  uses: readonly { name: string }[],
): Promise<Set<string>> {
  const { document, scope, project } = context;
  const suspects = new Set(uses.map(({ name }) => name));
  const drop = (isSet: (name: string) => boolean): void =>
    suspects.forEach((name) => isSet(name) && suspects.delete(name));
  const missing = suspects.size > 0 ? missingByApp(context) : [];
  const mayDefine = (url: string, name: string): boolean =>
    packageNameIn(url) !== 'tailwindcss' || ofTailwind.test(name);
  drop((name) => missing.every((urls) => urls.some((url) => mayDefine(url, name))));
  if (suspects.size === 0) return suspects;

  const root = scope.files.get(document.path)?.packageRoot;
  const near = filesNear(context);
  const scripted = near.flatMap(({ outline }) => outline.scripted).filter((name) => name !== anyName);
  drop(matcherOf([...configuration.externalProperties, ...scripted]));
  drop(await ofLibraries(context, near));
  drop(ofPlugins(context));
  // Astro makes a property of each key.
  const [keys = ''] = document.language === 'astro' ? (document.text.match(/define:vars=\{[^]*?>/) ?? []) : [];
  drop((name) => keys.includes(name.slice(2)));
  for (const path of [...near.flatMap(({ gap }) => gap?.path ?? []), ...scope.listing.templatesIn([root ?? ''])]) {
    const mentioned = suspects.size > 0 ? await project.propertyNamesIn(path) : undefined;
    drop(mentioned ? matcherOf(mentioned.set) : () => true);
  }
  return suspects;
}
