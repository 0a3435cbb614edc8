// The one door to the colors. The editor's code imports nothing else from this folder.
import type { Wish } from './features/edits/decisions';
import type { EditPlan } from './features/edits/replacement';
import type { Marker } from './features/markers';
import { mentionAt, type Mention } from './features/mentions/mentions';
import { rulerPainting, textPainting, withoutClasses, type Painting } from './features/painting';
import { exportPalette, type PaletteFormat } from './features/palette/export';
import { FileScans, type FileToScan } from './features/palette/file-scans';
import { leftOutOf } from './features/palette/left-out';
import type { SwatchOrder } from './features/palette/palette';
import { PaletteSummaries } from './features/palette/summaries';
import type { PickerSwatch } from './features/picker';
import type { RenamePlan } from './features/rename/plan';
import type { TokenRows } from './features/tokens/rows';
import type { Answer, Gap, Survey } from './project/gaps';
import type { FileChange } from './project/project';
import { ColorEngine, type TextChange } from './engine';
import type { ColorHost } from './resolve/compiled-project';
import type { Look } from './resolve/context';
import type { Snapshot } from './snapshot';
import type { Span } from './syntax/model/source';
import type { NamedColors } from './syntax/text/text-scanner';

export type { Rgba } from './color/color';
export type { ConversionSamples } from './features/edits/convert';
export type { Edit } from './features/edits/replacement';
export type { ThemeColor, ThemeColors } from './features/navigation/definitions';
export type { Excerpt, SwatchSummary, Target } from './features/palette/summaries';
export type { Holder, Use } from './features/palette/uses';
export type { RenameEdit } from './features/rename/plan';
export type { FolderSettings } from './project/resolver';
export type { Compiler, Dialect } from './resolve/compile/job';
export type { CheckOptions, Finding } from './rules/findings';
export type { ThemeNames } from './snapshot';
export type { Location } from './syntax/model/source';
export type { Answer, ColorHost, EditPlan, Gap, Look, RenamePlan, Span, Survey, TextChange };
export type { FileToScan, PaletteFormat, SwatchOrder, Marker, NamedColors, Painting, PickerSwatch };

// What the host has to know without waiting for the worker.
export { notationNames, type NotationName } from './color/notation-names';
export { default as parseRgba } from './color/parse-rgba';
export { isScannable, maxScannedBytes } from './features/palette/scannable';
export { utilityKinds } from './syntax/text/class-names';
export * from './syntax/model/languages';

export interface OpenDocument {
  readonly path: string;
  readonly editorLanguage: string;
  /** What follows the parts that were added before. */
  readonly text: string;
  readonly namedColors: NamedColors;
  /** False for an old version in a diff or a notebook's cell, which only share their file's path. */
  readonly standsForFile: boolean;
}

/** The snapshot's questions about one file that have plain data as their answers. */
export type Question =
  | 'hover'
  | 'themes'
  | 'themeColors'
  | 'completions'
  | 'definitions'
  | 'references'
  | 'findings'
  | 'pickerTexts'
  | 'variableOffers'
  | 'sampleConversions'
  | 'conversion';
export type ArgumentsOf<Q extends Question> = Parameters<Snapshot[Q]> extends [unknown, ...infer Rest] ? Rest : never;
export type AnswerTo<Q extends Question> = Awaited<ReturnType<Snapshot[Q]>>;

/** The engine for an editor. Plain data goes in and out, so it can run in a worker. The host numbers the documents. */
export class ColorService extends PaletteSummaries {
  private readonly engine: ColorEngine;
  private readonly uris = new Map<number, string>();
  private readonly parts = new Map<number, string>();
  private readonly scans = new FileScans(this.palette);

  constructor(private readonly host: ColorHost) {
    super();
    this.engine = new ColorEngine(host);
  }

  /** The text of a large document arrives in parts, before it is opened. */
  addPart(id: number, text: string): void {
    this.parts.set(id, (this.parts.get(id) ?? '') + text);
  }

  open(id: number, { path, editorLanguage, text, namedColors, standsForFile }: OpenDocument): void {
    // Beside its file, so that its imports are found.
    const uri = standsForFile && !this.engine.isOpen(path) ? path : path.replace(/[^/]*$/, (name) => `${id}?${name}`);
    const whole = (this.parts.get(id) ?? '') + text;
    this.parts.delete(id);
    this.uris.set(id, uri);
    this.engine.apply([{ kind: 'open', uri, editorLanguage, text: whole, namedColors }]);
  }

  edit(id: number, changes: readonly TextChange[]): void {
    this.engine.apply([{ kind: 'edit', uri: this.uriOf(id), changes }]);
  }

  close(id: number): void {
    this.parts.delete(id);
    // It may be given up before it is opened.
    if (this.uris.has(id)) this.engine.apply([{ kind: 'close', uri: this.uriOf(id) }]);
    this.uris.delete(id);
  }

  /** `broad` says that more may have come or gone. True if any color may differ. */
  filesChanged(files: readonly FileChange[], broad: boolean): boolean {
    return this.engine.apply([{ kind: broad ? 'folders' : 'files', files }]);
  }

