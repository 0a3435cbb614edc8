import { gapsOf } from '../project/app';
import type { Gap } from '../project/gaps';
import type { ProjectFile } from '../project/project-file';
import type { Scope } from '../project/scope';
import type { ColorDocument } from '../syntax/document';
import type { Block } from '../syntax/model/sheet';
import { AppProperties } from './cascade/app-properties';
import { Cascade } from './cascade/cascade';
import { Colorless } from './cascade/colorless';
import { isDarkFor } from './cascade/scheme';
import { Substitution } from './cascade/substitution';
import type { Theme } from './cascade/themes';
import type { ComputedValues, FilledText } from './compile/computed-values';
import type { CompiledProject } from './compiled-project';

/** Which theme to show: one that the user has chosen by name, or else the one that suits the editor. */
export interface Look {
  readonly dark: boolean;
  readonly theme?: string;
}

export interface Asking extends Look {
  /** It waits neither for the first read of a package nor for a compile. Those ask for a repaint when they are back. */
  readonly isUrgent?: boolean;
  /** Ends the wait for compiles. */
  readonly signal?: AbortSignal;
}

interface Solvers {
  readonly cascade: Cascade;
  readonly substitution: Substitution;
  readonly colorless: Colorless;
}

function solversFor(properties: AppProperties, theme: Theme): Solvers {
  const cascade = new Cascade(properties, theme);
  return { cascade, substitution: new Substitution(cascade), colorless: new Colorless(properties) };
}

/** What the rest of the project means for one document, until the next change. Each part is made on first use. */
export class Context {
  readonly computed: ComputedValues | undefined;
  /** The document needs other packages too, which are still being read. */
  isProvisional = false;
  private readonly isOutdated: boolean;
  private made: Solvers | undefined;

  constructor(
    readonly project: CompiledProject,
    readonly scope: Scope,
    readonly document: ColorDocument,
    readonly look: Look,
    /** The entries whose compiled CSS has been asked for. */
    readonly wanted = new Set<ProjectFile>(),
  ) {
    this.computed = project.compilations.valuesIn(document);
    this.isOutdated = !project.compilations.isCurrent(document, []);
  }

  get cascade(): Cascade {
    return this.solvers.cascade;
  }

  get substitution(): Substitution {
    return this.solvers.substitution;
  }

  get colorless(): Colorless {
    return this.solvers.colorless;
  }

  get properties(): AppProperties {
    return this.cascade.properties;
  }

  /** Whether no compile could change what has been found with it. */
  get isFinal(): boolean {
    return this.project.compilations.isCurrent(this.document, this.wanted);
  }

  /** What may be missing from anything that has been found with it. */
  get gaps(): Gap[] {
    const { path } = this.document;
    const compiles = this.computed?.compiles ?? [];
    const reasons = [
      !this.isFinal && 'its compile is not back yet',
      ...compiles.flatMap(({ problem, omitted }) => [problem, ...new Set(omitted.values())]),
    ];
    const own = [...new Set(reasons)].flatMap((reason) => (reason ? { path, reason } : []));
    return [...(this.made ? gapsOf(this.properties.app) : []), ...own];
  }

  /** With `var()` filled in. What came from a compile stays as it was until the next one is back. */
  fillIn(css: string, block: Block, isCompiled: boolean): FilledText {
    const fill = (): FilledText => {
      const site = this.cascade.siteOf(block);
      const text = this.substitution.substitute(css, site);
      return { text, isDark: isDarkFor(text, this.cascade, site) };
    };
    const { computed, look } = this;
    if (!isCompiled || !computed) return fill();
    const key = `${look.dark} ${look.theme} ${block.parent?.prelude} ${block.prelude} ${css}`;
    const last = this.isOutdated ? computed.filled.get(key) : undefined;
    computed.hasServedOld ||= last !== undefined;
    if (!last) computed.filled.set(key, fill());
    return computed.filled.get(key)!;
  }

  under(theme: Theme): Context {
    const other = new Context(this.project, this.scope, this.document, { dark: theme.isDark, theme: theme.name });
    other.made = solversFor(this.properties, theme);
    return other;
  }

  private get solvers(): Solvers {
    this.made ??= this.make();
    return this.made;
  }

  private make(): Solvers {
    const properties = new AppProperties(this.scope, this.document, (entry) => {
      this.wanted.add(entry);
      return this.project.compilations.outputOf(entry);
    });
    return solversFor(properties, properties.themes.choose(this.look.theme, this.look.dark));
  }
}

/** Each document's last context, which holds its cascade, and what that was made from. */
const latest = new WeakMap<ColorDocument, { context: Context; revision: number; version: number; stamp: string }>();

/** The same one for as long as nothing changes. */
async function contextFor(
  project: CompiledProject,
  document: ColorDocument,
  look: Look,
  waits: boolean,
): Promise<Context> {
  const { scope, isProvisional } = await project.scopeFor(document, waits);
  const stamp = [
    project.revision,
    project.compilations.version,
    document.version,
    isProvisional,
    look.dark,
    look.theme,
  ].join();
  const known = latest.get(document);
  if (known?.stamp === stamp && known.context.scope === scope) return known.context;
  const context = new Context(project, scope, document, { dark: look.dark, theme: look.theme });
  context.isProvisional = isProvisional;
  latest.set(document, { context, revision: project.revision, version: document.version, stamp });
  return context;
}

/** Those of the answers about a document since the last change. None if they have needed no other file. */
export function latestGapsOf(project: CompiledProject, document: ColorDocument): Gap[] {
  if (project.isReadingAhead(document.path))
    return [{ path: document.path, reason: 'its project is still being read' }];
  const known = latest.get(document);
  return known?.revision === project.revision && known.version === document.version ? known.context.gaps : [];
}

/** Answers with what is known now, and has the compilers go on if that may not be all. */
export async function answerNow<T>(
  project: CompiledProject,
  document: ColorDocument,
  look: Asking,
  answer: (context: Context) => T | Promise<T>,
): Promise<T> {
  const context = await contextFor(project, document, look, !look.isUrgent);
  const { revision } = project;
  const result = await answer(context);
  const mayCompile = !context.isProvisional && revision === project.revision;
  if (!context.isFinal && mayCompile) project.compilations.refreshSoon(context.scope, document, context.wanted);
  return result;
}

/** Answers once every compile that the answer depends on is back. */
export async function answerInFull<T>(
  project: CompiledProject,
  document: ColorDocument,
  look: Asking,
  answer: (context: Context) => T,
): Promise<T> {
  for (;;) {
    const context = await contextFor(project, document, look, true);
    look.signal?.throwIfAborted();
    const result = answer(context);
    if (context.isFinal) return result;
    await project.compilations.refresh(context.scope, document, context.wanted);
  }
}
