// The one door to the colors. The editor's code imports nothing else from this folder.
import type { Rgba } from './color/color';
import type { NotationName } from './color/notation-names';
import { convertibleIn, planConversion, sampleConversions, type ConversionSamples } from './features/edits/convert';
import type { Wish } from './features/edits/decisions';
import { variableOffers } from './features/edits/offers';
import { planReplacement, type EditPlan } from './features/edits/replacement';
import { hoverText } from './features/hover/markdown';
import { explain } from './features/hover/origin';
import type { Marker } from './features/markers';
import { rulerPainting, textPainting, type Painting } from './features/painting';
import { exportPalette, type PaletteFormat } from './features/palette/export';
import { scanFile, type FileToScan } from './features/palette/file-scan';
import { Palette, type SwatchOrder } from './features/palette/palette';
import {
  clusterPage,
  contentsOf,
  summaryOf,
  swatchFor,
  targetsFor,
  typedTarget,
  type Page,
  type SwatchContents,
  type SwatchSummary,
  type Target,
} from './features/palette/summaries';
import type { Use } from './features/palette/uses';
import { pickerSwatches, pickerTexts, type PickerSwatch } from './features/picker';
import { Project, type ProjectFiles } from './project/project';
import { findColors, findLiterals, type Findings } from './resolve/document-colors';
import { ColorDocument } from './syntax/document';
import { isStylesheet, languageOf } from './syntax/languages';
import type { Span } from './syntax/source';
import type { NamedColors } from './syntax/text/text-scanner';

export type { Edit } from './features/edits/replacement';
export type { Holder } from './features/palette/uses';
export type {
  ConversionSamples,
  EditPlan,
  FileToScan,
  Marker,
  NamedColors,
  NotationName,
  Page,
  Painting,
  PaletteFormat,
};
export type { PickerSwatch, Rgba, Span, SwatchOrder, SwatchSummary, Target, Use };

// What the host has to know without waiting for the worker.
export { notationNames } from './color/notation-names';
export { default as parseRgba } from './color/parse-rgba';
export { isScannable } from './features/palette/scannable';
export { isStylesheet, languageOf, maxDocumentSize } from './syntax/languages';

/** What the service needs from the editor. */
export interface ColorHost extends ProjectFiles {
  /** Colors that had to wait are known now. */
  repaint(): void;
}

export interface OpenDocument {
  readonly path: string;
  readonly editorLanguage: string;
  readonly text: string;
  readonly namedColors: NamedColors;
  /** Not so an old version in a diff or a notebook's cell, which share their file's path. */
  readonly standsForFile: boolean;
}

export type TextChange = readonly [offset: number, removed: number, inserted: string];

export interface FileChange {
  readonly path: string;
  /** Whether it exists now, and is not ignored. */
  readonly isListed: boolean;
}

/** Plain data goes in and out, so it can run in a worker. Open documents go by numbers that the host chooses. */
export class ColorService {
  private readonly documents = new Map<number, ColorDocument>();
  private readonly project: Project;
  private readonly palette = new Palette();

  constructor(private readonly host: ColorHost) {
    this.project = new Project(host);
  }

  open(id: number, { path, editorLanguage, text, namedColors, standsForFile }: OpenDocument): void {
    const document = new ColorDocument(path, languageOf(path, editorLanguage), text, { namedColors });
    this.documents.set(id, document);
    if (standsForFile && document.isStylesheet) this.project.open(document);
  }

  edit(id: number, changes: readonly TextChange[]): void {
    const document = this.document(id);
    for (const change of changes) document.edit(...change);
    if (this.project.isOpen(document)) this.project.changed(document.path);
  }

  close(id: number): void {
    this.project.close(this.document(id));
    this.documents.delete(id);
  }

  /** `broad` says that more may have come or gone. True if any color may differ. */
  filesChanged(changes: readonly FileChange[], broad: boolean): boolean {
    const sheets = changes.filter(({ path }) => isStylesheet(path));
    for (const { path } of sheets) this.project.changed(path);
    const cameOrWent = sheets.some(({ path, isListed }) => this.project.lists(path) !== isListed);
    if (broad || cameOrWent || changes.some(({ path }) => path.endsWith('/package.json'))) this.project.relist();
    return broad || sheets.length > 0;
  }

