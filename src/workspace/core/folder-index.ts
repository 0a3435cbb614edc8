import type { FileSystem } from '../../platform/file-system';
import { folded, ignoresSpelling, Spellings } from '../../platform/spelling';
import { eachInSlices, overdue, rest } from '../../platform/pace';
import { baseName, childPath, parentPath, relativePath } from '../../platform/paths';
import {
  createEntry,
  entrySpelledLike,
  Folder,
  isAttached,
  manifestIn,
  pathInTree,
  type Entry,
  type Leaf,
} from './entries';
import { compileExcludes, hasSiblingClause, type GlobSetting } from './exclude-globs';
import { FolderReader, markUnreadable, repositoryMarks } from './folder-reader';
import type { GitEnvironment } from './git/environment';
import { RuleReader } from './git/rule-reader';
import { StaleTotals } from './totals';

export const defaultMaxEntries = 2_000_000;
/** Folders read at once, which hides the round trips of a remote file system. */
const defaultBatchSize = 32;
/** New folders are read in this many overlapping batches. */
const overlappingBatches = 3;
const progressEveryMs = 150;
const maxStaleFolders = 4000;

export type Change = 'created' | 'changed' | 'deleted';

export interface IndexSettings {
  readonly exclude: GlobSetting;
  /** Whether hidden entries are read and counted. */
  readonly showHidden: boolean;
}

export interface IndexOptions {
  readonly git: GitEnvironment;
  readonly maxEntries?: number;
  /** Until `readWhole`, the folders in a package are read only after `readPackage`. */
  readonly startsByPackage?: boolean;
  /** Totals or rows differ. */
  readonly onProgress?: () => void;
  /**
   * All work is done. `broad` says that folders were read or filtered, beyond the changed paths. It is no news
   * that a package has been read on request.
   */
  readonly onIdle?: (paths: string[], broad: boolean, isNews: boolean) => void;
}

/**
 * One folder tree in memory, kept equal to the disk.
 * A single loop does all the work, changes before the walk, so no two updates overlap.
 */
export class FolderIndex {
  readonly root: Folder;
  /** Why the walk ended early. */
  stopped: 'cancelled' | 'limit' | undefined;
  /** Whether the disk answers to a name in any letter case. Undefined until a name has told. */
  ignoresSpelling: boolean | undefined;
  isWhole: boolean;
  private readonly wantedPackages = new WeakSet<Folder>();
  private readonly ruleReader: RuleReader;
  private readonly reader: FolderReader;
  private readonly staleTotals = new StaleTotals();
  private readonly toVisit: Folder[] = [];
  /** The new folders that are being read. */
  private readonly arriving = new Set<Folder>();
  private readonly demands: { folder: Folder; done: () => void }[] = [];
  private changes = new Map<string, Change>();
  private readonly toRefilter = new Set<Folder>();
  private rereadWanted = false;
  private working: Promise<void> | undefined;
  private finishing: Promise<void> | undefined;
  private addedSinceSettling = 0;
  private settledAt = 0;

  constructor(
    readonly disk: FileSystem,
    readonly path: string,
    private settings: IndexSettings,
    private readonly options: IndexOptions,
  ) {
    this.root = new Folder(undefined, baseName(path) || path);
    this.isWhole = !options.startsByPackage;
    this.wantedPackages.add(this.root);
    this.ruleReader = new RuleReader(disk, options.git, () => this.toRefilter.add(this.root));
    this.reader = new FolderReader(disk, path, this.ruleReader, compileExcludes(settings.exclude));
  }

  get ruleFiles(): ReadonlySet<string> {
    return this.ruleReader.files.consulted;
  }

  /** Why git's index could not be read, for each repository where that is so. */
  get gitProblems(): string[] {
    return this.ruleReader.indexes.problems;
  }

  /** A sentence for each of git's files that was not read, and has no row to say so. */
  get ruleProblems(): string[] {
    return [...this.ruleReader.files.problems.values()];
  }

  get walking(): boolean {
    return this.rereadWanted || this.toVisit.length > 0 || this.arriving.size > 0;
  }

  diskPathOf(entry: Entry): string {
    return this.reader.diskPathOf(entry);
  }

  counts(entry: Entry): boolean {
    return !entry.hidden || this.settings.showHidden;
  }

  /** The part of a path below the root, which may itself be spelled in another way. */
  below(path: string): string | undefined {
    const exact = relativePath(this.path, path);
    if (exact !== undefined || !this.ignoresSpelling) return exact;
    const depth = relativePath(folded(this.path), folded(path))?.split('/').filter(Boolean).length;
    return depth === undefined
      ? undefined
      : path
          .split('/')
          .slice(path.split('/').length - depth)
          .join('/');
  }

