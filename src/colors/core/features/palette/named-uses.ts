import { identityOf } from '../../color/color';
import type { CompiledProject } from '../../resolve/compiled-project';
import { Context, type Look } from '../../resolve/context';
import { ReferenceResolver, type Setups } from '../../evaluate/references/resolver';
import { ColorDocument } from '../../syntax/document';
import type { FileScan } from './file-scan';
import type { Palette } from './palette';

/** Keeps classes and aliases in the palette under the colors that they have now. */
export class NamedUses {
  private readonly files = new Map<string, { scan: FileScan; shown?: string }>();
  /** Those that are new since the last `resolve`. */
  private readonly fresh = new Set<string>();
  /** Kept through the batches of a scan, while the project and the look stay. */
  private last: { state: string; context: Context; setups: Setups } | undefined;

  constructor(
    private readonly palette: Palette,
    private readonly project: CompiledProject,
  ) {}

  /** With no scan, the file is forgotten. */
  set(path: string, scan?: FileScan): void {
    this.palette.set(path, scan);
    this.files.delete(path);
    this.fresh.delete(path);
    if (!scan?.named.length) return;
    this.files.set(path, { scan });
    this.fresh.add(path);
  }

  async resolve(look: Look): Promise<void> {
    const { project } = this;
    if (this.files.size === 0) return;
    const scope = await project.scopeOf(undefined, 'workspace');
    const state = JSON.stringify([project.revision, look]);
    const paths = state === this.last?.state ? this.fresh : this.files.keys();
    if (state !== this.last?.state) {
      // A class or an alias needs its file's place, and none of its text.
      this.last = {
        state,
        context: new Context(project, scope, new ColorDocument('', 'css', ''), look),
        setups: new Map(),
      };
    }
    const { context, setups } = this.last;
    for (const path of paths) {
      const entry = this.files.get(path)!;
      const file = scope.files.get(path);
      if (!file) continue;
      const resolver = new ReferenceResolver(context, file, setups);
      const uses = entry.scan.named.flatMap(({ reference, line, column, text, before, after }) => {
        const color = resolver.colorOf(reference);
        if (!color) return [];
        return { path, line, column, text, before, after, identity: identityOf(color), color, isReference: true };
      });
      const shown = uses.map(({ identity }) => identity).join();
      if (shown !== (entry.shown ?? ''))
        this.palette.set(path, { holders: entry.scan.holders, uses: [...entry.scan.uses, ...uses] });
      entry.shown = shown;
    }
    this.fresh.clear();
  }
}
