import fc from 'fast-check';
import * as sass from 'sass';
import { describe, expect, test } from 'vitest';
import { parseColor } from '../../../src/colors/core/color/parse';
import { runs } from '../seed';
import { expectPainted, isClose, less, open } from './helpers';

const compileSass = async (text) => sass.compileString(text, { logger: sass.Logger.silent }).css;
const compileLess = async (text) => (await less.render(text)).css;

/** Compares each `out:` declaration with what the real compiler writes for it. */
async function expectAsCompiled(path, text, compile) {
  const css = await compile(text).catch(() => undefined);
  fc.pre(css !== undefined);
  const expected = [...css.matchAll(/out(\d*): (.*);/g)];
  const found = await open({ [path]: text }).find();
  for (const [, id, value] of expected) {
    const ours = found.find(({ statement, text }) => statement.name === `out${id}` && statement.value === text);
    expect(isClose(ours?.color.rgba, parseColor(value).rgba), `out${id}: ${value}, not ${ours?.color.rgba}`).toBe(true);
  }
}

const amount = fc.integer({ min: 0, max: 100 });
const signed = fc.integer({ min: -100, max: 100 });
const format = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const pick = fc.constantFrom;
const literal = fc.oneof(
  pick('#336699', '#f00', 'tan', '#808080', 'white', '#12345680'),
  format`rgba(${fc.nat(255)}, ${fc.nat(255)}, ${fc.nat(255)}, 0.${fc.nat(9)})`,
  format`hsl(${fc.nat(400)}, ${amount}%, ${amount}%)`,
);

/** Nested rules that define and use three variables at random. */
function scopedSheet(sign, flags, hoisted) {
  const name = pick(`${sign}a`, `${sign}b`, `${sign}c`);
  const line = fc.oneof(
    format`${name}: ${fc.oneof(pick('red', 'blue', 'lime', 'tan'), name)}${pick(...flags)};`,
    format`out: ${name};`,
    pick('x {', '}'),
  );
  return fc.array(line, { maxLength: 14, size: 'max' }).map((lines) => {
    let depth = 0;
    const body = lines.map((text, i) => {
      if (text === 'x {') depth++;
      if (text === '}') return depth > 0 && depth-- ? text : '';
      return text.startsWith('out') && depth === 0 ? `x { out${i}${text.slice(3)} }` : text.replace('out', `out${i}`);
    });
    const globals = `${sign}a: #111; ${sign}b: #222; ${sign}c: #333;\n`;
    return hoisted ? body.join('\n') + '}'.repeat(depth) + globals : globals + body.join('\n') + '}'.repeat(depth);
  });
}

