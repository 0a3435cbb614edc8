import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast } from '../../../src/colors/core/color/contrast';
import { parseColor } from '../../../src/colors/core/color/parse';
import { hoverText } from '../../../src/colors/core/features/hover/markdown';
import { explain } from '../../../src/colors/core/features/hover/origin';
import { markerStyle } from '../../../src/colors/core/features/markers';
import { open } from './helpers';

async function hoverOfLast(text) {
  const { findings } = open({ 'a.css': text });
  const { colors, evaluator } = await findings();
  return hoverText(colors.at(-1).color, explain(colors.at(-1), evaluator));
}

test('text on a background marker is readable, whatever the alpha and the theme', () => {
  const byte = fc.nat(255);
  fc.assert(
    fc.property(
      fc.tuple(
        byte,
        byte,
        byte,
        byte.map((alpha) => alpha / 255),
      ),
      fc.boolean(),
      (rgba, dark) => {
        const { color, backgroundColor } = markerStyle('background', rgba, dark);
        expect(parseColor(backgroundColor).rgba[3]).toBe(1);
        expect(contrast(parseColor(color).rgba, parseColor(backgroundColor).rgba)).toBeGreaterThanOrEqual(4.5);
      },
    ),
  );
});

test("the hover has the contrast on the rule's background, and notes a color outside sRGB", async () => {
  expect(await hoverOfLast('a { background: #777; color: #fff }')).toMatch(
    /· white[^]*21 \(AAA\) on black · 4\.47 \(AA for large text\) on this rule's background/,
  );
  expect(await hoverOfLast('a { color: color(display-p3 0 1 0) }')).toContain('Outside sRGB');
});

test("the hover keeps the user's text as text", async () => {
  const hover = await hoverOfLast(
    ':root { --a: red } [data-theme="![x](command:a) <b>"] { --a: blue }\na { color: var(--a) }',
  );
  expect(hover).toContain('\\!\\[x\\](command\\:a) \\<b\\>');
});
