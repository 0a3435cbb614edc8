import { shorten } from '../../../shared/core/text';
import { idIn, type Heap, type Value } from '../heap';
import { mainRank } from '../shape/build';

const mostItems = 6;
/** A list is not known by its length. */
const countName = /^[_#]*(?:len|length|size|count)$/i;
const isNull = (value: Value): boolean => /^=(?:null|None|nil|undefined|nullptr)$/.test(value);

/** A value as a sentence names it. A node goes by what it shows in the picture. */
export function nameOfValue(value: Value, heap: Heap, depth = 2): string {
  const object = heap.get(idIn(value) ?? '');
  if (!object)
    return value[0] === '"'
      ? JSON.stringify(shorten(value.slice(1), 24))
      : shorten(value[0] === '@' ? '…' : value.slice(1), 24);
  const { kind, name, entries } = object;
  const plain = entries.filter(
    ([key, each]) => idIn(each) === undefined && !isNull(each) && !countName.test(key ?? ''),
  );
  const [main] = plain.toSorted(([a], [b]) => mainRank(a ?? '') - mainRank(b ?? ''));
  if (kind === 'record' || (kind === 'tuple' && name)) return main ? nameOfValue(main[1], heap) : name || '{…}';
  const items = entries
    .slice(0, depth > 0 ? mostItems : 0)
    .map(([key, each]) => (key === null ? '' : `${key}: `) + nameOfValue(each, heap, depth - 1));
  const inside = [...items, ...(items.length < entries.length ? ['…'] : [])].join(', ');
  return kind === 'map' ? `{${inside}}` : `[${inside}]`;
}

export function variableClause(
  name: string,
  before: Value | undefined,
  after: Value,
  heaps: readonly [Heap, Heap],
): string {
  const now = nameOfValue(after, heaps[1]);
  if (before === undefined || before === '=undefined') return `${name} is ${now}`;
  const isNode = (value: Value, heap: Heap): boolean => heap.get(idIn(value) ?? '')?.kind === 'record';
  const moves = isNode(before, heaps[0]) && (isNode(after, heaps[1]) || isNull(after));
  return moves ? `${name} moves from ${nameOfValue(before, heaps[0])} to ${now}` : `${name} is now ${now}`;
}

/** What has changed in an object that was there before. `owner` is the variable that holds it, if one does. */
export function objectClauses(id: string, owner: string | undefined, [earlier, heap]: readonly [Heap, Heap]): string[] {
  const [before, after] = [earlier.get(id), heap.get(id)!];
  if (!before) return [];
  const isNode = after.kind === 'record' || (after.kind === 'tuple' && after.name !== '');
  const subject = isNode ? nameOfValue(`@${id}`, earlier) : (owner ?? nameOfValue(`@${id}`, earlier));
  const growth = after.entries.length - before.entries.length;
  const old = new Map(before.entries.map(([key, value], i) => [key ?? i, value]));
  const changes = after.entries.flatMap(([key, value], i) =>
    old.get(key ?? i) === value ? [] : [{ place: key ?? i, now: nameOfValue(value, heap) }],
  );
  if (after.kind === 'list' && growth === 1 && changes.length === 1) return [`${subject} gets ${changes[0].now}`];
  if (!isNode && (growth < 0 || changes.length > 2)) return [`${subject} is now ${nameOfValue(`@${id}`, heap)}`];
  return changes.map(({ place, now }) =>
    isNode ? `${place} of ${subject} is now ${now}` : `${subject}[${place}] is now ${now}`,
  );
}
