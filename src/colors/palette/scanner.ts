import * as vscode from 'vscode';
import { overdue, rest } from '../../shared/core/pace';
import { baseName } from '../../shared/core/paths';
import { Delayed } from '../../shared/delayed';
import type { Log } from '../../shared/log';
import type { WorkspaceFiles } from '../../shared/workspace-files';
import { ColorDocument } from '../core/document';
import { languageOf } from '../core/languages';
import { Palette } from '../core/palette/palette';
import { isMinified, isScannable, maxScannedBytes, scanColors } from '../core/palette/uses';
import { pathOf, uriOf } from '../places';
import { colorSettings, section } from '../settings';

const filesAtOnce = 8;

/** Fills the palette from the workspace index, and then follows changes file by file. Nothing is read before `scan`. */
export class PaletteScanner implements vscode.Disposable {
  readonly palette = new Palette();
  /** Set while files are being read. */
  progress: { done: number; total: number } | undefined;
  cancelled = false;
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly subscriptions: vscode.Disposable[] = [this.changed];
  /** What each scanned file looked like. */
  private readonly stamps = new Map<string, string | symbol>();
  private readonly stale = new Set<string>();
  private listed = false;
  private started = false;
  private working: Promise<void> | undefined;
  private readonly followUp = new Delayed(400, () => this.log.watch('updating the palette', this.scan()));

  constructor(
    private readonly files: WorkspaceFiles,
    private readonly log: Log,
  ) {}

  /** Ends when the palette is current, or the scan is cancelled. */
  async scan(): Promise<void> {
    if (!this.started) this.listen();
    while (!this.cancelled && (!this.listed || this.stale.size > 0 || this.working)) {
      await (this.working ??= this.work().finally(() => {
        this.working = this.progress = undefined;
        this.changed.fire();
      }));
    }
  }

  /** Goes on after a cancel. With `afresh`, every file is read again. */
  resume(afresh = false): Promise<void> {
    if (afresh) for (const path of this.stamps.keys()) this.stale.add(path);
    this.cancelled = this.listed = false;
    return this.scan();
  }

  cancel(): void {
    this.cancelled = this.working !== undefined;
    this.changed.fire();
  }

  dispose(): void {
    this.cancelled = true;
    for (const subscription of [this.followUp, ...this.subscriptions]) subscription.dispose();
  }

  private listen(): void {
    this.started = true;
    const touch = (uri: vscode.Uri): void => {
      if (!this.stamps.has(pathOf(uri)) && !this.files.get(uri)) return;
      this.stale.add(pathOf(uri));
      this.followUp.request();
    };
    this.subscriptions.push(
      this.files.onDidChange(({ uris, broad }) => {
        uris.forEach(touch);
        this.listed &&= !broad;
        if (broad) this.followUp.request();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => touch(document.uri)),
      // Unsaved changes go with a closed document.
      vscode.workspace.onDidCloseTextDocument(({ uri }) => touch(uri)),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(`${section}.namedColors`))
          this.log.watch('updating the palette', this.resume(true));
      }),
    );
  }

  private async work(): Promise<void> {
    const progress = (this.progress = { done: 0, total: 0 });
    this.changed.fire();
    if (!this.listed) await this.list();
    const reader = async (): Promise<void> => {
      for (const path of this.stale) {
        if (this.cancelled) return;
        this.stale.delete(path);
        await this.read(path).catch((error) => this.log.error(`reading the colors of ${path}`, error));
        progress.total = ++progress.done + this.stale.size;
        this.changed.fire();
        if (overdue()) await rest();
      }
    };
    await Promise.all(Array.from({ length: filesAtOnce }, reader));
  }

  private async list(): Promise<void> {
    this.listed = true;
    const gone = new Set(this.stamps.keys());
    for (const { uri, stamp } of await this.files.list(isScannable)) {
      const path = pathOf(uri);
      gone.delete(path);
      if (this.stamps.get(path) !== stamp) this.stale.add(path);
      if (overdue()) await rest();
    }
    for (const path of gone) this.stale.add(path);
  }

  private async read(path: string): Promise<void> {
    const uri = uriOf(path);
    const file = isScannable(baseName(path)) ? this.files.get(uri) : undefined;
    // Of two reads of one file, only the later one counts.
    const ticket = Symbol();
    this.stamps.set(path, ticket);
    const open = vscode.workspace.textDocuments.find(
      (document) => document.isDirty && !document.uri.query && pathOf(document.uri) === path,
    );
    const text = file && (open?.getText() ?? (await this.files.readText(uri, maxScannedBytes).catch(() => undefined)));
    const language = languageOf(path);
    const worthScanning = text !== undefined && text.length <= maxScannedBytes && !isMinified(text);
    const colors = worthScanning
      ? await scanColors(new ColorDocument(path, language, text, colorSettings({ uri, languageId: language })))
      : undefined;
    if (this.stamps.get(path) !== ticket) return;
    this.palette.set(path, colors);
    if (file) this.stamps.set(path, file.stamp);
    else this.stamps.delete(path);
  }
}
