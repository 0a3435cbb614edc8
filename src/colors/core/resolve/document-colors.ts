import type { Project } from '../project/project';
import type { ColorDocument } from '../syntax/document';
import { withoutOverlaps, type Occurrence } from '../syntax/occurrence';
import type { Definition } from '../syntax/property-table';
import type { Span } from '../syntax/source';
import { Evaluator } from './evaluator';
import { compile, type Compiled } from './preprocess/compile';
import { propertiesOf } from './workspace-properties';

export interface Findings {
  readonly evaluator: Evaluator;
  readonly colors: Occurrence[];
}

export interface FindOptions {
  readonly dark: boolean;
  /** In order and apart. All of it by default. */
  readonly spans?: readonly Span[];
  /** Gets what is known so far, when the rest has to wait for the workspace to be read. */
  readonly onPartial?: (findings: Findings) => void;
}

const compilations = new WeakMap<ColorDocument, { key: string; compiled: Promise<Compiled> }>();

function compileOnce(document: ColorDocument, project: Project): Promise<Compiled> {
  const key = `${document.version} ${project.revision}`;
  if (compilations.get(document)?.key !== key)
    compilations.set(document, { key, compiled: compile(document, project) });
  return compilations.get(document)!.compiled;
}

/** The colors of a document's newest version, with variables from other files. */
export async function findColors(document: ColorDocument, project: Project, options: FindOptions): Promise<Findings> {
  for (;;) {
    if (project.listed) await propertiesOf(project).update();
    const { version } = document;
    const knowsWorkspace = project.listed;
    const compiled = await compileOnce(document, project);
    if (version !== document.version) continue;

    const outside = new Map<string, Definition | undefined>();
    const elsewhere = (name: string): Definition | undefined => {
      if (!outside.has(name)) outside.set(name, propertiesOf(project).definition(name, document.path));
      return outside.get(name);
    };
    const evaluator = new Evaluator(document, compiled, { dark: options.dark, elsewhere });
    const colors = options.spans
      ? withoutOverlaps(options.spans.flatMap((span) => evaluator.colorsIn(span)))
      : evaluator.colorsIn();
    if (knowsWorkspace || outside.size === 0) return { evaluator, colors };
    options.onPartial?.({ evaluator, colors });
    await propertiesOf(project).update();
  }
}

/** The colors that are written out, including those inside a `color-mix()` or a fallback. It needs no other file. */
export function findLiterals(document: ColorDocument, span?: Span): Occurrence[] {
  const compiled = { contexts: new Map(), properties: document.properties };
  return new Evaluator(document, compiled, { dark: false }).colorsIn(span);
}
