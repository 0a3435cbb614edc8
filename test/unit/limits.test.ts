// The limits of docs/limits.md that no other test reaches: each just inside, and just past.
import { expect, test } from 'vitest';
import { defaultMaxEntries } from '../../src/workspace/core/folder-index';
import { listingOf } from '../../src/workspace/core/listing';
import { writeTree } from '../../src/workspace/core/text-tree';
import { open } from './colors/helpers';
import { play } from './demos/helpers';
import { filesOf, readIndex, tempFolder } from './workspace/helpers';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A disk of `folders` folders with `files` files each. */
function wideDisk(folders, files) {
  const entry = (kind) => (i) => ({ name: String(i), kind, bytes: 1, modified: 0, created: 0 });
  const [top, below] = [times(folders, entry('folder')), times(files, entry('file'))];
  return { stat: async () => undefined, list: async (path) => (path === '/w' ? top : below) };
}

test('the walk stops past 2 million entries', async () => {
  const index = await readIndex('/w', { disk: wideDisk(2200, 1000) });
  expect([index.stopped, index.root.files > defaultMaxEntries - 2200, index.root.gaps > 0]).toEqual([
    'limit',
    true,
    true,
  ]);
});

test('a copied tree has 50,000 rows at most', async () => {
  const copy = async (files) =>
    writeTree((await readIndex('/w', { disk: wideDisk(1, files) })).root, async ({ entries }) => entries, {
      format: 'ascii',
    });
  expect((await copy(49_990)).split('\n').length).toBeGreaterThan(49_990);
  await expect(copy(50_001)).rejects.toThrow('50,000 rows');
});

test('an ignore file over 1 MB is not read', async () => {
  const listed = async (bytes) =>
    filesOf(await readIndex(tempFolder({ '.gitignore': 'a\n'.padEnd(bytes, '#'), a: '' })));
  expect([await listed(1_000_000), await listed(1_000_001)]).toEqual([['.gitignore'], ['.gitignore', 'a']]);
});

test('folder-walk has true totals where the listing is cut', async () => {
  const index = await readIndex('/w', { disk: wideDisk(30, 1000) });
  const listing = await listingOf(index.root, () => true, 20_000);
  expect(listing.length).toBeLessThanOrEqual(20_000);
  expect(play('folder-walk', 'walk', () => listing).results).toEqual([{ files: 30_000, folders: 30, bytes: 30_000 }]);
});

test('a partial is compiled from 8 entries at most', async () => {
  const entries = Object.fromEntries(times(9, (i) => [`${i}.scss`, `$c: #00000${i}; @import "p";`]));
  expect((await open({ '_p.scss': 'a { color: $c }', ...entries }).find())[0].several).toHaveLength(8);
});

test.each([
  { files: 3, bytes: 1000 },
  { files: 100, bytes: 70 },
])('the import graph stops at %o', async (limits) => {
  const chain = (length) => ({
    'a.css': '@import "k/0.css"; a { color: var(--c) }',
    ...Object.fromEntries(
      times(length, (i) => [
        `node_modules/k/${i}.css`,
        i === length - 1 ? ':root{--c:red}' : `@import "./${i + 1}.css";`,
      ]),
    ),
  });
  const [short, long] = [2, 4].map((length) => open(chain(length), { limits }));
  expect([(await short.find()).length, short.project.isCut]).toEqual([1, false]);
  expect([(await long.find()).length, long.project.isCut]).toEqual([0, true]);
});
