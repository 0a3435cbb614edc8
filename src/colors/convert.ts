import * as vscode from 'vscode';
import { overdue, rest } from '../shared/core/pace';
import { countOf } from '../shared/core/text';
import { convert, convertibleIn } from './core/convert';
import type { FoundColor } from './core/found';
import { canHold, notationNames, standardNotation, type NotationName } from './core/notation';
import type { Documents } from './documents';
import { rangeOf, spanOf } from './places';
import { colorSettings } from './settings';

const command = 'tintwood.colors.convert';
const offeredAsActions: NotationName[] = ['hex', 'rgb', 'hsl', 'oklch', 'name'];

async function colorsIn(
  documents: Documents,
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
): Promise<FoundColor[]> {
  const known = documents.get(document);
  return known
    ? convertibleIn(
        known,
        ranges.map((range) => spanOf(document, range)),
      )
    : [];
}

async function askNotation(colors: FoundColor[]): Promise<NotationName | undefined> {
  const items = notationNames.flatMap((name) => {
    const clips = colors.some(({ color }) => !canHold(standardNotation(name), color));
    const example = convert(colors[0], name);
    return example ? { name, label: name, description: clips ? `${example} · clipped to sRGB` : example } : [];
  });
  return (await vscode.window.showQuickPick(items, { title: `Convert ${countOf(colors.length, 'Color')}` }))?.name;
}

export async function convertSelections(documents: Documents, given?: unknown): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new Error('Open a file and put the cursor on a color first.');
  const { document } = editor;
  const { version } = document;
  const named = notationNames.find((name) => name === given);
  if (typeof given === 'string' && !named) throw new Error(`The notation is one of: ${notationNames.join(', ')}.`);
  const colors = await colorsIn(documents, document, editor.selections);
  if (colors.length === 0) {
    void vscode.window.showInformationMessage(
      'There is no color to convert here. Variables, 0x constants and bare channels keep their form.',
    );
    return;
  }
  const name = named ?? (await askNotation(colors));
  if (!name) return;
  const edits: [vscode.Range, string][] = [];
  for (const found of colors) {
    edits.push([rangeOf(document, found), convert(found, name) ?? found.text]);
    if (overdue()) await rest();
  }
  const applied =
    version === document.version && (await editor.edit((builder) => edits.forEach((edit) => builder.replace(...edit))));
  if (!applied) throw new Error('Nothing was converted: the document changed meanwhile, or is read-only.');
}

export function convertActions(documents: Documents): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range) {
      // This runs on each move of the cursor, so a long selection is judged by its start.
      const near = range.with({ end: range.end.line > range.start.line + 50 ? range.start.translate(50) : range.end });
      const colors = colorSettings(document).enabled ? await colorsIn(documents, document, [near]) : [];
      return offeredAsActions.flatMap((name) => {
        const texts = colors.slice(0, 20).map((found) => convert(found, name) ?? found.text);
        if (texts.every((text, i) => text === colors[i].text)) return [];
        const title = colors.length === 1 ? `Convert color to ${texts[0]}` : `Convert colors to ${name}`;
        const action = new vscode.CodeAction(title, vscode.CodeActionKind.RefactorRewrite);
        // As a command, so that it covers the other cursors too.
        action.command = { command, title, arguments: [name] };
        return action;
      });
    },
  };
}
