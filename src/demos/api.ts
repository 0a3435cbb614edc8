import type { Tintwood } from '../api';
import { Delayed } from '../shared/delayed';
import type { WorkspaceFiles } from '../shared/workspace-files';
import { oversizedText } from './core/limits';
import type { DemoView } from './core/protocol';
import { Engine } from './engine';

type Api = Tintwood['demos'];

/** The demos without a panel. Calls take turns on one worker, which ends after a pause. */
export class HeadlessDemos implements Api {
  private readonly engine: Engine;
  private readonly release = new Delayed(10_000, () => this.engine.stop());
  private last: Promise<unknown> = Promise.resolve();

  constructor(files: WorkspaceFiles) {
    this.engine = new Engine(files);
  }

  run(id: string, script: string): ReturnType<Api['run']> {
    return this.inTurn(async (engine) => {
      const demo = await engine.call('describe', id);
      if ('error' in demo) return { results: [], steps: 0, error: demo.error };
      const { steps, error } = await engine.load(id, script);
      return { results: await engine.call('results'), steps, ...(error && { error }) };
    });
  }

  draw(text: string): ReturnType<Api['draw']> {
    return this.inTurn(async (engine) => {
      const error = oversizedText(text) ?? (await engine.call('read', text));
      return error ? { error } : { ...(await engine.call('measureDrawing')), svg: await engine.call('export', 'svg') };
    });
  }

  catalogue(): Promise<[family: string, demos: DemoView[]][]> {
    return this.inTurn((engine) => engine.call('catalogue'));
  }

  dispose(): void {
    this.release.dispose();
    this.engine.stop();
  }

  private inTurn<T>(task: (engine: Engine) => Promise<T>): Promise<T> {
    const result = this.last.then(() => {
      this.release.dispose();
      return task(this.engine).finally(() => this.release.request());
    });
    this.last = result.catch(() => undefined);
    return result;
  }
}
