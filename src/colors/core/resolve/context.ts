import type { ProjectFile } from '../project/project';
import type { ColorDocument } from '../syntax/document';
import type { Block } from '../syntax/styles/sheet';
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

interface Lookups {
  readonly cascade: Cascade;
  readonly substitution: Substitution;
  readonly colorless: Colorless;
}

function lookupsFor(properties: AppProperties, theme: Theme): Lookups {
  const cascade = new Cascade(properties, theme);
  return { cascade, substitution: new Substitution(cascade), colorless: new Colorless(properties) };
}

/** What the rest of the project means for one document, until the next change. Each part is made on first use. */
export class Context {
  readonly computed: ComputedValues | undefined;
  private readonly isOutdated: boolean;
  private made: Lookups | undefined;

  constructor(
    readonly project: CompiledProject,
    readonly document: ColorDocument,
    readonly look: Look,
    /** The entries whose compiled CSS has been asked for. */
    readonly wanted = new Set<ProjectFile>(),
  ) {
    this.computed = project.compilations.valuesIn(document);
    this.isOutdated = !project.compilations.isCurrent(document, []);
  }

  get cascade(): Cascade {
    return this.lookups.cascade;
  }

  get substitution(): Substitution {
    return this.lookups.substitution;
  }

  get colorless(): Colorless {
    return this.lookups.colorless;
  }

  get properties(): AppProperties {
    return this.cascade.properties;
  }

  /** Whether no compile could change what has been found with it. */
  get isFinal(): boolean {
    return this.project.compilations.isCurrent(this.document, this.wanted);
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
    const other = new Context(this.project, this.document, { dark: theme.isDark, theme: theme.name });
    other.made = lookupsFor(this.properties, theme);
    return other;
  }

  private get lookups(): Lookups {
    this.made ??= this.make();
    return this.made;
  }

  private make(): Lookups {
    const properties = new AppProperties(this.project, this.document, (entry) => {
      this.wanted.add(entry);
      return this.project.compilations.outputOf(entry);
    });
    return lookupsFor(properties, properties.themes.choose(this.look.theme, this.look.dark));
  }
}

/** Answers with what is known now, and has the compilers go on if that may not be all. */
export async function answerNow<T>(
  project: CompiledProject,
  document: ColorDocument,
  look: Look,
  answer: (context: Context) => T | Promise<T>,
): Promise<T> {
  await project.update();
  const context = new Context(project, document, look);
  const result = await answer(context);
  if (!context.isFinal) project.compilations.refreshSoon(document, context.wanted);
  return result;
}

/** Answers once every compile that the answer depends on is back. */
export async function answerInFull<T>(
  project: CompiledProject,
  document: ColorDocument,
  look: Look,
  answer: (context: Context) => T,
): Promise<T> {
  for (;;) {
    await project.update();
    const context = new Context(project, document, look);
    const result = answer(context);
    if (context.isFinal) return result;
    await project.compilations.refresh(document, context.wanted);
  }
}
