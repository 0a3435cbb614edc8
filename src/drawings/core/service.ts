import { packScene, writePicture, type ExportFormat, type TitledPicture } from '../../pictures/output';
import type { DrawingView } from '../../player/core/protocol';
import type { Problem } from '../../shared/core/problem';
import { countOf } from '../../shared/core/text';
import { readDrawing } from './read/read-drawing';
import { heightOf, type Drawing, type LevelOrder } from './shape/drawing';
import { demoFor } from './shape/to-demo';
import { drawingPanel, verdictsOf } from './shape/to-picture';

const orderNames = { compact: 'compact level order', heap: 'level order by heap index' };

function titleOf({ shape, nodes }: Drawing): string {
  const height = shape === 'list' ? '' : `, height ${heightOf(nodes)}`;
  return `${shape[0].toUpperCase()}${shape.slice(1)}: ${countOf(nodes.length, 'node')}${height}.`;
}

/** All that a panel or the API asks of the drawings. It runs in a worker, and holds one drawing. */
export class DrawingService {
  private drawing: Drawing | undefined;
  /** What was last put on screen, which is what an export takes. */
  private shown: TitledPicture = { panels: [], title: '' };

  read(text: string, order?: LevelOrder): Problem | undefined {
    const drawing = readDrawing(text, order);
    if ('error' in drawing) return drawing.error;
    this.hold(drawing);
    return undefined;
  }

  hold(drawing: Drawing): void {
    this.drawing = drawing;
    this.shown = { panels: [drawingPanel(drawing, new Set())], title: titleOf(drawing) };
  }

  measure(): { format: string; nodes: number; height: number; stopped?: Problem } {
    const { format, nodes, stopped } = this.drawing!;
    return { format, nodes: nodes.length, height: heightOf(nodes), ...(stopped && { stopped }) };
  }

  /** `demo` is the id of the demo that can hold it. */
  view(folded: string[]): DrawingView & { demo?: string } {
    const drawing = this.drawing!;
    const { format, levelOrder, stopped, notes = [] } = drawing;
    const { title } = this.shown;
    this.shown = { title, panels: [drawingPanel(drawing, new Set(folded))] };
    const reading = levelOrder ? orderNames[levelOrder] : format;
    const stop = stopped && `Reading stopped at line ${stopped.line}, column ${stopped.column}. ${stopped.message}`;
    return {
      summary: format === 'debugger' ? title : `${title} Read as ${reading}.`,
      verdicts: verdictsOf(drawing).map(([, verdict]) => verdict),
      notes: stop ? [stop, ...notes] : notes,
      levelOrder,
      demo: demoFor(drawing)?.demo,
      scene: packScene(this.shown.panels),
    };
  }

  matchingDemo(): { demo: string; script: string } | undefined {
    return this.drawing && demoFor(this.drawing);
  }

  export(format: ExportFormat): string {
    return writePicture(this.shown, format);
  }
}
