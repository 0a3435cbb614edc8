import { overdue, rest } from '../../../shared/core/pace';
import { readMarkup } from './markup';
import { blank, type Regions, type Span } from './regions';
import { skipComment, skipString } from './skip';

interface Template {
  /** After the backtick. */
  readonly start: number;
  readonly holes: [start: number, end: number][];
  /** Open braces in the current hole. */
  braces: number;
}

const maxTemplateDepth = 16;
const cssTag =
  /(?:\b(?:css|scss|less|keyframes|createGlobalStyle|injectGlobal|css\.\w+|styled(?:\.\w+|\([^`;]*\))(?:\.\w+\([^`;]*\))*)(?:<[^`]*>)?|\/\*\s*css\s*\*\/\s*)$/i;
/** An untagged template counts if it declares a property that takes a color. */
const colorDeclaration =
  /(?:^|[{;])\s*(?:--[\w-]+|[a-z-]{0,30}(?:color|background|border|outline|shadow|fill|stroke)[a-z-]{0,20})\s*:[^;{}\n]{1,300}[;}]/i;
const beforeRegex = /(?:^|[(,=:[!&|?{;]|=>|\breturn)\s*$/;
const regexLiteral = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,200}\]){1,500}\//y;

/** Tells code from strings and comments in JavaScript, and finds the CSS in its template literals. */
export async function readScript(text: string, offset: number, regions: Regions): Promise<void> {
  const templates: Template[] = [];
  const inCode = /["'`/{}]/g;
  const inTemplate = /\\[^]|`|\$\{/g;
  let codeStart = 0;
  const leaveCode = (end: number, resume: number): void => {
    if (text.slice(codeStart, end).includes('#')) regions.code.push([offset + codeStart, offset + end]);
    inCode.lastIndex = codeStart = resume;
  };

  for (let match; (match = inCode.exec(text));) {
    if (overdue()) await rest();
    const { 0: letter, index } = match;
    const current = templates.at(-1);
    if (letter === '"' || letter === "'") leaveCode(index, skipString(text, index));
    else if (letter === '/') {
      const afterComment = skipComment(text, index, true);
      regexLiteral.lastIndex = index;
      if (afterComment > index) leaveCode(index, afterComment);
      else if (beforeRegex.test(text.slice(Math.max(0, index - 20), index)) && regexLiteral.test(text))
        inCode.lastIndex = regexLiteral.lastIndex;
    } else if (letter === '{') {
      if (current) current.braces++;
    } else if (letter === '`' || (current && current.braces-- === 0)) {
      if (letter === '`') templates.push({ start: index + 1, holes: [], braces: 0 });
      const template = templates[templates.length - 1];
      if (letter === '}') template.holes[template.holes.length - 1][1] = index + 1;
      template.braces = 0;
      inTemplate.lastIndex = index + 1;
      let stop;
      do stop = inTemplate.exec(text);
      while (stop?.[0].startsWith('\\'));
      leaveCode(index, stop ? inTemplate.lastIndex : text.length);
      if (stop?.[0] === '${') template.holes.push([stop.index, text.length]);
      else if (templates.pop() && templates.length < maxTemplateDepth)
        await addTemplate(text, offset, template, stop?.index ?? text.length, regions);
    }
  }
  leaveCode(text.length, text.length);
}

async function addTemplate(
  text: string,
  offset: number,
  { start, holes }: Template,
  end: number,
  regions: Regions,
): Promise<void> {
  let content = '';
  let position = start;
  for (const [holeStart, holeEnd] of holes) {
    content += text.slice(position, holeStart) + blank(holeEnd - holeStart);
    position = holeEnd;
  }
  content += text.slice(position, end);
  const known = regions.styles.length;
  const tagged = cssTag.test(text.slice(Math.max(0, start - 200), start - 1));
  if (!tagged && /<[a-z][\w-]*[\s>]/i.test(content)) await readMarkup(content, offset + start, regions);
  else if (tagged || colorDeclaration.test(content)) {
    // Style libraries allow "//" comments, as SCSS does.
    const css = content.replace(/(?<=^|\s)\/\/.*/g, (comment) => ' '.repeat(comment.length));
    regions.styles.push({ start: offset + start, text: css, syntax: 'css', inline: true });
  }
  if (regions.styles.length > known)
    for (const [from, to] of holes) regions.holes.push([offset + from, offset + to] satisfies Span);
}
