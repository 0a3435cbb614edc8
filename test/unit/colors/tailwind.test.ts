import { describe, expect, test } from 'vitest';
import { expectPainted, open } from './helpers';

const look = { dark: false };
const version4 = {
  'package.json': '{}',
  'app.css':
    '@import "tailwindcss"; @theme inline { --color-page: var(--page) } :root { --page: #000001; --color-own: red } .dark { --page: #000002 }',
  'node_modules/tailwindcss/index.css': '@theme default { --color-sky-500: #000003; --text-sm: 1rem }',
};

describe('Tailwind', () => {
  test.each([
    [
      'a.tsx',
      '<p className={cn("«bg-page→#000001» dark:«bg-page→#000002»", on && `md:«border-t-sky-500/20→#00000333»`)}>bg-page</p>',
    ],
    [
      'a.ts',
      'cva("text-sm bg-own", { variants: { a: { b: "«text-(--page)→#000001» «ring-page/[0.2]→#00000133»!" } } }); f({ type: "bg-page" })',
    ],
    ['a.vue', '<p :class="{ \'«bg-page»\': on }" class="a\n «from-sky-500»" title="bg-page" />'],
    ['a.css', 'a { @apply p-2 hover:«bg-page→#000001»; }'],
    [
      'a.css',
      'a { @apply text-[«#f00→#ff0000»] bg-[«var(--page)→#000001»] fill-[«#00f→#0000ff80»]/50 content-["#fff"]; }',
    ],
    ['a.scss', 'a { --page: «#000009»; @apply text-[«#f00→#ff0000»] border-[color:«var(--page)→#000009»] red; }'],
    ['a.css', 'a { @apply dark:bg-[«var(--page)→#000002»] text-[«var(--page)→#000001»]; }'],
    ['a.scss', 'a { @apply dark:bg-[«var(--page)→#000002»]; }'],
    ['a.html', '<p class="dark:shadow-[0_0_2px_«var(--page)→#000002»] hover:dark:[color:«var(--page)→#000002»]">'],
    ['a.html', '<p class="bg-[«var(--page)→#000001»] dark:bg-[«var(--page)→#000002»] dark:text-[«#f00→#ff0000»]">'],
  ])('4 in %s: %s', (path, text) => expectPainted({ [path]: text, ...version4 }));

  test('a variable in brackets has the value of its variant, also where no setup is found', () =>
    expectPainted({
      'a.html': '<p class="dark:bg-[«var(--page)→#000002»] dark:text-[length:var(--size)]">',
      'a.css': ':root { --page: #000001; --size: 1px } .dark { --page: #000002 }',
    }));

  test('4 follows the theme and a reset, and is not guessed where it is not used', async () => {
    await expectPainted({ 'a.html': '<p class="«bg-page→#000002»">', ...version4 }, { theme: 'Dark' });
    await expectPainted({
      'a.html': '<p class="bg-sky-500">',
      ...version4,
      'app.css': '@import "tailwindcss"; @theme { --color-*: initial }',
    });
    await expectPainted({ 'a.html': '<p class="bg-sky-500">', ...version4, 'app.css': '' });
  });

  test.each([
    [
      '«bg-sky-500→#000003» «text-brand→#000004» «bg-brand-soft→#000005»',
      'extend: { colors: { brand: { DEFAULT: "#000004", soft: "#000005" } } }',
    ],
    ['bg-sky-500 «bg-main-500→#000003»', 'colors: { main: colors.sky }'],
    ['bg-sky-500 «bg-white»', 'extend: { colors: { sky: shades("#123") } }'],
    ['bg-sky-500 «bg-own»', 'extend: { colors: { ...mine, own: "red" } }'],
    ['«bg-ink/20→#01020333»', 'extend: { colors: { ink: "rgb(var(--ink) / <alpha-value>)" } }'],
    ['«text-sky-500→#000009» «bg-sky-500→#000003»', 'extend: { textColor: { sky: { 500: "#000009" } } }'],
  ])('3 paints %s with %s', (classes, theme) =>
    expectPainted({
      'a.html': `<p class="${classes}">`,
      'tailwind.config.js': `const colors = require('tailwindcss/colors'); module.exports = { theme: { ${theme} } }`,
      'a.css': ':root { --ink: 1 2 3 }',
      'node_modules/tailwindcss/lib/public/colors.js':
        'const _default = { white: "#fff", sky: { 500: "#000003" }, get old() { return this.sky; } };',
    }),
  );
});

