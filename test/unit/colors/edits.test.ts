import { expect, test } from 'vitest';
import { parseColor } from '../../../src/colors/core/color/parse';
import { planConversion, sampleConversions } from '../../../src/colors/core/features/edits/convert';
import { presentations, variableOffers } from '../../../src/colors/core/features/edits/offers';
import { planReplacement } from '../../../src/colors/core/features/edits/replacement';
import { scanColors } from '../../../src/colors/core/features/palette/uses';
import { findSwatches } from '../../../src/colors/core/features/picker';
import { findLiterals } from '../../../src/colors/core/evaluate/document-colors';
import { applied, open } from './helpers';

/** The first file after the sure edits that replace a color. */
async function replaced(files, from, to, variable, meanwhile) {
  const { document, decisions } = open(files);
  const uses = scanColors(document).uses.filter(({ identity }) => identity === from);
  expect(uses.length).toBeGreaterThan(0);
  meanwhile?.(document);
  return applied(document.text, await planReplacement(decisions(), uses, { color: parseColor(to), variable }));
}

async function converted(files, notation, spans = [[0, Infinity]]) {
  const { document, decisions } = open(files);
  expect(await sampleConversions(decisions(), spans, [])).toBeDefined();
  return applied(document.text, await planConversion(decisions(), spans, notation));
}

/** «old→new» marks an edit. Everything else has to stay. */
const before = (marked) => marked.replace(/«(.*?)→.*?»/g, '$1');
const after = (marked) => marked.replace(/«.*?→(.*?)»/g, '$1');

test("a replacement keeps each use's notation, and leaves what cannot hold the color", async () => {
  const files = { 'a.css': 'a { color: #369; fill: hsl(210, 50%, 40%); --a-rgb: 51, 102, 153 }' };
  expect(await replaced(files, '#336699', 'red')).toBe(
    'a { color: #f00; fill: hsl(0, 100%, 50%); --a-rgb: 255, 0, 0 }',
  );
  expect(await replaced(files, '#336699', '#ff000080')).toBe(
    'a { color: #ff000080; fill: hsla(0, 100%, 50%, 0.502); --a-rgb: 51, 102, 153 }',
  );
});

test('a conversion leaves a color that has the notation as it is', async () =>
  expect(await converted({ 'a.scss': '$white: hsl(221, 14%, 100%); $red: #f00;' }, 'hsl')).toBe(
    '$white: hsl(221, 14%, 100%); $red: hsl(0, 100%, 50%);',
  ));

test('a use that changed since the scan is left alone', async () => {
  const files = { 'a.css': 'a { color: #369 }\nb { color: #369 }' };
  const text = await replaced(files, '#336699', 'red', undefined, (document) => document.edit(15, 0, 'f'));
  expect(text).toBe('a { color: #369f }\nb { color: #f00 }');
});

test.each([
  ['a.scss', 'a { color: pick(red); fill: «red→teal»; stroke: darken(«red→teal», 1%); @include theme(red) }'],
  ['a.scss', '@each $n in red, blue { .a-#{$n} { color: «red→teal» } } @if $a == red { a { top: 0 } }'],
  [
    'a.scss',
    '$key: red; $via: red; $b: $via; $ink: «red→teal»; .a-#{$key} { color: pick($b); fill: $ink } $idle: red;',
  ],
  ['a.scss', '$file: red; a { background: url("#{$file}.png"); @include paint(«#f00→#008080») }'],
  ['a.sass', 'a\n  +theme(red)\n  color: «red→teal»'],
  ['a.less', '.m(red) { top: 0 } a { .m(red); color: «red→teal»; fill: fade(«red→teal», 5%) }'],
  ['a.less', '@n: red; @v: red; @ink: «red→teal»; .a-@{n} { color: @@v; fill: darken(@ink, 5%) }'],
  [
    'a.css',
    'a { color: theme(red); --t: red; --ink: «red→teal»; cursor: red } @container style(--t: red) { a { top: 0 } }',
  ],
  ['a.vue', '<template><v-btn color="red"/><path fill="«red→teal»"/><td bgcolor="«red→teal»"></template>'],
])('%s: a name that may be a key is not replaced: %s', async (path, marked) => {
  expect(await replaced({ [path]: before(marked) }, '#ff0000', 'teal')).toBe(after(marked));
});

