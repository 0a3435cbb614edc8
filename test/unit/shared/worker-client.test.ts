import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { isStopped, WorkerClient } from '../../../src/shared/core/worker-client';
import { MemoryBudget, playersMemoryMb, workerMemoryMb } from '../../../src/shared/core/worker-memory';
import { tempFolder } from '../workspace/helpers';

const service = `
  import { serve } from './src/shared/core/serve';
  let count = 0;
  serve((host) => ({
    count: () => ++count,
    ask: (name) => host.call('greet', name),
    refuse() { throw new Error('No.'); },
    exit: () => process.exit(3),
    spin() { for (;;); },
    hoard() { for (const all = []; ; ) all.push(new Array(100_000).fill(0.5)); },
  }));`;

function start(options = {}) {
  const path = join(tempFolder(), 'worker.js');
  buildSync({ stdin: { contents: service, resolveDir: '.' }, bundle: true, platform: 'node', outfile: path });
  const deaths = [];
  const client = new WorkerClient({ path }, { memoryMb: 32, onDeath: (cause) => deaths.push(cause), ...options });
  onTestFinished(() => client.dispose());
  return { client, deaths };
}

test('calls go both ways, and an error leaves the worker as it is', async () => {
  const { client, deaths } = start({ host: { greet: (name) => `Hello, ${name}` } });
  expect(await client.call('count')).toBe(1);
  expect(await client.call('ask', 'you')).toBe('Hello, you');
  await expect(client.call('refuse')).rejects.toThrow('No.');
  expect([await client.call('count'), deaths]).toEqual([2, []]);
});

test.each([
  ['exit', {}, /ended with code 3/],
  ['hoard', {}, /limit of 32 MB/],
  ['spin', { timeLimitSeconds: 2 }, /limit of 2 seconds/],
])('a worker that ends by "%s" says why, and the next call gets a new one', async (method, options, cause) => {
  const { client, deaths } = start(options);
  await client.call('count');
  await expect(client.call(method)).rejects.toThrow(cause);
  expect(deaths).toHaveLength(1);
  expect(await client.call('count')).toBe(1);
});

test('a stop on purpose is no death', async () => {
  const { client, deaths } = start();
  const call = client.call('spin').catch(isStopped);
  client.stop();
  expect([await call, deaths]).toEqual([true, []]);
});

test('workers that share a budget take turns, and one that is at work is never ended', async () => {
  const budget = new MemoryBudget(64);
  const [busy, resting, late] = [0, 1, 2].map(() => start({ budget }));
  const spinning = busy.client.call('spin').catch(isStopped);
  expect(await resting.client.call('count')).toBe(1);
  expect(await Promise.all([late.client.call('count'), late.client.call('count')])).toEqual([1, 2]);
  expect([busy, resting, late].map(({ client }) => client.isRunning)).toEqual([true, false, true]);
  busy.client.stop();
  expect([await spinning, await resting.client.call('count'), resting.deaths]).toEqual([true, 1, []]);
});

test('all workers together stay well under the 4 GB of Electron', () => {
  const { colors, sass, less, walk, ...players } = workerMemoryMb;
  expect(colors + sass + less + 2 * walk + playersMemoryMb).toBeLessThan(2800);
  expect(Math.max(...Object.values(players))).toBeLessThanOrEqual(playersMemoryMb);
});