describe('Sass', () => {
  test('color functions give what the compiler gives', async () => {
    const call = (color) =>
      fc.oneof(
        format`${pick('lighten', 'darken', 'saturate', 'desaturate')}(${color}, ${amount}%)`,
        format`${pick('rgba', 'opacify', 'transparentize', 'fade-in', 'fade_out')}(${color}, 0.${fc.nat(9)})`,
        format`adjust-hue(${color}, ${signed}deg)`,
        format`${pick('complement', 'grayscale', 'invert', 'color.invert')}(${color})`,
        format`invert(${color}, $weight: ${amount}%)`,
        format`${pick('mix', 'color.mix')}(${color}, ${literal}, ${amount}%)`,
        format`${pick('color.scale', 'scale-color')}(${color}, $${pick('lightness', 'saturation', 'red', 'alpha', 'whiteness')}: ${signed}%)`,
        format`color.adjust(${color}, $${pick('red', 'hue')}: ${signed}, $alpha: -0.1)`,
        format`color.change(${color}, $${pick('lightness', 'saturation', 'blackness')}: ${amount}%)`,
        format`rgb(red(${color}), math.div(${amount}, 2), 10 + ${amount} * 2)`,
      );
    const last = (color) =>
      fc.oneof(
        format`color.adjust(${color}, $lightness: ${signed}%)`,
        format`color.mix(${color}, #c06, ${amount}%, $method: ${pick('oklab', 'rgb')})`,
        format`color.scale(oklch(60% 0.1 ${amount}), $lightness: ${signed}%)`,
        format`color.adjust(${color}, $lightness: 5%, $space: oklab)`,
        format`hsl(color.channel(${color}, "hue", $space: hsl) 50% 50% / 0.5)`,
      );
    await fc.assert(
      fc.asyncProperty(fc.oneof(call(literal), call(call(literal)), last(literal)), (expression) =>
        expectAsCompiled('a.scss', `@use "sass:color"; @use "sass:math"; a { out: ${expression}; }`, compileSass),
      ),
      { numRuns: runs(150, 600) },
    );
  });

  test('scopes and flags give what the compiler gives', async () => {
    const sheet = scopedSheet('$', ['', '', ' !default', ' !global'], false);
    await fc.assert(
      fc.asyncProperty(sheet, (text) => expectAsCompiled('a.scss', text, compileSass)),
      { numRuns: runs(80, 300) },
    );
  });

  test.each([
    '$a: null; $a: «red» !default; $b_c: «$a»; a { color: «$b-c→#ff0000» }',
    '$a: «red»; @if $x { $a: «blue»; b { color: «$a→#0000ff» } } a { color: $a }',
    '$a: «red»; @each $c in 1 2 { a { color: «$a→#ff0000 #0000ff»; fill: $c } $a: «blue»; }',
    '$a: «red»; $b: «tan»; $c: «lime»; @mixin m($b: «blue») { color: «$a→#ff0000»; fill: $b; stroke: «$c→#000080» } $c: «navy»;',
    '$a: «red»; @mixin m { $a: «blue» !global; } a { color: «$a→#ff0000»; @include m; fill: «$a→#0000ff» }',
    '@function darken($c, $n) { @return «$c»; } a { color: «darken(red, 5%)→#ff0000»; fill: shade(«blue») }',
    '$m: (red: «#100», "b": (c: «#002»)); a { color: «map-get($m, red)→#110000»; fill: map-get($other, red) }',
    '$a: «red»; $p: x; :root { --#{$p}-a: #{«$a»}; --raw: $a; --f: darken(«red», 5%) } a { color: «var(--x-a)→#ff0000» }',
    '$a: «red»; a { color: «color-mix(in srgb, $a, blue)→#800080»; // red\n @include red(«$a», $b: 1); }',
    '$a: darken(\n$b: «red»;\na { color: «$b» }',
  ])('%s', (text) => expectPainted({ 'a.scss': text }));

  test.each([
    ['@use "lib/tones"; a { color: «tones.$ink→#000001»; fill: $ink; top: tones.$-own }'],
    ['@use "lib/tones" as t with ($ink: «red»); a { color: «t.$link→#ff0000» }'],
    ['@use "lib" as * with ($tone-ink: «red»); a { color: «$tone-link→#ff0000»; fill: $tone-secret }'],
    ['$ink: «red»; @import "lib/tones"; a { color: «$link→#ff0000» }'],
    ['@use "~kit/main"; a { color: «main.$kit→#000009» }'],
    ['@import "loop"; a { color: «$loop→#000008» }'],
  ])('%s', (text) =>
    expectPainted({
      'a.scss': text,
      'lib/_tones.scss': '$ink: #000001 !default; $link: $ink; $secret: tan; $-own: red;',
      'lib/_index.scss': '@forward "tones" as tone-* hide $tone-secret;',
      'node_modules/kit/_main.scss': '$kit: #000009;',
      '_loop.scss': '@import "a", "loop"; $loop: #000008;',
    }),
  );

  test('a partial has the values of all its importers, and nothing of unrelated files', () =>
    expectPainted({
      '_button.scss': 'a { color: «$same→#ff0000»; fill: «$differs→#d2b48c #0000ff»; stroke: $unrelated }',
      'one.scss': '$same: red; $differs: tan; @import "button";',
      'two.scss': '$same: red; $differs: blue; @import "button";',
      'three.scss': '$unrelated: red;',
    }));

  test('custom properties that Sass computes reach other files', () =>
    expectPainted({
      'a.css': 'a { color: «var(--ink)→#cc0000» }',
      'b.scss': '$a: red; :root { --ink: #{darken($a, 10%)} }',
    }));
});

describe('Less', () => {
  test('color functions give what the compiler gives', async () => {
    const call = (color) =>
      fc.oneof(
        format`${pick('lighten', 'darken', 'saturate', 'desaturate', 'fadein', 'fadeout')}(${color}, ${amount}%${pick('', ', relative')})`,
        format`${pick('fade', 'tint', 'shade')}(${color}, ${amount}%)`,
        format`spin(${color}, ${signed})`,
        format`${pick('greyscale', 'contrast')}(${color})`,
        format`${pick('mix', 'multiply', 'screen', 'overlay', 'softlight', 'hardlight', 'difference', 'exclusion', 'average', 'negation')}(${color}, ${literal})`,
        format`hsv(hue(${color}), ${amount}%, ${amount}%)`,
      );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(call(literal), call(call(literal)), format`${literal} ${pick('+ #111', '- #222', '* 2')}`),
        (expression) => expectAsCompiled('a.less', `a { out: ${expression}; }`, compileLess),
      ),
      { numRuns: runs(150, 600) },
    );
  });

  test('lazy scopes give what the compiler gives', async () => {
    const sheet = fc.oneof(scopedSheet('@', [''], false), scopedSheet('@', [''], true));
    await fc.assert(
      fc.asyncProperty(sheet, (text) => expectAsCompiled('a.less', text, compileLess)),
      { numRuns: runs(80, 300) },
    );
  });

  test.each([
    '@a: @b; @b: @a; a { color: @a }',
    '@name: "ink"; @ink: «red»; a { color: «@@name→#ff0000» }',
    '@c: «red»; .m(@c: «blue»; @d: 1) { color: «@c→#ff0000» } a { .m(«@c→#ff0000»; 2); }',
    '@c: «red»; .m() { @c: «blue»; } a { .m(); color: «@c→#0000ff» } b { color: «@c→#ff0000» }',
    '@import "tones"; a { color: «@link→#0000ff» } @ink: «blue»;',
  ])('%s', (text) => expectPainted({ 'a.less': text, 'tones.less': '@ink: red; @link: @ink;' }));

  test('a partial is read as part of the file that imports it', () =>
    expectPainted({
      'button.less': 'a { color: «@ink→#0000ff» }',
      'main.less': '@ink: red; @import "button"; @ink: blue;',
    }));
});

