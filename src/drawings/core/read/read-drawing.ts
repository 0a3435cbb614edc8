import { maxNodes } from '../../../pictures/picture';
import { Lines } from '../../../shared/core/lines';
import type { Problem } from '../../../shared/core/problem';
import { countOf } from '../../../shared/core/text';
import type { Fault } from '../../../structures/fault';
import { isNothing, scalar, unwrap, type Data } from '../shape/data';
import type { Drawing, LevelOrder } from '../shape/drawing';
import { readLevelOrder } from '../shape/level-order';
import { fieldsOf } from '../shape/links';
import { structureOf } from '../shape/structure';
import { findValue, formatOf, maxValues } from './find-value';

type Read = Omit<Drawing, 'stopped'> & { stopped?: Fault };

/** An array of plain values is a binary tree in level order. Undefined for anything else. */
function asLevelOrder(data: Data, order?: LevelOrder): Read | undefined {
  const list = unwrap(data);
  const values = list.kind === 'list' ? fieldsOf(list).map(({ value }) => value) : undefined;
  if (!values?.every((value) => value.kind === 'scalar')) return undefined;
  const read = (levelOrder: LevelOrder): Read => ({
    format: 'level order',
    shape: 'binary tree',
    arrows: [],
    levelOrder,
    ...readLevelOrder(values, levelOrder),
  });
  const usual = read(order ?? 'compact');
  const other = usual.stopped && !order ? read('heap') : undefined;
  return other && !other.stopped ? other : usual;
}

/** Nothing in the text is evaluated. */
export function readDrawing(pasted: string, order?: LevelOrder): Drawing | { error: Problem } {
  // A terminal's color codes become spaces, which keeps positions true.
  const text = pasted.replace(/^\ufeff/, '').replace(/\p{Cc}\[[\d;]{1,20}m/gu, (code) => ' '.repeat(code.length));
  const problem = ({ fault, at }: Fault): Problem => ({ ...new Lines(text).placeOf(at), message: fault });
  const found = findValue(text);
  if (!found) {
    const bare = /[\w#]+(?=[\s;]*$)/.exec(text.slice(-40))?.[0] ?? '';
    if (text.length < 200 && isNothing(scalar(bare)))
      return { format: formatOf(bare), shape: 'binary tree', nodes: [], arrows: [] };
    const fault = text.trim()
      ? 'There is no value in brackets here, such as [1, 2, 3] or Node { … }.'
      : 'There is no text to draw.';
    return { error: problem({ fault, at: Math.max(0, text.search(/\S/)) }) };
  }
  const { data, start, end, size } = found;
  const refuse = (limit: string): { error: Problem } => ({
    error: problem({ fault: `The data goes past the limit of ${limit}.`, at: start }),
  });
  if (size > maxValues) return refuse(`${countOf(maxNodes, 'node')} or ${countOf(maxValues, 'value')}`);
  const drawing: Read = asLevelOrder(data, order) ?? {
    format: formatOf(data.name + (text[start - 1] === ' ' ? ' ' : '') + text.slice(start, end)),
    ...structureOf(data, maxNodes),
  };
  if (drawing.nodes.length > maxNodes) return refuse(countOf(maxNodes, 'node'));
  const fault = drawing.stopped ?? found.stopped;
  if (fault && (drawing.nodes.length === 0 || data.entries.length === 0)) return { error: problem(fault) };
  return { ...drawing, stopped: fault && problem(fault) };
}
