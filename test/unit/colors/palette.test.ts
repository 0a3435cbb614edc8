import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRgba, hexOf, identityOf } from '../../../src/colors/core/color';
import { oklabOf } from '../../../src/colors/core/contrast';
import { findLiterals } from '../../../src/colors/core/finder';
import { nearDuplicates } from '../../../src/colors/core/palette/clusters';
import { exportPalette } from '../../../src/colors/core/palette/export';
import { Palette, swatchOrder } from '../../../src/colors/core/palette/palette';
import { planReplacement } from '../../../src/colors/core/palette/replacement';
import { isMinified, isScannable, scanColors } from '../../../src/colors/core/palette/uses';
import { parseColor } from '../../../src/colors/core/parse';
import { VariableFinder } from '../../../src/colors/core/variables';
import { distanceBetween } from '../../../src/structures/kd-tree';
import { open } from './helpers';

async function paletteOf(files) {
  const palette = new Palette();
  for (const [path, text] of Object.entries(files)) {
    const { document } = open({ [path]: text });
    palette.set(document.path, await scanColors(document));
  }
  return palette;
}
const swatchesOf = (palette, order = 'uses') => [...palette.swatches.values()].sort(swatchOrder(order));

/** The first file after its uses of #336699 are replaced. */
async function replaced(files, color, variable, meanwhile) {
  const { document, project } = open(files);
  const uses = (await scanColors(document)).uses.filter(({ identity }) => identity === '#336699');
  meanwhile?.(document);
  const { edits } = await planReplacement(document, project, uses, { color: parseColor(color), variable });
  return edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), document.text);
}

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

test('a gradient of small steps does not chain into one cluster', async () => {
  const greys = Array.from({ length: 100 }, (_, i) => ({ color: fromRgba([100 + i, 100 + i, 100 + i, 1]) }));
  const clusters = await nearDuplicates([...greys, { color: fromRgba([150, 150, 150, 0.5]) }], 0.01);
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
        const clusters = await nearDuplicates(items, 0.01);
        const alone = items.filter((item) => !clusters.flat().includes(item));
        expect(clusters.every((members) => members.every((a) => members.every((b) => near(a, b))))).toBe(true);
        expect(alone.some((a) => alone.some((b) => a !== b && near(a, b)))).toBe(false);
        expect(alone.length + clusters.flat().length).toBe(items.length);
      },
    ),
  );
});

test("a replacement keeps each use's notation, and leaves what cannot hold the color", async () => {
  const files = { 'a.css': 'a { color: #369; fill: hsl(210, 50%, 40%); --a-rgb: 51, 102, 153 }' };
  expect(await replaced(files, 'red')).toBe('a { color: #f00; fill: hsl(0, 100%, 50%); --a-rgb: 255, 0, 0 }');
  expect(await replaced(files, '#ff000080')).toBe(
    'a { color: #ff000080; fill: hsla(0, 100%, 50%, 0.502); --a-rgb: 51, 102, 153 }',
  );
});

test('a use that changed since the scan is left alone', async () => {
  const text = await replaced({ 'a.css': 'a { color: #369 }\nb { color: #369 }' }, 'red', undefined, (document) =>
    document.edit(15, 0, 'f'),
  );
  expect(text).toBe('a { color: #369f }\nb { color: #f00 }');
});

test.each([
  [
    'a.css',
    '--b',
    ':root { --a: #369; --b: var(--a); --c: «var(--b)» } .dark { --a: #369 } a { color: var(--b, #369); fill: «var(--b)» }',
  ],
  ['a.css', '--local', '.x { --local: #369; color: «var(--local)» } .y { color: #369 }'],
  [
    'a.scss',
    '--a',
    ':root { --a: #369 } $b: #369; a { color: darken(#369, 1%); background: linear-gradient(«var(--a)», red) }',
  ],
  [
    'a.scss',
    '$a',
    '$early: #369; $a: #369; $late: «$a»; a { --p: «#{$a}»; color: darken(«$a», 1%); $a: #369; b { $a: red; color: #369 } }',
  ],
  ['a.less', '@b', '@a: #369; @b: @a; a { color: «@b» }'],
  ['a.html', '--far', '<p style="color: «var(--far)»"></p><script>paint("#369")</script>'],
  ['a.svg', '--far', '<svg><path fill="#369"/></svg>'],
])('in %s, %s is written only where it works and does not refer to itself', async (path, variable, marked) => {
  const files = { [path]: marked.replace(/«.*?»/g, '#369'), 'far.css': ':root { --far: #369 }' };
  expect(await replaced(files, '#369', variable)).toBe(marked.replace(/[«»]/g, ''));
});

test('a literal is offered every variable in reach that has its color', async () => {
  const { document, project } = open({
    'a.scss': '@use "v"; $red: red; a { color: white }',
    '_v.scss': '$paper: #fff; :root { --paper: #{$paper} }',
  });
  const literal = (await findLiterals(document)).at(-1);
  const finder = await VariableFinder.create(document, project, [literal]);
  expect(await finder.references(literal, identityOf(literal.color))).toEqual(['v.$paper', 'var(--paper)']);
});

test('an export names each color once, and reads back as the same palette', async () => {
  const swatches = swatchesOf(
    await paletteOf({ 'a.scss': '$__proto__: #369; a { color: #f00 #fe0101 #0008 color(display-p3 0 1 0) }' }),
  );
  const css = await exportPalette(swatches, 'css');
  expect(swatchesOf(await paletteOf({ 'b.css': css })).map(({ color }) => hexOf(color.rgba))).toEqual(
    swatches.map(({ hex }) => hex),
  );
  const tokens = JSON.parse(await exportPalette(swatches, 'tokens'));
  expect(Object.keys(tokens).sort()).toEqual(['__proto__', 'black', 'lime', 'red', 'red-2']);
  expect(tokens.black).toEqual({
    $type: 'color',
    $value: { colorSpace: 'srgb', components: [0, 0, 0], alpha: 0.5333, hex: '#000000' },
  });
});
