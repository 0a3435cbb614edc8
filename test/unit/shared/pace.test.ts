// Long loops are tested here, on a clock that moves only when a piece of work is done.
import { afterEach, expect, test, vi } from 'vitest';
import { fs, nodeFileSystem } from '../../../src/platform/node/file-system';
import { eachInSlices } from '../../../src/shared/core/pace';
import { topSorted } from '../../../src/shared/core/top-sorted';
import { FolderReader } from '../../../src/workspace/core/folder-reader';
import { trackedTree } from '../../../src/workspace/core/git/tracked';
import { partOf } from '../../../src/workspace/core/map/parts';
import { Tally } from '../../../src/workspace/core/map/tally';
import { nestFiles } from '../../../src/workspace/core/nesting';
import { writeTree } from '../../../src/workspace/core/text-tree';
import { traverse } from '../../../src/workspace/core/traverse';
import { createIndex, readIndex, tempFolder } from '../workspace/helpers';

afterEach(() => void vi.restoreAllMocks());

/** `work` gets a function that spends time. It must spend a lot, and never 50 ms in one turn of the event loop. */
async function expectYields(work) {
  await new Promise(setImmediate);
  const start = performance.now();
  let [spent, turnStart, longest, isOver] = [0, 0, 0, false];
  vi.spyOn(performance, 'now').mockImplementation(() => start + spent);
  const turn = () => {
    turnStart = spent;
    if (!isOver) setImmediate(turn);
  };
  turn();
  await work((ms) => {
    spent += ms;
    longest = Math.max(longest, spent - turnStart);
  });
  isOver = true;
  expect(spent).toBeGreaterThan(150);
  expect(longest).toBeLessThan(50);
}

const numbers = (count) => Array.from({ length: count }, (_, i) => i);
const statOf = (name, kind = 'file') => ({ name, kind, bytes: 1, modified: 0, created: 0 });
const manyFiles = () => numbers(5000).map((i) => statOf(`f${i}`));
const diskOf = (methods) => ({ list: async () => [], stat: async () => undefined, ...methods });
const wideIndex = () => readIndex('/w', { disk: diskOf({ list: async () => manyFiles() }) });

function spendOnReading(object, property, spend) {
  const value = object[property];
  return Object.defineProperty(object, property, { get: () => (spend(), value) });
}

function spendOnLstat(spend) {
  const { lstatSync } = fs;
  vi.spyOn(fs, 'lstatSync').mockImplementation((...args) => (spend(1), lstatSync(...args)));
}

test('a loop in slices', () => expectYields((spend) => eachInSlices(numbers(200), () => spend(1))));

test('sorting', () => expectYields((spend) => topSorted(numbers(50_000), 10, (a, b) => (spend(0.01), a - b))));

test('listing a local folder', () => {
  const folder = tempFolder(Object.fromEntries(numbers(200).map((i) => [i, ''])));
  return expectYields((spend) => (spendOnLstat(spend), nodeFileSystem.list(folder)));
});

test('looking at local files', () => {
  const folder = tempFolder();
  return expectYields(async (spend) => {
    spendOnLstat(spend);
    for (const i of numbers(200)) await nodeFileSystem.stat(`${folder}/${i}`);
  });
});

test('making the entries of a folder', () =>
  expectYields((spend) => {
    const list = async () => manyFiles().map((stat) => spendOnReading(stat, 'bytes', () => spend(0.05)));
    return readIndex('/w', { disk: diskOf({ list }) });
  }));

test('deciding what is hidden', async () => {
  const { root } = await wideIndex();
  await expectYields((spend) =>
    new FolderReader(diskOf(), '/w', undefined, () => (spend(0.05), false)).markHidden(root, root.entries, []),
  );
});

test('walking many empty folders', () =>
  expectYields((spend) => {
    const list = async (path) => (spend(0.5), path === '/w' ? numbers(500).map((i) => statOf(`${i}`, 'folder')) : []);
    return createIndex('/w', { disk: diskOf({ list }) }).read();
  }));

test('following many changes', async () => {
  const disk = diskOf();
  const index = await readIndex('/w', { disk });
  await expectYields((spend) => {
    disk.stat = async () => void spend(1);
    return Promise.all(numbers(200).map((i) => index.changed(`/w/f${i}`, 'deleted')));
  });
});

test('visiting the index', async () => {
  const { root } = await wideIndex();
  await expectYields((spend) => traverse(root, () => (spend(0.05), true)));
});

test("arranging git's index", () =>
  expectYields((spend) =>
    trackedTree(
      numbers(5000).map((i) => spendOnReading({ path: `f${i}` }, 'path', () => spend(0.05))),
      false,
    ),
  ));

test('nesting files', () =>
  expectYields((spend) =>
    nestFiles(
      numbers(200).map((i) => Object.assign(Object(`f${i}`), { lastIndexOf: () => (spend(1), -1) })),
      '',
      {},
    ),
  ));

test('adding up a map', async () => {
  const index = await wideIndex();
  await expectYields((spend) => new Tally(() => (spend(0.05), '')).of(partOf(index, index.root)));
});

test.each(['kind', 'name'])('copying a tree, where it reads each %s', async (property) => {
  const { root } = await wideIndex();
  await expectYields((spend) => {
    for (const entry of root.entries) spendOnReading(entry, property, () => spend(0.05));
    return writeTree(root, async (folder) => folder.entries, { format: 'unicode' });
  });
});
