import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import cases from '../../fixtures/renames.json';
import { rename } from './rename-helpers';

const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));
const unmarked = (files) => mapValues(files, (text) => text.replace(/[«»‹›]/g, ''));
const theme = { 'theme.css': ':root { «--ink»: red }' };
const plainTheme = unmarked(theme);

/** «» marks an edit that must be ticked, and ‹› one that must be listed unticked. Nothing else may be edited. */
async function expectRenamed(files, { from = '--ink', to = '--text', gaps = [], ...options } = {}) {
  const result = await rename(unmarked(files), from, to, { ...options, unsaved: unmarked(options.unsaved ?? {}) });
  expect(result.refusal).toBeUndefined();
  expect(result.marked).toEqual({ ...files, ...options.unsaved });
  expect(result.gaps).toEqual(gaps);
}

async function expectRefused(pattern, files, { from = '--ink', to = '--text', ...options } = {}) {
  expect((await rename(files, from, to, options)).refusal).toMatch(pattern);
}

const installed = (name, files, manifest = {}) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify(manifest), ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  );

test.each(cases)('$name', async ({ files, open, from, to, after }) => {
  const result = await rename({ [open]: files[open], ...files }, from, to);
  if (after) expect([result.after, result.gaps]).toEqual([after, []]);
  else expect(result.refusal).toMatch(/puts names together|Tailwind plugin/);
});

