import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRgba, hexOf } from '../../../src/colors/core/color/color';
import { oklabOf } from '../../../src/colors/core/color/contrast';
import { nearDuplicates } from '../../../src/colors/core/features/palette/clusters';
import { exportPalette } from '../../../src/colors/core/features/palette/export';
import { Palette } from '../../../src/colors/core/features/palette/palette';
import { isMinified, isScannable } from '../../../src/colors/core/features/palette/scannable';
import { scanColors } from '../../../src/colors/core/features/palette/uses';
import { ColorService } from '../../../src/colors/core/service';
import { distanceBetween } from '../../../src/structures/kd-tree';
import { hostOf, open } from './helpers';

async function paletteOf(files) {
  const palette = new Palette();
  for (const [path, text] of Object.entries(files)) {
    const { document } = open({ [path]: text });
    palette.set(document.path, scanColors(document));
  }
  return palette;
}
const swatchesOf = (palette, order = 'uses') => palette.sorted(order);

test('spellings of one color are one swatch, with the variables that hold it', async () => {
  const palette = await paletteOf({
    'a.scss': '$blue: #369 !default;\r\n$link: $blue;\r\n:root { --link: #{$link}; --line: 1px solid #336699 }',
    'b.js': "const a = 'rgb(51, 102, 153)', b = '#f00';",
  });
  const [blue, red] = swatchesOf(palette);
  expect([blue.hex, blue.count, blue.holders.map(({ name, line }) => `${name}:${line}`), red.count]).toEqual([
    '#336699',
    3,
    ['$blue:1', '$link:2', '--link:3'],
    1,
  ]);
  expect(swatchesOf(palette, 'hue')[0]).toBe(red);
  palette.set('file:///w/b.js');
  expect(swatchesOf(palette).map(({ count }) => count)).toEqual([2]);
});

test('binary and minified files are known', () => {
  expect(['a.css', 'a.min.css', 'a.css.map', 'a.PNG'].map(isScannable)).toEqual([true, false, false, false]);
  expect(['a{color:red}'.repeat(200), 'a { color: red }\n'.repeat(200), 'a{color:red}'].map(isMinified)).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  `url(data:image/png;base64,${'A'.repeat(60_000)})`,
  `url("data:image/svg+xml,${"<path d='M0 0 (1)'/>".repeat(300)}")`,
])('one long data URI does not make a stylesheet minified', (image) => {
  expect(isMinified(`a {\n  color: red;\n  background: ${image};\n}\n`)).toBe(false);
  expect(isMinified(`a{background:${image}}${'a{color:red}'.repeat(200)}`)).toBe(true);
});

test('the files that the palette lacks are named if they may hold a color', async () => {
  const rule = 'a{color:#123abc}';
  const host = hostOf({
    'a.css': rule,
    'a.min.css': rule,
    'packed.css': rule.repeat(200),
    'other.min.css': 'a{color:red}',
    'large.css': `${rule}${'\n'.repeat(2_000_000)}`,
    'locked.css': undefined,
  });
  const service = new ColorService(host);
  const paths = [...host.texts.keys()];
  await service.updatePalette(
    paths.filter(isScannable).map((path) => ({ path, namedColors: 'styles' })),
    [],
    { dark: false },
  );
  const leftOut = await service.leftOutOfPalette([service.swatchFor('#123abc').identity], { paths, gaps: [] });
  expect(leftOut.map(({ path, reason }) => `${path.split('/').pop()}: ${reason}`)).toEqual([
    'a.min.css: it is minified or generated',
    'packed.css: it is minified or generated',
    'large.css: it is larger than 2 MB',
    'locked.css: it cannot be read as text',
  ]);
});

test('a gradient of small steps does not chain into one cluster', async () => {
  const greys = Array.from({ length: 100 }, (_, i) => ({ color: fromRgba([100 + i, 100 + i, 100 + i, 1]) }));
  const clusters = nearDuplicates([...greys, { color: fromRgba([150, 150, 150, 0.5]) }], 0.01);
  expect(clusters.length).toBeGreaterThan(25);
  expect(clusters.flat().every((item) => greys.includes(item))).toBe(true);
});

test('every two colors of a cluster are near, and no near pair is left with both outside', async () => {
  const channel = fc.integer({ min: 120, max: 135 });
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.tuple(channel, channel, channel), { selector: String, maxLength: 24, size: 'max' }),
      async (colors) => {
        const items = colors.map((rgb) => ({ color: fromRgba([...rgb, 1]) }));
        const near = (a, b) => distanceBetween(oklabOf(a.color), oklabOf(b.color)) <= 0.01;
        const clusters = nearDuplicates(items, 0.01);
        const alone = items.filter((item) => !clusters.flat().includes(item));
        expect(clusters.every((members) => members.every((a) => members.every((b) => near(a, b))))).toBe(true);
        expect(alone.some((a) => alone.some((b) => a !== b && near(a, b)))).toBe(false);
        expect(alone.length + clusters.flat().length).toBe(items.length);
      },
    ),
  );
});

test('an export names each color once, and reads back as the same palette', async () => {
  const swatches = swatchesOf(
    await paletteOf({ 'a.scss': '$__proto__: #369; a { color: #f00 #fe0101 #0008 color(display-p3 0 1 0) }' }),
  );
  const css = exportPalette(swatches, [], 'css');
  expect(swatchesOf(await paletteOf({ 'b.css': css })).map(({ color }) => hexOf(color.rgba))).toEqual(
    swatches.map(({ hex }) => hex),
  );
  const tokens = JSON.parse(exportPalette(swatches, [], 'tokens'));
  expect(Object.keys(tokens).sort()).toEqual(['__proto__', 'black', 'lime', 'red', 'red-2']);
  expect(tokens.black).toEqual({
    $type: 'color',
    $value: { colorSpace: 'srgb', components: [0, 0, 0], alpha: 0.5333, hex: '#000000' },
  });
});