  find(path: string): Entry | undefined {
    const relative = this.below(path);
    let entry: Entry | undefined = relative === undefined ? undefined : this.root;
    for (const name of relative ? relative.split('/') : [])
      entry = entry?.kind === 'folder' ? this.child(entry, name) : undefined;
    return entry;
  }

  /** The entry at a path, or else the last one on the way to it. */
  nearest(path: string): Entry | undefined {
    let at = path;
    while (!this.find(at) && this.below(at)) at = parentPath(at);
    return this.find(at);
  }

  /** As `find`, and also where the index does not read: behind a link, or in a hidden folder. */
  async lookUp(path: string): Promise<Entry | undefined> {
    let entry = this.nearest(path);
    const known = entry ? pathInTree(entry).split('/').filter(Boolean).length : 0;
    for (const name of this.below(path)?.split('/').filter(Boolean).slice(known) ?? [])
      entry = entry && this.child(await this.peek(entry), name);
    return entry;
  }

  /** Reads everything, or everything again. */
  read(): Promise<void> {
    this.rereadWanted = true;
    this.stopped = undefined;
    return this.work();
  }

  readWhole(): Promise<void> {
    this.isWhole = true;
    return this.read();
  }

  /** Reads the folders in a package, down to the next packages. */
  readPackage(top: Folder): Promise<void> {
    if (this.isWhole || this.wantedPackages.has(top)) return this.idle();
    this.wantedPackages.add(top);
    this.toVisit.push(top);
    return this.work();
  }

  cancel(): void {
    this.stopped ??= 'cancelled';
  }

  idle(): Promise<void> {
    return this.finishing ?? Promise.resolve();
  }

  configure(settings: IndexSettings): Promise<void> {
    this.settings = settings;
    this.reader.excludes = compileExcludes(settings.exclude);
    this.toRefilter.add(this.root);
    return this.work();
  }

  /** Takes a watcher's event. The disk says what happened, so late, repeated and merged events do no harm. */
  changed(path: string, change: Change): Promise<void> {
    const below = this.below(path);
    this.queue(below ? childPath(this.path, below) : path, change);
    return this.work();
  }

  /** Reads one folder ahead of the walk, for a row that the user opens. */
  async open(folder: Folder): Promise<void> {
    if (folder.state !== 'unread') return;
    await new Promise<void>((done, failed) => {
      this.demands.push({ folder, done });
      this.work().catch(failed);
    });
  }

  /** Lists a linked or hidden folder, or a folder inside one. The result stays outside the index and its totals. */
  async peek(entry: Entry): Promise<Folder> {
    const folder = new Folder(entry.parent, entry.name);
    folder.hidden = entry.hidden;
    await this.reader.visit(folder);
    return folder;
  }

  /**
   * As `peek`, at every depth and with totals. In a hidden folder all counts. `goesOn` is told how many entries have been
   * read, and what is left when it says no, or at the limit, stays unread.
   */
  async readApart(entry: Entry, goesOn: (entries: number) => boolean): Promise<Folder> {
    const top = await this.peek(entry);
    const countsHidden = top.hidden || this.settings.showHidden;
    const folders: Folder[] = [];
    const pending: Folder[] = [];
    let count = 0;
    for (let batch = [top]; batch.length > 0;) {
      await eachInSlices(batch, (folder) => {
        folders.push(folder);
        count += folder.entries.length;
        for (const each of folder.entries)
          if (each.kind === 'folder' && (countsHidden || !each.hidden)) pending.push(each);
      });
      if (!goesOn(count) || count > (this.options.maxEntries ?? defaultMaxEntries)) break;
      batch = pending.splice(-(this.disk.foldersAtOnce ?? defaultBatchSize));
      await Promise.all(batch.map((folder) => this.reader.visit(folder)));
    }
    await eachInSlices(folders.reverse(), (folder) => folder.retotal(countsHidden));
    return top;
  }

  /** Whether git leaves an entry out, where `hidden` may also be the work of `files.exclude`. */
  isIgnored(entry: Entry): boolean {
    let outermost = entry;
    while (outermost.parent?.hidden) outermost = outermost.parent;
    const { parent, name, kind, hidden } = outermost;
    return hidden && (parent?.rules?.matcher()(name, kind === 'folder') ?? true);
  }

  setLines(file: Leaf, lines: number): void {
    file.lines = lines;
    this.staleTotals.add(file.parent);
  }

  /** Makes the totals current. */
  settle(): void {
    this.staleTotals.settle(this.settings.showHidden);
    this.addedSinceSettling = 0;
    this.options.onProgress?.();
  }

  private queue(path: string, change: Change): void {
    if (change !== 'changed' || !this.changes.has(path)) this.changes.set(path, change);
  }

  private child(folder: Folder, name: string): Entry | undefined {
    return this.ignoresSpelling ? entrySpelledLike(folder, name) : folder.get(name);
  }

