import { decodeText, detectEncoding } from '../../shared/core/encoding';
import {
  asBytes,
  byteString,
  compileGlob,
  finalByte,
  foldCase,
  lastLiteral,
  matchesName,
  matchesPath,
  type Segment,
} from './wildmatch';

interface Rule {
  readonly negated: boolean;
  readonly foldersOnly: boolean;
  /** The glob for the folders between the ignore file and the entry. */
  readonly folders: Segment[];
  readonly name: Exclude<Segment, '**'>;
  /** What every name that it matches contains. */
  readonly needle: string;
}

/** The rules of one file, last first, and how deep in the repository the file lies. */
interface Layer {
  readonly rules: readonly Rule[];
  readonly depth: number;
  readonly byFinalByte: Rule[][];
}

function candidatesIn({ rules, byFinalByte }: Layer, last: number): Rule[] {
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
    ? { negated, foldersOnly, folders, name, needle: lastLiteral(name) }
    : undefined;
}

function parseRules(file: Uint8Array, ignoreCase: boolean): Rule[] {
  const bytes = detectEncoding(file).startsWith('utf-16')
    ? asBytes(decodeText(file) ?? '')
    : byteString(file).replace(/^\xef\xbb\xbf/, '');
  const lines = bytes.split(bytes.includes('\n') ? /\r?\n|\r$/ : '\r');
  return lines.flatMap((line) => parseRule(line, ignoreCase) ?? []).reverse();
}

/** The ignore rules in force in one folder. */
export class IgnoreRules {
  private constructor(
    private readonly ignoreCase: boolean,
    /** Strongest first. */
    private readonly layers: readonly Layer[],
    /** From the top of the repository down to this folder. */
    private readonly folders: readonly string[],
  ) {}

  static empty(ignoreCase = false): IgnoreRules {
    return new IgnoreRules(ignoreCase, [], []);
  }

  /** Adds an ignore file of this folder, stronger than those before it. */
  with(file: Uint8Array | undefined): IgnoreRules {
    const rules = file ? parseRules(file, this.ignoreCase) : [];
    if (rules.length === 0) return this;
    return new IgnoreRules(
      this.ignoreCase,
      [{ rules, depth: this.folders.length, byFinalByte: [] }, ...this.layers],
      this.folders,
    );
  }

  enter(folder: string): IgnoreRules {
    // With no rule above, nothing depends on where the folder is.
    if (this.layers.length === 0) return this;
    return new IgnoreRules(this.ignoreCase, this.layers, [...this.folders, this.comparable(folder)]);
  }

  /** A test for this folder's entries. Each rule's folder part is matched once at most, not once an entry. */
  matcher(): (name: string, isFolder: boolean) => boolean {
    if (this.layers.length === 0) return (name) => this.isGitFolder(name);
    const layers = this.layers.map((layer) => ({
      layer,
      below: this.folders.slice(layer.depth),
      reaches: new Map<Rule, boolean>(),
    }));
    return (name, isFolder) => {
      if (this.isGitFolder(name)) return true;
      const bytes = this.comparable(name);
      for (const { layer, below, reaches } of layers) {
        for (const rule of candidatesIn(layer, bytes.charCodeAt(bytes.length - 1))) {
          if (
            (rule.foldersOnly && !isFolder) ||
            !bytes.includes(rule.needle) ||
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
    return this.ignoreCase ? foldCase(asBytes(name)) : asBytes(name);
  }
}