test.each([
  [
    'oklch',
    'a.scss',
    '$a: #f00; a { color: darken(#f00, 1%); @include m(#f00); fill: «#f00→oklch(0.628 0.2577 29.23)» }',
  ],
  [
    'oklch',
    'a.less',
    '@a: #f00; a { color: darken(#f00, 1%); fill: #f00 + #111; stroke: «red→oklch(0.628 0.2577 29.23)» }',
  ],
  ['rgb', 'a.less', '@a: «#f00→rgb(255, 0, 0)»; a { color: darken(«#f00→rgb(255, 0, 0)», 1%) }'],
  ['hex', 'a.scss', '$a: oklch(0.5 0.1 20); a { color: color.adjust($a, $chroma: 0.1) }'],
  ['rgb', 'a.html', '<p class="bg-[«#f00→rgb(255,0,0)»] hover:[color:«#00f→rgb(0,0,255)»]">'],
  ['rgb', 'a.css', 'a { @apply p-2 bg-[«#f00→rgb(255,0,0)»]; }'],
  ['oklch', 'a.jsx', '<p className="shadow-[0_0_2px_«rgb(255,0,0)→oklch(0.628_0.2577_29.23)»]" />'],
  ['hex', 'a.js', 'draw(rgb(20, 40, 60)); el.style.color = "«rgb(20, 40, 60)→#14283c»";'],
  ['hex', 'a.c', 'HBRUSH b = CreateSolidBrush(RGB(20, 40, 60));'],
  ['hex', 'a.md', 'Call `rgb(20, 40, 60)`, or\n```js\ndraw(rgb(20, 40, 60));\n```\nUse «hsl(0 100% 50%)→#ff0000».'],
  [
    'rgb',
    'a.ts',
    "hexToRgb('#ff0000'); a = '#ff0000' + '80'; b = { color: '«#ff0000→rgb(255 0 0)»' }; c === '#ff0000';",
  ],
  ['rgb', 'a.py', 'plot(color="#ff0000")'],
  ['rgb', 'a.json', '{ "editor.background": "#ff0000" }'],
  [
    'rgb',
    'a.html',
    '<td bgcolor="#f00"><input type="color" value="#ff0000"><path fill=red /><p style="color: «red→rgb(255 0 0)»">',
  ],
  ['oklch', 'a.svg', '<svg><path fill="#f00"/></svg>'],
])('converting to %s in %s writes only what the place accepts: %s', async (notation, path, marked) => {
  expect(await converted({ [path]: before(marked) }, notation)).toBe(after(marked));
});

test.each([
  ['#ff0000', 'a.js', 'draw(«rgb(51, 102, 153)→rgb(255, 0, 0)»)'],
  ['#ff000080', 'a.js', 'draw(rgb(51, 102, 153)); a = { fill: "«#369→#ff000080»" }'],
  ['#ff000080', 'a.html', '<td bgcolor="#369">'],
  ['#ff000080', 'a.cs', 'var ink = Parse("#336699");'],
  ['#ff0000', 'a.rs', 'let ink = rgba(51, 102, 153, 255);'],
  ['#ff000080', 'res/values/a.xml', '<resources><color name="a">«#336699→#80ff0000»</color></resources>'],
  ['oklch(0.7 0.3 150)', 'a.scss', 'a { color: darken(#369, 1%); fill: «#369→oklch(0.7 0.3 150)» }'],
])('replacing with %s in %s: %s', async (color, path, marked) => {
  expect(await replaced({ [path]: before(marked) }, '#336699', color)).toBe(after(marked));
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
  ['a.scss', '$a', '$a: var(--far); a { color: darken(#369, 1%); fill: «$a» }'],
  ['a.less', '@b', '@a: #369; @b: @a; a { color: «@b» }'],
  ['a.html', '--far', '<p style="color: «var(--far)»"></p><td bgcolor="#369"><script>paint("#369")</script>'],
  ['a.svg', '--far', '<svg><path fill="#369"/></svg>'],
  [
    'a.css',
    '--bg',
    ':root { --bg: #369 } .dark { --bg: #000 } .dark .title { color: #369 } .title { color: «var(--bg)» }',
  ],
  ['a.scss', '--bg', ':root { --bg: #369 } [data-theme="dark"] { --bg: #000 } .night { a { color: #369 } }'],
  [
    'a.css',
    '--bg',
    ':root { --a: #369; --bg: var(--a) } @media (prefers-color-scheme: dark) { :root { --a: #000 } a { color: #369 } }',
  ],
  ['a.css', '--bg', ':root { --bg: #369 } .card { --bg: #000 } .title { color: #369 }'],
  ['a.css', '--bg', ':root { --bg: light-dark(#369, #000) } .title { color: #369 }'],
  ['a.html', '--bg', '<style>:root { --bg: #369 } .dark { --bg: #000 }</style><p class="dark" style="color: #369">'],
])('in %s, %s is written only where it works and means the same: %s', async (path, variable, marked) => {
  const files = { [path]: marked.replace(/«.*?»/g, '#369'), 'far.css': ':root { --far: #369 }' };
  expect(await replaced(files, '#336699', '#369', variable)).toBe(marked.replace(/[«»]/g, ''));
});

