import { diagramFormatsOf, dotOf, mermaidOf } from './export-diagram';
import { textOf } from './export-text';
import { layOut } from './layout';
import type { Panel } from './picture';
import { svgOf } from './render';
import type { PackedScene } from './scene';

export type ExportFormat = 'svg' | 'mermaid' | 'dot' | 'text';

export interface TitledPicture {
  readonly title: string;
  readonly panels: Panel[];
}

export const packScene = (panels: Panel[]): PackedScene => new TextEncoder().encode(JSON.stringify(layOut(panels)));

export const formatsOf = ({ panels }: TitledPicture): ExportFormat[] => ['svg', ...diagramFormatsOf(panels), 'text'];

export function writePicture({ title, panels }: TitledPicture, format: ExportFormat): string {
  switch (format) {
    case 'svg':
      return svgOf(layOut(panels), title);
    case 'mermaid':
      return mermaidOf(panels);
    case 'dot':
      return dotOf(panels);
    case 'text':
      return textOf(panels, title);
  }
}
