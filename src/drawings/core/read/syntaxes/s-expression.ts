import { scalar } from '../../shape/data';
import { keyOf, type DrawnNode } from '../../shape/drawing';
import { unquoted, type Syntax } from './syntax';

/** The first word in a bracket is a node, and the rest are its children. */
export const sExpression: Syntax = {
  format: 'an S-expression',
  read(text) {
    const code = text
      .replace(/"(?:[^"\\]|\\.)*"/g, (string) => '_'.repeat(string.length))
      .replace(/;[^\r\n]*/g, (comment) => ' '.repeat(comment.length))
      // The dot of a pair, and the nil that ends a chain of them.
      .replace(/(?<=\s)\.\s+(?:(?:nil|'?\(\))(?=\))|)/gi, (dot) => ' '.repeat(dot.length));
    // Commas and brackets belong to the notations of other languages, apart from a comma as a word of a sentence.
    if (!/^\s*'?\(\s*[^\s()]+\s+\S/.test(code) || /[^\s(],|[[\]{}]|\w=|= \(/.test(code)) return undefined;
    const nodes: DrawnNode[] = [];
    const open: number[] = [];
    let awaitsHead = false;
    const add = (label: string): number =>
      nodes.push({ id: String(nodes.length), label, key: keyOf(scalar(label)), parent: open.at(-1) ?? -1 }) - 1;
    for (const { 0: token, index: at } of code.matchAll(/[()]|(?!'\()[^\s()]+/g)) {
      if (open.length === 0 && token !== '(')
        return token === ')' ? { fault: 'This bracket closes nothing.', at } : undefined;
      const word = unquoted(text.slice(at, at + Math.min(token.length, 300)));
      if (token === '(') open.push(add('( )'));
      else if (token === ')') open.pop();
      else if (awaitsHead) Object.assign(nodes.at(-1)!, { label: word, key: keyOf(scalar(word)) });
      else add(word);
      awaitsHead = token === '(';
    }
    const stopped =
      open.length > 0 ? { fault: 'The text ends before its closing ")".', at: text.trimEnd().length } : undefined;
    return { shape: 'tree', nodes, arrows: [], stopped };
  },
};
