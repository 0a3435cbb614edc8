import { once } from '../../../shared/core/once';
import type { Color } from '../color/color';
import { lightDark, parseColor } from '../color/parse';
import type { Gap } from '../project/gaps';
import type { ProjectFile } from '../project/project-file';
import type { Scope } from '../project/scope';
import type { ColorDocument } from '../syntax/document';
import type { Block, Piece, Statement } from '../syntax/model/sheet';
import { channelColor } from '../syntax/styles/channels';
import type { AppProperties } from './cascade/app-properties';
import { Cascade } from './cascade/cascade';
import type { Site } from './cascade/sites';
import { Substitution } from './cascade/substitution';
import type { Theme } from './cascade/themes';
import type { ComputedValues, FilledText } from './compile/computed-values';
import type { CompiledProject } from './compiled-project';
import { withoutTailwindCalls } from './tailwind/tailwind-theme';

/** Which theme to show: one that the user has chosen by name, or else the one that suits the editor. */
export interface Look {
  readonly dark: boolean;
  readonly theme?: string;
}

/** What the rest of the project means for one document under one theme, until the next change. */
export class Context {
  readonly computed: ComputedValues | undefined;
  /** One of its classes has no color in this scope, and the Tailwind of another package may give it one. */
  needsOtherPackages = false;
  private readonly isOutdated: boolean;
  /** Those of other documents and themes that have been asked on its behalf. */
  private readonly consulted = new Set<Context>([this]);
  private readonly solvers = once(() => {
    const { properties, look } = this;
    const cascade = new Cascade(properties, properties.themes.choose(look.theme, look.dark));
    const substitution = new Substitution(cascade, (css) => withoutTailwindCalls(this, css));
    return { cascade, substitution };
  });

  constructor(
    readonly project: CompiledProject,
    readonly scope: Scope,
    readonly properties: AppProperties,
    readonly look: Look,
  ) {
    this.computed = project.compilations.valuesIn(this.document);
    this.isOutdated = !project.compilations.isCurrent(this.document, []);
  }

  get document(): ColorDocument {
    return this.properties.document;
  }

  get cascade(): Cascade {
    return this.solvers().cascade;
  }

  get substitution(): Substitution {
    return this.solvers().substitution;
  }

  /** The entries whose compiled CSS has been asked for. */
  get wanted(): ProjectFile[] {
    return [...new Set([...this.consulted].flatMap(({ properties }) => [...properties.wanted]))];
  }

  /** Whether no compile could change what has been found with it. */
  get isFinal(): boolean {
    return this.project.compilations.isCurrent(this.document, this.wanted);
  }

  /** What may be missing from anything that has been found with it. */
  get gaps(): Gap[] {
    const { path } = this.document;
    const reasons = [
      !this.isFinal && 'its compile is not back yet',
      ...(this.computed?.compiles ?? []).flatMap(({ problem, omitted }) => [problem, ...omitted.values()]),
    ];
    // Classes take their values from the app of another document.
    const asked = [...this.consulted].filter(
      ({ document }) => document !== this.document || document.pieces.length > 0,
    );
    const ofApps = new Set(asked.flatMap(({ properties }) => properties.app.gaps));
    const own = [...new Set(reasons)].flatMap((reason) => (reason ? { path, reason } : []));
    return [...(this.computed?.gaps ?? []), ...ofApps, ...own];
  }

  /** With `var()` filled in. What came from a compile stays as it was until the next one is back. */
  fillIn(css: string, block: Block, isCompiled = false): FilledText {
    const fill = (): FilledText => {
      const site = this.cascade.siteOf(block);
      const text = this.substitution.substitute(css, site);
      return { text, isDark: lightDark.test(text ?? '') && this.cascade.isDarkAt(site) };
    };
    const { computed, look } = this;
    if (!isCompiled || !computed) return fill();
    const key = `${look.dark} ${look.theme} ${block.parent?.prelude} ${block.prelude} ${css}`;
    const last = this.isOutdated ? computed.filled.get(key) : undefined;
    computed.hasServedOld ||= last !== undefined;
    if (!last) computed.filled.set(key, fill());
    return computed.filled.get(key)!;
  }

  /** The color of plain CSS, as seen from a rule. */
  colorOf(css: string, block: Block, isCompiled = false): Color | undefined {
    const { text, isDark } = this.fillIn(css, block, isCompiled);
    return text ? parseColor(text, isDark) : undefined;
  }

  /** The color that a custom property holds, also as bare channels. */
  colorOfProperty(name: string, site: Site): Color | undefined {
    const css = this.substitution.valueOf(name, site);
    if (!css) return undefined;
    return parseColor(css, lightDark.test(css) && this.cascade.isDarkAt(site)) ?? channelColor(name, css);
  }

  /** A statement, once for each compiled rule in which it gives this CSS; else as it is written. */
  placed(piece: Piece, statement: Statement, css = statement.value): Statement[] {
    return this.computed?.placed(piece, statement, css) ?? [statement];
  }

  /** The context of another document in the same scope. */
  of(document: ColorDocument, look = this.look): Context {
    const other = this.project.contextOf(this.scope, document, look);
    this.consulted.add(other);
    return other;
  }

  under({ isDark, name }: Theme): Context {
    return this.of(this.document, { dark: isDark, theme: name });
  }
}
