// All that the engine can be asked about a file, open or not.
import { hoverText, reasonText, severalText } from './features/hover/markdown';
import { explain } from './features/hover/origin';
import { reasonAt } from './features/hover/reasons';
import { mentionAt } from './features/mentions/mentions';
import {
  completionsAt,
  definitionsAt,
  themeColors,
  tokenDefinition,
  typedName,
  type Completions,
  type Location,
  type ThemeColor,
} from './features/navigation/definitions';
import { findReferences } from './features/navigation/references';
import { unknownProperties, type UnknownProperty } from './features/navigation/unknown-properties';
import type { Answer, Gap } from './project/gaps';
import type { CompiledProject } from './resolve/compiled-project';
import { answerInFull, answerNow, latestGapsOf, type Context, type Look } from './resolve/context';
import { findColors, type FindOptions } from './evaluate/document-colors';
import { ColorDocument } from './syntax/document';
import type { Occurrence } from './syntax/model/occurrence';
import { textReferences } from './syntax/references';
import type { Span } from './syntax/model/source';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export interface ThemeNames {
  readonly names: string[];
  readonly shown: string;
}

export interface ThemeColors {
  readonly theme: string;
  readonly items: ThemeColor[];
  readonly total: number;
}

/** After the next change, each of its answers rejects, those under way too. */
export class Snapshot {
  constructor(
    private readonly project: CompiledProject,
    private readonly signal: AbortSignal,
  ) {}

  get isCancelled(): boolean {
    return this.signal.aborted;
  }

  colors(uri: string, options: FindOptions): Promise<Answer<Occurrence[]>> {
    return this.about(uri, [], async (document) => {
      return (await findColors(document, this.project, { ...options, signal: this.signal })).colors;
    });
  }

  /** It waits for nothing that is slow. */
  hover(uri: string, offset: number, look: Look): Promise<Answer<Hover | undefined>> {
    return this.about<Hover | undefined>(uri, undefined, async (document) => {
      const options = { ...look, spans: [[offset, offset] as const], isUrgent: true };
      const { colors, evaluator } = await findColors(document, this.project, options);
      const found = colors.at(-1);
      if (!found) {
        const reason = evaluator.context && reasonAt(evaluator.context, offset);
        return reason && { span: reason.span, markdown: reasonText(reason) };
      }
      const markdown = found.several ? severalText(found.several) : hoverText(found.color, explain(found, evaluator));
      return { span: [found.start, found.end], markdown };
    });
  }

  /** The uses of custom properties that nothing defines. */
  findings(uri: string): Promise<Answer<UnknownProperty[]>> {
    return this.about(uri, [], (document) =>
      document.text.includes('var(') ? answerNow(this.project, document, { dark: false }, unknownProperties) : [],
    );
  }

  themes(uri: string, look: Look & { isUrgent: boolean }): Promise<Answer<ThemeNames | undefined>> {
    const namesIn = ({ properties, cascade }: Context): ThemeNames => ({
      names: properties.themes.all.map(({ name }) => name),
      shown: cascade.theme.name,
    });
    return this.about<ThemeNames | undefined>(uri, undefined, (document) =>
      (look.isUrgent ? answerNow : answerInFull)(this.project, document, { ...look, signal: this.signal }, namesIn),
    );
  }

  /** Of the app that a file belongs to, or else of the first one. Undefined unless it has several themes. */
  async themeColors(uri: string | undefined, look: Look, count: number): Promise<Answer<ThemeColors | undefined>> {
    const own = uri === undefined ? undefined : (await this.project.scopeOf(uri, 'package')).files.get(uri);
    const file = own?.document && own.packageRoot ? own : await this.project.firstWithStyles();
    if (!file) return { value: undefined, gaps: [] };
    return this.about<ThemeColors | undefined>(file.path, undefined, (document) =>
      answerNow(this.project, document, look, (context) =>
        context.properties.themes.all.length > 1
          ? { ...themeColors(context, count), theme: context.cascade.theme.name }
          : undefined,
      ),
    );
  }

  completions(uri: string, offset: number, look: Look): Promise<Answer<Completions | undefined>> {
    return this.about<Completions | undefined>(uri, undefined, async (document) => {
      const isStyle = document.pieces.some(({ start, text }) => start <= offset && offset <= start + text.length);
      const typed = typedName(document.text, offset, isStyle);
      if (!typed) return undefined;
      return { ...typed, items: await answerNow(this.project, document, look, (each) => completionsAt(each, offset)) };
    });
  }

  definitions(uri: string, offset: number, look: Look): Promise<Answer<Location[]>> {
    const { project, signal } = this;
    return this.about(uri, [], (document) => {
      if (mentionAt(document, offset))
        return answerInFull(project, document, { ...look, signal }, (context) => definitionsAt(context, offset));
      const alias = textReferences(document).find(
        ({ kind, start, end }) => kind === 'token' && start <= offset && offset <= end,
      );
      return alias ? answerNow(project, document, look, (context) => tokenDefinition(context, alias)) : [];
    });
  }

  async references(uri: string, name: string): Promise<Answer<Location[]>> {
    const { value, gaps } = await this.about<Answer<Location[]>>(uri, { value: [], gaps: [] }, (document) =>
      findReferences(this.project, document, name),
    );
    return { value: value.value, gaps: [...value.gaps, ...gaps] };
  }

  /** A file that cannot be read gives `nothing`, and is the gap. */
  private async about<T>(
    uri: string,
    nothing: T,
    answer: (document: ColorDocument) => T | Promise<T>,
  ): Promise<Answer<T>> {
    this.signal.throwIfAborted();
    const found: ColorDocument | Gap = this.project.opened(uri) ?? (await this.project.documentAt(uri));
    const value = found instanceof ColorDocument ? await answer(found) : nothing;
    this.signal.throwIfAborted();
    if (!(found instanceof ColorDocument)) return { value, gaps: [found] };
    const unparsed = found.hasUnparsedScript ? [{ path: uri, reason: 'its script is too long to be parsed' }] : [];
    return { value, gaps: [...unparsed, ...latestGapsOf(this.project, found)] };
  }
}
