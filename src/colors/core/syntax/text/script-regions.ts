// What a script means for painting: the styles in its templates, and the `#abc` that is a private member.
import type { SyntaxNode, Tree } from '@lezer/common';
import { passLines, type EndsAt } from '../model/rereader';
import type { Script } from '../script/parser';
import { zoneAt } from '../script/zones';
import { readMarkup } from './markup';
import { blank, type Regions } from './regions';
import { colorDeclaration, cssTag, globalTag, leadOf, possibleMember } from './script-signs';

const maxTemplateDepth = 16;

/** The context of each cut in a script that is not parsed. */
const unparsedContext = 2;

/** A number for a node's type together with those of the nodes around it. It is odd, so that it is never 0. */
const contextWithin = (outer: number, type: number): number => (Math.imul(outer, 0x01000193) + 2 * type) | 1;

/** Adds to the regions of a document what its scripts hold. */
export class ScriptRegions {
  /** In a script for which `treeOf` gives nothing, no template is read, and all hex that may be a member counts as one. */
  constructor(
    readonly regions: Regions,
    private readonly treeOf: (script: Script) => Tree | undefined,
  ) {}

  /** Reads a script that lies at `offset`, from the cut `from` on. Both are positions in the document. */
  read(script: Script, offset: number, from: number, endsAt: EndsAt): 'ended' | 'read' {
    const { text } = script;
    const tree = this.treeOf(script);
    const start = Math.max(0, from - offset);
    const endsHere: EndsAt = (position, context) => endsAt(offset + position, context);
    const onTemplate = (template: SyntaxNode): void => this.addTemplate(template, text, offset);
    const end = tree ? passNodes(tree, start, endsHere, onTemplate) : passLines(text, start, endsHere, unparsedContext);

    const members = new RegExp(possibleMember);
    members.lastIndex = start;
    for (const { index } of text.slice(0, end).matchAll(members))
      if (!tree || zoneAt(tree, index) === 'code') this.regions.hashesInCode.add(offset + index);
    return end === undefined ? 'read' : 'ended';
  }

  private addTemplate(template: SyntaxNode, text: string, offset: number): void {
    const { regions } = this;
    const start = template.from + 1;
    const isClosed = !template.lastChild?.type.isError;
    const holes = template.getChildren('Interpolation');
    let content = '';
    for (const { from, to } of holes) content += text.slice(start + content.length, from) + blank(to - from);
    content += text.slice(start + content.length, isClosed ? template.to - 1 : template.to);

    const known = regions.styles.length;
    const lead = leadOf(text, template.from);
    if (cssTag.test(lead)) this.addStyles(content, offset + start, !globalTag.test(lead));
    // After a stray backtick, the rest of the script would pass for styles.
    else if (!isClosed) return;
    else if (/<[a-z][\w-]*[\s>]/i.test(content)) readMarkup(content, offset + start, regions);
    else if (colorDeclaration.test(content)) this.addStyles(content, offset + start, true);
    if (regions.styles.length > known)
      for (const { from, to } of holes) regions.holes.push([offset + from, offset + to]);
  }

  private addStyles(content: string, start: number, inline: boolean): void {
    // Style libraries allow "//" comments, as SCSS does.
    const text = content.replace(/(?<=^|\s)\/\/.*/g, (comment) => ' '.repeat(comment.length));
    this.regions.styles.push({ start, text, syntax: 'css', inline });
  }
}

/** Each node outside templates starts a cut. Returns the cut at which it ended, if it did. */
function passNodes(
  tree: Tree,
  from: number,
  endsAt: EndsAt,
  onTemplate: (template: SyntaxNode) => void,
): number | undefined {
  const cursor = tree.cursor();
  // For each node around the cursor, its context and the number of templates that are open in it.
  const around = [{ context: 1, templates: 0 }];
  let lastCut = from;
  if (!cursor.childAfter(from)) return undefined;
  for (;;) {
    const { context, templates } = around[around.length - 1];
    if (templates === 0 && cursor.from > lastCut) {
      lastCut = cursor.from;
      if (endsAt(lastCut, context)) return lastCut;
    }
    const { type } = cursor;
    const isTemplate = type.name === 'TemplateString';
    if (isTemplate && templates < maxTemplateDepth && cursor.from >= from) onTemplate(cursor.node);
    if (cursor.childAfter(from))
      around.push({ context: contextWithin(context, type.id), templates: templates + Number(isTemplate) });
    else
      while (!cursor.nextSibling()) {
        if (!cursor.parent()) return undefined;
        around.pop();
      }
  }
}
