import { extensionOf } from '../../../platform/paths';

/** By extension, or by the whole name of a file that has none. */
const endings: Record<string, string> = {
  TypeScript: 'ts tsx mts cts',
  JavaScript: 'js jsx mjs cjs',
  JSON: 'json jsonc json5 jsonl',
  'Source maps': 'map',
  HTML: 'html htm',
  CSS: 'css pcss',
  Sass: 'scss sass',
  Less: 'less',
  Stylus: 'styl',
  Vue: 'vue',
  Svelte: 'svelte',
  Astro: 'astro',
  Markdown: 'md mdx markdown',
  Text: 'txt rst adoc',
  YAML: 'yml yaml',
  TOML: 'toml',
  XML: 'xml xsd xsl plist',
  SVG: 'svg',
  C: 'c h',
  'C++': 'cc cpp cxx hh hpp hxx',
  'C#': 'cs',
  'Objective-C': 'm mm',
  Rust: 'rs',
  Go: 'go',
  Java: 'java',
  Kotlin: 'kt kts',
  Scala: 'scala',
  Swift: 'swift',
  Dart: 'dart',
  Python: 'py pyi',
  Notebooks: 'ipynb',
  Ruby: 'rb erb',
  PHP: 'php',
  Perl: 'pl pm',
  Lua: 'lua',
  Tcl: 'tcl',
  R: 'r',
  Julia: 'jl',
  Haskell: 'hs',
  Elixir: 'ex exs',
  Erlang: 'erl hrl',
  Zig: 'zig',
  Assembly: 's asm',
  Shell: 'sh bash zsh fish',
  PowerShell: 'ps1',
  SQL: 'sql',
  Make: 'mk makefile',
  CMake: 'cmake',
  Docker: 'dockerfile',
  Tables: 'csv tsv',
  'Lock files': 'lock',
  Logs: 'log',
  Images: 'png jpg jpeg gif webp avif ico bmp tiff psd',
  Fonts: 'woff woff2 ttf otf eot',
  'Audio and video': 'mp3 wav ogg flac mp4 webm mov',
  Documents: 'pdf docx xlsx pptx',
  Archives: 'zip gz tgz bz2 xz zst 7z tar jar vsix',
  'Compiled code': 'o a so dll dylib exe node wasm class pyc rlib',
};

const byEnding = new Map(
  Object.entries(endings).flatMap(([name, list]) => list.split(' ').map((ending) => [ending, name])),
);

export function languageOf(fileName: string): string {
  const extension = extensionOf(fileName);
  if (!extension)
    return (/^(make|docker)file$/i.test(fileName) && byEnding.get(fileName.toLowerCase())) || 'No extension';
  // Files that end in a hash or a number would each be a language of their own.
  return byEnding.get(extension) ?? (/^[a-z]{1,8}$/.test(extension) ? `.${extension}` : 'Other');
}
