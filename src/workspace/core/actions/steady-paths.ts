import type { Disk } from '../../../platform/disk';
import { parentPath, portablePath, resolvePath } from '../../../platform/paths';
import { isWithin, realPlace } from './places';
import type { Step } from './steps';

/** The real places of the links on the way to a folder, and on the way to what those lead to. */
async function linksOnTheWay(disk: Disk, folder: string): Promise<string[]> {
  const links = new Set<string>();
  const pending = [folder];
  for (const path of pending) {
    for (let at = path; at !== parentPath(at); at = parentPath(at)) {
      if ((await disk.stat(at))?.kind !== 'link') continue;
      const place = await realPlace(disk, at);
      if (links.has(place)) continue;
      links.add(place);
      const item = await disk.load(at);
      if (item.kind === 'link') pending.push(resolvePath(parentPath(place), portablePath(item.target)));
    }
  }
  return [...links];
}

/**
 * A path through a link leads nowhere once the link has moved or gone, so steps that take such a link away
 * get real paths. Other steps keep theirs, since open editors know a file by the path that the user took.
 */
export async function withSteadyPaths<T extends Step>(disk: Disk, steps: readonly T[]): Promise<readonly T[]> {
  const taking = steps.filter(({ kind }) => kind === 'move' || kind === 'remove');
  const paths = taking.flatMap((step) => (step.kind === 'move' ? [step.from, step.path] : [step.path]));
  const links: string[] = [];
  for (const folder of new Set(paths.map(parentPath))) {
    if ((await disk.realPath(folder)) !== folder) links.push(...(await linksOnTheWay(disk, folder)));
  }
  for (const step of links.length > 0 ? taking : []) {
    const leaving = await realPlace(disk, step.kind === 'move' ? step.from : step.path);
    if (links.some((link) => isWithin(link, leaving))) return withRealPaths(disk, steps);
  }
  return steps;
}

async function withRealPaths<T extends Step>(disk: Disk, steps: readonly T[]): Promise<T[]> {
  const real: T[] = [];
  for (const step of steps) {
    const path = await realPlace(disk, step.path);
    real.push(step.kind === 'move' ? { ...step, path, from: await realPlace(disk, step.from) } : { ...step, path });
  }
  return real;
}
