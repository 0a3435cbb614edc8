import { maxNodes } from '../../../pictures/picture';
import { countOf } from '../../../shared/core/text';
import { scalar, type Compound, type Entry } from '../shape/data';
import type { Drawing } from '../shape/drawing';
import { structureOf } from '../shape/structure';
import { childrenOf, evaluate, isGetter, maxEntries, type Adapter, type Variable } from './adapter';
import { findVariable } from './find-variable';

const maxObjects = 1000;
const requestsAtOnce = 16;

/** What adapters list beside the data. */
const clutter =
  /^(?:\[\[(?!Entries).*\]\]|__\w+__|(?:special|function|class|protected) variables|len\(\)|\[raw\]|Symbol\(.*\))$/;
const isData = (variable: Variable): boolean =>
  !isGetter(variable) &&
  !clutter.test(variable.name) &&
  variable.presentationHint?.kind !== 'method' &&
  !/^(?:ƒ|function\b|class\s)/.test(variable.value) &&
  variable.type !== 'Function';

/** An object of the program, and the place where it was met. */
interface Met {
  readonly variable: Variable;
  readonly compound: Compound;
  readonly entry: Entry;
  readonly parent?: Met;
  /** It is another object over again, or lies inside such a copy. */
  repeat?: boolean;
}

/**
 * The JavaScript debugger gives no identity, so the program is asked which of these places hold the same object.
 * Property descriptors are read in place of properties, which runs no getter, and nothing is assigned.
 */
async function firstPlaces(adapter: Adapter, expression: string, objects: readonly Met[]): Promise<number[]> {
  const indexes = new Map(objects.map((met, i) => [met, i]));
  const steps = JSON.stringify(objects.slice(1).map(({ parent, variable }) => [indexes.get(parent!), variable.name]));
  const gather = `(all, [from, name]) => (all.push(Object.getOwnPropertyDescriptor(all[from], name)?.value ?? {}), all)`;
  const { value } = await evaluate(
    adapter,
    `${steps}.reduce(${gather}, [${expression}]).map((each, _, all) => all.indexOf(each)).join()`,
  );
  const places = /^['"]?([\d,]+)['"]?$/.exec(value)?.[1].split(',').map(Number);
  return places?.length === objects.length ? places : objects.map((_, i) => i);
}

/** Reads a value breadth first, through requests that only list what is there. */
class VariableReader {
  readonly notes = new Set<string>();
  private objects: Met[] = [];
  private readonly byIdentity = new Map<string, Compound>();
  private readonly read = new Set<Met>();

  constructor(
    private readonly adapter: Adapter,
    private readonly expression: string,
  ) {}

  async readAll(): Promise<Entry> {
    const top = this.meet(await findVariable(this.adapter, this.expression));
    let checked = 0;
    const nextBatch = (): Met[] => this.unread().slice(0, Math.min(requestsAtOnce, maxObjects - this.read.size));
    for (let batch = nextBatch(); batch.length > 0; batch = nextBatch()) {
      const lists = await Promise.all(batch.map(({ variable }) => childrenOf(this.adapter, variable)));
      batch.forEach((met, i) => this.fill(met, lists[i]));
      // Each check covers all objects, so checks grow rarer as the read goes on.
      const isLast = this.unread().length === 0 || this.read.size >= maxObjects;
      if (!this.adapter.isJavaScript || (this.objects.length < 1.3 * checked && !isLast)) continue;
      await this.mergeRepeats();
      checked = this.objects.length;
    }
    for (const { compound } of this.unread()) {
      compound.entries.push({ key: 'value', value: scalar('…') });
      this.notes.add(
        `Reading stopped at the limit of ${countOf(maxObjects, 'object')}. A node that shows "…" was not read.`,
      );
    }
    return top;
  }

  private unread(): Met[] {
    return this.objects.filter((met) => !this.read.has(met));
  }

  private meet(variable: Variable, parent?: Met): Entry {
    const { name: key, value, type, variablesReference, memoryReference } = variable;
    const text = /^(['"`])([^]*)\1$/.exec(value)?.[2];
    if (variablesReference === 0 || text !== undefined)
      return { key, value: scalar(text ?? value, text !== undefined) };
    // A struct and its first field share an address, so the type is part of it.
    const identity =
      memoryReference && !this.adapter.isJavaScript ? `${memoryReference} ${type}` : String(variablesReference);
    const known = this.byIdentity.get(identity);
    if (known) return { key, value: known };
    const name = (this.adapter.isJavaScript ? /^[\w$]*/.exec(value)![0] : type) ?? '';
    const compound: Compound = {
      kind: 'record',
      name: /^(?:Object|Array|dict|list)$/.test(name) ? '' : name,
      entries: [],
    };
    const entry = { key, value: compound };
    this.byIdentity.set(identity, compound);
    this.objects.push({ variable, compound, entry, parent });
    return entry;
  }

  private fill(met: Met, children: Variable[]): void {
    const { compound } = met;
    const data = children.filter(isData);
    const items = data.filter(({ name }) => name !== 'length');
    const isList = items.every(({ name }) => /^\[?\d+\]?$/.test(name)) && (items.length > 0 || data.length > 0);
    if (isList) compound.kind = 'list';
    if (items.length > maxEntries)
      this.notes.add(`Only the first ${countOf(maxEntries, 'entry', 'entries')} of an object are read.`);
    for (const child of (isList ? items : data).slice(0, maxEntries)) {
      const entry = this.meet(child, met);
      if (isList) entry.key = undefined;
      compound.entries.push(entry);
    }
    this.read.add(met);
  }

  private async mergeRepeats(): Promise<void> {
    const objects = this.objects.slice(0, 2 * maxObjects);
    const places = await firstPlaces(this.adapter, this.expression, objects).catch(() => objects.map((_, i) => i));
    objects.forEach((met, i) => {
      met.repeat = places[i] < i;
      met.entry.value = objects[places[i]].compound;
    });
    for (const met of this.objects) met.repeat ||= met.parent?.repeat;
    this.objects = this.objects.filter((met) => !met.repeat);
    for (const met of this.read) if (met.repeat) this.read.delete(met);
  }
}

export async function readVariable(adapter: Adapter, expression: string): Promise<Drawing> {
  const reader = new VariableReader(adapter, expression);
  const { value } = await reader.readAll();
  const structure = structureOf(value, maxNodes);
  if (structure.nodes.length > maxNodes)
    throw new Error(`The value goes past the limit of ${countOf(maxNodes, 'node')}.`);
  return { format: 'debugger', ...structure, notes: [...reader.notes] };
}