  /** It does not wait for the workspace to be read, but asks for a repaint once it is. */
  async paintText(id: number, spans: readonly Span[], marker: Marker, dark: boolean): Promise<Painting> {
    const { colors } = await new Promise<Findings>((resolve, reject) => {
      let wasPartial = false;
      const onPartial = (findings: Findings): void => {
        wasPartial = true;
        resolve(findings);
      };
      const finding = findColors(this.document(id), this.project, { dark, spans, onPartial });
      finding.then((findings) => (wasPartial ? this.host.repaint() : resolve(findings)), reject);
    });
    return textPainting(colors, marker, dark);
  }

  async paintRuler(id: number, dark: boolean): Promise<Painting> {
    const document = this.document(id);
    return rulerPainting((await findColors(document, this.project, { dark })).colors, document.text);
  }

  /** Six numbers a color: start, end, red, green, blue and alpha. */
  async allColors(id: number, dark: boolean): Promise<Float64Array> {
    const { colors } = await findColors(this.document(id), this.project, { dark });
    const packed = new Float64Array(6 * colors.length);
    colors.forEach(({ start, end, color }, i) => packed.set([start, end, ...color.rgba], 6 * i));
    return packed;
  }

  async hover(id: number, offset: number, dark: boolean): Promise<{ span: Span; markdown: string } | undefined> {
    const { colors, evaluator } = await findColors(this.document(id), this.project, {
      dark,
      spans: [[offset, offset]],
    });
    const found = colors.at(-1);
    if (!found) return undefined;
    return {
      span: [found.start, found.end],
      markdown: hoverText(found.color, explain(found, evaluator, this.project)),
    };
  }

  pickerSwatches(id: number): PickerSwatch[] {
    return pickerSwatches(this.document(id));
  }

  pickerTexts(id: number, span: Span, picked: Rgba): Promise<string[]> {
    return pickerTexts(this.document(id), this.project, span, picked);
  }

  /** The variables that can stand in for the literal at an offset. */
  async variableOffers(id: number, offset: number): Promise<{ span: Span; references: string[] } | undefined> {
    const document = this.document(id);
    const literal = findLiterals(document, [offset, offset]).at(-1);
    if (!literal?.statement) return undefined;
    return { span: [literal.start, literal.end], references: await variableOffers(document, this.project, literal) };
  }

  sampleConversions(
    id: number,
    spans: readonly Span[],
    notations: readonly NotationName[],
  ): Promise<ConversionSamples | undefined> {
    return sampleConversions(this.document(id), this.project, spans, notations);
  }

  planConversion(id: number, spans: readonly Span[], notation: NotationName): Promise<EditPlan> {
    const document = this.document(id);
    return planConversion(document, this.project, convertibleIn(document, spans), notation);
  }

  /** For the uses that the palette knows of in this document. */
  planReplacement(id: number, identities: readonly string[], wish: Wish): Promise<EditPlan> {
    const document = this.document(id);
    return planReplacement(document, this.project, this.palette.usesIn(document.path, identities), wish);
  }

  async updatePalette(
    files: readonly FileToScan[],
    gone: readonly string[],
  ): Promise<{ size: number; revision: number }> {
    const { palette, host } = this;
    for (const path of gone) palette.set(path);
    const scans = await Promise.all(files.map((file) => scanFile(file, (path, maxBytes) => host.read(path, maxBytes))));
    files.forEach(({ path }, i) => palette.set(path, scans[i]));
    return { size: palette.swatches.size, revision: palette.revision };
  }

  swatches(order: SwatchOrder, count: number): Page<SwatchSummary> {
    return { items: this.palette.sorted(order).slice(0, count).map(summaryOf), total: this.palette.swatches.size };
  }

  swatchFor(text: string): SwatchSummary | undefined {
    const swatch = swatchFor(this.palette, text);
    return swatch && summaryOf(swatch);
  }

  clusters(threshold: number, count: number): Page<SwatchSummary[]> {
    return clusterPage(this.palette, threshold, count);
  }

  swatchContents(identity: string): SwatchContents {
    return contentsOf(this.palette.swatches.get(identity));
  }

  uses(identity: string, path: string, count: number): Page<Use> {
    const uses = this.palette.usesIn(path, [identity]);
    return { items: uses.slice(0, count), total: uses.length };
  }

  targets(identities: readonly string[], order: SwatchOrder): Target[] {
    return targetsFor(identities, this.palette.sorted(order));
  }

  typedTarget(text: string): Target | undefined {
    return typedTarget(text, this.palette.sorted('uses'));
  }

  exportPalette(format: PaletteFormat, order: SwatchOrder): string {
    return exportPalette(this.palette.sorted(order), format);
  }

  private document(id: number): ColorDocument {
    const document = this.documents.get(id);
    if (!document) throw new Error(`Document ${id} is not open.`);
    return document;
  }
}
