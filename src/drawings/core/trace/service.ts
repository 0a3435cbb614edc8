import { Film } from '../../../pictures/film';
import { formatsOf, packScene, writePicture, type ExportFormat, type TitledPicture } from '../../../pictures/output';
import type { FrameView, TraceRunView } from '../../../player/core/protocol';
import { readTrace } from './read-trace';
import { TraceView } from './trace-view';

/** All that a panel asks of one trace. It runs in a worker. */
export class TraceService {
  private view: TraceView | undefined;
  private shown: TitledPicture = { panels: [], title: '' };
  private film = new Film();

  load(bytes: Uint8Array): TraceRunView {
    const trace = readTrace(bytes);
    const { steps, calls, notes, stopped } = trace;
    this.view = new TraceView(trace);
    const ends = [...steps.keys()].filter((i) => steps[i].call !== steps[i + 1]?.call);
    return {
      title: calls[0].name,
      steps: steps.length - 1,
      lines: ends.map((lastStep) => ({ lastStep })),
      notes: stopped ? [`The recording ends early. ${stopped}`, ...notes] : notes,
    };
  }

  frame(wanted: number): FrameView {
    const step = Math.min(wanted, this.view!.trace.steps.length - 1);
    const { side, ...picture } = this.view!.frame(step);
    this.shown = picture;
    return { step, sentence: picture.title, operation: 0, counts: {}, scene: packScene(picture.panels), trace: side };
  }

  formats(): ExportFormat[] {
    return formatsOf(this.shown);
  }

  export(format: ExportFormat): string {
    return writePicture(this.shown, format);
  }

  shoot(from: number, to: number): void {
    this.film = new Film();
    for (let step = from; step <= to; step++) this.film.add(this.view!.frame(step));
  }

  filmFrame(index: number): string {
    return this.film.svgOf(index);
  }
}