describe('the hits', () => {
  test.each([
    ['a.css', 'a { color: VAR( /* old */ «--ink» , red); top: var(--ink-2) var(--Ink) var(--in) var(--inké) }'],
    ['a.css', '@property «--ink»{syntax:"*";inherits:true}a{b{top:0}«--ink»:red;transition:top 1s,«--ink» 2s}'],
    ['a.css', '@container style(«--ink»: red) and style(«--ink») { a { will-change: «--ink» } }'],
    ['a.css', String.raw`a { top: var(«--\69 nk») var(«--in\k») var(«\2d-ink») var(--ink\.5) var(--ink\/2) }`],
    ['a.css', '/* ‹--ink› is dark, as in var(«--ink») */ a { content: "‹--ink›"; anchor-name: ‹--ink› } .a--ink {}'],
    ['a.css', 'a { @apply bg-(«--ink») }\r\n[style*="«--ink»"] { background: url(//example.com/a); «--ink» : red }'],
    ['a.scss', '$b: a; .a { &--ink { top: 0 } .#{$b}--ink:hover { top: 0 } }\n$name: «--ink»; $other: "«--ink»";'],
    ['a.scss', '@mixin m($n) { top: var($n) } a { @include m(«--ink»); color: #{"var(«--ink»)"} } // ‹--ink›'],
    ['a.sass', 'a\n  «--ink»: red\n  color: var(«--ink»)'],
    ['a.less', '.a { &--ink { color: ~"var(«--ink»)" } }'],
    ['a.svg', '<svg><style>a { «--ink»: red }</style><path fill="var(«--ink»)" style="«--ink»:red"/></svg>'],
    [
      'a.html',
      '<!--ink--><!-- ‹--ink›--><b class="a--ink bg-(«--ink») [«--ink»:red] text-[color:«--ink»] bg-[«--ink»]">',
    ],
    ['a.html', `<script>let a = --ink; e.style.setProperty('«--ink»', --ink)</script><b onclick="--ink">`],
    ['a.vue', `<b @click="--ink" :style="{ '«--ink»': c }" :id="a ? --ink : 0">{{ --ink }}</b>`],
    ['a.svelte', '<Card «--ink»="red" style:«--ink»={c} on:click={() => --ink} />'],
    ['a.astro', '---\nconst a = --ink;\n---\n<b style={`«--ink»: ${a}`} />'],
    ['a.component.html', '<b [style.«--ink»]="c" (click)="f(--ink)">'],
    ['a.pug', 'b(style="color: var(«--ink»)")\nstyle.\n  a {\n    «--ink»: red;\n  }'],
    ['a.slim', 'b style="«--ink»: #{color}"'],
    ['a.haml', '%b{style: "top: 0; «--ink»: red"}'],
    ['a.jsp', '<% int a = --ink; %><b style="color: var(«--ink»)">'],
    ['a.gohtml', '<b style="{{if .Dark}}«--ink»: red{{end}}" class="{{.Block}}--ink">'],
    ['a.php', '<?php $a = ["«--ink»" => "#fff"]; ?><b style="«--ink»: <?= $c ?>">'],
    ['a.mdx', "<Box style={{ '«--ink»': 'red' }} />\n\n```css\na { «--ink»: red }\n```"],
    [
      'README.md',
      'Run `tool ‹--ink›`, or pass `‹--ink›`: it helps.\n\n‹--ink›: sets the ink\n\n```sh\ntool ‹--ink›=red\n```',
    ],
    ['README.md', '- ‹--ink›: on\n\n```js\nwhile (--ink) run("‹--ink›");\n```\nUse `var(«--ink»)`.'],
    ['package.json', '{ "scripts": { "a": "tool ‹--ink› red", "b": "‹--ink›" }, "args": ["‹--ink›"] }'],
    ['README.md', '* ‹--ink›: 3 by default\n\n`‹--ink›:` the ink\n\n‹--ink›: Dark ink; on by default'],
    ['a.html', '<b style="«--ink»: thin solid">'],
    ['package.json', '{ "lint:css": ["‹--ink›"] }'],
    [
      'a.ts',
      'export const names = {\n  page: "--page",\n  ink: "«--ink»",\n};\nconst font = Inter({ variable: "«--ink»" });',
    ],
    ['a.ts', 'enum Names { Ink = "«--ink»" }\nconst options = { dark: "‹--ink›" };\nconst more = ["‹--ink›"];'],
    ['a.js', 'style.setProperty(dark ? "«--ink»" : "--page", c); style.getPropertyValue(/* own */ "«--ink»")'],
    ['a.tsx', '<b className="transition-[«--ink»] [transition:«--ink»_1s] text-(color:«--ink») bg-(--ink_2)" />'],
    ['a.scss', 'a { #{«--ink»}: red }'],
    ['a.php', '<?php --$count; echo "var(«--ink»)";'],
    ['run.sh', 'tool ‹--ink› "‹--ink›" ‹--ink›=1\ncase $1 in ‹--ink›) ;; esac'],
    [
      'a.py',
      'parser.add_argument("‹--ink›", help="‹--ink›: sets the ink")\nhtml = "<b style=\'color: var(«--ink»)\'>"',
    ],
    ['a.c', 'int f() { while (--ink > 0) a[--ink] = b ? --ink : n-(--ink); --ink; puts("‹--ink›"); return --ink; }'],
    ['A.java', 'String css = """\n  a {\n    «--ink»: red;\n  }""";\nint a = --ink;'],
    ['a.ts', 'const a = <number>--ink, b = `${--ink} ${c}--ink`; switch (a) { case --ink: style(--ink) }'],
    ['a.tsx', `const a = <p title="it's">Don't {--ink} <b style={{ '«--ink»': c, ['«--ink»' as any]: d }} /></p>;`],
    ['a.jsx', 'const a = <p>Pass ‹--ink› or <code>‹--ink›</code></p>, b = /‹--ink›/.test(c);\nif (b) --ink\n--ink'],
    ['A.cs', 'var css = @"a {\n  transition: «--ink»;\n}"; for (;; --ink) {}'],
    ['a.js', 'const quote = /["`]/; a = b\n  ? --ink\n  : 0; // ‹--ink› is dark'],
    [
      'a.js',
      's.getPropertyValue(`«--ink»`); s.removeProperty(\n  "«--ink»"); CSS.registerProperty({ name: "«--ink»" })',
    ],
    ['a.js', 'export const INK = "«--ink»";\nconst flag = "‹--ink›";\nrun("‹--ink›");\ncssVar("«--ink»");'],
    ['a.js', 'for (const name of ["--page", "«--ink»"]) style.getPropertyValue(name);'],
    ['a.js', String.raw`const a = "a {\n«--ink»: red;\n}", b = { transition: "«--ink» 1s" }, c = "var(--ink\\.5)";`],
    ['a.js', 'const a = css`\n  «--ink»: ${b};\n  color: var(«--ink»);\n`; style.setProperty("--ink.5", 1);'],
    ['cli.js', 'const name = "‹--ink›"; if (process.argv.includes("‹--ink›")) arg({ "‹--ink›": Boolean });'],
  ])('in %s: %s', (path, text) => expectRenamed({ ...theme, [path]: text }));

  test('of a name with an escape, in each spelling', () =>
    expectRenamed(
      {
        'a.css': String.raw`:root { «--gap-1\.5»: 6px; --gap-1: 4px; top: var(«--gap-1\2e 5») }`,
        'a.js': String.raw`style.setProperty('«--gap-1.5»', 'var(«--gap-1\\.5»)')`,
      },
      { from: '--gap-1.5' },
    ));

  test('in a script of several megabytes', () =>
    expectRenamed({ ...theme, 'big.js': `${'let a = 1;\n'.repeat(300_000)}f(--ink, "var(«--ink»)")` }));

  test('in unsaved and untitled documents', () =>
    expectRenamed(
      { ...theme, 'a.md': 'Nothing yet' },
      { unsaved: { 'a.md': '<b style="top: var(«--ink»)">', 'untitled:///Untitled-1': 'var(«--ink»)' } },
    ));

  test('of a file that is imported through a link', () =>
    expectRenamed(
      { 'a.css': '@import "alias/t.css"; a { top: var(«--ink») }', 'real/t.css': ':root { «--ink»: 0 }' },
      { links: { alias: 'real' } },
    ));
});

