import * as vscode from 'vscode';
import { registerCommands, updateSetting } from '../../shared/commands';
import { countOf, shorten } from '../../shared/core/text';
import type { Log } from '../../shared/log';
import type { WorkspaceFiles } from '../../shared/workspace-files';
import { identityOf } from '../core/color';
import { exportPalette, type PaletteFormat } from '../core/palette/export';
import type { Swatch } from '../core/palette/palette';
import { parseColor } from '../core/parse';
import type { Documents } from '../documents';
import { pickTarget, readTarget } from './pick-target';
import { replaceUses } from './replace';
import { Row } from './rows';
import { PaletteScanner } from './scanner';
import { PaletteView } from './view';

const formats: (vscode.QuickPickItem & { format: PaletteFormat; language: string })[] = [
  { label: 'CSS Custom Properties', description: ':root { --brand: #336699; }', format: 'css', language: 'css' },
  {
    label: 'Design Tokens',
    description: 'JSON, in the Design Tokens Community Group format',
    format: 'tokens',
    language: 'json',
  },
];

export function registerPalette(
  context: vscode.ExtensionContext,
  log: Log,
  files: WorkspaceFiles,
  documents: Documents,
): void {
  const scanner = new PaletteScanner(files, log);
  const view = new PaletteView(scanner, log);
  context.subscriptions.push(scanner, view);

  async function allSwatches(): Promise<Swatch[]> {
    await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'Scanning for colors' }, () =>
      scanner.cancelled ? scanner.resume() : scanner.scan(),
    );
    if (scanner.cancelled) throw new Error('The scan for colors was cancelled.');
    if (scanner.palette.swatches.size === 0) throw new Error('No colors are written in this workspace.');
    return view.sorted();
  }

  /** The view passes a row and the selection. Other callers may pass a color and its replacement, as text. */
  async function replace(from?: unknown, to?: unknown): Promise<void> {
    const all = await allSwatches();
    const rows = from instanceof Row ? (Array.isArray(to) ? (to as Row[]) : [from]) : [];
    const color = typeof from === 'string' ? parseColor(from) : undefined;
    const identities = new Set(
      color ? [identityOf(color)] : rows.flatMap(({ swatches = [] }) => swatches.map(({ identity }) => identity)),
    );
    let replaced = all.filter(({ identity }) => identities.has(identity));
    if (from === undefined) {
      const items = all.map((swatch) => ({ swatch, label: swatch.hex, description: countOf(swatch.count, 'use') }));
      const picked = await vscode.window.showQuickPick(items, { title: 'Color to Replace' });
      if (!picked) return;
      replaced = [picked.swatch];
    }
    if (replaced.length === 0) throw new Error('That color is not written in this workspace.');
    const uses = replaced.flatMap((swatch) => swatch.uses);
    const target = typeof to === 'string' ? readTarget(to, all) : await pickTarget(replaced, all);
    if (target) await replaceUses(documents, files, uses, target);
    else if (typeof to === 'string')
      throw new Error(`"${shorten(to, 60)}" is neither a color nor a variable that holds one.`);
  }

  async function exportAll(given?: unknown): Promise<void> {
    const choice =
      formats.find(({ format }) => format === given) ??
      (await vscode.window.showQuickPick(formats, { title: 'Export Palette' }));
    if (!choice) return;
    const content = await exportPalette(await allSwatches(), choice.format);
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content, language: choice.language }),
    );
  }

  registerCommands(context, log, {
    'colors.refresh': () => view.withProgress(scanner.resume(!scanner.cancelled)),
    'colors.stop': () => scanner.cancel(),
    'colors.sortByHue': () => updateSetting('colors.sortBy', 'hue'),
    'colors.sortByUses': () => updateSetting('colors.sortBy', 'uses'),
    'colors.showMore': (id: string) => view.showMore(id),
    'colors.copy': (row?: Row) =>
      row?.swatches && vscode.env.clipboard.writeText(row.swatches.map(({ hex }) => hex).join(' ')),
    'colors.replace': replace,
    'colors.export': exportAll,
  });
}
