import { identityOf } from '../../color/color';
import type { CompiledProject } from '../../resolve/compiled-project';
import { Context, type Look } from '../../resolve/context';
import { ReferenceResolver } from '../../resolve/references/resolver';
import { ColorDocument } from '../../syntax/document';
import type { FileScan } from './file-scan';
import type { Palette } from './palette';

/** Keeps classes and aliases in the palette under the colors that they have now. */
export class NamedUses {
  private readonly files = new Map<string, { scan: FileScan; shown?: string }>();
  private resolvedFor = '';

  constructor(
    private readonly palette: Palette,
    private readonly project: CompiledProject,
  ) {}

  /** With no scan, the file is forgotten. */
  set(path: string, scan?: FileScan): void {
    this.palette.set(path, scan);
    if (scan?.named.length) this.files.set(path, { scan });
    else this.files.delete(path);
  }

  async resolve(look: Look): Promise<void> {
    const { project } = this;
    if (this.files.size === 0) return;
    await project.update();
    const state = JSON.stringify([project.revision, look]);
    // A class or an alias needs its file's place, and none of its text.
    const context = new Context(project, new ColorDocument('', 'css', ''), look);
    const setups: ConstructorParameters<typeof ReferenceResolver>[2] = new Map();
    for (const [path, entry] of this.files) {
      const file = project.files.get(path);
      if (!file || (entry.shown !== undefined && state === this.resolvedFor)) continue;
      const resolver = new ReferenceResolver(context, file, setups);
      const uses = entry.scan.named.flatMap(({ reference, ...place }) => {
        const color = resolver.colorOf(reference);
        return color ? { ...place, color, identity: identityOf(color) } : [];
      });
      const shown = uses.map(({ identity }) => identity).join();
      if (shown !== (entry.shown ?? ''))
        this.palette.set(path, { holders: entry.scan.holders, uses: [...entry.scan.uses, ...uses] });
      entry.shown = shown;
    }
    this.resolvedFor = state;
  }
}