test('a class that holds the name is renamed with its selector', () =>
  expectRenamed({
    ...theme,
    'a.css': String.raw`.bg-\[var\(«--ink»\)\], .bg-\(«--ink»\)\/50, .\[«--ink»\:red\], .a--ink{}.--ink{}`,
    'a.html': '<b class="bg-[var(«--ink»)] bg-(«--ink»)/50 [«--ink»:red]">',
    'a.astro': '<style define:vars={{ other: ink }}></style>',
  }));

describe('in a monorepo', () => {
  const member = (name, css, manifest = {}) => ({
    [`${name}/m.css`]: css,
    [`${name}/package.json`]: JSON.stringify({ name, ...manifest }),
  });
  const shared = '@import "../base/m.css"; @import "../ui/m.css"; :root { «--ink»: red }';

  test('apps that share a hit are renamed, and one with a property of its own is not', () =>
    expectRenamed({
      ...member('a', shared),
      ...member('b', shared),
      ...member('c', '@import "../base/m.css"; :root { --ink: red; --text: blue }'),
      ...member('base', '* { margin: 0 }'),
      ...member('ui', 'a { color: var(«--ink») }'),
    }));

  test('a use that no import connects is ticked where only our definition can be meant', () =>
    expectRenamed({
      ...member('web', ':root { «--ink»: red }', { dependencies: { ui: '*' } }),
      ...member('ui', 'a { color: var(«--ink») }'),
      ...member('stranger', 'a { color: var(‹--ink›) }'),
      'server/page.gohtml': '<b style="color: var(«--ink»)">',
    }));

  test('a rename from a use finds the only definition', () =>
    expectRenamed({ ...member('ui', 'a { color: var(«--ink») }'), ...member('tokens', ':root { «--ink»: red }') }));

  test('an app that may load ours is in doubt', () =>
    expectRenamed({
      ...member('ui', ':root { «--ink»: red }'),
      ...member('web', '@import "ui/dist/all.css"; :root { ‹--ink›: blue }'),
    }));

  test('the new name may be taken in an app that only loads ours', () =>
    expectRefused(/m\.css:1 has --text already/, {
      ...member('ui', ':root { --ink: red }'),
      ...member('web', '@import "../ui/m.css"; :root { --text: blue }'),
    }));
});

