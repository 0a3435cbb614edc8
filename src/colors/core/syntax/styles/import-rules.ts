// What `@import`, `@use` and their kin ask for.
import { closeOf, withoutComments } from '../../color/brackets';
import { valueRules } from './plain-variables';
import { isSass, type Statement, type Syntax } from '../model/sheet';

export interface StyleImport {
  readonly url: string;
  /** Who carries it out: the browser or a bundler, or one of the compilers. */
  readonly kind: 'css' | 'sass' | 'less';
  /** Of the address with its quotes, in the statement's value. */
  readonly start: number;
  readonly end: number;
  /** '' for a layer with no name. */
  readonly layer?: string;
  /** As at-rules, such as "@media print". */
  readonly conditions: string[];
  readonly isOptional?: boolean;
}

const address = /\s*(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s)]*))\s*\)|"([^"]*)"|'([^']*)'|([^\s,"']+))/diy;

export const isRemote = (url: string): boolean => /^(?:https?:)?\/\/|^data:/i.test(url);

function readAddress(value: string, from: number): { url: string; start: number; end: number } | undefined {
  address.lastIndex = from;
  const match = address.exec(value);
  if (!match) return undefined;
  const start = from + match[0].length - match[0].trimStart().length;
  return { url: match.slice(1).find((group) => group !== undefined) ?? '', start, end: address.lastIndex };
}

/** `layer(a) supports(display: grid) print`. Tailwind's `source()` and its kin are no conditions. */
function readModifiers(text: string): Pick<StyleImport, 'layer' | 'conditions'> {
  const conditions: string[] = [];
  let layer: string | undefined;
  let rest = withoutComments(text).trim();
  for (;;) {
    const word = /^(?:layer|supports|source|theme|prefix|important|reference)\b/i.exec(rest)?.[0] ?? '';
    const end = rest[word.length] === '(' ? closeOf(rest, word.length) : word.length;
    if (!word || end < 0) break;
    const argument = rest.slice(word.length + 1, Math.max(word.length + 1, end - 1)).trim();
    if (/^layer$/i.test(word)) layer = argument;
    if (/^supports$/i.test(word)) conditions.push(`@supports (${argument})`);
    rest = rest.slice(end).trim();
  }
  return { layer, conditions: rest ? [...conditions, `@media ${rest}`] : conditions };
}

function sassImports(value: string): StyleImport[] {
  const imports: StyleImport[] = [];
  for (let found = readAddress(value, 0); found; found = readAddress(value, value.indexOf(',', found.end) + 1)) {
    const rest = withoutComments(value.slice(found.end)).trim();
    const hasModifiers = rest !== '' && !rest.startsWith(',') && !rest.startsWith('//');
    const isPlain =
      hasModifiers || isRemote(found.url) || /\.css$/.test(found.url) || /^url\(/i.test(value.slice(found.start));
    imports.push({ ...found, kind: isPlain ? 'css' : 'sass', ...readModifiers(hasModifiers ? rest : '') });
    if (!rest.startsWith(',')) break;
  }
  return imports;
}

function lessImports(value: string): StyleImport[] {
  const options = /^\([^)]*\)/.exec(value)?.[0] ?? '';
  const found = readAddress(value, options.length);
  if (!found) return [];
  const isPlain = /css|inline/.test(options) || (/\.css(?:\?|$)/.test(found.url) && !options.includes('less'));
  const modifiers = readModifiers(value.slice(found.end));
  return [{ ...found, ...modifiers, kind: isPlain ? 'css' : 'less', isOptional: options.includes('optional') }];
}

export function styleImports(statement: Statement, syntax: Syntax): StyleImport[] {
  const { name, value } = statement;
  const rule = name.toLowerCase();
  if (rule === '@import' && isSass(syntax)) return sassImports(value);
  if (rule === '@import' && syntax === 'less') return lessImports(value);
  if (rule === '@value')
    return valueRules(statement).flatMap(({ url }) =>
      url ? { url, kind: 'css', start: 0, end: 0, conditions: [] } : [],
    );
  const loadsCss = rule === '@include' ? /^(?:[\w-]+\.)?load-css\(\s*(?:\$url:)?(?=\s*["'])/.exec(value) : null;
  const found = readAddress(value, loadsCss?.[0].length ?? 0);
  if (!found) return [];
  if (rule === '@import' || rule === '@reference' || rule === '@require')
    return [{ ...found, kind: 'css', ...readModifiers(value.slice(found.end)) }];
  const isModule = isSass(syntax) && (rule === '@use' || rule === '@forward' || loadsCss);
  return isModule && !found.url.startsWith('sass:') ? [{ ...found, kind: 'sass', conditions: [] }] : [];
}
