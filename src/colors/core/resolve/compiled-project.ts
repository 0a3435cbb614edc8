import type { graphLimits } from '../project/file-store';
import { Project, type ProjectHost } from '../project/project';
import type { Scope } from '../project/scope';
import type { ColorDocument } from '../syntax/document';
import { Compilations } from './compile/compilations';
import type { Compilers } from './compile/runs';
import { needsOtherPackages } from './other-packages';

/** What the engine needs from an editor or a command line: files, compilers and timers. */
export type ColorHost = ProjectHost & Compilers;

/** The import graph, with what the compilers have made of it. */
export class CompiledProject extends Project {
  readonly compilations: Compilations;
  private readonly readingAhead = new Set<string>();

  constructor(
    private readonly host: ColorHost,
    limits?: typeof graphLimits,
  ) {
    super(host, limits);
    this.compilations = new Compilations(this, host);
  }

  /**
   * The scope that a document's colors come from. Unless it `waits`, the other packages are read in the background the
   * first time, and the document's own package serves meanwhile.
   */
  async scopeFor(document: ColorDocument, waits: boolean): Promise<{ scope: Scope; isProvisional: boolean }> {
    const { path } = document;
    const own = await this.scopeOf(path, 'package');
    if (!needsOtherPackages(own, document)) return { scope: own, isProvisional: false };
    if (waits || this.wasRead(path, 'workspace'))
      return { scope: await this.scopeOf(path, 'workspace'), isProvisional: false };
    this.readThenRepaint(path, 'workspace');
    return { scope: own, isProvisional: true };
  }

  isReadingAhead(path: string): boolean {
    return this.readingAhead.has(`package ${path}`) || this.readingAhead.has(`workspace ${path}`);
  }

  readThenRepaint(path: string, reach: 'package' | 'workspace'): void {
    const key = `${reach} ${path}`;
    if (this.readingAhead.has(key)) return;
    this.readingAhead.add(key);
    this.scopeOf(path, reach)
      .finally(() => this.readingAhead.delete(key))
      .then(
        () => this.host.repaint(),
        (error) => this.host.report(error),
      );
  }
}