describe('imports', () => {
  const vite = (options) => ({
    'vite.config.js': `export default { css: { preprocessorOptions: { scss: { ${options} } } } }`,
  });
  const tones = { 'styles/_tones.scss': '$ink: #000001;' };

  test.each([
    [{ 'a.scss': 'a { color: «$ink→#000001» }', ...vite('additionalData: `@use "./styles/tones" as *;`') }],
    [
      {
        'A.vue': '<p/><style lang="scss">a { color: «t.$ink→#000001» }</style>',
        ...vite(`additionalData: '@use "./styles/tones" as t;'`),
      },
    ],
    [
      {
        'a.scss': '@use "tones"; a { color: «tones.$ink→#000001» }',
        ...vite("loadPaths: [path.resolve(__dirname, 'styles')]"),
      },
    ],
    [
      {
        'a.sass':
          '@import styles/tones\n=m($c)\n  fill: «$c→#000001»\na\n  +m(«$ink»)\n  color: «rgba($ink, 0.2)→#00000133»',
      },
    ],
    [{ 'a.less': '@t: "b";\r\n@import "@{t}.less";\r\na {\r\n color: «@ink→#000002» }', 'b.less': '@ink: #000002;' }],
  ])('%o', (files) => expectPainted({ ...files, ...tones }));

  test('by the setting for load paths', () =>
    expectPainted(
      { 'a.scss': '@use "tones"; a { color: «tones.$ink→#000001» }', ...tones },
      { loadPaths: ['styles'] },
    ));
});

describe('what is broken or missing spoils only what depends on it', () => {
  test.each([
    ['a.scss', '$a: «red»;\na {\n  color: \n  fill: «$a»;\n  str\n  stroke: «$a»;\n'],
    ['a.scss', '$a: «red»;\n$a: darken(\n$b: «blue»;\na { color: $a; fill: «$b» }'],
    ['a.scss', '$a: «red»; a { color: «$a» } } b { color: «$a» }'],
    [
      'a.scss',
      '@use "gone"; $a: «red»; $b: mix(«$a», gone.$x); a { @include gone.m { color: «$a» } fill: $b; stroke: «$a» }',
    ],
    [
      'a.scss',
      '@import "gone"; $dark: false !default; $a: «red»; @if $dark { $a: «blue» } @else { $b: «tan» } a { color: $a }',
    ],
    ['a.scss', '@function f($x) { @return «darken»($x, 1%) } $a: f(1px); $b: «f(#222)»; a { color: $a; fill: «$b» }'],
    ['a.scss', ':root { --a: «red» } html:root { --a: #{$gone} } a { color: var(--a, «blue») }'],
    ['a.less', '@a: «red»;\na {\n  color: \n  fill: «@a»;\n  .gone();\n  stroke: darken(@no, 1%);\n'],
    ['a.less', '@a: «red»; @import "gone"; @b: «blue»; a { color: @a; fill: «@b» }'],
    [
      'a.less',
      '@plugin "run-me"; @import "http://localhost/a.less"; @a: «red»; @b: `process.exit(1)`; a { color: «@a»; fill: @b }',
    ],
  ])('%s %s', (path, text) => expectPainted({ [path]: text }));
});

test.each([
  ['a.scss', '$m: (red: «#100»); @each $n in red { .a-#{$n} { color: «map-get($m, $n)→#110000» } }'],
  ['a.scss', '$keys: red, tan; @each $k in $keys { @if $k == blue { a { top: 0 } } }'],
  ['a.scss', '@mixin m($s) { box-shadow: $s } a { @include m(0 0 «red») } @each $c in «blue» { a { color: «$c» } }'],
  ['a.less', '.m(red) { top: 0 } .n(@c) { color: «@c» } a { .m(red); .n(«blue»); }'],
])('a name that is only a key is not painted: %s %s', (path, text) => expectPainted({ [path]: text }));