  private async learnSpelling(): Promise<void> {
    const names = this.root.entries.slice(0, 100).map(({ name }) => name);
    this.ignoresSpelling ??= await ignoresSpelling(this.disk, this.path, names).catch(() => undefined);
  }

  private work(): Promise<void> {
    this.startLoop();
    this.finishing ??= this.finish();
    return this.finishing;
  }

  private startLoop(): void {
    // Starting a microtask later lets a batch of events gather.
    this.working ??= Promise.resolve().then(() => this.loop());
  }

  /** Git's index is read beside the loop, and may give it more to do. */
  private async finish(): Promise<void> {
    const { indexes } = this.ruleReader;
    try {
      while (this.working ?? indexes.pending) {
        await Promise.all([this.working, indexes.pending]);
        if (this.toRefilter.size > 0) this.startLoop();
      }
    } finally {
      this.finishing = undefined;
    }
  }

  private async loop(): Promise<void> {
    const paths: string[] = [];
    let broad = false;
    let isNews = false;
    this.settledAt = performance.now();
    try {
      for (;;) {
        isNews ||= this.isWhole || this.rereadWanted || this.changes.size + this.toRefilter.size > 0;
        if (this.rereadWanted) {
          this.rereadWanted = false;
          this.root.state = 'unread';
          this.toVisit.length = 0;
          await this.visit([this.root]);
          await this.learnSpelling();
          broad = true;
        } else if (this.demands.length > 0) {
          const { folder, done } = this.demands.shift()!;
          if (folder.state === 'unread') await this.visit([folder]);
          this.settle();
          done();
          broad = true;
        } else if (this.changes.size > 0) {
          // Its listings are read after all of these events came, so they are new enough for each.
          const spellings = new Spellings(this.disk);
          const { changes } = this;
          this.changes = new Map();
          for (const [path, change] of changes) {
            paths.push(path);
            broad = (await this.apply(path, change, spellings)) || broad;
            if (overdue()) await rest();
          }
          await this.learnSpelling();
        } else if (this.toRefilter.size > 0) {
          const [folder] = this.toRefilter;
          this.toRefilter.delete(folder);
          await this.visit([folder]);
          broad = true;
        } else if (this.toVisit.length > 0) {
          await (this.nextNewFolder() ? this.readNewFolders() : this.visit(this.nextBatch()));
          broad = true;
        } else break;
        this.settleIfDue();
        if (overdue()) await rest();
      }
    } finally {
      this.working = undefined;
      this.settle();
    }
    this.options.onIdle?.(paths, broad, isNews);
  }

  private settleIfDue(): void {
    if (performance.now() - this.settledAt <= progressEveryMs && this.staleTotals.size <= maxStaleFolders) return;
    this.settle();
    this.settledAt = performance.now();
  }

  private get isFull(): boolean {
    return this.root.stored + this.addedSinceSettling > (this.options.maxEntries ?? defaultMaxEntries);
  }

  /** The next in line, if nothing of it is in memory, and nothing else is waiting for the loop. */
  private nextNewFolder(): Folder | undefined {
    const isWanted = this.rereadWanted || this.demands.length + this.changes.size + this.toRefilter.size > 0;
    const folder = isWanted || this.stopped || this.isFull ? undefined : this.toVisit.at(-1);
    return folder?.state === 'unread' && folder.entries.length === 0 && !this.arriving.has(folder) ? folder : undefined;
  }

  /** No new folder lies inside another, so their batches can overlap, and the disk never waits for the end of one. */
  private async readNewFolders(): Promise<void> {
    const batchSize = Math.ceil((this.disk.foldersAtOnce ?? defaultBatchSize) / overlappingBatches);
    const running = new Set<Promise<void>>();
    try {
      do {
        while (running.size < overlappingBatches && this.nextNewFolder()) {
          const batch: Folder[] = [];
          for (let next = this.nextNewFolder(); next && batch.length < batchSize; next = this.nextNewFolder()) {
            this.toVisit.pop();
            this.arriving.add(next);
            this.staleTotals.add(next);
            batch.push(next);
          }
          // A batch that fails stays in the race, which then throws.
          const reading = this.visit(batch).then(() => {
            running.delete(reading);
            for (const folder of batch) this.arriving.delete(folder);
          });
          running.add(reading);
        }
        await Promise.race(running);
        this.settleIfDue();
        if (overdue()) await rest();
      } while (running.size > 0);
    } finally {
      await Promise.allSettled(running);
      this.arriving.clear();
    }
  }

  /** After a stop, folders in memory still follow new rules, but no more are read. */
  private nextBatch(): Folder[] {
    if (this.isFull) this.stopped = 'limit';
    const batch = new Set(this.toVisit.splice(-(this.disk.foldersAtOnce ?? defaultBatchSize)));
    return [...batch].filter((folder) => {
      this.staleTotals.add(folder);
      // A folder waits while its parent is visited, which queues it again.
      return !(folder.parent && batch.has(folder.parent)) && !(this.stopped && folder.state === 'unread');
    });
  }

