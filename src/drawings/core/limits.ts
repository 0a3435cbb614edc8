import { maxNetworkEdges, maxNetworkNodes, maxNodes } from '../../pictures/picture';
import type { Problem } from '../../shared/core/problem';
import { byteLength, countOf } from '../../shared/core/text';
import type { Structure } from './shape/drawing';

const maxDrawingBytes = 5_000_000;

/** Checked before the text is copied to the worker. */
export function oversizedText(text: string): Problem | undefined {
  if (text.length <= maxDrawingBytes && byteLength(text) <= maxDrawingBytes) return undefined;
  return { line: 1, column: 1, message: `The text is larger than the limit of ${maxDrawingBytes / 1e6} MB.` };
}

/** Says which limit a structure passes, if any. */
export function pastLimit({ shape, nodes, arrows }: Structure): string | undefined {
  if (shape === 'graph' && (nodes.length > maxNetworkNodes || arrows.length > maxNetworkEdges))
    return `The graph goes past the limit of ${countOf(maxNetworkNodes, 'node')} or ${countOf(maxNetworkEdges, 'edge')}.`;
  return nodes.length > maxNodes ? `The data goes past the limit of ${countOf(maxNodes, 'node')}.` : undefined;
}
