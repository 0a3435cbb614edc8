import { getOrAdd } from '../../../shared/core/multimap';
import { perStamp } from '../../../shared/core/per-stamp';
import { EditedText, type Scan } from './edited-text';
import { isMarkupSource, scriptLanguages, syntaxOf } from './model/languages';
import type { Occurrence } from './model/occurrence';
import { PropertyTable } from './property-table';
import { Finds, type Finder, type Spanning } from './model/rereader';
import { maxScriptLength, ScriptTrees } from './script/parser';
import { PieceList } from './styles/piece-list';
import { isIndented, isPreprocessed, type Piece } from './model/sheet';
import type { NamedColors } from './text/text-scanner';

export interface DocumentOptions {
  readonly namedColors?: NamedColors;
  readonly pieceLength?: number;
}

/** A document's text and syntax, kept current through edits. It is read again only around them. */
export class ColorDocument {
  version = 0;
  length: number;
  /** Told of each edit, so that offsets can move with it. */
  onEdit: ((offset: number, removed: number, inserted: number) => void) | undefined;
  readonly scriptTrees = new ScriptTrees();
  private readonly table = new PropertyTable(this);
  private content: PieceList | string;
  private scan: Scan = { pieces: [], loose: [], uncertain: [] };
  private readonly reader: EditedText;
  private readonly finds = new Map<Finder<Spanning>, Finds<Spanning>>();
  private readVersion = -1;
  private hasPreprocessed = false;

  constructor(
    readonly path: string,
    readonly language: string,
    text: string,
    options: DocumentOptions = {},
  ) {
    this.length = text.length;
    const syntax = syntaxOf(language);
    this.reader = new EditedText(path, language, options.namedColors ?? 'styles', this.scriptTrees);
    this.content = syntax && !isIndented(syntax) ? new PieceList(text, { syntax }, options.pieceLength) : text;
  }

  get text(): string {
    return typeof this.content === 'string' ? this.content : this.content.text;
  }

  /** The custom properties as written, before Sass or Less fill anything in. */
  get properties(): PropertyTable {
    this.read();
    return this.table;
  }

  /** Valid until the next edit. */
  get pieces(): readonly Piece[] {
    this.read();
    return this.scan.pieces;
  }

  get loose(): readonly Occurrence[] {
    this.read();
    return this.scan.loose;
  }

  get uncertain(): readonly Occurrence[] {
    this.read();
    return this.scan.uncertain;
  }

  /** Whether the pieces follow one another, and none lies inside another. */
  get isStylesheet(): boolean {
    return syntaxOf(this.language) !== undefined;
  }

  /** Whether it is too long for its scripts to be parsed. Their templates are then not read as styles. */
  get hasUnparsedScript(): boolean {
    const { language } = this;
    if (this.length <= maxScriptLength) return false;
    return scriptLanguages.has(language) || (isMarkupSource(language) && /<script/i.test(this.text));
  }

  /** Whether any of it is Sass or Less. */
  get needsCompiler(): boolean {
    this.read();
    return this.hasPreprocessed;
  }

  /** The innermost one, in a style context. */
  pieceAt(offset: number): Piece | undefined {
    return this.pieces.findLast(({ start, text }) => start <= offset && offset <= start + text.length);
  }

  /** What a finder finds in the newest text. */
  find<T extends Spanning>(finder: Finder<T>): readonly T[] {
    return (getOrAdd(this.finds, finder, () => new Finds(finder)) as Finds<T>).in(this);
  }

  edit(offset: number, removed: number, inserted: string): void {
    this.version++;
    this.scriptTrees.isEdited = true;
    this.onEdit?.(offset, removed, inserted.length);
    for (const { rereader } of [this.reader, ...this.finds.values()])
      rereader.edited(offset, this.length - offset - removed);
    this.length += inserted.length - removed;
    if (typeof this.content !== 'string') this.content.edit(offset, removed, inserted);
    else this.content = this.content.slice(0, offset) + inserted + this.content.slice(offset + removed);
  }

  private read(): void {
    const { content } = this;
    if (this.readVersion === this.version) return;
    this.readVersion = this.version;
    this.scan = typeof content === 'string' ? this.reader.read(content) : { ...this.scan, pieces: content.read() };
    this.hasPreprocessed = this.scan.pieces.some(({ syntax }) => isPreprocessed(syntax));
    this.table.update(this.scan.pieces);
  }
}

/** Remembers what `work` gives for a document, until that is edited. */
export function perVersion<T>(work: (document: ColorDocument) => T): (document: ColorDocument) => T {
  return perStamp(({ version }) => version, work);
}
