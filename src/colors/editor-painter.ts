import * as vscode from 'vscode';
import { append } from '../shared/core/multimap';
import { overdue, rest } from '../shared/core/pace';
import { Delayed } from '../shared/delayed';
import type { Log } from '../shared/log';
import { hexOf } from './core/color';
import type { Findings } from './core/finder';
import { markerStyle, rulerColor } from './core/marker';
import type { Span } from './core/scan/regions';
import { Layer, type DecorationPool, type Painting } from './decoration-pool';
import type { Documents } from './documents';
import { rangeOf } from './places';
import { colorSettings, isDarkTheme } from './settings';

/** Lines painted beyond each edge of the view, so that scrolling finds them ready. */
const marginLines = 60;
/** The editor itself renders this much of a line that is not wrapped. */
const lineReach = 10_000;
const rulerRows = 500;

/** The stretches of a document that are on screen or near it, in order and apart. */
function spansInView({ document, visibleRanges }: vscode.TextEditor): Span[] {
  const spans: Span[] = [];
  const add = (from: number, to: number): void => {
    const last = spans.at(-1);
    if (last && from <= last[1] + 2) spans[spans.length - 1] = [last[0], Math.max(last[1], to)];
    else spans.push([from, to]);
  };
  let line = 0;
  visibleRanges.forEach(({ start, end }, i) => {
    const lastLine = Math.min(document.lineCount - 1, end.line + (i === visibleRanges.length - 1 ? marginLines : 0));
    for (line = Math.max(line, start.line - (i === 0 ? marginLines : 0)); line <= lastLine; line++) {
      // With word wrap, the view can start far into one long line.
      const column = line === start.line ? start.character : 0;
      const offsetAt = (character: number): number =>
        document.offsetAt(new vscode.Position(line, Math.max(0, character)));
      add(offsetAt(column - lineReach / 4), offsetAt(column + lineReach));
    }
  });
  return spans;
}

/** Paints one visible editor: the text in view at once, and the overview ruler after a pause. */
export class EditorPainter implements vscode.Disposable {
  private readonly text: Layer;
  private readonly ruler: Layer;
  private readonly textUpdate = new Delayed(15, () => this.log.watch('painting colors', this.paintText()));
  private readonly rulerUpdate = new Delayed(600, () => this.log.watch('marking the ruler', this.paintRuler()));
  private textRuns = 0;
  private rulerRuns = 0;

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly documents: Documents,
    pool: DecorationPool,
    private readonly log: Log,
  ) {
    this.text = new Layer(editor, pool);
    this.ruler = new Layer(editor, pool);
    this.changed();
  }

  scrolled(): void {
    this.textUpdate.request();
  }

  edited(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    // Each change is checked against all that shows, so many of them count as one over everything.
    const everything = { range: new vscode.Range(0, 0, 1, 0), text: '' };
    for (const change of changes.length > 20 ? [everything] : changes)
      for (const layer of [this.text, this.ruler]) layer.edited(change);
  }

  changed(): void {
    this.textUpdate.request();
    this.rulerUpdate.postpone();
    this.rulerRuns++;
  }

  dispose(): void {
    this.textRuns++;
    this.rulerRuns++;
    this.textUpdate.dispose();
    this.rulerUpdate.dispose();
    this.text.show(new Map());
    this.ruler.show(new Map());
  }

  private async paintText(): Promise<void> {
    const run = ++this.textRuns;
    const { document } = this.editor;
    const show = (findings: Findings | undefined): void => {
      if (run !== this.textRuns) return;
      const { marker } = colorSettings(document);
      const styles = new Map<string, string>();
      const painting: Painting = new Map();
      for (const found of findings?.colors ?? []) {
        const hex = hexOf(found.color.rgba);
        if (!styles.has(hex)) styles.set(hex, JSON.stringify(markerStyle(marker, found.color.rgba, isDarkTheme())));
        append(painting, styles.get(hex)!, rangeOf(document, found));
      }
      this.text.show(painting);
    };
    // A run that a newer one has replaced has nothing left to look for.
    const spans = (): Span[] => (run === this.textRuns ? spansInView(this.editor) : []);
    show(await this.documents.find(document, { spans, onPartial: show }));
  }

  private async paintRuler(): Promise<void> {
    const run = ++this.rulerRuns;
    const { document } = this.editor;
    const spans = (): Span[] => (run === this.rulerRuns ? [[0, Infinity]] : []);
    const findings = colorSettings(document).overviewRuler ? await this.documents.find(document, { spans }) : undefined;
    const linesPerRow = Math.ceil(document.lineCount / rulerRows);
    const painting: Painting = new Map();
    let nextRow = 0;
    for (const { start, color } of findings?.colors ?? []) {
      if (start < nextRow || color.rgba[3] === 0) continue;
      if (overdue()) await rest();
      if (run !== this.rulerRuns) return;
      const position = document.positionAt(start);
      const style = { overviewRulerColor: rulerColor(color.rgba), overviewRulerLane: vscode.OverviewRulerLane.Center };
      append(painting, JSON.stringify(style), new vscode.Range(position, position));
      nextRow = document.offsetAt(new vscode.Position(position.line + linesPerRow, 0));
    }
    if (run === this.rulerRuns) this.ruler.show(painting);
  }
}
