import type * as vscode from 'vscode';
import type { DemoView, PlayerMessage, RunView } from './core/protocol';
import { PlayerPanel, type Host } from './panel';

const lastStep = Number.MAX_SAFE_INTEGER;

export class DemoPanel extends PlayerPanel {
  private script: string | undefined;
  private step: number;
  private demo: DemoView | undefined;
  private run: RunView | undefined;
  private turn: Promise<void> = Promise.resolve();
  private loading = false;
  /** Counts the scripts that replace the whole text, so that an older one need not finish. */
  private edits = 0;

  constructor(
    host: Host,
    tab: vscode.WebviewPanel,
    private readonly id: string,
    start: { script?: string; step?: number } = {},
  ) {
    super(host, tab);
    this.script = start.script;
    this.step = start.step ?? lastStep;
  }

  protected receive(message: PlayerMessage): Promise<void> {
    if (message.type === 'script' && this.loading) this.engine.stop();
    const edit = message.type === 'script' ? ++this.edits : this.edits;
    const task = this.turn.then(() =>
      message.type === 'script' && edit !== this.edits ? undefined : this.handle(message),
    );
    this.turn = task.catch(() => undefined);
    return task;
  }

  private async handle(message: PlayerMessage): Promise<void> {
    const { engine, id } = this;
    switch (message.type) {
      case 'ready':
        return this.show(this.run ?? (await this.load(this.script ?? (await engine.call('example', id)))), this.step);
      case 'example':
      case 'random':
        return this.show(
          await this.load(
            await engine.call(
              'example',
              id,
              message.type === 'random' ? Math.floor(Math.random() * 2 ** 32) : undefined,
            ),
          ),
          lastStep,
        );
      case 'script':
        this.script = message.text;
        return this.show(await this.load(message.text), lastStep, { fromEditor: true });
      case 'append':
        return this.append(message.text);
      case 'seek':
        this.step = message.step;
        if (this.run) this.post({ type: 'frame', frame: await engine.call('frame', message.step) });
    }
  }

  /** A bad line is not added: it stays where it was typed, with its problem. */
  private async append(line: string): Promise<void> {
    const before = this.script?.trimEnd() ?? '';
    const lineCount = before ? before.split(/\r\n?|\n/).length : 0;
    const run = await this.load(before ? `${before}\n${line}` : line);
    if (!run.error) return this.show(run, run.lines.at(-1)?.firstStep ?? 0, { play: true });
    await this.load(before);
    const { error } = run;
    const problem =
      error.line > lineCount
        ? { ...error, line: 1 }
        : { line: 0, column: 0, message: `Line ${error.line} of the script has an error. Mend it first.` };
    this.post({ type: 'rejected', problem });
  }

  private async load(script: string): Promise<RunView> {
    this.run = undefined;
    this.loading = true;
    try {
      const demo = this.demo ?? (await this.engine.call('describe', this.id));
      if ('error' in demo) throw new Error(demo.error.message);
      this.demo = demo;
      this.tab.title = demo.title;
      this.run = await this.engine.load(this.id, script);
      this.script = script;
      return this.run;
    } finally {
      this.loading = false;
    }
  }

  private show(run: RunView, step: number, { play = false, fromEditor = false } = {}): void {
    this.step = Math.min(step, run.steps);
    this.post({ type: 'run', demo: this.demo!, run, step: this.step, play, fromEditor });
  }
}