async function offersAtLast(files) {
  const { document, decisions } = open(files);
  return (await variableOffers(decisions(), findLiterals(document).at(-1).start)).references;
}

test('a literal is offered every variable in reach that has its color', async () => {
  const files = {
    'a.scss': '@use "v"; $red: red; a { color: white }',
    '_v.scss': '$paper: #fff; :root { --paper: #{$paper} }',
  };
  expect(await offersAtLast(files)).toEqual(['v.$paper', 'var(--paper)']);
});

test("another package's variable is not offered", async () => {
  const files = {
    'apps/web/a.css': 'a { color: #369 }',
    'apps/web/package.json': '{}',
    'apps/web/src/theme.css': ':root { --own: #369 }',
    'apps/admin/package.json': '{}',
    'apps/admin/theme.css': ':root { --other: #369 }',
  };
  expect(await offersAtLast(files)).toEqual(['var(--own)']);
});

test.each([
  ['scss', '$'],
  ['less', '@'],
])('a %s partial is offered only what all of its importers define', async (extension, sign) => {
  const files = {
    [`part.${extension}`]: 'a { color: #369 }',
    [`one.${extension}`]: `${sign}both: #369; ${sign}one: #369; @import "part";`,
    [`two.${extension}`]: `${sign}both: #369; @import "part";`,
  };
  expect(await offersAtLast(files)).toEqual([`${sign}both`]);
});

test.each([
  ['a.js', 'draw(rgb(20, 40, 60))', '#ff000080', ['rgb(255, 0, 0)']],
  ['a.js', 'import "pdf-lib"; draw(rgb(0.9, 0.2, 0.1))', 'red', ['rgb(1.0, 0.0, 0.0)']],
  ['a.html', '<td bgcolor="#369">', '#ff000080', ['#f00', '#ff0000']],
  ['a.sass', 'a\n  color: darken(#336699, 1%)', 'red', ['#ff0000', 'rgb(255, 0, 0)', 'hsl(0, 100%, 50%)']],
  ['a.dart', 'Color(0xFF00000A)', '#ab6699', ['0xFFAB6699']],
])('the picker in %s offers only what the place accepts: %s', async (path, text, color, expected) => {
  const { document, decisions } = open({ [path]: text });
  const [found] = findLiterals(document);
  expect(await presentations(decisions(), found, parseColor(color))).toEqual(expected);
});

test('a whole string of hex has a swatch even where it is not painted, unless it is certainly no color', async () => {
  const { document } = open({
    'a.ts': "a = ['#123', '#fade', { link: '#05f' }]; $('#add'); b.ToString('#000'); // #123",
  });
  expect(findSwatches(document).map(({ text }) => text)).toEqual(['#123', '#fade', '#05f']);
});

test('conversion takes literals and plain formulas, and leaves variables and fixed forms', async () => {
  const files = { 'a.css': 'a { color: color-mix(in srgb, red, blue); fill: var(--x, teal); --a-rgb: 1, 2, 3 }' };
  expect(await converted(files, 'hex')).toBe(
    'a { color: color-mix(in srgb, #ff0000, #0000ff); fill: var(--x, #008080); --a-rgb: 1, 2, 3 }',
  );
  const cursors = [12, 31, 49].map((offset) => [offset, offset]);
  expect(await converted(files, 'hex', cursors)).toBe('a { color: #800080; fill: var(--x, teal); --a-rgb: 1, 2, 3 }');
});
