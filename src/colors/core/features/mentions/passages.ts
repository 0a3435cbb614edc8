// Splits a file into the passages that are written in one language each.
import { once } from '../../../../shared/core/once';
import { firstIndex } from '../../../../shared/core/search';
import { languageOf, preprocessedLanguages, scriptLanguages, syntaxOf } from '../../syntax/model/languages';
import { scriptDialectOf, type ScriptDialect } from '../../syntax/script/parser';
import type { SourceFile, Span } from '../../syntax/model/source';
import type { Syntax } from '../../syntax/model/sheet';
import { zonesByQuotes, zonesOfScript, type Zone } from './zones';

export interface Passage {
  /** `program` is any other language that has a decrement. `text` is markup, prose, data, and all that is not known. */
  readonly kind: 'styles' | 'script' | 'program' | 'text';
  readonly span: Span;
  readonly syntax?: Syntax;
  /** It is a code sample in a document, and never runs. */
  readonly isSample?: boolean;
  zoneAt(offset: number): Zone;
}

export type NamedText = Pick<SourceFile, 'path' | 'text'> & { readonly language: string };

const programLanguages = new Set([
  ...preprocessedLanguages,
  ...'java kotlin dart groovy gradle d cu ino vala wgsl vert frag metal sol php pl pm perl awk go rust'.split(' '),
]);
export const documentLanguages: ReadonlySet<string> = new Set(['markdown', 'mdx', 'rst', 'adoc', 'txt']);

const embeddedOpening =
  /<(style|script)(?=[\s>])((?:"[^"]{0,500}"|[^<>"]){0,500})>|^[ \t]*(```+|~~~+)[ \t]*([\w+#-]*)/gim;
/** The value of an attribute that holds a script: `@click`, `:key`, `v-if`, `x-on:click`, `onclick`, `(click)`, `[id]`. */
const scriptAttribute = /\s(?:[@:#*]|[vx]-|ng-|on|[([])[^\s"'<>=]*\s*=\s*(?:"([^"]*)|'([^']*))$/;
const serverCode = /<(?:\?(?:php|=)|%(?!--)[=-]?)((?:(?![?%]>)[^])*)$/;
const expressionReach = 2000;

function passageIn(text: string, span: Span, language: string, dialect: ScriptDialect): Passage {
  const syntax = syntaxOf(language);
  let kind: Passage['kind'] = syntax ? 'styles' : 'text';
  if (scriptLanguages.has(language)) kind = 'script';
  else if (programLanguages.has(language)) kind = 'program';
  const family = syntax === 'css' ? 'css' : 'c';
  const zones = once(() => {
    const own = text.slice(...span);
    return kind === 'script' ? zonesOfScript({ text: own, dialect }) : zonesByQuotes(own, family);
  });
  return { kind, span, syntax, zoneAt: (offset) => (kind === 'text' ? 'prose' : zones()(offset - span[0])) };
}

function languageOfElement(element: string, attributes: string): string {
  const named = /\b(?:lang|type)\s*=\s*["']?(?:\w+\/)?([\w+-]+)/i.exec(attributes)?.[1].toLowerCase();
  if (element === 'style') return named && syntaxOf(named) ? named : 'css';
  return named && /template|html|json|handlebars/.test(named) ? 'html' : 'javascript';
}

/** Style and script elements, Astro's front matter, and the code blocks of a document. */
function embeddedPassages({ text, language }: NamedText): Passage[] {
  const frontMatter = language === 'astro' ? /^\s*---([^]*?)\n---/d.exec(text)?.indices?.[1] : undefined;
  const passages = frontMatter ? [passageIn(text, frontMatter, 'typescript', 'ts')] : [];
  const isDocument = documentLanguages.has(language);
  const unclosed = new Set<string>();
  const opening = new RegExp(embeddedOpening);
  opening.lastIndex = frontMatter?.[1] ?? 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [, element, attributes, fence, label] = match;
    const end = fence ? `^[ \\t]*${fence}` : `</${element.toLowerCase()}`;
    // Prose names an element in a code span, and never closes it.
    if (unclosed.has(end) || (fence ? !isDocument : isDocument && text[match.index - 1] === '`')) continue;
    const closing = new RegExp(end, 'gim');
    closing.lastIndex = opening.lastIndex;
    const closedAt = closing.exec(text)?.index;
    if (closedAt === undefined) {
      unclosed.add(end);
      continue;
    }
    const inner = fence ? languageOf(`sample.${label}`) : languageOfElement(element.toLowerCase(), attributes);
    const dialect = /\b(?:ts|typescript)\b/.test(label ?? attributes) ? 'ts' : 'tsx';
    passages.push({ ...passageIn(text, [opening.lastIndex, closedAt], inner, dialect), isSample: Boolean(fence) });
    opening.lastIndex = closing.lastIndex;
  }
  return passages;
}

/** The offset after the innermost brace that is still open at the end of the text; -1 if there is none. */
function afterOpenBrace(text: string): number {
  for (let at = text.length - 1, depth = 0; at >= 0; at--) {
    if (text[at] === '}') depth++;
    else if (text[at] === '{' && depth-- === 0) return at + 1;
  }
  return -1;
}

/** Whether an offset in markup lies in an expression, such as `{{ … }}` or `@click="…"`, and outside its strings. */
export function isInExpression(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - expressionReach), offset);
  const attribute = scriptAttribute.exec(before);
  const brace = afterOpenBrace(before);
  const code =
    attribute?.[1] ?? attribute?.[2] ?? serverCode.exec(before)?.[1] ?? (brace < 0 ? undefined : before.slice(brace));
  // The start of an expression, in the language of any template, is nothing that the parser for scripts could read.
  return code !== undefined && zonesByQuotes(`${code}-`, 'c')(code.length) === 'code';
}

/** Gives the passage around an offset. Nothing is read before it is asked. */
export function passagesOf(file: NamedText): (offset: number) => Passage {
  const { text, language } = file;
  // PHP is markup outside its own tags.
  const outer = language === 'php' ? 'html' : language;
  const whole = passageIn(text, [0, text.length], outer, scriptDialectOf(file.path));
  const embedded = once(() => (whole.kind === 'text' ? embeddedPassages(file) : []));
  return (offset) => {
    const passage = embedded().at(firstIndex(embedded(), ({ span }) => span[1] > offset));
    return passage && passage.span[0] <= offset ? passage : whole;
  };
}
