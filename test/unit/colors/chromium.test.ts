// Small random projects, each loaded by Chromium and by us.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPage } from '../../../scripts/editor/browser.mjs';
import { runs } from '../seed';
import { hasBrowser, open } from './helpers';

const pick = fc.constantFrom;
const format = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const some = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((parts) => parts.join('\n'));

const name = pick('--a', '--b', '--c');
const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const value = fc.oneof(hex, hex, hex, format`var(${name})`, format`var(--none, ${hex})`, pick('inherit'));
const selector = pick(
  ...[
    ':root',
    ':root',
    'html',
    ':where(html)',
    'body',
    '*',
    'html:root',
    ':root:not(.dark)',
    '.dark',
    ':root.dark',
    'html.dark body',
  ],
  ...[
    '.card',
    '.card',
    '.dark .card',
    'div',
    '.card > p',
    '.card p',
    'p',
    '#main',
    ':is(.card, #other)',
    '.other',
    '[data-size]',
  ],
);
const pageSelector = pick(':root', 'body', '.dark', ':root.dark', 'html.dark body', ':root:not(.dark)');
/** Nothing else defines --d, so its fallback shows unless one of these applies. */
const optional = format`${pageSelector} { --d: ${hex}; }`;
const rule = fc.oneof(
  { weight: 4, arbitrary: format`${selector} { ${name}: ${value}${pick('', '', '', ' !important')}; }` },
  optional,
);
const layer = pick('one', 'two', 'one.inner', '');
const media = pick(
  'screen',
  'print',
  '(prefers-color-scheme: dark)',
  '(prefers-color-scheme: light)',
  '(min-width: 600px)',
  '(max-width: 30em)',
  '(600px < width)',
  '(20em <= width <= 30em)',
  '(2000px >= width > 600px)',
  'not print',
);
const around = fc.oneof(
  format`@layer ${layer}`,
  format`@media ${media}`,
  pick('@supports (display: grid)', '@supports not (display: grid)'),
);
const statement = fc.oneof(
  rule,
  rule,
  format`${around} { ${rule} }`,
  format`${around} { ${around} { ${rule} } ${rule} }`,
  format`.card { p { ${name}: ${hex}; } }`,
);
const condition = fc.oneof(
  pick('', '', 'layer'),
  format`layer(${pick('one', 'two')})`,
  media,
  format`layer(two) supports(display: grid) ${media}`,
);
const sheet = (...imported) =>
  format`${pick('', '', '@layer two, one;')}
${imported.length > 0 ? some(format`@import "${pick(...imported)}.css" ${condition};`, 3) : pick('')}
${some(statement, 4)}`;
const head = some(
  fc.oneof(
    format`<link rel="stylesheet" href="${pick('one', 'two')}.css" media="${pick('all', 'all', 'print')}">`,
    format`<style>${rule}</style>`,
  ),
  3,
);

/** Each use, and the plainest markup that it matches. */
const sites = {
  a: '<a class="use"></a>',
  'div.card': '<div class="card use"></div>',
  'div.card p': '<div class="card"><p class="use"></p></div>',
  'main#main[data-size] > p': '<main id="main" data-size><p class="use"></p></main>',
};
const names = ['--a', '--b', '--c', '--d'];
const properties = ['color', 'background-color', 'outline-color', 'caret-color'];
const uses = Object.keys(sites).map(
  (site) => `${site} { ${names.map((each, i) => `${properties[i]}: var(${each}, #010203);`).join(' ')} }`,
);
const base = '@layer base { :where(html) { --a: #100000; --b: #200000; --c: #300000 } }';
/** They match nothing, but so many rules for one element are looked up in another way. */
const crowd = Array.from(
  { length: 20 },
  (_, i) => `.none${i} p, .none${i} .card, .none${i} > *, .none${i} body { --a: red; --b: red }`,
).join('');

test.runIf(hasBrowser())('var() is what Chromium makes of it', { timeout: 300_000 }, async () => {
  const { page, close } = await openPage();
  let served;
  await page.route('http://localhost/**', (route) => {
    const path = new URL(route.request().url()).pathname.slice(1);
    return route.fulfill({ body: served[path] ?? '', contentType: path.endsWith('css') ? 'text/css' : 'text/html' });
  });
  const project = fc.record({
    head,
    one: sheet('two', 'three'),
    two: sheet('three', 'one'),
    three: sheet(),
    dark: fc.boolean(),
  });
  const agrees = fc.asyncProperty(project, async ({ head: links, one, two, three, dark }) => {
    served = {
      'use.css': uses.join('\n'),
      'index.html': `<!doctype html><html class="${dark ? 'dark' : ''}"><style>${base}${crowd}</style>${links}<link rel="stylesheet" href="use.css">${Object.values(sites).join('')}`,
      'one.css': one,
      'two.css': two,
      'three.css': three,
    };
    await page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' });
    await page.goto('http://localhost/index.html');
    const read = (elements, wanted) =>
      elements.flatMap((each) =>
        wanted.map((property) => globalThis.getComputedStyle(each).getPropertyValue(property)),
      );
    const expected = await page.locator('.use').evaluateAll(read, properties);
    const found = await open(served, { dark }).find();
    expect(found.map(({ color }) => `rgb(${color.rgba.slice(0, 3).join(', ')})`)).toEqual(expected);
  });
  await fc.assert(agrees, { numRuns: runs(25, 200) }).finally(close);
});
