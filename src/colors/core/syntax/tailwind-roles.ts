// The files that set Tailwind up, and the at-rules by which a stylesheet does.
import { perVersion, type ColorDocument } from './document';
import { isMarkupSource, scriptLanguages } from './model/languages';
import type { Origin } from './model/source';

export type TailwindRole = `tailwind-${'4' | '3' | '3-with-config' | 'config' | 'page' | 'email'}`;

export const isTailwindRole = (role: string | undefined): role is TailwindRole =>
  role?.startsWith('tailwind-') === true;

export interface Directive {
  /** Such as "@plugin". */
  readonly name: string;
  readonly url: string;
  /** What follows the address: the modifiers of an import, or the block of a plugin. */
  readonly rest: string;
  readonly origin: Origin;
  /** Of `rest`, in the document. */
  readonly restStart: number;
}

export const directivesIn = perVersion((document): Directive[] =>
  document.properties.imports.flatMap(({ piece, statement: { name, kind, value, start, valueStart } }) => {
    const [address = '', url = ''] = /^(?:url\()?["']?([^"'\s)]*)["']?\)?/.exec(value) ?? [];
    if (!/^@(?:tailwind|config|plugin)$/.test(name) && !/^~?tailwindcss\b/.test(url)) return [];
    const restStart = piece.start + valueStart + address.length;
    const block = kind === 'open' ? /^[^}]*/.exec(document.text.slice(restStart))![0] : undefined;
    const origin = { document, offset: piece.start + start, length: name.length };
    return { name, url, rest: block ?? value.slice(address.length), origin, restStart };
  }),
);

function roleOfStylesheet(document: ColorDocument): TailwindRole | undefined {
  const directives = directivesIn(document);
  const loaded = directives.filter(({ name }) => name === '@import' || name === '@use').map(({ url }) => url);
  const loadsDaisyUi = directives.some(({ name, url }) => name === '@plugin' && url === 'daisyui');
  if (loadsDaisyUi || loaded.some((url) => /^~?tailwindcss(?:$|\/(?:theme|index))/.test(url))) return 'tailwind-4';
  if (loaded.length === 0 && !directives.some(({ name }) => name === '@tailwind')) return undefined;
  return directives.some(({ name }) => name === '@config') ? 'tailwind-3-with-config' : 'tailwind-3';
}

/** `text` is empty for a stylesheet. */
export function tailwindRoleOf(document: ColorDocument, text: string, hasStyles: boolean): TailwindRole | undefined {
  const { path, language } = document;
  if (/\/tailwind\.config\.[cm]?[jt]s$/.test(path)) return 'tailwind-config';
  if (isMarkupSource(language) && /<script[^>]*(?:cdn\.tailwindcss\.com|@tailwindcss\/browser)/.test(text))
    return 'tailwind-page';
  if (scriptLanguages.has(language) && /<Tailwind[\s>]/.test(text)) return 'tailwind-email';
  return hasStyles ? roleOfStylesheet(document) : undefined;
}
