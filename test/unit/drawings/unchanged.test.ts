import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lldbDap } from '../../../src/drawings/core/debug/dialects/lldb-dap';
import { HeapReader } from '../../../src/drawings/core/debug/heap-reader';
import { UnchangedObjects } from '../../../src/drawings/core/debug/unchanged';

const hex = (number) => `0x${number.toString(16)}`;
const addressOf = (index) => 0x1000 * (index + 1);

/** Nodes in memory, as LLDB words them. The text of one that has a `name` lies outside its own bytes. */
function program(nodes) {
  const pointer = (name, index) => ({
    name,
    type: 'Node *',
    value: hex(nodes[index] ? addressOf(index) : 0),
    variablesReference: nodes[index] ? index + 1 : 0,
  });
  const adapter = { frameId: 1, dialect: lldbDap, listings: 0, root: (index) => pointer('root', index) };
  adapter.request = async (command, { variablesReference, memoryReference, count }) => {
    if (command === 'readMemory') {
      const { val, left, right } = nodes[memoryReference / 0x1000 - 1];
      return { data: [val, left, right].slice(0, count / 8).join() };
    }
    adapter.listings++;
    const { val, left, right, name } = nodes[variablesReference - 1];
    const fields = [
      { name: 'val', type: 'int', value: String(val), variablesReference: 0 },
      pointer('left', left),
      pointer('right', right),
      ...(name === undefined ? [] : [{ name: 'name', type: 'char *', value: `0x99 "${name}"`, variablesReference: 0 }]),
    ];
    const start = addressOf(variablesReference - 1);
    return { variables: fields.map((field, i) => ({ ...field, memoryReference: hex(start + 8 * i) })) };
  };
  return adapter;
}

async function readStop(adapter, root, unchanged) {
  await unchanged?.startStop(adapter);
  const reader = new HeapReader(undefined, unchanged);
  const values = await reader.read(adapter, [adapter.root(root)]);
  await unchanged?.finishStop(adapter, reader.heap);
  return { values, heap: reader.heap };
}

test('only a changed node and the way to it are listed again', async () => {
  const nodes = Array.from({ length: 20 }, (_, val) => ({ val, left: val + 1, right: -1 }));
  const [adapter, unchanged] = [program(nodes), new UnchangedObjects()];
  const listings = [];
  for (const change of [() => {}, () => {}, () => nodes[2].val++]) {
    change();
    adapter.listings = 0;
    expect((await readStop(adapter, 0, unchanged)).heap.size).toBe(20);
    listings.push(adapter.listings);
  }
  expect(listings).toEqual([20, 0, 3]);
});

test('a stop reads the same as it would with nothing kept', async () => {
  const change = fc.tuple(fc.nat(5), fc.constantFrom('val', 'left', 'right', 'name'), fc.nat(7), fc.nat(2));
  await fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 40, size: 'max' }), async (changes) => {
      const nodes = Array.from({ length: 6 }, (_, val) => ({ val, left: val + 1, right: -1 }));
      nodes[1].name = 0;
      const [adapter, unchanged] = [program(nodes), new UnchangedObjects()];
      for (const [index, field, value, root] of changes) {
        nodes[field === 'name' ? 1 : index][field] = value;
        expect(await readStop(adapter, root, unchanged)).toEqual(await readStop(adapter, root));
      }
    }),
  );
});
