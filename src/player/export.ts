import * as vscode from 'vscode';
import { homeFolder } from '#platform/system';
import type { ExportFormat } from '../pictures/output';
import { baseName } from '../shared/core/paths';
import { inert } from '../shared/core/text';

const choices: (vscode.QuickPickItem & { format: ExportFormat; extension?: string })[] = [
  { label: 'SVG', description: 'a picture for any size', format: 'svg', extension: 'svg' },
  { label: 'PNG', description: 'a picture for chats and slides', format: 'svg', extension: 'png' },
  { label: 'Mermaid', description: 'a diagram for Markdown', format: 'mermaid', extension: 'mmd' },
  { label: 'Text', description: 'an outline', format: 'text', extension: 'txt' },
  { label: 'Copy as Mermaid', format: 'mermaid' },
  { label: 'Copy as Text', format: 'text' },
];

/** Asks where, and writes there. The dialog itself asks before it replaces a file. */
async function saveAs(name: string, content: string | Uint8Array): Promise<vscode.Uri | undefined> {
  const home = homeFolder();
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? (home ? vscode.Uri.file(home) : undefined);
  const uri = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    title: 'Export',
  });
  if (uri)
    await vscode.workspace.fs.writeFile(uri, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return uri;
}

export async function exportPicture(
  title: string,
  formats: readonly ExportFormat[],
  write: (format: ExportFormat) => Promise<string>,
  rasterize: (svg: string) => Promise<Uint8Array | undefined>,
): Promise<void> {
  const offered = choices.filter(({ format }) => formats.includes(format));
  const choice = await vscode.window.showQuickPick(offered, { title: 'Export This Picture' });
  if (!choice) return;
  const text = await write(choice.format);
  if (!choice.extension) {
    await vscode.env.clipboard.writeText(text);
    vscode.window.setStatusBarMessage('Copied the picture', 4000);
    return;
  }
  const content = choice.extension === 'png' ? await rasterize(text) : text;
  if (!content) throw new Error('The picture could not be made into a PNG. Export it as SVG instead.');
  const stem =
    title
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'drawing';
  const uri = await saveAs(`${stem}.${choice.extension}`, content);
  if (uri) vscode.window.setStatusBarMessage(`Exported ${inert(baseName(uri.path))}`, 4000);
}
