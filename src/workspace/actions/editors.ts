// Keeps open editors in step with a file action, where VS Code does not.
import * as vscode from 'vscode';
import { viewId } from '../choice';
import { isWithin } from '../core/actions/places';
import { isArrival, type MoveStep, type Step } from '../core/actions/steps';
import { addressOf, uriAt } from './addresses';
import { editorDisk } from './editor-disk';
import { activeFile, fileOf, type OpenEditors } from './tabs';

const { commands, window, workspace } = vscode;

/** A text document, with or without a tab, or a tab of another kind. */
interface OpenFile {
  readonly uri: vscode.Uri;
  readonly isDirty: boolean;
  readonly tab?: vscode.Tab;
  readonly document?: vscode.TextDocument;
}

function viewTypeOf({ input }: vscode.Tab): string | undefined {
  if (input instanceof vscode.TabInputCustom) return input.viewType;
  return input instanceof vscode.TabInputNotebook ? input.notebookType : undefined;
}

async function openFilesWithin(editors: OpenEditors, path: string): Promise<OpenFile[]> {
  const tabs = (await editors.tabsWithin(path)).map((tab) => ({ tab, uri: fileOf(tab)!, isDirty: tab.isDirty }));
  const texts = (await editors.documentsWithin(path)).map((document) => {
    const { uri, isDirty } = document;
    return { document, uri, isDirty, tab: tabs.find((each) => each.uri.toString() === uri.toString())?.tab };
  });
  // The text of a tab that has not been shown since a reload is not loaded, but it may be unsaved.
  const isOwnKind = ({ tab, uri, isDirty }: (typeof tabs)[number]): boolean =>
    !texts.some((text) => text.uri.toString() === uri.toString()) && (isDirty || viewTypeOf(tab) !== undefined);
  return [...texts, ...tabs.filter(isOwnKind)];
}

async function show(uri: vscode.Uri, tab: vscode.Tab | undefined, preserveFocus = false): Promise<void> {
  const options = { viewColumn: tab?.group.viewColumn, preview: tab?.isPreview ?? false, preserveFocus };
  await commands.executeCommand('vscode.openWith', uri, (tab && viewTypeOf(tab)) ?? 'default', options);
}

/** VS Code has commands to revert the active editor only. */
async function revert(editors: OpenEditors, { uri, tab }: OpenFile, isGone: boolean): Promise<void> {
  await show(uri, tab);
  if (activeFile()?.toString() !== uri.toString()) return;
  await commands.executeCommand(`workbench.action.${isGone ? 'revertAndCloseActiveEditor' : 'files.revert'}`);
  if (!tab)
    await close((await editors.tabsWithin(addressOf(uri))).filter((each) => String(fileOf(each)) === String(uri)));
}

async function close(tabs: readonly vscode.Tab[]): Promise<void> {
  // It rejects if a tab has closed by itself meanwhile.
  if (tabs.length > 0) await window.tabGroups.close(tabs, true).then(undefined, () => undefined);
}

async function showsDisk({ uri, document, isDirty }: OpenFile): Promise<boolean> {
  if (!document || isDirty) return false;
  const reading = workspace.fs.readFile(uri).then((bytes) => workspace.decode(bytes, { encoding: document.encoding }));
  const text = await reading.then(undefined, () => undefined);
  return text?.replace(/\r\n?/g, '\n') === document.getText().replaceAll('\r\n', '\n');
}

/** Those that show something else than is now at their path. The user has agreed to lose their unsaved changes. */
async function staleAfter(
  editors: OpenEditors,
  step: Step,
  steps: readonly Step[],
): Promise<{ file: OpenFile; isGone: boolean }[]> {
  const isLeftEmpty =
    step.kind === 'remove' && !steps.some((other) => isArrival(other) && isWithin(other.path, step.path));
  // VS Code itself reloads the editors of a file that it creates.
  if (!isLeftEmpty && (!isArrival(step) || step.kind === 'create')) return [];
  const isEditorMove = step.kind === 'move' && step.way === 'editor';
  const stale = [];
  for (const file of await openFilesWithin(editors, step.path)) {
    // In its own move, VS Code has dropped the target's changes, so these came along from the source.
    if (isEditorMove && file.isDirty && editors.isSpelledWithin(addressOf(file.uri), step.path)) continue;
    const isGone = (await editorDisk.stat(addressOf(file.uri), true))?.kind !== 'file';
    if (isGone || !(await showsDisk(file))) stale.push({ file, isGone });
  }
  return stale;
}

/** The editor knows nothing of a move that was made as a copy. A tab that was typed in meanwhile stays. */
async function reopenAfter(editors: OpenEditors, { from, path }: MoveStep): Promise<void> {
  const canFollow = (tab: vscode.Tab): boolean =>
    !tab.isDirty && editors.isSpelledWithin(addressOf(fileOf(tab)!), from);
  const tabs = (await editors.tabsWithin(from)).filter(canFollow);
  for (const tab of tabs.toSorted((a, b) => Number(a.isActive) - Number(b.isActive))) {
    const below = addressOf(fileOf(tab)!).split('/').slice(from.split('/').length);
    await show(uriAt([path, ...below].join('/')), tab, true);
  }
  await close((await editors.tabsWithin(from)).filter(canFollow));
}

/** VS Code gets no event for the files of a folder that was replaced, and a save would write their old text over the new. */
export async function updateEditors(editors: OpenEditors, steps: readonly Step[]): Promise<void> {
  const { activeTab } = window.tabGroups.activeTabGroup;
  const active = activeFile();
  let hasTakenFocus = false;
  for (const step of steps) {
    const stale = await staleAfter(editors, step, steps);
    for (const { file, isGone } of stale.filter(({ file, isGone }) => file.isDirty || !isGone)) {
      await revert(editors, file, isGone);
      hasTakenFocus = true;
    }
    const gone = step.kind === 'remove' && !(await editorDisk.stat(step.path)) ? [step.path] : [];
    for (const { file, isGone } of stale) if (isGone) gone.push(addressOf(file.uri));
    for (const path of gone) await close(await editors.tabsWithin(path));
    if (step.kind === 'move' && step.way === 'copy') await reopenAfter(editors, step);
  }
  if (!hasTakenFocus) return;
  if (active && (await editors.tabsWithin(addressOf(active))).length > 0) await show(active, activeTab);
  await commands.executeCommand(`${viewId}.focus`);
}
