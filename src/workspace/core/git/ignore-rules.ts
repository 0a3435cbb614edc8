import type { ObjectStore } from './objects';
import { TrackedFolder } from './tracked';
import {
  asBytes,
  byteString,
  compileGlob,
  finalByte,
  foldCase,
  matchesName,
  matchesPath,
  pairsOfName,
  pairsOfPattern,
  type Segment,
} from './wildmatch';

interface Rule {
  readonly negated: boolean;
  readonly foldersOnly: boolean;
  /** The glob for the folders between the ignore file and the entry. */
  readonly folders: Segment[];
  readonly name: Exclude<Segment, '**'>;
  readonly pairs: number;
}

/** Last first. */
interface RuleList {
  readonly rules: readonly Rule[];
  readonly byFinalByte: Rule[][];
}

/** The rules of one file, and how deep in the repository the file lies. */
interface Layer {
  readonly depth: number;
  readonly all: RuleList;
  /** Such as `cache/*`, which no name rules out, but most folders do. */
  readonly wide: readonly Rule[];
  readonly narrow: RuleList;
}

function layerOf(rules: readonly Rule[], depth: number): Layer {
  const isWide = ({ pairs, name }: Rule): boolean => pairs === 0 && finalByte(name) === undefined;
  const narrow = { rules: rules.filter((rule) => !isWide(rule)), byFinalByte: [] };
  return { depth, all: { rules, byFinalByte: [] }, wide: rules.filter(isWide), narrow };
}

function candidatesIn({ rules, byFinalByte }: RuleList, last: number): Rule[] {
  byFinalByte[last] ??= rules.filter((rule) => (finalByte(rule.name) ?? last) === last);
  return byFinalByte[last];
}

function withoutTrailingSpaces(line: string): string {
  let end = 0;
  for (let i = 0; i < line.length; i++) {
    if (line[i] === '\\') end = ++i + 1;
    else if (line[i] !== ' ') end = i + 1;
  }
  return line.slice(0, end);
}

function parseRule(line: string, ignoreCase: boolean): Rule | undefined {
  if (line.startsWith('#')) return undefined;
  let pattern = withoutTrailingSpaces(line);
  const negated = pattern.startsWith('!');
  const foldersOnly = pattern.endsWith('/');
  pattern = pattern.slice(negated ? 1 : 0, foldersOnly ? -1 : undefined);
  if (pattern === '') return undefined;
  const folders = compileGlob(pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`, ignoreCase);
  const name = folders?.pop();
  return folders && name && name !== '**'
    ? { negated, foldersOnly, folders, name, pairs: pairsOfPattern(name) }
    : undefined;
}

/** As git does, it knows no line end but LF and CRLF, and a line ends at its first NUL. */
function parseRules(file: Uint8Array, ignoreCase: boolean): Rule[] {
  const lines = byteString(file)
    .replace(/^\xef\xbb\xbf/, '')
    .split(/\r?\n|\r$/);
  return lines.flatMap((line) => parseRule(line.split('\0', 1)[0], ignoreCase) ?? []).reverse();
}

export type IgnoreFileProblem = 'UTF-16' | 'CR';

function problemOf(file: Uint8Array): IgnoreFileProblem | undefined {
  if (file.includes(0)) return 'UTF-16';
  return !file.includes(10) && file.subarray(0, -1).includes(13) ? 'CR' : undefined;
}

/** The ignore rules in force in one folder, and the tracked entries that they spare. */
export class IgnoreRules {
  /** Why git does not read this folder's own .gitignore as its author meant it. */
  problem: IgnoreFileProblem | undefined;
  /** Strongest first. */
  private layers: readonly Layer[] = [];
  /** From the top of the repository down to this folder. */
  private folders: readonly string[] = [];
  /** In a folder that a rule matches, and that is shown only for its tracked files. */
  private ignoresAll = false;

  private constructor(
    readonly ignoreCase: boolean,
    readonly tracked: TrackedFolder | undefined,
    readonly objects: ObjectStore | undefined,
    private readonly precompose: boolean,
  ) {}

  static empty(ignoreCase = false, tracked?: TrackedFolder, objects?: ObjectStore, precompose = false): IgnoreRules {
    return new IgnoreRules(ignoreCase, tracked, objects, precompose);
  }

  /** Adds an ignore file for this folder, stronger than those before it. */
  with(file: Uint8Array | undefined): IgnoreRules {
    const rules = file ? parseRules(file, this.ignoreCase) : [];
    const next = this.copy(this.tracked);
    if (rules.length > 0) next.layers = [layerOf(rules, this.folders.length), ...this.layers];
    return next;
  }

  /** Adds the folder's own .gitignore. */
  withOwn(file: Uint8Array | undefined): IgnoreRules {
    const next = this.with(file);
    next.problem = file && problemOf(file);
    return next;
  }

  enter(folder: string): IgnoreRules {
    // With no rule and no index above, nothing depends on where the folder is.
    if (this.layers.length === 0 && !this.tracked && !this.problem) return this;
    const name = this.comparable(folder);
    const tracked = this.tracked?.entries.get(name);
    const next = this.copy(tracked instanceof TrackedFolder ? tracked : undefined);
    next.folders = [...this.folders, name];
    next.ignoresAll = tracked !== undefined && this.ruleMatcher()(folder, true);
    return next;
  }

  /** A test for this folder's entries: whether git leaves them out. */
  matcher(): (name: string, isFolder: boolean) => boolean {
    const matches = this.ruleMatcher();
    return (name, isFolder) => matches(name, isFolder) && !this.tracks(name, isFolder);
  }

  private tracks(name: string, isFolder: boolean): boolean {
    const entry = this.tracked?.entries.get(this.comparable(name));
    return entry !== undefined && (entry === 'file') !== isFolder;
  }

  private copy(tracked: TrackedFolder | undefined): IgnoreRules {
    const next = new IgnoreRules(this.ignoreCase, tracked, this.objects, this.precompose);
    next.layers = this.layers;
    next.folders = this.folders;
    next.ignoresAll = this.ignoresAll;
    return next;
  }

  /** A rule's folder part is matched for the folder, not for each entry. */
  private ruleMatcher(): (name: string, isFolder: boolean) => boolean {
    if (this.ignoresAll) return () => true;
    if (this.layers.length === 0) return (name) => this.isGitFolder(name);
    const layers = this.layers.map(({ depth, all, wide, narrow }) => {
      const below = this.folders.slice(depth);
      const list = wide.some((rule) => matchesPath(rule.folders, below)) ? all : narrow;
      return { list, below, reaches: new Map<Rule, boolean>() };
    });
    return (name, isFolder) => {
      if (this.isGitFolder(name)) return true;
      const bytes = this.comparable(name);
      const pairs = pairsOfName(bytes);
      for (const { list, below, reaches } of layers) {
        for (const rule of candidatesIn(list, bytes.charCodeAt(bytes.length - 1))) {
          if (
            (rule.pairs & ~pairs) !== 0 ||
            (rule.foldersOnly && !isFolder) ||
            reaches.get(rule) === false ||
            !matchesName(rule.name, bytes)
          )
            continue;
          if (!reaches.has(rule)) reaches.set(rule, matchesPath(rule.folders, below));
          if (reaches.get(rule)) return !rule.negated;
        }
      }
      return false;
    };
  }

  private isGitFolder(name: string): boolean {
    return name.length === 4 && this.comparable(name) === '.git';
  }

  private comparable(name: string): string {
    const bytes = asBytes(this.precompose ? name.normalize() : name);
    return this.ignoreCase ? foldCase(bytes) : bytes;
  }
}
