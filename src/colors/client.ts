import * as vscode from 'vscode';
import type { Remote } from '../shared/core/channel';
import { Stopped, type WorkerClient } from '../shared/core/worker-client';
import { workerClient, type WorkerHost } from '../shared/workers';
import type { FilesChange, WorkspaceFiles } from '../shared/workspace-files';
import { isListed } from './core/service';
import type { ColorService, Compiler, Dialect } from './core/service';
import { OutsideFiles } from './outside-files';
import { corePathOf, uriOf } from './places';
import { folderSettings, section } from './settings';
import type { EditorHost } from './worker';

const compilerLimits = { timeLimitSeconds: 30, idleSeconds: 120 };
/** A document that kills the worker would do so at each repaint. */
const mostRestartsAMinute = 3;

/** The `ColorService` in its worker, with the workspace's files behind it. */
export class ColorClient implements Remote<ColorService>, vscode.Disposable {
  private readonly lost = new vscode.EventEmitter<void>();
  private readonly changed = new vscode.EventEmitter<void>();
  /** The worker has died, and the next one knows no document. */
  readonly onDidLoseState = this.lost.event;
  /** The colors of any document may differ. */
  readonly onDidChange = this.changed.event;
  private readonly worker: WorkerClient<ColorService>;
  private readonly subscriptions: vscode.Disposable[];
  private deaths: number[] = [];
  private isDisposed = false;

  constructor(
    workerHost: WorkerHost,
    private readonly files: WorkspaceFiles,
  ) {
    const compilers: Record<Dialect, WorkerClient<Compiler>> = {
      sass: workerClient(workerHost, 'sass', compilerLimits),
      less: workerClient(workerHost, 'less', compilerLimits),
    };
    const follow = (change: FilesChange): void =>
      workerHost.log.watch('following the disk', this.changedOnDisk(change));
    const outside = new OutsideFiles((uri) => follow({ uris: [uri], broad: false }));
    const host: EditorHost = {
      watchOutside: (folder) => outside.watch(folder),
      folders: () => Promise.resolve(folderSettings()),
      list: (top) => files.listPackage(uriOf(top), isListed),
      // An import may name anything, and one that cannot be read is simply unknown.
      read: (path, maxBytes) => files.readText(uriOf(path), maxBytes).catch(() => undefined),
      whyUnread: (path, maxBytes) => files.whyUnread(uriOf(path), maxBytes),
      asListed: async (_, path) => corePathOf(await files.asListed(uriOf(path))),
      isFile: (path) => files.isFile(uriOf(path)).catch(() => false),
      compile: (job) => compilers[job.dialect].call('compile', job),
      stopCompiler: (dialect) => compilers[dialect].stop(),
      repaint: () => this.changed.fire(),
      report: (error) => workerHost.log.error('working out colors', error),
    };
    this.worker = workerClient(workerHost, 'colors', { host, onDeath: () => this.died() });
    const onDisk = vscode.Disposable.from(files.onDidChange(follow), outside);
    const onSettings = vscode.workspace.onDidChangeConfiguration((event) => {
      if (['extraStylesheets', 'loadPaths', 'themes'].some((name) => event.affectsConfiguration(`${section}.${name}`)))
        workerHost.log.watch('applying settings', this.changedOnDisk({ uris: [], broad: true }));
    });
    this.subscriptions = [this.worker, compilers.sass, compilers.less, this.lost, this.changed, onDisk, onSettings];
  }

  call: Remote<ColorService>['call'] = (method, ...args) =>
    this.isDisposed ? Promise.reject(new Stopped()) : this.worker.call(method, ...args);

  /** As `call`, which would lose the type of the answer. */
  ask = ((...args: Parameters<ColorService['ask']>) => this.call('ask', ...args)) as ColorService['ask'];

  dispose(): void {
    this.isDisposed = true;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private died(): void {
    const now = Date.now();
    this.deaths = [...this.deaths.filter((time) => time > now - 60_000), now];
    this.lost.fire();
    if (this.deaths.length <= mostRestartsAMinute) this.changed.fire();
  }

  private async changedOnDisk({ uris, broad }: FilesChange): Promise<void> {
    if (!this.worker.isRunning) return;
    const changes = uris.map((uri) => {
      const file = this.files.get(uri);
      return { path: corePathOf(file?.uri ?? uri), stamp: file?.stamp };
    });
    if (await this.call('filesChanged', changes, broad)) this.changed.fire();
  }
}
