import { maxNodes } from '../../../pictures/picture';
import { Lines } from '../../../shared/core/lines';
import type { Problem } from '../../../shared/core/problem';
import { countOf } from '../../../shared/core/text';
import { isFault, type Fault } from '../../../structures/fault';
import { pastLimit } from '../limits';
import { isNothing, scalar, summaryOf, unwrap, type Compound } from '../shape/data';
import type { Drawing, Reading } from '../shape/drawing';
import { orderNames } from '../shape/level-order';
import { parentsByIndex, readingsOf } from '../shape/readings';
import { codeIn, findValue, formatOf, maxValues } from './find-value';
import { arrowChain, arrowEdges } from './syntaxes/arrows';
import { adjacencyLines, bareValues, countedEdges } from './syntaxes/bare-values';
import { dot } from './syntaxes/dot';
import { mermaid } from './syntaxes/mermaid';
import { drawnTree, outline } from './syntaxes/outline';
import { printerOf, rewritten } from './syntaxes/printers';
import { sExpression } from './syntaxes/s-expression';

/** The first that knows the text reads it. */
const syntaxes = [
  dot,
  mermaid,
  drawnTree,
  sExpression,
  arrowChain,
  arrowEdges,
  countedEdges,
  bareValues,
  adjacencyLines,
  outline,
];

/** Of a plain array, how it is read says more than its language. */
const arrayFormats = new Map([
  [orderNames.compact, 'level order'],
  [orderNames.heap, 'level order'],
  [parentsByIndex, parentsByIndex],
]);

const tooMuch = `The data goes past the limit of ${countOf(maxNodes, 'node')} or ${countOf(maxValues, 'value')}.`;

interface Parsed {
  readonly format: string;
  readonly readings: Reading[];
  readonly start: number;
  readonly stopped?: Fault;
}

function readingsOfData(data: Compound, name: string): Reading[] {
  const inner = unwrap(data);
  if (inner.kind !== 'scalar') return readingsOf(inner, { name, isPasted: true });
  const nodes = isNothing(inner) ? [] : [{ id: '0', label: summaryOf(inner), parent: -1 }];
  return [{ name: 'records', read: () => ({ shape: 'records', arrows: [], nodes }) }];
}

/** The variable in `head = [`, `int heap[] = {` or `root = build(`. */
const nameBefore = (text: string, start: number): string =>
  /(\w+)(?:\[\d*\])*\s*[=:][\s\w.!]*$/.exec(text.slice(Math.max(0, start - 120), start))?.[1] ?? '';

function parseBrackets(written: string): Parsed | Fault {
  const printer = printerOf(written);
  const text = printer ? rewritten(written, printer) : written;
  const found = findValue(text);
  if (!found) {
    const bare = text.length < 200 ? (/(?:^|[=:])\s*([\w#]+)[\s;]*$/.exec(text)?.[1] ?? '') : '';
    if (isNothing(scalar(bare)))
      return {
        format: formatOf(bare),
        start: 0,
        readings: [{ name: 'binary tree', read: () => ({ shape: 'binary tree', nodes: [], arrows: [] }) }],
      };
    const fault = text.trim()
      ? 'This is not data that can be drawn, such as [1, 2, 3], Node { … } or a -> b.'
      : 'There is no text to draw.';
    return { fault, at: Math.max(0, text.search(/\S/)) };
  }
  const { data, start, end, size, stopped } = found;
  if (size > maxValues) return { fault: tooMuch, at: start };
  if (stopped && data.entries.length === 0) return stopped;
  const code = codeIn(found, text);
  if (code !== undefined) return { fault: 'This looks like prose or source code, not like data.', at: code };
  // Braces around plain values are an array in C and Go, and a set elsewhere.
  const inner = unwrap(data);
  const isArray =
    printer !== undefined ||
    /(?:\]\s*=?|\]\s*\w+\s*=|>\s*\w+\s*=?)\s*$/.test(text.slice(Math.max(0, start - 40), start));
  if (inner.kind === 'list' && inner.name === 'set' && isArray) inner.name = '';
  const format = printer?.format ?? formatOf(data.name + (text[start - 1] === ' ' ? ' ' : '') + text.slice(start, end));
  return { format, start, stopped, readings: readingsOfData(data, nameBefore(text, start)) };
}

/** In brackets, values are counted as they are read. */
function hasTooManyWords(text: string): boolean {
  if (/[[({]/.test(text)) return false;
  const word = /[^\s,;]+/g;
  let count = 0;
  while (count <= maxValues && word.test(text)) count++;
  return count > maxValues;
}

function parse(text: string): Parsed | Fault {
  if (hasTooManyWords(text)) return { fault: tooMuch, at: 0 };
  for (const { format, read } of syntaxes) {
    const result = read(text);
    if (isFault(result)) return result;
    if (!result) continue;
    const readings =
      'shape' in result
        ? [{ name: result.shape, read: () => result }]
        : readingsOfData({ ...result, name: '' }, result.name || (/^\s*(\w+)\s*=/.exec(text)?.[1] ?? ''));
    return { format, start: 0, readings };
  }
  return parseBrackets(text);
}

/** Nothing in the text is evaluated. `wanted` names one of the readings. */
export function readDrawing(pasted: string, wanted?: string): Drawing | { error: Problem } {
  // A terminal's color codes become spaces, which keeps positions true.
  const text = pasted.replace(/^\ufeff/, '').replace(/\p{Cc}\[[\d;]{1,20}m/gu, (code) => ' '.repeat(code.length));
  const problem = ({ fault, at }: Fault): Problem => ({ ...new Lines(text).placeOf(at), message: fault });
  const parsed = parse(text);
  if (isFault(parsed)) return { error: problem(parsed) };
  const reading = parsed.readings.find(({ name }) => name === wanted) ?? parsed.readings[0];
  const structure = reading.read();
  const limit = pastLimit(structure);
  if (limit) return { error: problem({ fault: limit, at: parsed.start }) };
  const fault = structure.stopped ?? parsed.stopped;
  if (fault && structure.nodes.length === 0) return { error: problem(fault) };
  const format = arrayFormats.get(reading.name) ?? parsed.format;
  const readings = [reading, ...parsed.readings.filter((other) => other !== reading)].map(({ name }) => name);
  return { ...structure, format, readings, stopped: fault && problem(fault) };
}
