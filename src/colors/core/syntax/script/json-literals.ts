// The values of JSON and JSON5, each with the keys that lead to it. Half-typed text gives what it can.
import type { SyntaxNode } from '@lezer/common';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { partsOf } from './constants/script-file';
import { maxScriptLength, parseScript } from './parser';

/** A value that is no object or array. */
export interface Literal {
  /** From the outermost object in. An array's items have their index. */
  readonly keys: readonly string[];
  /** As written. */
  readonly text: string;
  readonly start: number;
  /** Its content, if it is a string. */
  readonly string: string | undefined;
}

const maxDepth = 32;

const unquote = (text: string): string | undefined =>
  /^["']/.test(text) ? text.slice(1, -1).replace(/\\([^])/g, '$1') : undefined;

/** JSON5 is read as a script. The assignment makes an expression of the outermost braces. */
function literalsInJson5(json: string): Literal[] {
  const lead = 'a=';
  const textOf = ({ from, to }: SyntaxNode): string => json.slice(from - lead.length, to - lead.length);
  function literalsIn(node: SyntaxNode | undefined, keys: readonly string[]): Literal[] {
    if (!node || node.type.isError || keys.length > maxDepth) return [];
    if (node.name === 'ArrayExpression') return partsOf(node).flatMap((item, i) => literalsIn(item, [...keys, `${i}`]));
    if (node.name !== 'ObjectExpression')
      return [{ keys, text: textOf(node), start: node.from - lead.length, string: unquote(textOf(node)) }];
    const properties = node.getChildren('Property').map(partsOf);
    return properties.flatMap(([key, value]) => literalsIn(value, [...keys, unquote(textOf(key)) ?? textOf(key)]));
  }
  if (json.length > maxScriptLength) return [];
  const assignment = parseScript({ text: lead + json, dialect: 'ts' }).topNode.firstChild!.firstChild!;
  return literalsIn(assignment.getChild('ObjectExpression') ?? assignment.getChild('ArrayExpression') ?? undefined, []);
}

export function literalsInJson(text: string): Literal[] {
  const literals: Literal[] = [];
  let depth = 0;
  const giveUp = (): never => {
    throw new SyntaxError('Not plain JSON');
  };
  // The visitor recurses, so the depth is bounded.
  const enter = (): void => (++depth > maxDepth ? giveUp() : undefined);
  const leave = (): void => void depth--;
  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onError: (error) => (printParseErrorCode(error) === 'InvalidSymbol' ? giveUp() : undefined),
        onLiteralValue(value: unknown, start, length, _line, _column, path) {
          const string = typeof value === 'string' ? value : undefined;
          literals.push({ keys: path().map(String), text: text.slice(start, start + length), start, string });
        },
      },
      { allowTrailingComma: true },
    );
    return literals;
  } catch {
    return literalsInJson5(text);
  }
}
