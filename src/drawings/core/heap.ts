// A program's objects as flat data. It crosses to the worker and into a trace file with no recursion.
import { scalar, type Compound, type Data } from './shape/data';

/** By its first character: "=" is plain text, '"' the content of a string, and "@" the id of an object. */
export type Value = string;

export interface HeapObject {
  readonly kind: 'record' | 'list' | 'tuple' | 'map';
  readonly name: string;
  /** Items of a list or a tuple have no key. */
  readonly entries: readonly (readonly [key: string | null, value: Value])[];
}

export type Heap = ReadonlyMap<string, HeapObject>;
export type Binding = readonly [name: string, value: Value];

export interface Snapshot {
  readonly variables: readonly Binding[];
  readonly heap: Heap;
}

const maxTextLength = 300;

export const plainValue = (text: string): Value => `=${text.slice(0, maxTextLength)}`;
export const stringValue = (text: string): Value => `"${text.slice(0, maxTextLength)}`;
export const objectValue = (id: string): Value => `@${id}`;
export const idIn = (value: Value | undefined): string | undefined => (value?.[0] === '@' ? value.slice(1) : undefined);
/** Past a limit. */
export const notRead = plainValue('…');
export const unreadable = plainValue('?');

/** The ids that the values lead to, nearest first. */
export function reachable(values: readonly Value[], heap: Heap): Set<string> {
  const ids = new Set(values.flatMap((value) => idIn(value) ?? []));
  for (const id of ids) for (const [, value] of heap.get(id)?.entries ?? []) if (idIn(value)) ids.add(idIn(value)!);
  return ids;
}

export function isHeapObject(value: unknown): value is HeapObject {
  const { kind, name, entries } = (value ?? {}) as Record<string, unknown>;
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && (entry[0] === null || typeof entry[0] === 'string') && isValue(entry[1]);
  const isKind = kind === 'record' || kind === 'list' || kind === 'tuple' || kind === 'map';
  return isKind && typeof name === 'string' && Array.isArray(entries) && entries.every(isEntry);
}

export const isValue = (value: unknown): value is Value => typeof value === 'string' && /^[="@]/.test(value);

/** The variables as linked data, in which one object is one compound. */
export function dataOf({ variables, heap }: Snapshot): [name: string, data: Data][] {
  const compounds = new Map<string, Compound>();
  function toData(value: Value): Data {
    const id = idIn(value);
    const object = id === undefined ? undefined : heap.get(id);
    if (id === undefined || !object) return id === undefined ? scalar(value.slice(1), value[0] === '"') : scalar('…');
    const isMap = object.kind === 'map';
    if (!compounds.has(id))
      compounds.set(id, { kind: isMap ? 'record' : object.kind, name: object.name, entries: [], id, isMap });
    return compounds.get(id)!;
  }
  const named = variables.map(([name, value]): [string, Data] => [name, toData(value)]);
  for (const [id, compound] of compounds)
    for (const [key, value] of heap.get(id)!.entries)
      compound.entries.push({ key: key ?? undefined, value: toData(value) });
  return named;
}
