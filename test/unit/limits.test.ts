// The limits of docs/limits.md that no other test reaches: each just inside, and just past.
import { expect, test } from 'vitest';
import { defaultMaxEntries } from '../../src/workspace/core/folder-index';
import { listingOf } from '../../src/workspace/core/listing';
import { writeTree } from '../../src/workspace/core/text-tree';
import { open } from './colors/helpers';
import { play } from './demos/helpers';
import { filesOf, readIndex, tempFolder } from './workspace/helpers';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Whether the last thing in the first file is painted. */
async function paints(files, ending) {
  return (await open(files).find()).at(-1)?.text === ending;
}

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

test('Sass and Less stop at 64 levels', async () => {
  const blocks = (depth) => paints({ 'a.scss': `$c: red; ${'a {'.repeat(depth)} color: $c` }, '$c');
  const chain = async (length) => {
    const links = times(length, (i) => `@v${i}: @v${i + 1};`).join('');
    return (await open({ 'a.less': `a { color: @v0 } ${links} @v${length}: red;` }).find())[0].text === '@v0';
  };
  const imports = (depth) => {
    const partials = Object.fromEntries(
      times(depth, (i) => [`_p${i}.scss`, i === depth - 1 ? '$c: red;' : `@import "p${i + 1}";`]),
    );
    return paints({ 'a.scss': '@import "p0"; a { color: $c }', ...partials }, '$c');
  };
  for (const attempt of [blocks, chain, imports]) expect([await attempt(60), await attempt(70)]).toEqual([true, false]);
});

test('a partial takes its variables from 8 files at most', async () => {
  const importedBy = (count) =>
    paints(
      {
        '_p.scss': 'a { color: $c }',
        ...Object.fromEntries(times(count, (i) => [`${i}.scss`, '$c: red; @import "p";'])),
      },
      '$c',
    );
  expect([await importedBy(8), await importedBy(9)]).toEqual([true, false]);
});
