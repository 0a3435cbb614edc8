import type { ColorDocument } from '../syntax/document';
import { withoutOverlaps, type Occurrence } from '../syntax/occurrence';
import type { Span } from '../syntax/source';
import type { CompiledProject } from './compiled-project';
import { answerInFull, answerNow, type Context, type Look } from './context';
import { Evaluator } from './evaluator';
import { findInParts } from './in-parts';

export interface Findings {
  readonly evaluator: Evaluator;
  readonly colors: Occurrence[];
}

export interface FindOptions extends Look {
  /** In order and apart. All of it by default. */
  readonly spans?: readonly Span[];
  /** It waits neither for the first read of the project nor for a compile, which then ask for a repaint. */
  readonly isUrgent?: boolean;
  /** The project is brought up to date only if a color in the spans needs it. They may then be read twice. */
  readonly triesAlone?: boolean;
}

/** The colors of a document's newest version, with variables from other files. */
export async function findColors(
  document: ColorDocument,
  project: CompiledProject,
  options: FindOptions,
): Promise<Findings> {
  const find = (context?: Context): Findings => {
    const evaluator = new Evaluator(document, context ?? 'formulas');
    const { spans } = options;
    return {
      evaluator,
      colors: spans ? withoutOverlaps(spans.flatMap((span) => evaluator.colorsIn(span))) : evaluator.colorsIn(),
    };
  };
  if (options.triesAlone || (!project.isSettled && (options.isUrgent || !project.isRead))) {
    const alone = find();
    if (!alone.evaluator.needsProject) return alone;
    if (options.isUrgent && !project.isRead) {
      project.readThenRepaint();
      return alone;
    }
  }
  return (options.isUrgent ? answerNow : answerInFull)(project, document, options, find);
}

/** As an urgent `findColors` of all the document, but it gives way to other questions. Undefined if an edit comes. */
export async function findColorsMeanwhile(
  document: ColorDocument,
  project: CompiledProject,
  look: Look,
): Promise<Occurrence[] | undefined> {
  const find = (evaluator: Evaluator): Promise<Occurrence[] | undefined> =>
    findInParts(
      document,
      (span) => evaluator.colorsIn(span),
      () => `${document.version} ${project.revision}`,
    );
  if (!project.isSettled) {
    const alone = new Evaluator(document, 'formulas');
    const colors = await find(alone);
    if (!colors || !alone.needsProject) return colors;
    if (!project.isRead) {
      project.readThenRepaint();
      return colors;
    }
  }
  return answerNow(project, document, look, (context) => find(new Evaluator(document, context)));
}

/** The colors that are written out, including those inside a `color-mix()` or a fallback. It needs no other file. */
export function findLiterals(document: ColorDocument, span?: Span): Occurrence[] {
  return new Evaluator(document, 'literals').colorsIn(span);
}
