import { overdue, rest } from '../../shared/core/pace';
import type { FoundColor } from './found';
import { syntaxOf } from './languages';
import { PropertyTable } from './property-table';
import { PieceList } from './scan/piece-list';
import type { Piece, Statement } from './scan/sheet';
import type { NamedColors } from './scan/text-scanner';
import { scanWhole, type Scan } from './scan/whole-scan';

/** In UTF-16 code units for an open document, in bytes for a file. */
export const maxDocumentSize = 20_000_000;

/** A statement, and where to find it. */
export interface Source {
  readonly document: ColorDocument;
  readonly piece: Piece;
  readonly statement: Statement;
}

export interface DocumentOptions {
  readonly namedColors?: NamedColors;
  readonly pieceLength?: number;
}

/** A document's text and syntax, kept current through edits. Plain CSS is read again only around an edit. */
export class ColorDocument {
  version = 0;
  length: number;
  /** The custom properties as written, before Sass or Less fill anything in. */
  properties = new PropertyTable(this);
  private content: PieceList | string;
  private scan: Scan = { pieces: [], loose: [], uncertain: [] };
  private readVersion = -1;
  private reading: Promise<void> | undefined;

  constructor(
    readonly path: string,
    readonly language: string,
    text: string,
    private readonly options: DocumentOptions = {},
  ) {
    this.length = text.length;
    const listener = {
      added: (piece: Piece) => this.properties.add(piece),
      removed: (piece: Piece) => this.properties.remove(piece),
    };
    this.content = syntaxOf(language) === 'css' ? new PieceList(text, listener, options.pieceLength) : text;
  }

  get text(): string {
    return typeof this.content === 'string' ? this.content : this.content.text;
  }

  /** Valid after `read`, until the next edit. */
  get pieces(): readonly Piece[] {
    return typeof this.content === 'string' ? this.scan.pieces : this.content.pieces;
  }

  get loose(): readonly FoundColor[] {
    return this.scan.loose;
  }

  get uncertain(): readonly FoundColor[] {
    return this.scan.uncertain;
  }

  /** Whether the pieces follow one another, and none lies inside another. */
  get isStylesheet(): boolean {
    return syntaxOf(this.language) !== undefined;
  }

  edit(offset: number, removed: number, inserted: string): void {
    this.version++;
    this.length += inserted.length - removed;
    if (typeof this.content !== 'string') this.content.edit(offset, removed, inserted);
    else this.content = this.content.slice(0, offset) + inserted + this.content.slice(offset + removed);
  }

  async read(): Promise<void> {
    while (this.readVersion !== this.version)
      await (this.reading ??= this.readOnce().finally(() => (this.reading = undefined)));
  }

  private async readOnce(): Promise<void> {
    const { version, content } = this;
    if (typeof content !== 'string') await content.read();
    else {
      const scan = await scanWhole(content, this.path, this.language, this.options.namedColors ?? 'styles');
      const properties = new PropertyTable(this);
      for (const piece of scan.pieces) {
        properties.add(piece);
        if (overdue()) await rest();
      }
      this.scan = scan;
      this.properties = properties;
    }
    this.readVersion = version;
  }
}
