import { baseName, extensionOf, parentPath, resolvePath } from '../../../shared/core/paths';
import type { ColorDocument } from '../syntax/document';
import { isSass, type Statement, type Syntax } from '../syntax/styles/sheet';

/** How Sass and Less reach other files. */
export interface Loader {
  /** Read and ready, with unsaved edits. Undefined if there is no such file. */
  load(path: string): Promise<ColorDocument | undefined>;
  /** The workspace's stylesheets that are not ignored. */
  stylesheets(): Promise<readonly ColorDocument[]>;
}

export const maxImportDepth = 64;
const maxEntryFiles = 8;

function candidates(path: string, syntax: Syntax): string[] {
  if (!isSass(syntax)) return extensionOf(path) === 'less' ? [path] : [`${path}.less`];
  const withPartial = (file: string): string[] => [file, `${parentPath(file)}/_${baseName(file)}`];
  if (/\.s[ac]ss$/i.test(path)) return withPartial(path);
  return [path, `${path}/index`].flatMap((stem) => [...withPartial(`${stem}.scss`), ...withPartial(`${stem}.sass`)]);
}

/** Looks beside the importing file, then in node_modules folders above it. */
export async function resolveImport(
  url: string,
  from: string,
  syntax: Syntax,
  loader: Loader,
): Promise<ColorDocument | undefined> {
  const bare = url.replace(/^(?:~|pkg:)/, '');
  if (/^(?:[a-z]+:|\/)|\.css$/i.test(bare)) return undefined;
  const folders = bare === url ? [parentPath(from)] : [];
  for (let folder = from; !bare.startsWith('.') && folder !== parentPath(folder);) {
    folder = parentPath(folder);
    folders.push(resolvePath(folder, 'node_modules'));
  }
  for (const folder of folders) {
    for (const path of candidates(resolvePath(folder, bare), syntax)) {
      const document = await loader.load(path);
      if (document) return document;
    }
  }
  return undefined;
}

export function importedUrls({ kind, name, value }: Statement, syntax: Syntax): string[] {
  if (kind !== 'other' || name !== '@import' || /^\([^)]*\b(?:css|inline)\b/.test(value)) return [];
  const quoted = [...value.matchAll(/"([^"]*)"|'([^']*)'/g)].map((match) => match[1] ?? match[2]);
  return quoted.length === 0 && syntax === 'sass' ? value.split(',').map((url) => url.trim()) : quoted;
}

const stemOf = (path: string): string => baseName(path).replace(/^_|\.(?:s[ac]ss|less)$/gi, '');

async function importersOf(path: string, loader: Loader): Promise<ColorDocument[]> {
  const stems = [stemOf(path), stemOf(parentPath(path))];
  const importers = new Set<ColorDocument>();
  for (const document of await loader.stylesheets()) {
    const piece = document.pieces.at(0);
    if (!piece || piece.syntax === 'css') continue;
    for (const url of piece.statements.flatMap((statement) => importedUrls(statement, piece.syntax))) {
      if (stems.includes(stemOf(url)) && (await resolveImport(url, document.path, piece.syntax, loader))?.path === path)
        importers.add(document);
    }
  }
  return [...importers];
}

/** The files whose compilation reaches a partial through `@import`, and so decide what its free variables mean. */
export async function entryFiles(path: string, loader: Loader): Promise<ColorDocument[]> {
  const entries: ColorDocument[] = [];
  const reached = new Set(await importersOf(path, loader));
  for (const document of reached) {
    const importers = await importersOf(document.path, loader);
    if (importers.length === 0) entries.push(document);
    for (const importer of importers) reached.add(importer);
  }
  // With more, some would go unheard, and an answer would be a guess.
  return entries.length <= maxEntryFiles ? entries : [];
}
