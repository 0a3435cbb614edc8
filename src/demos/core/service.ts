import type { Problem } from '../../api';
import type { FolderListing } from '../../shared/core/folder-listing';
import { countOf, shorten } from '../../shared/core/text';
import { didYouMean } from './arguments';
import { demos, families } from './catalogue';
import { isResult, type Demo } from './demo';
import { Dice } from './dice';
import { heightOf, type Drawing, type LevelOrder } from './draw/drawing';
import { drawingPanel, verdictsOf } from './draw/drawing-panel';
import { readDrawing } from './draw/read-drawing';
import { demoFor } from './draw/to-demo';
import { mermaidOf, textOf } from './export-text';
import { layOut } from './layout';
import type { Panel } from './picture';
import { maxSteps, Playback } from './playback';
import type { DemoView, DrawingView, FrameView, PackedScene, RunView } from './protocol';
import { svgOf } from './render';
import { show, type Json } from './values';

/** Workspace folders by the path that a script gave, or why one cannot be had. */
export type Folders = Map<string, FolderListing | string>;

const noFolder: FolderListing = [{ name: '', parent: -1, isFolder: true, bytes: 0, files: 0, folders: 0 }];

const pack = (panels: Panel[]): PackedScene => new TextEncoder().encode(JSON.stringify(layOut(panels)));

function viewOf({ id, title, summary, operations, ...demo }: Demo): DemoView {
  const views = Object.entries(operations).map(([name, { parameters = '', example = '', summary, cost, code }]) => ({
    name,
    parameters,
    example,
    summary,
    cost,
    code: Object.entries(code),
  }));
  return { id, title, summary, hasRandom: 'random' in demo, operations: views };
}

/** All that a panel or the API asks of the demos. It runs in a worker, and holds one run or one drawing. */
export class Service {
  private playback: Playback | undefined;
  private drawing: Drawing | undefined;
  /** What was last put on screen, which is what an export takes. */
  private shown: { panels: Panel[]; title: string } = { panels: [], title: '' };

  catalogue(): [family: string, demos: DemoView[]][] {
    return Object.entries(families).map(([family, members]) => [family, members.map(viewOf)]);
  }

  describe(id: string): DemoView | { error: Problem } {
    const demo = demos.get(id);
    return demo
      ? viewOf(demo)
      : {
          error: {
            line: 1,
            column: 1,
            message: `There is no demo "${shorten(id, 40)}".${didYouMean(id, demos.keys())}`,
          },
        };
  }

  /** The opening example, or with a seed a random one. */
  example(id: string, seed?: number): string {
    const demo = demos.get(id)!;
    return ((seed === undefined ? undefined : demo.random?.(new Dice(seed))) ?? demo.example).join('\n');
  }

  /** Returns the folders that it lacks, if the script names any. */
  load(id: string, script: string, folders: Folders): RunView | { wanted: string[] } {
    const wanted = new Set<string>();
    const playback = new Playback(demos.get(id)!, script, (path) => {
      if (!folders.has(path)) wanted.add(path);
      return folders.get(path) ?? noFolder;
    });
    if (wanted.size > 0) return { wanted: [...wanted] };
    this.playback = playback;
    const lines = playback.performed.map(({ call, name, result, firstStep, lastStep }) => ({
      text: shorten(call.source.trim(), 120),
      name,
      result:
        result === undefined
          ? undefined
          : isResult(result, playback.demo.operations[name])
            ? shorten(show(result), 200)
            : '',
      firstStep,
      lastStep,
    }));
    const notice = playback.abridged
      ? `Past ${countOf(maxSteps, 'step')}, the player shows fewer steps: each operation goes straight to its result.`
      : undefined;
    return { script, lines, steps: playback.steps, error: playback.error, notice };
  }

  results(): Json[] {
    return this.playback?.results ?? [];
  }

  frame(wanted: number): FrameView {
    const playback = this.playback!;
    const step = Math.min(wanted, playback.steps);
    const { panels, ...frame } = playback.frame(step);
    this.shown = { panels, title: `${playback.demo.title}: ${frame.sentence}` };
    return { ...frame, step, scene: pack(panels) };
  }

  read(text: string, order?: LevelOrder): Problem | undefined {
    const drawing = readDrawing(text, order);
    if ('error' in drawing) return drawing.error;
    this.hold(drawing);
    return undefined;
  }

  hold(drawing: Drawing): void {
    const { shape, nodes } = (this.drawing = drawing);
    const title = `${shape[0].toUpperCase()}${shape.slice(1)}: ${countOf(nodes.length, 'node')}${shape === 'list' ? '' : `, height ${heightOf(nodes)}`}.`;
    this.shown = { panels: [drawingPanel(drawing, new Set())], title };
  }

  measureDrawing(): { format: string; nodes: number; height: number; stopped?: Problem } {
    const { format, nodes, stopped } = this.drawing!;
    return { format, nodes: nodes.length, height: heightOf(nodes), ...(stopped && { stopped }) };
  }

  viewDrawing(folded: string[]): DrawingView {
    const drawing = this.drawing!;
    const { format, levelOrder, stopped, notes = [] } = drawing;
    this.shown.panels = [drawingPanel(drawing, new Set(folded))];
    const reading = levelOrder
      ? { compact: 'compact level order', heap: 'level order by heap index' }[levelOrder]
      : format;
    return {
      summary: format === 'debugger' ? this.shown.title : `${this.shown.title} Read as ${reading}.`,
      verdicts: verdictsOf(drawing).map(([, verdict]) => verdict),
      notes: stopped
        ? [`Reading stopped at line ${stopped.line}, column ${stopped.column}. ${stopped.message}`, ...notes]
        : notes,
      levelOrder,
      demoTitle: demos.get(this.matchingDemo()?.demo ?? '')?.title,
      scene: pack(this.shown.panels),
    };
  }

  matchingDemo(): { demo: string; script: string } | undefined {
    return this.drawing && demoFor(this.drawing);
  }

  export(format: 'svg' | 'mermaid' | 'text'): string {
    const { panels, title } = this.shown;
    return format === 'svg'
      ? svgOf(layOut(panels), title)
      : format === 'mermaid'
        ? mermaidOf(panels)
        : textOf(panels, title);
  }
}
