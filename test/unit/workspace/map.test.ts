import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { treemapSvg } from '../../../src/pictures/treemap';
import { byAge, byGitStatus, byLanguage } from '../../../src/workspace/core/map/colorings';
import { paintTiles, placeTiles } from '../../../src/workspace/core/map/layout';
import { partOf, weightOf } from '../../../src/workspace/core/map/parts';
import { follow, shownAt } from '../../../src/workspace/core/map/trail';
import { readIndex, tempFolder, write } from './helpers';

const topOf = (index) => partOf(index, index.root);
const paint = async (top, coloring, area = 'size') =>
  paintTiles(top, await placeTiles(top, area, 800, 600), area, coloring);
const legendText = ({ legend }) => legend.map(({ name, figure }) => `${name} ${figure}`);

test('tiles lie inside their frame, never overlap, and have the area of their weight', async () => {
  const path = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 });
  const files = fc.array(fc.tuple(path, fc.oneof(fc.nat(9), fc.nat(50_000))), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(files, fc.constantFrom('size', 'count'), async (list, area) => {
      const contents = list.map(([folders, bytes], i) => [[...folders, `${i}.c`].join('/'), 'x'.repeat(bytes)]);
      const top = topOf(await readIndex(tempFolder(Object.fromEntries(contents))));
      const placed = await placeTiles(top, area, 800, 600);
      const shared = (a, b) =>
        Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
        Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));
      for (const tile of placed) {
        const { box, parent, weight } = tile;
        const own = box.width * box.height;
        expect(shared(box, placed[parent]?.box ?? { x: 0, y: 0, width: 800, height: 600 })).toBe(own);
        expect(
          placed.filter((other) => other !== tile && other.parent === parent && shared(box, other.box) > 0),
        ).toEqual([]);
        const error = Math.abs(own - (480_000 * weight) / weightOf(top, area));
        if (parent < 0) expect(error).toBeLessThanOrEqual(box.width + box.height + 1);
      }
      const leaves = placed.filter(({ isFrame }) => !isFrame);
      expect(leaves.reduce((sum, { weight }) => sum + weight, 0)).toBe(weightOf(top, area));
    }),
    { numRuns: 40 },
  );
});

test('what is too small to see becomes one tile, and the legend follows the disk', async () => {
  const small = Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`lib/${i}.TS`, 'x']));
  const root = tempFolder({ ...small, 'lib/big.rs': 'x'.repeat(100_000) });
  const [index, coloring] = [await readIndex(root), byLanguage()];
  const before = await paint(topOf(index), coloring);
  expect(before.tiles.map(({ name, category }) => [name, category])).toEqual([
    ['lib', undefined],
    ['big.rs', 'Rust'],
    ['50 smaller', 'TypeScript'],
  ]);
  expect(legendText(before)).toEqual(['Rust 100 kB', 'TypeScript 50 B']);
  rmSync(`${root}/lib/big.rs`);
  await index.changed(`${root}/lib/big.rs`, 'deleted');
  const after = await paint(topOf(index), coloring);
  expect(legendText(after)).toEqual(['TypeScript 50 B']);
  expect(after.legend[0].fill).toBe(before.legend[1].fill);
});

test('age has fixed steps, and one changed file colors a tile of many', async () => {
  const small = Object.fromEntries(Array.from({ length: 9 }, (_, i) => [`s${i}`, 'x']));
  const top = topOf(await readIndex(tempFolder({ ...small, big: 'x'.repeat(100_000) })));
  expect(legendText(await paint(top, byAge(Date.now() / 1000 + 8 * 86_400), 'count'))).toEqual(['Last month 10 files']);
  const { tiles } = await paint(
    top,
    byGitStatus(({ name }) => (name === 's3' ? 'Modified' : 'Unchanged')),
  );
  expect(tiles.map(({ category }) => category)).toEqual(['Unchanged', 'Modified']);
});

test('ignored entries stand apart by their paths, without .git or what only files.exclude hides', async () => {
  const root = tempFolder({
    '.gitignore': 'out',
    '.git/x': 'x',
    'docs/a': 'aa',
    'p/a/out/deep/x': 'xxx',
    'p/a/kept': 'k',
  });
  const index = await readIndex(root, { exclude: { docs: true } });
  const wholes = new Map([[index, await readIndex(root, { showHidden: true })]]);
  const ignoredAt = async (trail) =>
    (await shownAt(await follow(topOf(index), trail, wholes), wholes)).members[1].members;
  expect((await ignoredAt([])).map((part) => [part.name, weightOf(part, 'size')])).toEqual([['p/a/out', 3]]);
  expect((await ignoredAt(['p', 'gone'])).map(({ name }) => name)).toEqual(['a/out']);
  expect((await follow(topOf(index), ['/ignored', 'p/a/out', 'deep'], wholes)).at(-1).entry.files).toBe(1);
});

test('names stay text in the export', async () => {
  const root = tempFolder();
  write(root, { 'a&b.c': 'x' });
  const svg = treemapSvg(
    { width: 800, height: 600, ...(await paint(topOf(await readIndex(root)), byLanguage())) },
    '<script>',
  );
  expect(svg).toContain('>a&amp;b.c</text>');
  expect(svg).not.toContain('<script>');
});
