import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRgba, hexOf, isOutsideSrgb } from '../../../src/colors/core/color/color';
import { black, contrast, nearestName, white } from '../../../src/colors/core/color/contrast';
import { notationOf, standardNotation, writeColor } from '../../../src/colors/core/color/notation';
import { notationNames } from '../../../src/colors/core/color/notation-names';
import { parseColor } from '../../../src/colors/core/color/parse';
import { runs } from '../seed';
import { isClose } from './helpers';

const publicCases = new URL('../../../../shared/cases/css-colors.json', import.meta.url);

test('99.9% of the public CSS color cases', ({ skip }) => {
  skip(!existsSync(publicCases), '../shared/cases/css-colors.json is absent');
  const cases = JSON.parse(readFileSync(publicCases, 'utf8'));
  const wrong = cases.filter(([text, expected]) =>
    expected ? !isClose(parseColor(text)?.rgba, expected) : parseColor(text),
  );
  console.log(`${cases.length - wrong.length} of ${cases.length} public color cases are right.`);
  expect(wrong.length, JSON.stringify(wrong)).toBeLessThanOrEqual(cases.length / 1000);
});

test.each([
  '',
  'currentcolor',
  'red blue',
  'rgb(1 2 3 / var(--a))',
  'constructor',
  'light-dark(red)',
  `${'calc('.repeat(700)}1`,
  '['.repeat(4000),
])('case %# is no color', (text) => expect(parseColor(text)).toBeUndefined());

test('the short way to read hsl() gives what the full parser gives', () => {
  const number = (max) => fc.integer({ min: 0, max: max * 10 }).map((tenths) => tenths / 10);
  const alpha = fc.option(
    number(2).map((value) => `, ${value}`),
    { nil: '' },
  );
  fc.assert(
    fc.property(number(800), fc.constantFrom('', 'deg'), number(110), number(110), alpha, (h, unit, s, l, a) => {
      const text = `hsla( ${h}${unit} ,${s}%, ${l}%${a})`;
      // Upper case takes the long way.
      const [short, full] = [parseColor(text), parseColor(text.toUpperCase())];
      expect([hexOf(short.rgba), short.space]).toEqual([hexOf(full.rgba), full.space]);
    }),
    { numRuns: runs(500, 2000) },
  );
});

test('light-dark() follows the theme, also inside another color', () => {
  const text = 'color-mix(in srgb, light-dark(white, black), red 0%)';
  expect([hexOf(parseColor(text, false).rgba), hexOf(parseColor(text, true).rgba)]).toEqual(['#ffffff', '#000000']);
});

test('a wide-gamut color is clipped and noted', () => {
  const color = parseColor('color(display-p3 1 0 0)');
  expect([color.rgba, isOutsideSrgb(color), isOutsideSrgb(parseColor('oklch(0.628 0.2577 29.23)'))]).toEqual([
    [255, 0, 0, 1],
    true,
    false,
  ]);
});

test('every notation reads back as the same color', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(byte, byte, byte, byte, fc.constantFrom(...notationNames), (r, g, b, a, name) => {
      const color = fromRgba([r, g, b, a / 255]);
      expect(hexOf(parseColor(writeColor(color, standardNotation(name))).rgba)).toBe(hexOf(color.rgba));
    }),
    { numRuns: runs(1000, 5000) },
  );
});

test.each([
  ['#ABCDEF', 1, '#336699'],
  ['#abc', 1, '#369'],
  ['#AABBCCDD', 0.8, '#336699CC'],
  ['#aabbccdd', 1, '#336699'],
  ['rgb(1,2,3)', 0.5, 'rgba(51,102,153,0.5)'],
  ['RGBA(1, 2, 3, .2)', 0.5, 'RGBA(51, 102, 153, .5)'],
  ['rgb(1 2 3 / 20%)', 0.5, 'rgb(51 102 153 / 50%)'],
  ['rgb(1%, 2%, 3%)', 1, 'rgb(20%, 40%, 60%)'],
  ['hsl(1deg 2% 3%)', 1, 'hsl(210deg 50% 40%)'],
  ['oklch(50% 0.1 20)', 1, 'oklch(49.93% 0.0987 250.43)'],
  ['color(srgb 1 0 0)', 1, 'color(srgb 0.2 0.4 0.6)'],
  ['1 2% 3%', 0.5, '210 50% 40%'],
  ['1, 2, 3', 1, '51, 102, 153'],
  ['red', 1, '#336699'],
])('the picker keeps the style of %s', (written, alpha, expected) => {
  expect(writeColor(fromRgba([51, 102, 153, alpha]), notationOf(written))).toBe(expected);
});

test('a constant with alpha first stays one', () => {
  expect(writeColor(fromRgba([171, 102, 153, 1]), notationOf('0xFF00000A', true))).toBe('0xFFAB6699');
});

test('contrast and names', () => {
  expect(contrast(black, white)).toBe(21);
  expect(contrast(parseColor('#777').rgba, white)).toBeCloseTo(4.48, 2);
  expect(contrast([0, 0, 0, 0], white)).toBe(1);
  expect([nearestName(parseColor('#663399')), nearestName(parseColor('#fe0101'))]).toEqual([
    { name: 'rebeccapurple', exact: true },
    { name: 'red', exact: false },
  ]);
});
