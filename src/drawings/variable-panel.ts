import * as vscode from 'vscode';
import type { PlayerMessage } from '../player/core/protocol';
import { newWebviewPanel } from '../player/panel';
import { messageOf, shorten, showControls } from '../shared/core/text';
import { Stopped } from '../shared/core/worker-client';
import type { DrawingHost } from './client';
import type { Adapter } from './core/debug/adapter';
import { objectionTo } from './core/debug/find-variable';
import { readVariable } from './core/debug/read-variable';
import { withChanges } from './core/shape/changes';
import type { Drawing } from './core/shape/drawing';
import { DrawingPanel } from './drawing-panel';

const pausedFrame = (): vscode.DebugStackFrame | undefined => {
  const item = vscode.debug.activeStackItem;
  return item instanceof vscode.DebugStackFrame ? item : undefined;
};

/** Draws an expression again at each stop of the debugger. */
class VariablePanel extends DrawingPanel {
  private drawing: Drawing | undefined;
  private notice: string | undefined;
  private reads = 0;

  constructor(
    host: DrawingHost,
    tab: vscode.WebviewPanel,
    private readonly expression: string,
  ) {
    super(host, tab);
    const subscription = vscode.debug.onDidChangeActiveStackItem(() => this.guard(this.read()));
    tab.onDidDispose(() => void subscription.dispose());
    this.guard(this.read());
  }

  protected override receive(message: PlayerMessage): Promise<void> {
    return message.type === 'ready' ? this.show() : super.receive(message);
  }

  protected async show(): Promise<void> {
    if (this.drawing) {
      if (!this.client.isRunning) await this.client.call('hold', this.drawing);
      this.post({ type: 'drawing', title: this.expression, drawing: await this.view() });
    }
    if (this.notice) this.post({ type: 'notice', text: this.notice });
  }

  private async read(): Promise<void> {
    const read = ++this.reads;
    const frame = pausedFrame();
    if (!frame) return;
    const isStale = (): boolean => read !== this.reads || this.closed;
    const adapter: Adapter = {
      frameId: frame.frameId,
      isJavaScript: /^(?:pwa-|node|chrome|msedge|extensionHost)/.test(frame.session.type),
      request: (command, args) =>
        isStale() ? Promise.reject(new Stopped()) : frame.session.customRequest(command, args),
    };
    try {
      const drawing = await readVariable(adapter, this.expression);
      if (isStale()) return;
      this.drawing = withChanges(drawing, this.drawing);
      this.notice = undefined;
      await this.client.call('hold', this.drawing);
    } catch (error) {
      if (isStale()) return;
      this.notice = messageOf(error) + (this.drawing ? ' The picture is from an earlier stop.' : '');
    }
    await this.show();
  }
}

/** The Variables view passes its row; other callers pass an expression, or nothing. */
export async function drawVariable(
  host: DrawingHost,
  given?: string | { variable?: { evaluateName?: string; name?: string } },
): Promise<void> {
  if (!pausedFrame()) throw new Error('Pause a program in the debugger first.');
  const editor = vscode.window.activeTextEditor;
  const range =
    editor &&
    (editor.selection.isEmpty ? editor.document.getWordRangeAtPosition(editor.selection.active) : editor.selection);
  const expression =
    (typeof given === 'string' ? given : (given?.variable?.evaluateName ?? given?.variable?.name)) ??
    (await vscode.window.showInputBox({
      title: 'Draw Variable',
      prompt: 'A variable or a field, such as tree.root',
      value: range?.isSingleLine ? editor?.document.getText(range) : undefined,
      validateInput: objectionTo,
    }));
  if (expression?.trim())
    new VariablePanel(
      host,
      newWebviewPanel(showControls(shorten(expression, 40)), vscode.ViewColumn.Beside),
      expression.trim(),
    );
}
