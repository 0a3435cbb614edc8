import { extensionOf } from '../../../../platform/paths';
import type { Syntax } from './sheet';

/** In UTF-16 code units for an open document, in bytes for a file. */
export const maxDocumentSize = 20_000_000;

const syntaxes = new Map<string, Syntax>(
  Object.entries({
    css: 'css',
    postcss: 'css',
    pcss: 'css',
    tailwindcss: 'css',
    scss: 'scss',
    less: 'less',
    sass: 'sass',
    stylus: 'stylus',
    styl: 'stylus',
  } as const),
);

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

export const markupLanguages = setOf(
  'html xml svg xsl vue svelte astro php handlebars razor markdown mdx erb twig jinja django-html liquid blade ejs vue-html',
);
export const scriptLanguages = setOf('javascript javascriptreact typescript typescriptreact');
export const preprocessedLanguages = setOf(
  'c cpp cuda-cpp csharp objective-c objective-cpp hlsl glsl shaderlab swift fsharp',
);
export const alphaFirstLanguages = setOf('dart kotlin java');

const languagesByExtension = new Map(
  Object.entries({
    javascript: 'js mjs cjs jsx',
    typescript: 'ts mts cts tsx',
    html: 'htm xhtml hbs cshtml njk',
    markdown: 'md',
    cpp: 'h cc cxx hpp m mm',
    csharp: 'cs',
    kotlin: 'kt kts',
    rust: 'rs',
    python: 'py',
    fsharp: 'fs',
    glsl: 'frag vert geom comp tesc tese fsh vsh vs',
    hlsl: 'hlsli fx fxh cginc compute usf ush',
    shaderlab: 'shader',
    json: 'tokens',
  }).flatMap(([language, extensions]) => extensions.split(' ').map((extension) => [extension, language] as const)),
);

/** The editor's language, or the file's extension where the editor has none. VS Code knows no Vue or Kotlin by itself. */
export function languageOf(path: string, editorLanguage = 'plaintext'): string {
  const extension = extensionOf(path);
  return editorLanguage === 'plaintext' ? (languagesByExtension.get(extension) ?? extension) : editorLanguage;
}

/** Undefined if it is no stylesheet language. */
export const syntaxOf = (language: string): Syntax | undefined => syntaxes.get(language);

/** Markup that can be part of an app: pages, components and the templates of servers. */
const markupSourceLanguages = setOf(
  'html vue svelte astro php handlebars razor erb twig jinja django-html liquid blade ejs',
);

export const isMarkupSource = (language: string): boolean => markupSourceLanguages.has(language);

/** Their tags take classes after a dot. */
export const dottedLanguages = setOf('slim pug jade haml');

/** They may hold Tailwind's classes, outside their styles. */
export const classLanguages: ReadonlySet<string> = new Set([
  ...markupSourceLanguages,
  ...scriptLanguages,
  ...dottedLanguages,
  ...setOf('mdx rb ruby python go templ gohtml tmpl rust elixir ex heex eex html-eex phoenix-heex elm clojure cljs'),
  ...setOf('kotlin java csharp fsharp edge latte'),
]);

export const hasClasses = (language: string): boolean => classLanguages.has(language);

/** VS Code's own CSS service finds their classic colors, and the custom properties of the same file. */
export const builtInLanguages = setOf('css scss less html handlebars');

export const jsonLanguages = setOf('json jsonc json5');

export const sourceLanguages: ReadonlySet<string> = new Set([
  ...syntaxes.keys(),
  ...scriptLanguages,
  ...markupSourceLanguages,
  ...jsonLanguages,
]);

/** Whether it can import a stylesheet, or define a custom property or a token for other files. */
export const isSource = (path: string, editorLanguage?: string): boolean =>
  sourceLanguages.has(languageOf(path, editorLanguage));

/** Whether the engine's host has to list it. */
export const isListed = (path: string): boolean => isSource(path) || hasClasses(languageOf(path));

export const isStylesheet = (path: string, editorLanguage?: string): boolean =>
  syntaxes.has(languageOf(path, editorLanguage));
