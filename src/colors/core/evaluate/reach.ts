import type { Context } from '../resolve/context';

/** How far an evaluation may look: into the project, at formulas that need no other file, or at literals alone. */
export class Reach {
  readonly context: Context | undefined;
  /** It finds literals also inside a `color-mix()` or a fallback, and nothing else. */
  readonly isLiteralsOnly: boolean;
  /** It has met something that only a context can work out. */
  needsProject = false;

  constructor(reach: Context | 'literals' | 'formulas') {
    this.context = typeof reach === 'string' ? undefined : reach;
    this.isLiteralsOnly = reach === 'literals';
  }

  /** For a value that cannot be known without it. */
  neededContext(): Context | undefined {
    this.needsProject = true;
    return this.context;
  }
}
