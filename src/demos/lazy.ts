// The entry of the demos' own bundle, which loads on first use.
import * as vscode from 'vscode';
import type { Tintwood } from '../api';
import type { SavedDemo } from '../player/core/protocol';
import { newWebviewPanel } from '../player/panel';
import { Turns } from '../shared/core/turns';
import { keptOverWebview } from '../shared/pickers';
import { demoClient, runScript, type DemoClient, type DemoHost } from './client';
import { DemoPanel } from './demo-panel';

export class Demos implements vscode.Disposable {
  /** For calls without a panel, which take turns. */
  private readonly client: DemoClient;
  private readonly turns = new Turns();

  constructor(private readonly host: DemoHost) {
    this.client = demoClient(host, 10);
  }

  open(id: string, script?: unknown, title = 'Demo'): void {
    new DemoPanel(this.host, newWebviewPanel(title, vscode.ViewColumn.Active), id, {
      script: typeof script === 'string' ? script : undefined,
    });
  }

  restore(tab: vscode.WebviewPanel, saved: SavedDemo): void {
    new DemoPanel(this.host, tab, saved.demo, saved);
  }

  async choose(): Promise<void> {
    const picked = await vscode.window.showQuickPick(this.choices(), {
      ...keptOverWebview(),
      title: 'Open Structure Demo',
      matchOnDescription: true,
      matchOnDetail: true,
    });
    if (picked?.id) this.open(picked.id, undefined, picked.label);
  }

  run(id: string, script: string): ReturnType<Tintwood['demos']['run']> {
    const { client, host } = this;
    return this.turns.take(async () => {
      const demo = await client.call('describe', id);
      if ('error' in demo) return { results: [], steps: 0, error: demo.error };
      const { steps, error } = await runScript(client, host.files, id, script);
      return { results: await client.call('results'), steps, ...(error && { error }) };
    });
  }

  dispose(): void {
    this.client.dispose();
  }

  private async choices(): Promise<(vscode.QuickPickItem & { id?: string })[]> {
    const families = await this.turns.take(() => this.client.call('catalogue'));
    return families.flatMap(([family, demos]) => [
      { label: family, kind: vscode.QuickPickItemKind.Separator },
      ...demos.map(({ id, title, keywords, summary }) => ({
        id,
        label: title,
        description: keywords,
        detail: summary,
      })),
    ]);
  }
}
