// The one parser for JavaScript and TypeScript. It gives a tree for any text, half-typed code too.
import { TreeFragment, type Tree } from '@lezer/common';
import { parser } from '@lezer/javascript';
import { extensionOf } from '../../../../platform/paths';

/** `<T>` starts a cast in `ts`, and an element in `tsx`. JavaScript is read as `tsx`, which also covers most of Flow. */
export type ScriptDialect = 'ts' | 'tsx';

export interface Script {
  readonly text: string;
  readonly dialect: ScriptDialect;
}

/** A longer script is not parsed, since each megabyte takes about half a second. */
export const maxScriptLength = 2_000_000;

/** How much must follow a place for a tree that ends early to be right about it, such as the rest of a JSX attribute. */
export const lookAhead = 500;

const parsers = { ts: parser.configure({ dialect: 'ts' }), tsx: parser.configure({ dialect: 'ts jsx' }) };

export const scriptDialectOf = (path: string): ScriptDialect => (/^[cm]?ts$/.test(extensionOf(path)) ? 'ts' : 'tsx');

/** The tree of a script, or of its first `end` characters. */
export const parseScript = ({ text, dialect }: Script, end = text.length): Tree =>
  parsers[dialect].parse(text.slice(0, end));

/** The length of what two texts share. `isShared` compares a range of it, counted from one of their ends. */
function sharedLength(max: number, isShared: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 1 << 14; step >= 1; step >>= 1)
    while (length + step <= max && isShared(length, length + step)) length += step;
  return length;
}

/** How much is the same at the start of two texts, and how much of the rest at their end. */
export function sharedEnds(a: string, b: string): { head: number; tail: number } {
  const shorter = Math.min(a.length, b.length);
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const head = sharedLength(shorter, (from, to) => a.slice(from, to) === b.slice(from, to));
  return { head, tail: sharedLength(shorter - head, (from, to) => fromEnd(a, from, to) === fromEnd(b, from, to)) };
}

/** Up to this length, a script is quickly parsed again. */
const shortScript = 2000;
/** From this length on, parsing again would hold up the first keystroke. */
const longScript = 100_000;
/** A component has two scripts at most. */
const maxTreesKept = 2;

/** Parses the scripts of one document, and reuses their trees after an edit. */
export class ScriptTrees {
  /** Most documents are never edited, so until then only the tree of a long script is kept. */
  isEdited = false;
  /** The newest first. */
  private kept: (Script & { readonly tree: Tree })[] = [];

  get keepsAny(): boolean {
    return this.kept.length > 0;
  }

  /** A tree that reaches at least as far as `end`. */
  treeOf(script: Script, end = script.text.length): Tree {
    const { text, dialect } = script;
    const isWorthKeeping = this.isEdited ? end > shortScript : end === text.length && end >= longScript;
    if (!isWorthKeeping) return parseScript(script, end);

    const earlier = this.kept
      .filter((old) => old.dialect === dialect)
      .map((old) => ({ old, ...sharedEnds(old.text, text) }))
      .find(({ head, tail }) => head + tail > text.length / 2);
    if (earlier?.old.text === text) return earlier.old.tree;
    let reusable: readonly TreeFragment[] = [];
    if (earlier) {
      const { old, head, tail } = earlier;
      const change = { fromA: head, toA: old.text.length - tail, fromB: head, toB: text.length - tail };
      reusable = TreeFragment.applyChanges(TreeFragment.addTree(old.tree), [change]);
    }
    const tree = parsers[dialect].parse(text, reusable);
    this.kept = [{ text, dialect, tree }, ...this.kept.filter((old) => old !== earlier?.old)].slice(0, maxTreesKept);
    return tree;
  }
}
