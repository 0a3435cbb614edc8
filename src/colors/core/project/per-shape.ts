import type { Project } from './project';

/** Remembers what `work` gives for a project, until files or imports come or go. */
export function perShape<T>(work: (project: Project) => T): (project: Project) => T {
  const results = new WeakMap<Project, { shape: number; result: T }>();
  return (project) => {
    const { shape } = project;
    if (results.get(project)?.shape !== shape) results.set(project, { shape, result: work(project) });
    return results.get(project)!.result;
  };
}
