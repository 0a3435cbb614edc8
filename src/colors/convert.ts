import * as vscode from 'vscode';
import { countOf, inert } from '../shared/core/text';
import { convertibleIn, planConversion } from './core/edits/convert';
import type { Edit, EditPlan } from './core/edits/replacement';
import type { FoundColor } from './core/found';
import { canHold, notationNames, standardNotation, type NotationName } from './core/notation';
import type { Documents } from './documents';
import { obstacleInEditor } from './file-safety';
import { rangeOf, spanOf } from './places';
import { doubtsIn, previewEdits, tally } from './preview';
import { colorSettings } from './settings';

const command = 'tintwood.colors.convert';
const offeredAsActions: NotationName[] = ['hex', 'rgb', 'hsl', 'oklch', 'name'];
/** Of a long selection, this many colors stand for all in a list of choices. */
const sampleSize = 20;

interface Conversion {
  readonly colors: FoundColor[];
  plan(notation: NotationName, most?: number): Promise<EditPlan>;
}

const sureEdits = ({ edits }: EditPlan): Edit[] => edits.filter(({ doubt }) => !doubt);

async function conversionAt(
  documents: Documents,
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
): Promise<Conversion | undefined> {
  const known = documents.get(document);
  const spans = ranges.map((range) => spanOf(document, range));
  const colors = known ? await convertibleIn(known, spans) : [];
  if (!known || colors.length === 0) return undefined;
  return {
    colors,
    plan: (notation, most) => planConversion(known, documents.project, colors.slice(0, most), notation),
  };
}

async function askNotation(conversion: Conversion): Promise<NotationName | undefined> {
  const { colors } = conversion;
  const items: (vscode.QuickPickItem & { name: NotationName })[] = [];
  for (const name of notationNames) {
    const plan = await conversion.plan(name, sampleSize);
    const example = sureEdits(plan).at(0)?.text;
    const objection = [...doubtsIn(plan.edits), ...plan.refusals].at(0);
    const clips = colors.some(({ color }) => !canHold(standardNotation(name), color));
    const description = example ?? (objection ? `not here: ${objection}` : colors[0].text);
    items.push({
      name,
      label: name,
      description: inert(example && clips ? `${example} · clipped to sRGB` : description),
    });
  }
  return (await vscode.window.showQuickPick(items, { title: `Convert ${countOf(colors.length, 'Color')}` }))?.name;
}

async function tellOfRest(
  documents: Documents,
  editor: vscode.TextEditor,
  plan: EditPlan,
  notation: NotationName,
): Promise<void> {
  const doubts = doubtsIn(plan.edits);
  const reasons = [...doubts, ...plan.refusals];
  if (reasons.length === 0) return;
  const buttons = doubts.length > 0 ? ['Choose in Preview…'] : [];
  if (!(await vscode.window.showWarningMessage(inert(`Left alone: ${tally(reasons, 'color')}.`), ...buttons))) return;
  // Afresh, since the text has changed by now.
  const { document, selections } = editor;
  const edits = (await (await conversionAt(documents, document, selections))?.plan(notation))?.edits ?? [];
  if (edits.length > 0) await previewEdits(`Convert to ${notation}`, [{ document, edits }]);
}

export async function convertSelections(documents: Documents, given?: unknown): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new Error('Open a file and put the cursor on a color first.');
  const { document } = editor;
  const { version } = document;
  const named = notationNames.find((name) => name === given);
  if (typeof given === 'string' && !named) throw new Error(`The notation is one of: ${notationNames.join(', ')}.`);
  const conversion = await conversionAt(documents, document, editor.selections);
  if (!conversion) {
    void vscode.window.showInformationMessage(
      'There is no color to convert here. Variables, 0x constants and bare channels keep their form.',
    );
    return;
  }
  const obstacle = await obstacleInEditor(document);
  if (obstacle)
    throw new Error(`Nothing was converted in ${vscode.workspace.asRelativePath(document.uri)}: ${obstacle}.`);
  const notation = named ?? (await askNotation(conversion));
  if (!notation) return;
  const plan = await conversion.plan(notation);
  const apply = (builder: vscode.TextEditorEdit): void => {
    for (const edit of sureEdits(plan)) builder.replace(rangeOf(document, edit), edit.text);
  };
  if (version !== document.version || !(await editor.edit(apply)))
    throw new Error('Nothing was converted: the document changed meanwhile, or is read-only.');
  void tellOfRest(documents, editor, plan, notation);
}

export function convertActions(documents: Documents): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range) {
      // This runs on each move of the cursor, so a long selection is judged by its start.
      const near = range.with({ end: range.end.line > range.start.line + 50 ? range.start.translate(50) : range.end });
      const conversion = colorSettings(document).enabled ? await conversionAt(documents, document, [near]) : undefined;
      if (!conversion) return [];
      const actions: vscode.CodeAction[] = [];
      for (const notation of offeredAsActions) {
        const [first] = sureEdits(await conversion.plan(notation, sampleSize));
        if (!first) continue;
        const title =
          conversion.colors.length === 1 ? `Convert color to ${first.text}` : `Convert colors to ${notation}`;
        const action = new vscode.CodeAction(title, vscode.CodeActionKind.RefactorRewrite);
        // As a command, so that it covers the other cursors too.
        action.command = { command, title, arguments: [notation] };
        actions.push(action);
      }
      return actions;
    },
  };
}
