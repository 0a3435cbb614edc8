import { Project, type graphLimits, type ProjectFiles } from '../project/project';
import { Compilations } from './compile/compilations';
import type { Compilers } from './compile/runs';

/** What the colors need from the editor. */
export type ColorHost = ProjectFiles & Compilers;

/** The import graph, with what the compilers have made of it. */
export class CompiledProject extends Project {
  readonly compilations: Compilations;
  private firstRead: Promise<void> | undefined;

  constructor(
    private readonly host: ColorHost,
    limits?: typeof graphLimits,
  ) {
    super(host, limits);
    this.compilations = new Compilations(this, host);
  }

  readThenRepaint(): void {
    this.firstRead ??= this.update().then(
      () => this.host.repaint(),
      (error) => this.host.report(error),
    );
  }
}
