// The steps of a run as pictures of one size, each with its sentence below.
import { countOf, showControls } from '../shared/core/text';
import { layOut } from './layout';
import type { TitledPicture } from './output';
import { drawParts, shapesById, textAttributes } from './render';
import { element, markupOf } from './render/elements';
import { paperPalette } from './render/palette';
import { text } from './render/shapes';
import { fontSizes, textWidth, type Scene } from './scene';

const maxShapes = 3000;
const largest = { width: 1000, height: 700 };
const narrowest = 560;
const captionHeight = 52;

function captionLines(sentence: string, width: number): string[] {
  const letters = Math.floor((width - 24) / (textWidth('x'.repeat(100), fontSizes.label) / 100));
  const lines =
    showControls(sentence).match(new RegExp(`\\S.{0,${letters - 2}}(?=\\s|$)|\\S{${letters - 1}}`, 'gu')) ?? [];
  return lines.length > 2 ? [lines[0]!, `${lines[1]}…`] : lines;
}

export class Film {
  private readonly frames: { scene: Scene; sentence: string }[] = [];

  /** The title is the step's sentence. */
  add({ panels, title }: TitledPicture): void {
    const scene = layOut(panels);
    if (scene.shapes.length > maxShapes)
      throw new Error(`A picture in a GIF has at most ${countOf(maxShapes, 'shape')}, and this run has a larger one.`);
    this.frames.push({ scene, sentence: title });
  }

  svgOf(index: number): string {
    const { scene, sentence } = this.frames[index];
    const [widest, tallest] = (['width', 'height'] as const).map((side) =>
      Math.max(...this.frames.map((frame) => frame.scene[side])),
    );
    const scale = Math.min(1.25, largest.width / widest, largest.height / tallest);
    const width = Math.ceil(Math.max(narrowest, widest * scale));
    const height = Math.ceil(tallest * scale) + captionHeight;
    const transform = `translate(${Math.round((width - widest * scale) / 2)} 0) scale(${scale})`;
    return markupOf(
      element(
        'svg',
        { xmlns: 'http://www.w3.org/2000/svg', width, height, ...textAttributes },
        element('rect', { width, height, fill: paperPalette.background }),
        element('g', { transform }, ...drawParts(scene.shapes, scene.lines, shapesById(scene), paperPalette)),
        ...captionLines(sentence, width).map((line, i) =>
          text(line, width / 2, height - captionHeight + 14 + 18 * i, fontSizes.label, paperPalette.text),
        ),
      ),
    );
  }
}