describe('a rename is refused', () => {
  test.each([
    'style.setProperty(`--${key}`, value)',
    "style.setProperty('--' + key, value)",
    "style.setProperty('--'.concat(key), value)",
    "style.setProperty(['--', key].join(''), value)",
    'export const nameOf = (key) => `--${key}`;',
    'const color = `var(--${key})`;',
    "const color = 'var(--' + key + ')';",
    "css = css + '--' + key + ': ' + value;",
    'const style = { [`--${kebab(key)}`]: value };',
    "style.setProperty('--' + key, 'red')",
    "const name = '--' + group + key + suffix; style.setProperty(name, 0)",
    'const name = `--${option.key}`; style.setProperty(name, 0)',
    "const read = (key) => style.getPropertyValue(`--${key}`); read('page'); read('ink');",
    "const read = (key) => style.getPropertyValue(`--${key}`); read('page'); read(other);",
    "const read = (key) => style.getPropertyValue(`--${key}`); read('page'); keys.map(read);",
    "function read(key) { key = 'i' + key; return `var(--${key})`; } read('nk');",
    'get(`--i${rest}`)',
    "style.setProperty(key.replace(/^/, '--'), value)",
    "const dashes = '--'; style.setProperty(dashes + key, value)",
    "const start = '--i'; style.setProperty(`${start}nk`, value)",
  ])('where a script builds the name: %s', (text) =>
    expectRefused(/a\.js:1 puts names together/, { ...plainTheme, 'a.js': text }),
  );

  test.each([
    ['a.html', '<style>:root { {% for k in c %}--{{ k }}: red;{% endfor %} }</style>'],
    ['a.erb', '<b style="--<%= key %>: red">'],
    ['a.php', '<?php echo "--$key: $value;";'],
    ['a.py', 'css += f"--{key}: {value};"'],
    ['a.go', 'fmt.Sprintf("--%s: %s;", key, value)'],
    ['a.vue', '<b :style="{ [`--${key}`]: value }" />'],
    ['a.cshtml', '<b style="color: var(--@Model.Tone)">'],
    ['a.cshtml', '<b style="--@(key): red">'],
    ['a.jsp', `<b style="color: var(--<c:out value='\${key}'/>)">`],
    ['a.liquid', '{% assign n = \'--\' | append: k %}<b style="color: var({{n}})">'],
    ['a.twig', '<b style="color: var(--{% if a %}ink{% else %}page{% endif %})">'],
    ['a.swift', 'css += "--\\(key): \\(value);"'],
    ['a.astro', '<style define:vars={{ top, ink: tone }}> b { color: var(--ink) } </style>'],
    ['a.astro', '<style is:global define:vars={{ink}}></style>'],
    ['a.astro', '<style define:vars={{ text: 1 }}></style>'],
  ])('where a template builds it: %s', (path, text) =>
    expectRefused(/puts names together/, { ...plainTheme, [path]: text }),
  );

  test.each([
    'spawn("tool", Object.keys(options).map((key) => `--${key}`));',
    'const all = keys.map((key) => `--${key}=${values[key]}`);',
    "args.push('--' + key);",
    "const name = `${block}--${modifier}`, other = block + '--' + modifier;",
    "if (key.startsWith('--')) style.setProperty(key, parts.join('--'));",
    'style.setProperty(`--row-${i}`, 1); style.setProperty(`--${key}-rgb`, 1);',
    "const prefix = 'kit';\nstyle.setProperty(`--${prefix}${key}`, 1);",
    '// As in style.setProperty(`--${key}`, value)',
    'export function colorOf(key: string): string { return `var(--${key})`; }\ncolorOf("page");',
    'import { exec } from "child_process"; const given = keys.map((key) => "--" + key);',
    'const sep = "--"; const a = block + sep + size, b = "btn" + "--" + size; log(`--${title}--`);',
    'body += `--${boundary}\\r\\n`;',
    'throw new Error(`--${flag}: expected a value`);',
  ])('but not for: %s', (text) => expectRenamed({ ...theme, 'a.js': text }));

  const kit = installed('kit', { 'k.css': 'a { color: var(--ink); top: var(--kit-gap) }' });
  const plugin = installed('glow', { 'index.js': 'require("./rules")', 'rules.js': 'add({ color: "var(--ink)" })' });
  const withKit = { 'a.css': '@import "kit/k.css"; :root { --ink: red; --own: blue }', ...kit };

  test.each([
    [/package kit has it too, in node_modules\/kit\/k\.css/, withKit],
    [
      /package glow has it too, in node_modules\/glow\/rules\.js/,
      { ...plainTheme, 'a.js': 'import { glow } from "glow"', ...plugin },
    ],
    [/package kit/, { ...plainTheme, 'a.gohtml': '<link rel="stylesheet" href="node_modules/kit/k.css">', ...kit }],
    [
      /made\.css, which is imported, but is ignored/,
      { 'a.css': '@import "made.css"; a { --ink: red }', 'made.css': 'a { top: var(--ink) }' },
      { ignored: ['made.css'] },
    ],
    [
      /made\.js, which is imported/,
      { ...plainTheme, 'a.js': 'import a from "./made"', 'made.js': 'f("var(--ink)")' },
      { ignored: ['made.js'] },
    ],
    [/Tailwind plugin glow/, { 'a.css': '@plugin "glow"; :root { --ink: red }', ...plugin }],
    [
      /Tailwind plugin glow/,
      { ...plainTheme, 'tailwind.config.js': 'module.exports = { plugins: [require("glow")] }', ...plugin },
    ],
    [/Tailwind's classes/, { 'a.css': '@theme { --color-a: red }' }, { from: '--color-a' }],
    [/no stylesheet or script of the workspace defines it/, { 'a.css': 'a { top: var(--ink) } /* --ink: red; */' }],
    [
      /defines it/,
      {
        'a.css': 'a { top: var(--ink) }',
        'a.md': '```css\na { --ink: red }\n```',
        'a.js': 's.getPropertyValue("--ink")',
      },
    ],
    [/Sass or Less puts together the name/, { 'a.scss': 'a { top: var(--ink) } @each $n in ink { a { --#{$n}: 0 } }' }],
    [/Sass or Less puts together the name/, { 'a.scss': '$p: "--i"; a { --ink: 0; top: var(#{$p}nk) }' }],
    [/Sass or Less puts together the name/, { 'a.less': '@n: ink; a { --ink: 0; top: ~"var(--@{n})" }' }],
    [/puts together --ink-rgb from it/, { 'a.scss': '$n: --ink; a { --ink: 0; --ink-rgb: 0; top: var(#{$n}-rgb) }' }],
    [/a\.js:2 puts names/, { ...plainTheme, 'a.js': 'const INK = "--ink";\nstyle.setProperty(`${INK}-rgb`, 0)' }],
    [/no name/, plainTheme, { to: '--a b' }],
    [/no name/, plainTheme, { to: '--' }],
    [/a\.svg:1 has --text already/, { ...plainTheme, 'a.svg': '<path fill="var(--text)"/>' }],
    [/k\.css:1 has --kit-gap already/, withKit, { from: '--own', to: '--kit-gap' }],
    [/may build --row-1 too/, { ...plainTheme, 'a.js': 'style.setProperty(`--row-${i}`, 1)' }, { to: '--row-1' }],
    [/Tailwind generates/, { 'a.css': '@import "tailwindcss"; :root { --ink: red }' }, { to: '--tw-shadow' }],
  ])('%s', expectRefused);

  test('but not for a function whose callers all ask for other names', () =>
    expectRenamed({
      ...theme,
      'a.js': 'export const read = (key) => `var(--${key})`;',
      'b.js': 'import { a, read } from "./a"; read("page")',
    }));

  test('but not for a package or an ignored file that the app does not load', () =>
    expectRenamed(
      { ...theme, ...kit, ...plugin, 'vite.config.js': 'import glow from "glow"', 'out.css': 'a { top: var(--ink) }' },
      { ignored: ['out.css'] },
    ));

  test('but not where only a script defines the name', () =>
    expectRenamed({ 'a.css': 'a { top: var(«--ink») }', 'a.js': 'const INK = "«--ink»"; style.setProperty(INK, 0)' }));
});

describe('a gap is named', () => {
  test('for a stylesheet on the web, or one that is not found', () =>
    expectRenamed(
      {
        'a.css': '@import "gone.css";\n:root { «--ink»: red }',
        'a.html':
          '<link rel="stylesheet" href="/static/a.css">\n<link rel="stylesheet" href="https://cdn.example.com/k.css">',
      },
      {
        gaps: [
          'a.css:1: the stylesheet gone.css is not found',
          'a.html:2: the stylesheet https://cdn.example.com/k.css is on the web',
        ],
      },
    ));

  test.each([
    ['large', ['b.txt: it is larger than 50 MB']],
    ['unreadable', ['b.txt: it cannot be read as text']],
    ['binary', []],
  ])('for a file that is %s', (cause, gaps) => {
    const overrides = (host) => ({
      read: async (path) => (path.endsWith('b.txt') ? undefined : host.read(path)),
      whyUnread: async () => cause,
    });
    return expectRenamed({ ...theme, 'b.txt': 'var(--ink)' }, { overrides, gaps });
  });

  test('for a prefix that other files may add to', () =>
    expectRenamed(
      { 'a.css': ':root { «--app-ink»: red }', 'a.js': 'export const start = "--app-";' },
      { from: '--app-ink', gaps: ['a.js:1: it may put the name together'] },
    ));

  test.each([
    ['a.js', "export const start = '--';"],
    ['a.py', "print(f'--{name}: {help}')"],
    ['a.astro', '<style define:vars={{ top, ...tones }}></style>'],
    ['a.astro', '<style define:vars={tones}></style>'],
  ])('for %s with %s', (path, text) =>
    expectRenamed({ ...theme, [path]: text }, { gaps: [`${path}:1: it may put the name together`] }),
  );

  test('for what a template links', () =>
    expectRenamed(
      {
        ...theme,
        'a.html': '<link href="{{ $sheet.Link }}" rel="preload stylesheet">\n<script src="{{ $code.Link }}"></script>',
      },
      {
        gaps: [
          'a.html:1: the stylesheet {{ $sheet.Link }} is not found',
          'a.html:2: the script {{ $code.Link }} is not found',
        ],
      },
    ));

  test('for Sass that may build the name and does not compile', async () => {
    const { gaps } = await rename({ ...plainTheme, 'a.scss': 'a { --#{darken(1px, 1%)}: 0 }' }, '--ink', '--text');
    expect(gaps).toEqual([expect.stringMatching(/^a\.scss: it may put the name together, and the compiler says/)]);
  });
});

describe("with Bootstrap's Sass", { timeout: 60_000 }, () => {
  const folder = 'node_modules/bootstrap/scss';
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.scss'));
  const bootstrap = Object.fromEntries(
    names.map((name) => [`${folder}/${name.replaceAll('\\', '/')}`, readFileSync(`${folder}/${name}`, 'utf8')]),
  );
  const parts = ['functions', 'variables', 'variables-dark', 'maps', 'mixins', 'root', 'buttons'];
  const app = (settings, name) => ({
    'main.scss': `${settings}\n${parts.map((part) => `@import "bootstrap/scss/${part}";`).join('')}\n:root { ${name}: red }`,
    ...bootstrap,
  });

  test.each([
    ['', '--brand'],
    ['$prefix: "app-";', '--app-brand'],
    ['$prefix: "app-";', '--bs-primary'],
  ])('%s %s is ours', (settings, from) => expectRenamed(app(settings, `«${from}»`), { from }));

  test.each([
    ['', '--bs-primary', '--text', /puts together the name/],
    ['$prefix: "";', '--primary', '--text', /puts together the name/],
    ['', '--brand', '--bs-primary-rgb', /puts together --bs-primary-rgb too/],
  ])('%s %s cannot become %s', (settings, from, to, pattern) =>
    expectRefused(pattern, app(settings, from), { from, to }),
  );
});
