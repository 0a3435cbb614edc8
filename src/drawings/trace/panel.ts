import * as vscode from 'vscode';
import type { ExportFormat } from '../../pictures/output';
import type { PlayerMessage, TraceRunView } from '../../player/core/protocol';
import { fileStemOf, saveAs, type Clip } from '../../player/export';
import { PlayerPanel, runLimits, type PlayerHost } from '../../player/panel';
import { baseName } from '../../platform/paths';
import { formatBytes, inert } from '../../shared/core/text';
import { Turns } from '../../shared/core/turns';
import type { WorkerClient } from '../../shared/core/worker-client';
import { workerClient } from '../../shared/workers';
import type { TraceService } from '../core/trace/service';
import { traceLimits } from '../core/trace/trace';
import { SourceHighlight } from './source-highlight';

const contents = "the program's values and parts of its source";

async function readTraceFile(uri: vscode.Uri): Promise<Uint8Array> {
  if ((await vscode.workspace.fs.stat(uri)).size > traceLimits.fileBytes)
    throw new Error(`This file is larger than the limit of ${formatBytes(traceLimits.fileBytes)}.`);
  return vscode.workspace.fs.readFile(uri);
}

/** A trace that was just recorded, or one from a file. */
export class TracePanel extends PlayerPanel {
  private readonly client: WorkerClient<TraceService>;
  private readonly highlight = new SourceHighlight();
  private readonly turns = new Turns();
  private run: TraceRunView | undefined;
  private step = 0;

  constructor(
    host: PlayerHost,
    tab: vscode.WebviewPanel,
    private readonly source: Uint8Array | vscode.Uri,
  ) {
    super(host, tab);
    this.client = workerClient(host, 'trace', runLimits(host));
    tab.onDidChangeViewState(() => tab.visible || this.guard(this.highlight.show(undefined, undefined)));
    tab.onDidDispose(() => {
      this.client.dispose();
      this.highlight.dispose();
    });
  }

  protected receive(message: PlayerMessage): Promise<void> {
    if (message.type === 'save') return this.save();
    return this.turns.take(async () => {
      if (message.type === 'seek') return this.seek(message.step);
      if (message.type !== 'ready') return;
      const canSave = this.source instanceof Uint8Array;
      this.post({ type: 'trace', run: await this.load(), step: this.step, play: false, canSave });
    });
  }

  protected formats(): Promise<ExportFormat[]> {
    return this.turns.take(async () => {
      await this.seek(this.step);
      return this.client.call('formats');
    });
  }

  protected write(format: ExportFormat): Promise<string> {
    return this.turns.take(async () => {
      if (!this.client.isRunning) await this.seek(this.step);
      return this.client.call('export', format);
    });
  }

  protected override clips(): Clip[] {
    const last = this.run?.steps ?? 0;
    const clip = (label: string, from: number): Clip => ({
      label,
      length: last - from + 1,
      shoot: () => this.load().then(() => this.client.call('shoot', from, last)),
      svgOf: (index) => this.client.call('filmFrame', index),
    });
    return [clip('the Whole Run', 0), ...(this.step > 0 ? [clip('the Rest of the Run', this.step)] : [])];
  }

  private async load(): Promise<TraceRunView> {
    const { source } = this;
    if (!this.run || !this.client.isRunning)
      this.run = await this.client.call('load', source instanceof Uint8Array ? source : await readTraceFile(source));
    return this.run;
  }

  private async seek(step: number): Promise<void> {
    await this.load();
    const frame = await this.client.call('frame', step);
    this.step = frame.step;
    this.post({ type: 'frame', frame });
    if (!this.closed) this.guard(this.highlight.show(frame.trace, this.tab.viewColumn));
  }

  private async save(): Promise<void> {
    if (!(this.source instanceof Uint8Array)) return;
    const uri = await saveAs(
      `${fileStemOf(this.run?.title ?? 'trace')}.tintwood-trace`,
      this.source,
      `Save a trace, which holds ${contents}`,
    );
    if (uri)
      void vscode.window.showInformationMessage(
        `${inert(baseName(uri.path))} holds ${contents}. Mind that before you share it.`,
      );
  }
}
