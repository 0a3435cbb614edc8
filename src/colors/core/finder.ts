import { Analysis } from './analysis';
import type { ColorDocument } from './document';
import type { FoundColor } from './found';
import { compile, type Compiled } from './preprocess/compile';
import type { Project } from './project';
import type { Definition } from './property-table';
import type { Span } from './scan/regions';

export interface Findings {
  readonly analysis: Analysis;
  readonly colors: FoundColor[];
}

export interface FindOptions {
  readonly dark: boolean;
  /** In order and apart. Asked for anew if the document changes meanwhile. All of it by default. */
  readonly spans?: () => Span[];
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
    if (project.listed) await project.update();
    await document.read();
    const { version } = document;
    const knowsWorkspace = project.listed;
    const compiled = await compileOnce(document, project);
    if (version !== document.version) continue;

    const outside = new Map<string, Definition | undefined>();
    const elsewhere = (name: string): Definition | undefined => {
      if (!outside.has(name)) outside.set(name, project.definition(name, document.path));
      return outside.get(name);
    };
    const analysis = new Analysis(document, compiled, { dark: options.dark, elsewhere });
    let colors: FoundColor[] = [];
    for (const span of options.spans?.() ?? [undefined]) {
      const reached = colors.at(-1)?.end ?? 0;
      colors = colors.concat((await analysis.find(span)).filter(({ start }) => start >= reached));
    }
    if (analysis.outdated) continue;
    if (knowsWorkspace || outside.size === 0) return { analysis, colors };
    options.onPartial?.({ analysis, colors });
    await project.update();
  }
}

/** The colors that are written out, including those inside a `color-mix()` or a fallback. It needs no other file. */
export async function findLiterals(document: ColorDocument, span?: Span): Promise<FoundColor[]> {
  for (;;) {
    await document.read();
    const analysis = new Analysis(document, { contexts: new Map(), properties: document.properties }, { dark: false });
    const colors = await analysis.find(span);
    if (!analysis.outdated) return colors;
  }
}
