import type { EndsAt } from '../rereader';
import type { Span } from '../source';
import { skipComment, skipString } from '../styles/skip';
import { readMarkup } from './markup';
import { blank, noRegions, type Regions } from './regions';

interface Template {
  /** After the backtick. */
  readonly start: number;
  readonly holes: [start: number, end: number][];
  /** Open braces in the current hole. */
  braces: number;
}

/** How far before a template its tag is looked for. */
export const scriptLookBack = 200;
const maxTemplateDepth = 16;
const cssTag =
  /(?:\b(?:css|scss|less|keyframes|createGlobalStyle|injectGlobal|css\.\w+|styled(?:\.\w+|\([^`;]*\))(?:\.\w+\([^`;]*\))*)(?:<[^`]*>)?|\/\*\s*css\s*\*\/\s*)$/i;
const globalTag = /\b(?:createGlobalStyle|injectGlobal|css\.global)(?:<[^`]*>)?$/;
/** An untagged template counts if it declares a property that takes a color. */
const colorDeclaration =
  /(?:^|[{;])\s*(?:--[\w-]+|[a-z-]{0,30}(?:color|background|border|outline|shadow|fill|stroke)[a-z-]{0,20})\s*:[^;{}\n]{1,300}[;}]/i;
const beforeRegex = /(?:^|[(,=:[!&|?{;]|=>|\breturn)\s*$/;
const regexLiteral = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,200}\]){1,500}\//y;

/** Tells code from strings and comments in JavaScript, and finds the CSS in its template literals. */
export function readScript(text: string, offset: number, regions: Regions, from: number, endsAt: EndsAt): void {
  new ScriptReader(text, offset, regions).read(from, endsAt);
}

/** The strings, the comments and the text of templates, in order. All between them is code. */
export function literalsOfScript(text: string): Span[] {
  const literals: Span[] = [];
  new ScriptReader(text, 0, noRegions(), literals).read(0, () => false);
  return literals;
}

class ScriptReader {
  /** Those whose holes are open, outermost first. */
  private readonly templates: Template[] = [];
  private codeStart = 0;

  constructor(
    private readonly text: string,
    private readonly offset: number,
    private readonly regions: Regions,
    private readonly literals?: Span[],
  ) {}

  read(from: number, endsAt: EndsAt): void {
    const { text } = this;
    const sign = /["'`/{}]/g;
    sign.lastIndex = from;
    this.codeStart = from;
    while (sign.test(text)) {
      const at = sign.lastIndex - 1;
      if (this.templates.length === 0 && endsAt(at)) return void this.leaveCode(at, at);
      sign.lastIndex = this.readSign(at);
    }
    this.leaveCode(text.length, text.length);
  }

  /** This and the methods below return where the code goes on. */
  private readSign(at: number): number {
    const template = this.templates.at(-1);
    switch (this.text[at]) {
      case '/':
        return this.readSlash(at);
      case '`':
        this.templates.push({ start: at + 1, holes: [], braces: 0 });
        return this.readTemplateText(at);
      case '{':
        if (template) template.braces++;
        return at + 1;
      case '}':
        return template ? this.closeBrace(template, at) : at + 1;
      default:
        return isApostrophe(this.text, at) ? at + 1 : this.leaveCode(at, skipString(this.text, at));
    }
  }

  private readSlash(at: number): number {
    const { text } = this;
    const afterComment = skipComment(text, at, true);
    if (afterComment > at) return this.leaveCode(at, afterComment);
    regexLiteral.lastIndex = at;
    const isRegex = beforeRegex.test(text.slice(Math.max(0, at - 20), at)) && regexLiteral.test(text);
    return isRegex ? regexLiteral.lastIndex : at + 1;
  }

  private closeBrace(template: Template, at: number): number {
    if (template.braces > 0) {
      template.braces--;
      return at + 1;
    }
    template.holes[template.holes.length - 1][1] = at + 1;
    return this.readTemplateText(at);
  }

  /** From a backtick or the end of a hole, to the next hole or the template's end. */
  private readTemplateText(at: number): number {
    const { text, templates } = this;
    const template = templates[templates.length - 1];
    const stop = endOfTemplateText(text, at + 1);
    if (text[stop] === '$') {
      template.holes.push([stop, text.length]);
      return this.leaveCode(at, stop + 2);
    }
    templates.pop();
    if (templates.length < maxTemplateDepth) addTemplate(text, this.offset, template, stop, this.regions);
    return this.leaveCode(at, Math.min(text.length, stop + 1));
  }

  private leaveCode(end: number, resume: number): number {
    const { codeStart, offset } = this;
    if (this.text.slice(codeStart, end).includes('#')) this.regions.code.push([offset + codeStart, offset + end]);
    if (resume > end) this.literals?.push([end, resume]);
    this.codeStart = resume;
    return resume;
  }
}

/** The text of a JSX element is not quoted, so the apostrophe of its "don't" opens no string. */
const isApostrophe = (text: string, at: number): boolean =>
  text[at] === "'" && /^[a-z]'(?:s|t|d|m|re|ll|ve)[\s<{.,!?]/i.test(text.slice(Math.max(0, at - 1), at + 4));

function endOfTemplateText(text: string, from: number): number {
  const stops = /\\[^]|`|\$\{/g;
  stops.lastIndex = from;
  for (let stop = stops.exec(text); stop; stop = stops.exec(text)) if (!stop[0].startsWith('\\')) return stop.index;
  return text.length;
}

function addTemplate(text: string, offset: number, { start, holes }: Template, end: number, regions: Regions): void {
  let content = '';
  let position = start;
  for (const [holeStart, holeEnd] of holes) {
    content += text.slice(position, holeStart) + blank(holeEnd - holeStart);
    position = holeEnd;
  }
  content += text.slice(position, end);
  const known = regions.styles.length;
  const lead = text.slice(Math.max(0, start - scriptLookBack), start - 1);
  const tagged = cssTag.test(lead);
  if (!tagged && /<[a-z][\w-]*[\s>]/i.test(content)) readMarkup(content, offset + start, regions);
  else if (tagged || colorDeclaration.test(content)) {
    // Style libraries allow "//" comments, as SCSS does.
    const css = content.replace(/(?<=^|\s)\/\/.*/g, (comment) => ' '.repeat(comment.length));
    regions.styles.push({ start: offset + start, text: css, syntax: 'css', inline: !globalTag.test(lead) });
  }
  if (regions.styles.length > known)
    for (const [from, to] of holes) regions.holes.push([offset + from, offset + to] satisfies Span);
}