  private async visit(folders: Folder[]): Promise<void> {
    await Promise.all(
      folders.map(async (folder) => {
        if (folder.parent && !(this.counts(folder) && isAttached(folder))) return;
        const before = folder.entries.length;
        await this.reader.visit(folder);
        this.addedSinceSettling += folder.entries.length - before;
        this.staleTotals.add(folder);
        for (const entry of folder.entries) if (entry.kind === 'folder') this.follow(entry);
      }),
    );
  }

  /** Queues a folder that counts and is wanted, and forgets the content of any other. */
  private follow(folder: Folder): void {
    const parent = folder.parent!;
    const isWanted = this.isWhole || this.wantedPackages.has(parent) || !manifestIn(parent);
    if (isWanted && this.counts(folder)) this.toVisit.push(folder);
    else {
      folder.entries = [];
      folder.state = 'unread';
      this.staleTotals.add(folder);
    }
  }

  /** Returns whether a folder may have gone away. */
  private async apply(path: string, change: Change, spellings: Spellings): Promise<boolean> {
    if (this.ruleFiles.has(path) && !this.ruleReader.indexes.changed(path)) this.toRefilter.add(this.root);
    const relative = relativePath(this.path, path);
    if (relative === undefined) return false;
    if (relative === '') {
      if (change !== 'changed' || this.root.state !== 'read') this.reread(this.root);
      return false;
    }
    // A new folder may need watchers at any depth.
    if (!this.isWhole && change === 'created' && (await this.isNewFolder(path))) void this.readWhole();
    const names = relative.split('/');
    let folder = this.root;
    for (let i = 0; folder.state !== 'unread'; i++) {
      // The watcher garbles a name that is not UTF-8, so only a new listing finds it.
      if (folder.state === 'unreadable' || names[i].includes('\ufffd')) {
        this.reread(folder);
        break;
      }
      const known = folder.get(names[i]);
      if (i < names.length - 1 && known?.kind === 'folder') {
        folder = known;
        continue;
      }
      // An entry that is known by this very name, and was only written to, keeps its spelling.
      const isListed =
        (known && change === 'changed') || (await this.checkSpelling(folder, names.slice(i), change, spellings));
      return this.update(folder, names[i], change, isListed);
    }
    // In a package that is not read, it is not known what was a folder.
    return !this.isWhole && change === 'deleted' && this.counts(folder);
  }

  private async isNewFolder(path: string): Promise<boolean> {
    return !this.nearest(path)?.hidden && (await this.disk.stat(path).catch(() => undefined))?.kind === 'folder';
  }

  /** False if the disk lists the first name in another spelling. Each other spelling gets an event of its own. */
  private async checkSpelling(
    folder: Folder,
    [name, ...below]: readonly string[],
    change: Change,
    spellings: Spellings,
  ): Promise<boolean> {
    const path = this.diskPathOf(folder);
    const listed = await spellings.nameIn(path, name).catch(() => name);
    if (listed !== name) this.queue([listed, ...below].reduce(childPath, path), change);
    // Even where letter case counts, macOS reports a name in another Unicode form than it lists.
    const alike = this.child(folder, name) ?? folder.get(name.normalize('NFD'));
    if (alike && alike.name !== name && alike.name !== listed) this.queue(childPath(path, alike.name), 'deleted');
    return listed === name;
  }

  private async update(folder: Folder, name: string, change: Change, isListed: boolean): Promise<boolean> {
    this.staleTotals.add(folder);
    const known = folder.get(name);
    let stat;
    try {
      stat = isListed ? await this.reader.stat(folder, name) : undefined;
    } catch (error) {
      markUnreadable(folder, error);
      return false;
    }
    if (known?.kind === 'folder' && stat?.kind === 'folder') {
      if (change !== 'changed' || known.created !== stat.created || known.state === 'unreadable') this.reread(known);
      known.created = stat.created;
      return false;
    }
    const entry = stat && createEntry(folder, stat);
    if (entry) await this.reader.markHidden(folder, [entry], folder.entries);
    folder.set(name, entry);
    if (entry?.kind === 'folder') this.follow(entry);
    const siblingsDiffer = !known !== !entry && hasSiblingClause(this.settings.exclude);
    const isBorder = name === 'package.json' && !known !== !entry && !this.isWhole;
    if (isBorder || name === '.gitignore' || repositoryMarks.includes(name) || siblingsDiffer)
      this.toRefilter.add(folder);
    return known?.kind === 'folder';
  }

  private reread(folder: Folder): void {
    folder.state = 'unread';
    this.toRefilter.add(folder);
  }
}
