import { causeOf } from '../../../platform/causes';
import type { FileSystem } from '../../../platform/file-system';
import { formatBytes } from '../../../shared/core/text';
import { readIndexEntries } from './index-file';
import type { Repository } from './repository';
import { isSameTree, TrackedFolder, trackedTree } from './tracked';

const maxIndexBytes = 500_000_000;
/** A larger index is read beside the walk, so that it does not hold back the first rows. */
const waitedForBytes = 256_000;

interface Known {
  repository: Repository;
  tracked: TrackedFolder;
  stamp: string | undefined;
  problem: string | undefined;
  /** Readings of one index run in turn. */
  last: Promise<unknown>;
}

/** What each repository's index tracks. Git rewrites the file often, mostly with the same paths. */
export class IndexCache {
  private readonly known = new Map<string, Known>();
  private readonly readings = new Set<Promise<void>>();

  constructor(
    private readonly disk: FileSystem,
    private readonly onDifference: () => void,
  ) {}

  /** Ends with the readings that run beside the walk. */
  get pending(): Promise<unknown> | undefined {
    return this.readings.size > 0 ? Promise.all(this.readings) : undefined;
  }

  get problems(): string[] {
    return [...this.known.values()].flatMap(({ problem }) => problem ?? []);
  }

  async trackedIn(repository: Repository): Promise<TrackedFolder> {
    const path = `${repository.gitFolder}/index`;
    const known = this.known.get(path) ?? {
      repository,
      tracked: new TrackedFolder(),
      stamp: undefined,
      problem: undefined,
      last: Promise.resolve(),
    };
    this.known.set(path, known);
    known.repository = repository;
    const stat = await this.disk.stat(path, true).catch(() => undefined);
    const stamp = `${stat?.bytes} ${stat?.modified} ${repository.ignoreCase}`;
    if (stamp === known.stamp) return known.tracked;
    known.stamp = stamp;
    const isSmall = !stat || stat.bytes <= waitedForBytes;
    // A small split index can stand for a large shared one.
    const files = stat && isSmall ? await this.disk.list(repository.gitFolder).catch(() => []) : [];
    const isSplit = files.some(({ name, bytes }) => name.startsWith('sharedindex.') && bytes > waitedForBytes);
    if (isSmall && !isSplit) await this.read(known);
    else this.readBeside(known);
    return known.tracked;
  }

  /** False if the path is not an index. */
  changed(path: string): boolean {
    const known = this.known.get(path);
    if (known) this.readBeside(known);
    return known !== undefined;
  }

  private readBeside(known: Known): void {
    const reading = this.read(known).then((differs) => {
      this.readings.delete(reading);
      if (differs) this.onDifference();
    });
    this.readings.add(reading);
  }

  private read(known: Known): Promise<boolean> {
    const turn = known.last.then(async () => {
      const { tracked: before, problem, repository } = known;
      let tracked = new TrackedFolder();
      known.problem = undefined;
      try {
        tracked = await this.load(repository);
      } catch (error) {
        known.problem = `${repository.gitFolder}/index could not be read: ${causeOf(error)}.`;
      }
      if (await isSameTree(before, tracked)) return problem !== known.problem;
      known.tracked = tracked;
      return true;
    });
    known.last = turn;
    return turn;
  }

  private async load({ gitFolder, idBytes, ignoreCase }: Repository): Promise<TrackedFolder> {
    const read = async (name: string): Promise<Uint8Array> => {
      const stat = await this.disk.stat(`${gitFolder}/${name}`, true);
      if (stat?.kind !== 'file') throw new Error(`${name} is not a file`);
      if (stat.bytes > maxIndexBytes) throw new Error(`it is larger than ${formatBytes(maxIndexBytes)}`);
      return this.disk.read(`${gitFolder}/${name}`);
    };
    // Until something is added, a repository has no index.
    if (!(await this.disk.stat(`${gitFolder}/index`))) return new TrackedFolder();
    return trackedTree(await readIndexEntries(await read('index'), idBytes, read), ignoreCase);
  }
}
