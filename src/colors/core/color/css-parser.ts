import { color as readColorNode, type ColorData } from '@csstools/css-color-parser';
import { isWhiteSpaceOrCommentNode, parseListOfComponentValues } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';

export function readCssColor(css: string): ColorData | false {
  const nodes = parseListOfComponentValues(tokenize({ css })).filter((node) => !isWhiteSpaceOrCommentNode(node));
  return nodes.length === 1 && readColorNode(nodes[0]);
}
