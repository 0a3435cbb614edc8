import { perStamp } from '../../../shared/core/per-stamp';
import type { Project } from './project';

/** Remembers what `work` gives for a project, until files or imports come or go. */
export function perShape<T>(work: (project: Project) => T): (project: Project) => T {
  return perStamp(({ shape }) => shape, work);
}
