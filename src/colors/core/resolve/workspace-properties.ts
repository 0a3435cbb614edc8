import type { Project } from '../project/project';
import type { ColorDocument } from '../syntax/document';
import { isRoot, needsCompiling, type Definition, type PropertyTable } from '../syntax/property-table';
import { isPreprocessed } from '../syntax/styles/sheet';
import { compile } from './preprocess/compile';

/** Whether what a file offers to others depends on Sass or Less variables. */
function hasComputedDefaults({ pieces }: ColorDocument): boolean {
  return (
    isPreprocessed(pieces[0].syntax) &&
    pieces[0].statements.some(
      (statement) => statement.name.startsWith('--') && needsCompiling(statement) && isRoot(statement.block),
    )
  );
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf('/', length - 1);
}

const byProject = new WeakMap<Project, WorkspaceProperties>();

export function propertiesOf(project: Project): WorkspaceProperties {
  if (!byProject.has(project)) byProject.set(project, new WorkspaceProperties(project));
  return byProject.get(project)!;
}

/** The custom properties of all stylesheets. */
class WorkspaceProperties {
  private readonly tables = new Map<string, PropertyTable>();
  private readonly computed = new Set<string>();
  private readonly stale: Set<string>;
  private updating: Promise<void> | undefined;

  constructor(private readonly project: Project) {
    this.stale = new Set(project.paths);
    project.onChange((path) => {
      this.stale.add(path);
      if (!/\.css$/i.test(path)) for (const dependent of this.computed) this.stale.add(dependent);
    });
  }

  async update(): Promise<void> {
    while (!this.project.listed || this.stale.size > 0 || this.updating) {
      this.updating ??= this.updateTables().finally(() => (this.updating = undefined));
      await this.updating;
    }
  }

  propertyNames(): Set<string> {
    return new Set([...this.tables.values()].flatMap((table) => [...table.names()]));
  }

  /** The best definition in another file: one on the root first, then the nearest file. */
  definition(name: string, from: string): Definition | undefined {
    let best: Definition | undefined;
    let bestScore = -1;
    for (const [path, table] of this.tables) {
      const definition = path === from ? undefined : table.best(name);
      if (!definition) continue;
      const score = (isRoot(definition.statement.block) ? 1e6 : 0) + sharedLength(path, from) + 1;
      if (score > bestScore || (score === bestScore && best && path < best.document.path))
        [best, bestScore] = [definition, score];
    }
    return best;
  }

  definitions(name: string, except: string): Definition[] {
    return [...this.tables].flatMap(([path, table]) => (path === except ? [] : table.all(name)));
  }

  private async updateTables(): Promise<void> {
    await this.project.list();
    for (const path of this.stale) {
      this.stale.delete(path);
      const document = this.project.lists(path) ? await this.project.load(path) : undefined;
      const isComputed = document !== undefined && hasComputedDefaults(document);
      if (isComputed) this.computed.add(path);
      else this.computed.delete(path);
      if (document)
        this.tables.set(path, isComputed ? (await compile(document, this.project)).properties : document.properties);
      else this.tables.delete(path);
    }
  }
}