test.each([
  [
    'a.ts',
    `const a = { on: '«bg-page/15» «text-sky-500»', off: "rounded «border-page»", note: 'see the bg-page docs' }`,
  ],
  [
    'a.ts',
    'list.add("«bg-page»"); if (kind === "bg-page") t("bg-page"); import "bg-page"; `p-2 ${a} «bg-page» bg-page${b}`',
  ],
  [
    'a.html.erb',
    '<p class="<%= on ? "«bg-page»" : "" %> «text-page»"><%= link_to "x", class: "btn «bg-page»" %> bg-page</p>',
  ],
  ['a.rb', 'STYLES = { primary: "«bg-page» hover:«bg-sky-500»" }'],
  ['a.slim', 'main.p-1.5.«bg-page»#top\n  li: a.dark:«text-page→#000002» class="«bg-sky-500»" See.bg-page'],
  ['a.svelte', '<p class:«bg-page»={on} class:dark:«text-page→#000002»="{on}" class:active title="bg-page">'],
  ['a.html', '<p [class.«bg-page»]="on" [class.hover:«text-sky-500»]="a" [ngClass]="{ \'«border-page»\': b }">'],
  ['a.html', '<p class="«bg-transparent→#00000000» has-[[data-a]:focus]:«bg-page»">'],
  [
    'a.html',
    '<html class="dark"><div class="a dark"><div /><div></div><p class="bg-page «bg-sky-500»"></div><p class="«bg-page»">',
  ],
  ['a.ts', 'const a = { "bg-page": "x", "«text-page»": on, b: on ? "«bg-page»" : "«bg-page»" }'],
  ['a.haml', '%h1.«text-page»'],
  ['a.vue', '<template lang="pug">\n.«bg-page»\n</template>'],
  [
    'a.tsx',
    '<p className="bg-[«#123456→#12345680»]/50 text-[«#123456→#123456»] «bg-[red]» shadow-[0_0_«theme(--color-sky-500)»]" />',
  ],
  [
    'a.css',
    '.dark a { @apply «bg-page→#000002» } a { color: «theme(colors.sky.500 / 20%)→#00000333»; top: theme(spacing.2) }',
  ],
  ['a.scss', 'a { color: «--alpha(var(--page) / 20%)→#00000133» }'],
  ['a.txt', 'class="bg-page"'],
])('classes in %s: %s', (path, text) => expectPainted({ [path]: text, ...version4 }));

test('a variant that nothing defines is named in the hover, unless a plugin or a missing file may define it', async () => {
  const { engine, document } = open({ 'a.html': '<p class="hovr:bg-page">', ...version4 });
  await engine.snapshot().colors(document.path, look);
  const { markdown } = (await engine.snapshot().hover(document.path, 17, look)).value;
  expect(markdown.replaceAll('\\', '')).toContain('neither Tailwind nor the project has the variant "hovr:"');
  for (const more of ['@plugin "./own.js";', '@import "kit/variants.css";'])
    await expectPainted({ 'a.html': '<p class="hovr:«bg-page»">', ...version4, 'app.css': more + version4['app.css'] });
  for (const [more, inTheme] of [
    ['plugins: [require("kit")],', ''],
    ['presets: [require("kit")],', ''],
    ['', 'screens,'],
  ])
    await expectPainted({
      'a.html': '<p class="hovr:«bg-ink»">',
      'tailwind.config.js': `module.exports = { ${more} theme: { ${inTheme} extend: { backgroundColor: { ink: 'red' } } } }`,
    });
});

test("a project's own utility has the one color that it sets", async () => {
  const files = (light) => ({
    'a.html': `<p class="«fg-ink→${light}» «bg-alias→${light}» bg-both">`,
    ...version4,
    'app.css': `@import "tailwindcss"; @custom-variant theme-dark (&:where(.dark *));
      @utility fg-ink { color: #000001; @variant theme-dark { @apply text-sky-500; } &:hover { color: red } }
      @utility bg-alias { @apply fg-ink; } @utility bg-both { color: red; background: blue }`,
  });
  await expectPainted(files('#000001'));
  await expectPainted(files('#000003'), { dark: true });
});

