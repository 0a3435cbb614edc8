import { isNothing, scalar, type Compound, type Scalar } from '../../shape/data';
import { linesOf, type Syntax, type TextLine } from './syntax';

const isNumberOrNull = (value: Scalar): boolean => isNothing(value) || /^(?:[-+]?\d+(?:\.\d+)?|N)$/.test(value.text);
const listOf = (values: readonly (Scalar | Compound)[], kind: 'list' | 'tuple' = 'list'): Compound => ({
  kind,
  name: '',
  entries: values.map((value) => ({ value })),
});

const wordsOf = ({ text, at }: TextLine): Scalar[] =>
  [...text.matchAll(/[^\s,;]+/g)].map((match) => scalar(match[0] === 'N' ? 'null' : match[0], false, at + match.index));

/** Numbers with no brackets: one line is an array, and several are rows. "a b 3" on each line is a list of edges. */
export const bareValues: Syntax = {
  format: 'plain values',
  read(text) {
    if (/[[\](){}]/.test(text)) return undefined;
    const lines = linesOf(text.replace(/^\s*\w+\s*=/, (name) => ' '.repeat(name.length)));
    const rows = lines.map(wordsOf);
    if (rows.length === 0) return undefined;
    if (rows.every((row) => row.every(isNumberOrNull))) {
      const isOneList =
        rows.length === 1 ||
        lines.slice(0, -1).every((line) => line.text.endsWith(',')) ||
        rows.every((row) => row.length === 1);
      if (!isOneList) return listOf(rows.map((row) => listOf(row)));
      return rows.flat().length > 1 ? listOf(rows.flat()) : undefined;
    }
    const isName = ({ text: name }: Scalar): boolean => /^\w{1,3}$/.test(name);
    const isEdge = ([from, to, weight, more]: Scalar[]): boolean =>
      to !== undefined &&
      !more &&
      (weight ? isNumberOrNull(weight) && /^\w+ \w+$/.test(`${from.text} ${to.text}`) : isName(from) && isName(to));
    return rows.length > 1 && rows.every(isEdge)
      ? { ...listOf(rows.map((row) => listOf(row, 'tuple'))), name: 'edges' }
      : undefined;
  },
};

/** "a: b c" on each line. */
export const adjacencyLines: Syntax = {
  format: 'adjacency lists',
  read(text) {
    const rows = linesOf(text).map((line) => /^(\w+)\s*:\s*\[?([\w, ]*)\]?$/.exec(line.text));
    if (rows.length < 2 || !rows.every((row) => row !== null)) return undefined;
    const names = new Set(rows.map(([, name]) => name));
    const entries = rows.map(([, key, targets]) => ({ key, value: listOf(wordsOf({ text: targets, at: 0 })) }));
    const targets = rows.flatMap(([, , written]) => written.match(/\w+/g) ?? []);
    return 2 * targets.filter((target) => names.has(target)).length >= Math.max(1, targets.length)
      ? { kind: 'record', name: '', entries }
      : undefined;
  },
};
