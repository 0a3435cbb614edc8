// The full parser. The build keeps it in a bundle of its own, which loads on the first call.
import { color as readColorNode, type ColorData } from '@csstools/css-color-parser';
import { isWhiteSpaceOrCommentNode, parseListOfComponentValues } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';

export default function readCssColor(css: string): ColorData | false {
  const nodes = parseListOfComponentValues(tokenize({ css })).filter((node) => !isWhiteSpaceOrCommentNode(node));
  return nodes.length === 1 && readColorNode(nodes[0]);
}
