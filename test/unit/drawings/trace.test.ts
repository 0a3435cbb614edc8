import fc from 'fast-check';
import { expect, test } from 'vitest';
import { careful } from '../../../src/drawings/core/debug/dialect';
import { lldbDap } from '../../../src/drawings/core/debug/dialects/lldb-dap';
import { reachable } from '../../../src/drawings/core/heap';
import { readTrace } from '../../../src/drawings/core/trace/read-trace';
import { Recorder } from '../../../src/drawings/core/trace/recorder';
import { Replay } from '../../../src/drawings/core/trace/replay';
import { TraceService } from '../../../src/drawings/core/trace/service';
import { TraceWriter } from '../../../src/drawings/core/trace/trace-writer';
import { runs } from '../seed';
import { snapshotOf } from './helpers';

const file = { path: 'a.js', lines: ['nums[i]', 'two'] };
const bytesOf = (trace) => new TextEncoder().encode(JSON.stringify(trace));

/** `program` calls `stop` with its variables. They have no lasting ids, as under the JavaScript debugger. */
function traceOf(program) {
  const [writer, stops] = [new TraceWriter(), []];
  program((variables) => {
    const stop = writer.numbered(snapshotOf(variables), false, [0]);
    if (stops.push(stop) === 1) writer.startCall('f', -1, file, stop);
    writer.addStep(0, 1 + (stops.length % 2), file, new Map([[0, stop.variables]]), stop.heap);
  });
  const service = new TraceService();
  service.load(bytesOf(writer.trace));
  return { trace: writer.trace, stops, service };
}

const chain = (...values) => values.reduceRight((next, val) => ({ val, next }), null);

function reversal(stop) {
  let [prev, curr] = [null, chain(3, 5, 8)];
  stop({ prev, curr });
  while (curr) {
    const { next } = curr;
    curr.next = prev;
    stop({ prev, curr, next });
    [prev, curr] = [curr, next];
    stop({ prev, curr });
  }
}

test('a step says what changed, and a node keeps its place as the links turn around', () => {
  const { service, trace } = traceOf(reversal);
  const frames = trace.steps.map((_, step) => service.frame(step));
  expect(frames.slice(1, 4).map(({ sentence }) => sentence)).toEqual([
    'next of 3 is now null; next is 5.',
    'prev is now 3; curr moves from 3 to 5.',
    'next of 5 is now 3; next is 8.',
  ]);
  const placesIn = ({ scene }) =>
    JSON.parse(new TextDecoder().decode(scene))
      .shapes.filter(({ id }) => /^\d$/.test(id))
      .map(({ label, x }) => [label, x]);
  expect(placesIn(frames.at(-1))).toEqual(placesIn(frames[0]));
  expect(frames.at(-1).trace.changedAt).toMatchObject({ 0: 1, 1: 3, 2: 5 });
});

test('a step stores only what changed', () => {
  const nums = Array.from({ length: 500 }, (_, i) => i);
  const { trace, service } = traceOf((stop) =>
    [() => {}, () => (nums[7] = -1), () => nums.push(9), () => {}].forEach((change) => (change(), stop({ nums }))),
  );
  expect(trace.steps.map(({ objects }) => objects.flatMap(({ entries }) => entries).length)).toEqual([500, 1, 1, 0]);
  expect([1, 2].map((step) => service.frame(step).sentence)).toEqual(['nums[7] is now -1.', 'nums gets 9.']);
});

