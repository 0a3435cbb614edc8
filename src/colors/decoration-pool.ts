import * as vscode from 'vscode';
import type { Painting } from './core/service';
import { rangeOf } from './places';

/** Decoration types, shared by all editors and disposed when the last one stops using them. */
export class DecorationPool {
  private readonly types = new Map<string, { type: vscode.TextEditorDecorationType; users: number }>();

  acquire(style: string): vscode.TextEditorDecorationType {
    let entry = this.types.get(style);
    if (!entry) {
      const options = JSON.parse(style) as vscode.DecorationRenderOptions;
      const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
      entry = { type: vscode.window.createTextEditorDecorationType({ ...options, rangeBehavior }), users: 0 };
      this.types.set(style, entry);
    }
    entry.users++;
    return entry.type;
  }

  /** True if the type is gone, and its decorations with it. */
  release(style: string): boolean {
    const entry = this.types.get(style);
    if (!entry || --entry.users > 0) return false;
    entry.type.dispose();
    this.types.delete(style);
    return true;
  }
}

/** One set of decorations in one editor. */
export class Layer {
  private readonly shown = new Map<
    string,
    { type: vscode.TextEditorDecorationType; ranges: vscode.Range[]; moved?: boolean }
  >();

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly pool: DecorationPool,
  ) {}

  /** The editor moves and shrinks its copies with an edit, so those that one can reach must be sent again. */
  edited({ range: edit, text }: { range: vscode.Range; text: string }): void {
    const lastLine = edit.isSingleLine && !text.includes('\n') ? edit.end.line : Infinity;
    for (const entry of this.shown.values())
      entry.moved ||= entry.ranges.some(({ start, end }) => end.line >= edit.start.line && start.line <= lastLine);
  }

  /** Sends only what differs, and what is new first, since a busy window takes one message at a time. */
  show(painting: Painting): void {
    for (const [style, spans] of painting) {
      const ranges = spans.map((span) => rangeOf(this.editor.document, span));
      const before = this.shown.get(style);
      if (
        before?.ranges.length === ranges.length &&
        !before.moved &&
        ranges.every((range, i) => range.isEqual(before.ranges[i]))
      )
        continue;
      const type = before?.type ?? this.pool.acquire(style);
      this.editor.setDecorations(type, ranges);
      this.shown.set(style, { type, ranges });
    }
    for (const [style, { type }] of this.shown) {
      if (painting.has(style)) continue;
      this.shown.delete(style);
      const isGone = this.pool.release(style);
      if (!isGone && vscode.window.visibleTextEditors.includes(this.editor)) this.editor.setDecorations(type, []);
    }
  }
}
