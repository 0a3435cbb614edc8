// The colors of one document. Other files are read only if one of its colors needs them.
import type { ColorDocument } from '../syntax/document';
import { withoutOverlaps, type Occurrence } from '../syntax/model/occurrence';
import type { Span } from '../syntax/model/source';
import type { CompiledProject } from '../resolve/compiled-project';
import { answerInFull, answerNow, type Asking, type Context, type Look } from '../resolve/context';
import { Evaluator } from './evaluator';
import { findInParts } from './in-parts';

export interface Evaluation {
  readonly evaluator: Evaluator;
  readonly colors: Occurrence[];
}

export interface FindOptions extends Asking {
  /** In order and apart. All of the document by default. */
  readonly spans?: readonly Span[];
}

const withoutOtherFiles = (document: ColorDocument): Evaluator => new Evaluator(document, 'formulas');

/** As `answerNow`, but a document's package is read only if `find` needs it, and the first time in the background. */
async function findUrgently<T>(
  document: ColorDocument,
  project: CompiledProject,
  look: Look,
  find: (evaluator: Evaluator) => T | Promise<T>,
): Promise<T> {
  const alone = withoutOtherFiles(document);
  const found = await find(alone);
  if (!alone.needsProject) return found;
  if (project.wasRead(document.path, 'package'))
    return answerNow(project, document, { ...look, isUrgent: true }, (context) =>
      find(new Evaluator(document, context)),
    );
  project.readThenRepaint(document.path, 'package');
  return found;
}

export async function findColors(
  document: ColorDocument,
  project: CompiledProject,
  { spans, isUrgent, ...look }: FindOptions,
): Promise<Evaluation> {
  const find = (evaluator: Evaluator): Evaluation => ({
    evaluator,
    colors: spans ? withoutOverlaps(spans.flatMap((span) => evaluator.colorsIn(span))) : evaluator.colorsIn(),
  });
  if (isUrgent) return findUrgently(document, project, look, find);
  // Where the package is at hand, trying without it first would only scan the document twice.
  const alone = project.wasRead(document.path, 'package') ? undefined : find(withoutOtherFiles(document));
  if (alone && !alone.evaluator.needsProject) return alone;
  return answerInFull(project, document, look, (context: Context) => find(new Evaluator(document, context)));
}

/** As an urgent `findColors` of all the document, but it gives way to other questions. Undefined if a change comes. */
export function findColorsMeanwhile(
  document: ColorDocument,
  project: CompiledProject,
  look: Look,
): Promise<Occurrence[] | undefined> {
  const stamp = (): string => `${document.version} ${project.revision}`;
  // Without other files, the first color that needs them ends the search.
  const isOver = ({ context, needsProject }: Evaluator): boolean =>
    !context && needsProject && project.wasRead(document.path, 'package');
  const { version } = document;
  return findUrgently(document, project, look, (evaluator) =>
    version === document.version
      ? findInParts(document, (span) => (isOver(evaluator) ? [] : evaluator.colorsIn(span)), stamp)
      : undefined,
  );
}

/** The colors that are written out, including those inside a `color-mix()` or a fallback. It needs no other file. */
export function findLiterals(document: ColorDocument, span?: Span): Occurrence[] {
  return new Evaluator(document, 'literals').colorsIn(span);
}
