// Listing a node can cost a debugger's formatters 10 ms, and a chain is listed link by link. Memory is read all at once.
import { idIn, type Heap, type HeapObject } from '../heap';
import type { Adapter, Variable } from './adapter';
import { addressIn } from './dialect';

const wordBytes = 8;
const mostBytes = 512;

/** A struct of numbers and pointers, whose listing follows from its own bytes. */
interface Flat {
  readonly identity: string;
  readonly object: HeapObject;
  readonly address: string;
  readonly byteCount: number;
  /** For each field that leads on, the address that it holds. */
  readonly targets: readonly (string | undefined)[];
  bytes?: string;
}

async function bytesOf(adapter: Adapter, { address, byteCount }: Flat): Promise<string | undefined> {
  const asking = Promise.resolve(adapter.request('readMemory', { memoryReference: `0x${address}`, count: byteCount }));
  const reply = (await asking.catch(() => undefined)) as { data?: string; unreadableBytes?: number } | undefined;
  return reply?.unreadableBytes ? undefined : reply?.data;
}

/** The objects of earlier stops that need no new listing, because neither they nor what they reach have changed. */
export class UnchangedObjects {
  private readonly byId = new Map<string, Flat>();
  private ids = new Map<string, string>();

  /** `object` may still be filling, until `finishStop`. */
  note(
    adapter: Adapter,
    id: string,
    identity: string,
    object: HeapObject,
    pointer: Variable,
    fields: Variable[],
  ): void {
    const { dialect } = adapter;
    const address = pointer.type?.endsWith('*') ? addressIn(pointer.value) : undefined;
    if (!address || fields.length === 0 || !fields.every((field) => dialect.isOneWord?.(field))) return;
    const offsets = fields.map((field) =>
      Number(BigInt(`0x${addressIn(field.memoryReference) ?? 0}`) - BigInt(`0x${address}`)),
    );
    if (offsets.some((offset) => offset < 0 || offset > mostBytes)) return;
    const targets = fields.map((field) =>
      field.variablesReference > 0 && !dialect.plain(field)
        ? (addressIn(/0x\w+/.exec(field.value)?.[0]) ?? '?')
        : undefined,
    );
    this.byId.set(id, { identity, object, address, byteCount: Math.max(...offsets) + wordBytes, targets });
  }

  /** Keeps the bytes of what was listed, and forgets what is out of reach. */
  async finishStop(adapter: Adapter, heap: Heap): Promise<void> {
    for (const id of this.byId.keys()) if (!heap.has(id)) this.byId.delete(id);
    this.dropUnsound();
    await Promise.all([...this.byId.values()].map(async (flat) => (flat.bytes ??= await bytesOf(adapter, flat))));
  }

  async startStop(adapter: Adapter): Promise<void> {
    await Promise.all(
      [...this.byId].map(async ([id, flat]) => {
        if (!flat.bytes || flat.bytes !== (await bytesOf(adapter, flat))) this.byId.delete(id);
      }),
    );
    this.dropUnsound();
    this.ids = new Map([...this.byId].map(([id, { identity }]) => [identity, id]));
  }

  /** Adds the object and all that it reaches to the heap, and gives its id. */
  recall(identity: string, heap: Map<string, HeapObject>): string | undefined {
    const first = this.ids.get(identity);
    const reached = new Set(first === undefined ? [] : [first]);
    for (const id of reached) {
      if (heap.has(id)) continue;
      const { object } = this.byId.get(id)!;
      heap.set(id, object);
      for (const [, value] of object.entries) if (idIn(value)) reached.add(idIn(value)!);
    }
    return first;
  }

  /** A pointer must lead straight to a kept object: a wrapper on the way has bytes that nobody compares. */
  private dropUnsound(): void {
    const isSound = ({ object, targets }: Flat): boolean =>
      object.entries.every(([, value], i) => this.byId.get(idIn(value) ?? '')?.address === targets[i]);
    for (let size = Infinity; this.byId.size < size;) {
      size = this.byId.size;
      for (const [id, flat] of this.byId) if (!isSound(flat)) this.byId.delete(id);
    }
  }
}