test('any step replays to exactly what was read there', () => {
  const change = fc.tuple(fc.constantFrom('link', 'value', 'push', 'pop', 'point'), fc.nat(4), fc.nat(5));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 150, size: 'max' }), (changes) => {
      const nodes = [0, 1, 1, 2, 3].map((val) => ({ val, next: null }));
      const variables = { a: nodes[0], b: nodes[1], list: [] };
      const { trace, stops, service } = traceOf((stop) => {
        for (const [kind, i, j] of changes) {
          if (kind === 'link') nodes[i].next = nodes[j] ?? null;
          if (kind === 'value') nodes[i].val = j;
          if (kind === 'push' || kind === 'pop') variables.list[kind](nodes[j] ?? i);
          if (kind === 'point') variables[i % 2 ? 'a' : 'b'] = nodes[j] ?? null;
          stop(variables);
        }
      });
      const replay = new Replay(readTrace(bytesOf(trace)));
      for (const [step, stop] of stops.entries()) {
        const { heap, variables: frames } = replay.at(step);
        const ids = [...reachable([...frames.get(0).values()], heap)];
        expect(JSON.stringify([[...frames.get(0)], ids.map((id) => [id, heap.get(id)])])).toBe(
          JSON.stringify([stop.variables, [...stop.heap]]),
        );
      }
      expect(service.frame(Infinity).sentence).toMatch(/\.$/);
    }),
    { numRuns: 25 },
  );
});

