import { getOrAdd, setNewest } from '../../../shared/core/multimap';
import type { graphLimits } from '../project/file-store';
import type { Answer } from '../project/gaps';
import type { ProjectHost } from '../project/layout';
import { NotLoaded } from '../project/modules';
import { anyManifestMentions } from '../project/packages';
import { Project } from '../project/project';
import type { Scope } from '../project/scope';
import type { ColorDocument } from '../syntax/document';
import { AppProperties } from './cascade/app-properties';
import { Compilations } from './compile/compilations';
import type { Compilers } from './compile/runs';
import { Context, type Look } from './context';
import { needsOtherPackages } from './other-packages';
import { globalStyleSheets } from './script-themes/global-style-sheet';
import { muiSheets } from './script-themes/mui-sheet';
import { styleObjectSheets } from './script-themes/style-object-sheet';
import { tailwindSheets } from './tailwind/sheets';

/** What the engine needs from an editor or a command line: files, compilers and timers. */
export type ColorHost = ProjectHost & Compilers;

export interface Asking extends Look {
  /** What is not waited for goes on in the background, and asks for a repaint when it is back. */
  readonly waitsFor: 'package' | 'files' | 'compiles';
  /** Ends the wait for compiles. */
  readonly signal?: AbortSignal;
}

/** One document's definitions, and its cascade under each theme that has been asked for. */
interface Kept {
  readonly scope: Scope;
  readonly stamp: string;
  readonly properties: AppProperties;
  readonly byLook: Map<string, Context>;
}

/** A cascade takes several times the memory of its stylesheets, so only the latest ones stay. */
const maxKept = 16;
/** All that may make custom properties for the app of a document. Each may throw `NotLoaded`. */
const sheetGenerators = [tailwindSheets, muiSheets, styleObjectSheets, globalStyleSheets];

/** The import graph, with what the compilers and the cascade have made of it. */
export class CompiledProject extends Project {
  readonly compilations: Compilations;
  private readonly kept = new Map<ColorDocument, Kept>();
  private readonly readingAhead = new Set<string>();

  constructor(
    readonly host: ColorHost,
    limits?: typeof graphLimits,
  ) {
    super(host, limits);
    this.compilations = new Compilations(this, host);
  }

  /** The same one for as long as nothing changes. */
  contextOf(scope: Scope, document: ColorDocument, { dark, theme }: Look): Context {
    const stamp = `${this.revision} ${this.compilations.version} ${document.version}`;
    let kept = this.kept.get(document);
    if (kept?.stamp !== stamp || kept.scope !== scope) {
      const properties = new AppProperties(
        scope,
        document,
        (entry) => this.compilations.outputOf(entry),
        () => sheetGenerators.flatMap((generate) => generate(this, scope, document)),
      );
      kept = { scope, stamp, properties, byLook: new Map() };
    }
    const { properties, byLook } = setNewest(this.kept, document, kept, maxKept);
    return getOrAdd(byLook, `${dark} ${theme}`, () => new Context(this, scope, properties, { dark, theme }));
  }

  override close(path: string): void {
    this.kept.delete(this.opened(path)!);
    super.close(path);
  }

  /** `work` runs again after each script that it has asked for, and after each compile if those are waited for. */
  async answer<T>(
    document: ColorDocument,
    asking: Asking,
    work: (context: Context) => T | Promise<T>,
  ): Promise<Answer<T>> {
    const { path } = document;
    let hasForeignClasses = false;
    for (;;) {
      const own = await this.scopeOf(path, 'package');
      const needsMore = hasForeignClasses || needsOtherPackages(own, document);
      const isProvisional = needsMore && asking.waitsFor === 'package' && !this.wasRead(path, 'workspace');
      const scope = needsMore && !isProvisional ? await this.scopeOf(path, 'workspace') : own;
      asking.signal?.throwIfAborted();
      const { revision } = this;
      const context = this.contextOf(scope, document, asking);
      let value: T;
      try {
        value = await work(context);
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await error.loading;
        continue;
      }
      if (context.needsOtherPackages && !needsMore && !scope.isWholeWorkspace) {
        hasForeignClasses = await anyManifestMentions(this.resolver.lookups, 'tailwindcss');
        if (hasForeignClasses) continue;
      }
      if (isProvisional) return this.untilRead(path, 'workspace', value);
      if (context.isFinal) return { value, gaps: context.gaps };
      if (asking.waitsFor === 'compiles') {
        await this.compilations.refresh(scope, document, context.wanted);
        continue;
      }
      if (revision === this.revision) this.compilations.refreshSoon(scope, document, context.wanted);
      return { value, gaps: context.gaps };
    }
  }

  /** Reads on in the background. `value` serves until the repaint that follows. */
  untilRead<T>(path: string, reach: 'package' | 'workspace', value: T): Answer<T> {
    const key = `${reach} ${path}`;
    if (!this.readingAhead.has(key)) {
      this.readingAhead.add(key);
      this.scopeOf(path, reach)
        .finally(() => this.readingAhead.delete(key))
        .then(
          () => this.host.repaint(),
          (error) => this.host.report(error),
        );
    }
    return { value, gaps: [{ path, reason: 'its project is still being read' }] };
  }
}
