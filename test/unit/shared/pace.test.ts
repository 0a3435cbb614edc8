// Long loops are tested here, on a clock that moves only when a piece of work is done.
import { afterEach, expect, test, vi } from 'vitest';
import { fs, nodeFileSystem } from '../../../src/platform/node/file-system';
import { eachInSlices, filterInStrides } from '../../../src/platform/pace';
import { areSameBytes } from '../../../src/shared/core/same-bytes';
import { topSorted } from '../../../src/shared/core/top-sorted';
import { checkCanEmpty } from '../../../src/workspace/core/actions/checks';
import { hiddenIn, survey } from '../../../src/workspace/core/actions/contents';
import { FolderReader } from '../../../src/workspace/core/folder-reader';
import { trackedTree } from '../../../src/workspace/core/git/tracked';
import { countLines } from '../../../src/workspace/core/line-count';
import { placeTiles } from '../../../src/workspace/core/map/layout';
import { partOf } from '../../../src/workspace/core/map/parts';
import { Tally } from '../../../src/workspace/core/map/tally';
import { follow, trailToIgnored } from '../../../src/workspace/core/map/trail';
import { nestFiles } from '../../../src/workspace/core/nesting';
import { orderBy } from '../../../src/workspace/core/order';
import { packListings, unpackListings } from '../../../src/workspace/core/packed-listing';
import { Rows } from '../../../src/workspace/core/rows';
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

test('a list may change while it is filtered', async () => {
  const items = numbers(5000);
  await expectYields(async (spend) => {
    const kept = filterInStrides(items, (i) => (spend(0.05), i % 2 === 0));
    items.splice(0, 1);
    expect(await kept).toEqual(numbers(2500).map((i) => 2 * i));
  });
});

test('comparing bytes', async () => {
  const bytes = new Uint8Array(1_000_000);
  await expectYields(async (spend) => {
    const slow = new Proxy(bytes, { get: (_, key) => (spend(0.0002), bytes[key]) });
    expect(await areSameBytes(bytes, slow)).toBe(true);
  });
  for (const at of [0, 65_535, 65_536, 999_999]) expect(await areSameBytes(bytes, bytes.with(at, 1))).toBe(false);
  expect(await areSameBytes(bytes.subarray(1), bytes)).toBe(false);
});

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

test("unpacking a worker's listing", () =>
  expectYields((spend) => {
    const packed = packListings(['/w'], manyFiles);
    const figures = new Proxy(packed.figures, { get: (all, key) => (spend(0.01), all[key]) });
    return unpackListings({ ...packed, figures });
  }));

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

test.each([
  ['choosing rows', (index) => new Rows({ order: orderBy('name') }).below(index, index.root)],
  ['choosing files to nest', (index) => new Rows({ nesting: {} }).holderOf(index.root.entries[0])],
  ['placing tiles', (index) => placeTiles(partOf(index, index.root), 'size', 100, 100)],
  [
    'finding what is ignored',
    (index) => follow(partOf(index, index.root), trailToIgnored([], 0), new Map([[index, index]])),
  ],
])('%s in a wide folder', async (_, work) => {
  const index = await wideIndex();
  await expectYields((spend) => {
    for (const entry of index.root.entries) spendOnReading(entry, 'hidden', () => spend(0.05));
    return work(index);
  });
});

test('counting lines', () =>
  expectYields((spend) => {
    async function* pieces() {
      for (let i = 0; i < 200; i++) yield (spend(1), Buffer.from('line\n'));
    }
    return countLines(pieces());
  }));

test('looking into a folder before it is deleted', async () => {
  const stat = async (path) => statOf(path, 'folder');
  const disk = diskOf({ stat, list: async () => manyFiles(), checkWritable: async () => undefined });
  const contents = await survey(disk, '/w');
  await expectYields((spend) => hiddenIn([contents], () => (spend(0.05), false)));
  await expectYields((spend) => checkCanEmpty(disk, { readOnlySetting: () => void spend(0.05) }, contents));
  await expectYields((spend) => {
    const list = async () => manyFiles().map((each) => spendOnReading(each, 'bytes', () => spend(0.05)));
    return survey({ ...disk, list }, '/w');
  });
});

test.each(['kind', 'name'])('copying a tree, where it reads each %s', async (property) => {
  const { root } = await wideIndex();
  await expectYields((spend) => {
    for (const entry of root.entries) spendOnReading(entry, property, () => spend(0.05));
    return writeTree(root, async (folder) => folder.entries, { format: 'unicode' });
  });
});