test('a file in another encoding opens, and a damaged or newer one says so', () => {
  const { trace } = traceOf(reversal);
  const text = JSON.stringify(trace);
  expect(readTrace(Buffer.from(`\ufeff${text}\r\n`, 'utf16le'))).toEqual(trace);
  expect(() => readTrace(bytesOf(trace).slice(0, -9))).toThrow('cut off');
  expect(() => readTrace(bytesOf({ ...trace, version: 2 }))).toThrow('needs a newer Tintwood');
  expect(() => readTrace(bytesOf({ ...trace, steps: [trace.steps[0], { ...trace.steps[1], call: 7 }] }))).toThrow(
    'damaged, at step 2',
  );
  const values = [...text.matchAll(/(?<=[:,[])(?:-?\d+|"[^"]*"(?!:)|null|\[\])/g)];
  const other = fc.constantFrom('-1', '2', '1e9', '0.5', 'null', '[]', '{}', '"@99"', '"__proto__"', '""');
  fc.assert(
    fc.property(fc.constantFrom(...values), other, ({ 0: old, index }, value) => {
      const service = new TraceService();
      try {
        service.load(new TextEncoder().encode(text.slice(0, index) + value + text.slice(index + old.length)));
      } catch (error) {
        return void expect(error.message).toMatch(/^This (trace|file)/);
      }
      for (const step of trace.steps.keys()) service.frame(step);
    }),
    { numRuns: runs(100, 400) },
  );
});

/** A program as its stacks, outermost frame first, each as "name:line", or "name:line:another file". Only "lib" is not the user's. */
function recorderOf(stackAt) {
  const moves = [];
  async function request(command) {
    if (command === 'scopes') return { scopes: [{ name: 'Locals', variablesReference: 1 }] };
    if (command === 'variables')
      return { variables: [{ name: 'count', value: String(moves.length), variablesReference: 0 }] };
    const frames = stackAt(moves.length)
      .split(' ')
      .map((frame) => frame.split(':'))
      .map(([name, line, path], id) => ({ id, name, line: Number(line), source: { path } }));
    return { stackFrames: frames.reverse() };
  }
  const recorder = new Recorder({
    threadId: 1,
    adapter: { frameId: 0, dialect: careful, request },
    move: async (command) => (moves.push(command), {}),
    sourceOf: async ({ name }) => (name === 'lib' ? undefined : file),
    onStep() {},
  });
  return { recorder, moves };
}

test('it steps out of libraries, counts each call of its own, and ends when the function returns', async () => {
  const stacks = [
    'main:1 f:1',
    'main:1 f:1 lib:9',
    'main:1 f:1',
    'main:1 f:2 g:1',
    'main:1 f:3 g:1',
    'main:1 f:4',
    'main:2 f:1',
  ];
  const { recorder, moves } = recorderOf((count) => stacks[count]);
  const { steps, calls, stopped } = await recorder.record();
  expect([steps.map(({ call }) => call), calls.map(({ parent }) => parent), stopped]).toEqual([
    [0, 1, 2, 0],
    [-1, 0, 0],
    undefined,
  ]);
  expect(moves.slice(0, 3)).toEqual(['stepIn', 'stepOut', 'stepIn']);
});

test('a stretch of a function that lies in another file is no step', async () => {
  const stacks = ['main:1 f:1', 'main:1 f:57:disassembly', 'main:1 f:2', 'main:2'];
  const { recorder, moves } = recorderOf((count) => stacks[count]);
  expect((await recorder.record()).steps.map(({ line }) => line)).toEqual([1, 2]);
  expect(moves).toEqual(['stepIn', 'stepIn', 'stepIn']);
});

test('a stack that lacks a frame is passed over, and is no return', async () => {
  const stacks = [
    'main:1 f:1',
    'main:1 f:1 g:1',
    'main:1 f:1 g:1 h:1',
    'main:1 g:1 h:2',
    'main:1 f:1 g:2',
    'main:1 f:2',
    'main:2',
  ];
  const { steps, stopped } = await recorderOf((count) => stacks[count]).recorder.record();
  expect([steps.map(({ call }) => call), stopped]).toEqual([[0, 1, 2, 1, 0], undefined]);
});

test.each([
  ['is no step where the function has variables', [1, 0, 1], [1, 3]],
  ['is a step where it had none at first', [0, 0, 1], [1, 2, 3]],
])('under LLDB, a stop that lists no variable %s', async (_, counts, lines) => {
  let stop = 0;
  const main = { id: 1, name: 'main', line: 1 };
  const replies = {
    stackTrace: () => ({ stackFrames: stop < counts.length ? [{ id: 0, name: 'f', line: stop + 1 }, main] : [main] }),
    scopes: () => ({ scopes: [{ name: 'Locals', variablesReference: 1 }] }),
    variables: () => ({ variables: counts[stop] ? [{ name: 'n', value: '1', variablesReference: 0 }] : [] }),
  };
  const { steps, stopped } = await new Recorder({
    adapter: { dialect: lldbDap, request: async (command, args) => replies[command](args) },
    move: async () => (stop++, {}),
    sourceOf: async () => file,
    onStep() {},
  }).record();
  expect([steps.map(({ line }) => line), stopped]).toEqual([lines, undefined]);
});

test.each([
  ['20,000 objects', { variablesReference: 2, value: 'Node' }],
  ['50 MB', { variablesReference: 0, value: 'x'.repeat(280) }],
])('a recording ends at the limit of %s', async (limit, row) => {
  let stop = 0;
  const variable = (i) => ({ ...row, name: `v${i}`, value: stop + row.value, memoryReference: `0x${stop}f${i}` });
  const replies = {
    stackTrace: () => ({ stackFrames: [{ id: 0, name: 'f', line: 1 }] }),
    scopes: () => ({ scopes: [{ name: 'Locals', variablesReference: 1 }] }),
    variables: ({ variablesReference }) => ({
      variables: Array.from({ length: variablesReference === 1 ? 500 : 0 }, (_, i) => variable(i)),
    }),
  };
  const { stopped } = await new Recorder({
    adapter: { dialect: { ...careful, hasLastingIds: true }, request: async (command, args) => replies[command](args) },
    move: async () => (stop++, {}),
    sourceOf: async () => file,
    onStep() {},
  }).record();
  expect(stopped).toBe(`It reached the limit of ${limit}.`);
});

test('the limit on steps and a failed request each keep what was recorded', async () => {
  const endless = await recorderOf(() => 'f:1').recorder.record();
  expect([endless.steps.length, endless.stopped]).toEqual([5000, 'It reached the limit of 5,000 steps.']);
  const broken = await recorderOf((count) => (count < 3 ? 'f:1' : expect.fail('gone'))).recorder.record();
  expect([broken.steps.length, broken.stopped]).toEqual([3, 'Reading failed: gone']);
});
