import { identityOf, type Color } from '../../color/color';
import type { Answer } from '../../project/gaps';
import type { ProjectDisk } from '../../project/lookups';
import type { Look } from '../../resolve/context';
import { ColorDocument } from '../../syntax/document';
import { languageOf } from '../../syntax/model/languages';
import type { Reference } from '../../syntax/model/occurrence';
import type { NamedColors } from '../../syntax/text/text-scanner';
import type { Palette } from './palette';
import { isMinified, maxScannedBytes } from './scannable';
import { scanColors, scanNames, type FileColors, type NamedUse } from './uses';

export interface FileToScan {
  readonly path: string;
  readonly namedColors: NamedColors;
  /** Stands for what is on disk. */
  readonly unsaved?: string;
}

interface NameResolver {
  colorsNamed(path: string, references: Reference[], look: Look): Promise<Answer<(Color | undefined)[]>>;
}

/** Fills the palette, and keeps classes and aliases in it under the colors that they have now. */
export class FileScans {
  /** A scan is kept only if it has names. `shown` stands for the colors that the palette has for those. */
  private readonly files = new Map<string, (FileColors & { named: NamedUse[]; shown: string }) | undefined>();
  /** Those whose names have yet to get their colors, and what the others have got theirs from. */
  private unresolved = new Set<string>();
  private resolvedBy: { snapshot: NameResolver; look: string } | undefined;

  constructor(private readonly palette: Palette) {}

  has(path: string): boolean {
    return this.files.has(path);
  }

  async update(files: readonly FileToScan[], gone: readonly string[], disk: ProjectDisk): Promise<void> {
    for (const path of gone) this.set(path, undefined);
    const scans = files.map(async ({ path, namedColors, unsaved }) => {
      const text = unsaved ?? (await disk.read(path, maxScannedBytes));
      const isLeftOut = text === undefined || text.length > maxScannedBytes || isMinified(text);
      this.set(path, isLeftOut ? undefined : new ColorDocument(path, languageOf(path), text, { namedColors }));
    });
    await Promise.all(scans);
  }

  async findNamedColors(snapshot: NameResolver, look: Look): Promise<void> {
    if (this.resolvedBy?.snapshot !== snapshot || this.resolvedBy.look !== JSON.stringify(look))
      this.unresolved = new Set(this.files.keys());
    this.resolvedBy = { snapshot, look: JSON.stringify(look) };
    for (const path of this.unresolved) {
      const scan = this.files.get(path);
      const references = scan?.named.map(({ reference }) => reference);
      const colors = references ? (await snapshot.colorsNamed(path, references, look)).value : [];
      if (this.files.get(path) !== scan) continue;
      this.unresolved.delete(path);
      if (!scan) continue;
      const uses = scan.named.flatMap(({ line, column, text, before, after }, i) => {
        const color = colors[i];
        return color
          ? { path, line, column, text, before, after, identity: identityOf(color), color, isReference: true }
          : [];
      });
      const shown = uses.map(({ identity }) => identity).join();
      if (shown !== scan.shown) this.palette.set(path, { holders: scan.holders, uses: [...scan.uses, ...uses] });
      scan.shown = shown;
    }
  }

  private set(path: string, document: ColorDocument | undefined): void {
    const [colors, named] = document ? [scanColors(document), scanNames(document)] : [undefined, []];
    this.palette.set(path, colors);
    if (colors) this.files.set(path, named.length > 0 ? { ...colors, named, shown: '' } : undefined);
    else this.files.delete(path);
    if (named.length > 0) this.unresolved.add(path);
  }
}