describe('which Tailwind builds a file', () => {
  const config = (hex) => `module.exports = { theme: { extend: { colors: { ink: '${hex}' } } } }`;
  const app = (name, hex) => ({
    [`${name}/package.json`]: '{ "devDependencies": { "tailwindcss": "^3.4.0" } }',
    [`${name}/tailwind.config.js`]: config(hex),
    [`${name}/main.js`]: 'import "../kit/a.jsx"',
  });

  test('that of each app that imports a package with none, if they agree', async () => {
    const kit = (marked) => ({ 'kit/a.jsx': `<p className="${marked}" />`, 'kit/package.json': '{}' });
    await expectPainted({ ...kit('«bg-ink→#000001» «bg-sky-500→#0ea5e9»'), ...app('one', '#000001') });
    await expectPainted({ ...kit('bg-ink «bg-sky-500»'), ...app('one', '#000001'), ...app('two', '#000002') });
  });

  test('that of the app, for a package that has the directives and no configuration', async () => {
    const kit = {
      'kit/b.vue': '<p class="«bg-ink→#000001»">',
      'kit/a.jsx': 'import "./tw.css"',
      'kit/tw.css': '@tailwind utilities;',
      'kit/package.json': '{}',
    };
    await expectPainted({ ...kit, ...app('one', '#000001') });
    await expectPainted({ ...kit, 'kit/b.vue': '<p class="bg-ink «bg-sky-500→#0ea5e9»">' });
  });

  test('not one that a script only quotes', () =>
    expectPainted({
      'a.html': '<p class="«bg-page→#000001» bg-other">',
      ...version4,
      'main.js': 'import "./app.css"; import "./starter.js"',
      'starter.js': 'export const text = `@import "tailwindcss"; @theme { --color-page: red; --color-other: red; }`',
    }));

  test('the script tag of a page, and of no other', async () => {
    const tag = '<!doctype html><script src="https://cdn.tailwindcss.com"></script>';
    await expectPainted({
      'a.html': `${tag}<p class="«bg-sky-500→#0ea5e9» bg-ink">`,
      'tailwind.config.js': config('red'),
    });
    await expectPainted({ 'a.html': '<!doctype html><p class="bg-sky-500">', 'b.html': tag });
    await expectPainted({
      'a.html': `<script src="https://example.test/@tailwindcss/browser@4"></script><p class="«bg-ink→#000001» «bg-sky-500→#00a6f4»">
        <style type="text/tailwindcss">@theme { --color-ink: «#000001» }</style>`,
    });
  });

  test('the element around an email', () =>
    expectPainted({
      'mail/part.tsx': 'import { Text } from "@react-email/components"; <Text className="«text-ink→#000002»" />',
      'mail/all.tsx':
        'export default ({ ink = "#000002" }) => <Tailwind config={{ theme: { extend: { colors: { ink } } } }}></Tailwind>',
      'tailwind.config.js': config('#000001'),
    }));
});

test.each([
  'extend: { colors: {\n brand:\n sky: { 500: "#000001" } } }',
  'extend: { colors: tones(process.env.BRAND) }',
  'colors: require("./gone")',
])('no default color stands in for %s, and the hover names the gap', async (theme) => {
  const { engine, document, find } = open({
    'a.html': '<p class="bg-sky-500">',
    'tailwind.config.js': `module.exports = { theme: { ${theme} } }`,
  });
  expect(await find()).toEqual([]);
  const { markdown } = (await engine.snapshot().hover(document.path, 12, look)).value;
  expect(markdown.replaceAll('\\', '')).toMatch(/configuration is not known[^]*tailwind\.config\.js:\d: /);
});

test('an edit of a preset reaches the classes', async () => {
  const { engine, find } = open({
    'a.html': '<p class="bg-ink">',
    'tailwind.config.js': 'module.exports = { presets: [require("./preset")] }',
    'preset.js': 'exports.theme = { colors: { ink: "#000001" } }',
  });
  expect((await find())[0].color.rgba).toEqual([0, 0, 1, 1]);
  engine.apply([{ kind: 'open', uri: 'file:///w/preset.js', text: 'exports.theme = { colors: { ink: "#000002" } }' }]);
  expect((await find())[0].color.rgba).toEqual([0, 0, 2, 1]);
});

describe('a class is a use of its token', () => {
  const files = {
    'a.html': '<p class="bg-ink text-ink/50 bg-other bg-">',
    'b.rb': 'tag(class: "border-ink")',
    'c.css': '@tailwind base;\n:root { --ink: 0 0% 0% } .dark { --ink: 0 0% 100% }\na { @apply fill-ink }',
    'tailwind.config.js': 'module.exports = { theme: { colors: {\nink: "hsl(var(--ink))", other: "red" } } }',
  };
  const places = ({ value }) => value.map(({ path, line, column }) => `${path.slice(10)}:${line}:${column}`).sort();
  const snapshot = () => open(files).engine.snapshot();
  const classes = ['a.html:1:11', 'a.html:1:18', 'b.rb:1:13', 'c.css:3:12'];

  test('in Find References', async () => {
    const fromProperty = await snapshot().references('file:///w/c.css', files['c.css'].indexOf('ink'));
    expect(places(fromProperty)).toEqual([...classes, 'tailwind.config.js:2:15']);
    expect(places(await snapshot().references('file:///w/a.html', 12))).toEqual(classes);
  });

  test('in Go to Definition, and in the hover', async () => {
    expect(places(await snapshot().definitions('file:///w/a.html', 12, look))).toEqual([
      'c.css:2:9',
      'tailwind.config.js:2:1',
    ]);
    const { engine, find } = open(files);
    await find();
    const { markdown } = (await engine.snapshot().hover('file:///w/a.html', 12, look)).value;
    expect(markdown.replaceAll('\\', '')).toMatch(/ink: hsl.*config\.js:2[^]*--ink: 0 0% 0%[^]*`#ffffff` Dark/);
  });

  test('and is completed', async () => {
    const at = files['a.html'].indexOf('">');
    const { value } = await snapshot().completions('file:///w/a.html', at, look);
    expect(value).toMatchObject({
      span: [at - 3, at],
      items: [{ name: 'bg-ink', hex: '#000000' }, { name: 'bg-other' }],
    });
    expect((await snapshot().completions('file:///w/a.html', at, look, false)).value).toBeUndefined();
  });
});