  /** It waits neither for the workspace to be read nor for a compile, but asks for a repaint after them. */
  async paintText(
    id: number,
    spans: readonly Span[],
    marker: Marker,
    look: Look,
    leavesClasses = false,
  ): Promise<Painting> {
    const document = this.engine.opened(this.uriOf(id));
    const query = { ...look, spans, isUrgent: true };
    const { value: colors } = await this.newest((snapshot) => snapshot.colors(document.path, query));
    return textPainting(leavesClasses ? withoutClasses(colors, document.text) : colors, marker, look.dark);
  }

  /** Undefined if a change comes meanwhile. */
  paintRuler(id: number, look: Look): Promise<Painting | undefined> {
    const uri = this.uriOf(id);
    return this.unlessChanged(async (snapshot) =>
      rulerPainting((await snapshot.colorsMeanwhile(uri, look)).value, this.engine.opened(uri).text),
    );
  }

  awaitsCompile(id: number): boolean {
    return this.engine.awaitsCompile(this.uriOf(id));
  }

  /** Six numbers a color: start, end, red, green, blue and alpha. A place with several values has no one color. */
  async allColors(id: number, look: Look): Promise<Float64Array> {
    const uri = this.uriOf(id);
    const colors = (await this.newest((snapshot) => snapshot.colors(uri, look))).value.filter((each) => !each.several);
    const packed = new Float64Array(6 * colors.length);
    let at = 0;
    for (const { start, end, color } of colors) {
      packed[at++] = start;
      packed[at++] = end;
      for (let i = 0; i < 4; i++) packed[at++] = color.rgba[i];
    }
    return packed;
  }

  /** About a document by its number, or about any file by its URI. */
  ask<Q extends Question>(
    file: number | string | undefined,
    question: Q,
    ...args: ArgumentsOf<Q>
  ): Promise<AnswerTo<Q>> {
    const uri = typeof file === 'number' ? this.uriOf(file) : file;
    return this.newest(
      (snapshot) => Reflect.apply(snapshot[question], snapshot, [uri, ...args]) as Promise<AnswerTo<Q>>,
    );
  }

  propertyAt(id: number, offset: number): Mention | undefined {
    return mentionAt(this.engine.opened(this.uriOf(id)), offset);
  }

  /** The first document is the one in which the rename starts. The others are those that are unsaved. */
  planRename(ids: readonly number[], from: string, to: string, survey: Survey): Promise<RenamePlan> {
    const uris = (): string[] => ids.flatMap((id, i) => (i === 0 ? this.uriOf(id) : (this.uris.get(id) ?? [])));
    return this.newest((snapshot) => snapshot.rename(uris(), from, to, survey));
  }

  checkedFiles(): Promise<Answer<string[]>> {
    return this.newest((snapshot) => snapshot.checkedFiles());
  }

  /** Undefined if the document is edited meanwhile. */
  async pickerSwatches(id: number): Promise<PickerSwatch[] | undefined> {
    const uri = this.uriOf(id);
    const document = this.engine.opened(uri);
    const { version } = document;
    return this.newest(async (snapshot) =>
      version === document.version ? (await snapshot.pickerSwatches(uri)).value : undefined,
    );
  }

  /** For the uses that the palette knows of in this document. */
  planReplacement(id: number, identities: readonly string[], wish: Wish): Promise<Answer<EditPlan>> {
    const uri = this.uriOf(id);
    return this.newest((snapshot) => snapshot.replacement(uri, this.palette.usesIn(uri, identities), wish));
  }

  /** The files that the palette lacks, and that hold one of these colors or cannot be read. */
  async leftOutOfPalette(identities: readonly string[], { paths, gaps }: Survey): Promise<Gap[]> {
    const unscanned = paths.filter((path) => !this.scans.has(path));
    return [...gaps, ...(await leftOutOf(this.host, unscanned, identities))];
  }

  async updatePalette(
    files: readonly FileToScan[],
    gone: readonly string[],
    look: Look,
  ): Promise<{ size: number; revision: number }> {
    await this.scans.update(files, gone, this.host);
    await this.newest((snapshot) => this.scans.findNamedColors(snapshot, look));
    return { size: this.palette.swatches.size, revision: this.palette.revision };
  }

  exportPalette(format: PaletteFormat, order: SwatchOrder): Promise<Answer<string>> {
    return this.newest(async (snapshot) => {
      const { value: tables, gaps } = await snapshot.tokens();
      const apps = [];
      for (const table of tables) apps.push({ table, declarations: (await snapshot.tokenDeclarations(table)).value });
      return { value: exportPalette(this.palette.sorted(order), apps, format), gaps };
    });
  }

  tokenRows(): Promise<Answer<TokenRows[]>> {
    return this.newest((snapshot) => snapshot.tokenRows());
  }

  /** An editor wants an answer for the newest state, so a cancelled question is asked again. */
  private async newest<T>(question: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    for (;;) {
      const answered = await this.unlessChanged(async (snapshot) => [await question(snapshot)]);
      if (answered) return answered[0];
    }
  }

  private async unlessChanged<T>(question: (snapshot: Snapshot) => Promise<T>): Promise<T | undefined> {
    const snapshot = this.engine.snapshot();
    try {
      return await question(snapshot);
    } catch (error) {
      if (snapshot.isCancelled) return undefined;
      throw error;
    }
  }

  private uriOf(id: number): string {
    const uri = this.uris.get(id);
    if (uri === undefined) throw new Error(`Document ${id} is not open.`);
    return uri;
  }
}
