import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { hexOf } from '../../../src/colors/core/color/color';
import { ColorEngine } from '../../../src/colors/core/engine';
import { isListed } from '../../../src/colors/core/syntax/model/languages';
import { runs } from '../seed';
import { hostOf, packageIn } from './helpers';

const look = { dark: false };
const uriOf = (path) => `file:///w/${path}`;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** An engine on files in memory, each stamped with its own text. */
function start(files, overrides = () => ({}), links = {}) {
  const plain = hostOf(files, { links });
  const stampOf = (uri) =>
    isListed(uri) && !uri.includes('node_modules') ? plain.texts.get(uri)?.replaceAll('/', '∕') : undefined;
  const list = async (top) => packageIn(plain.listed(), top, stampOf);
  const host = { ...plain, list, ...overrides(plain) };
  const engine = new ColorEngine(host);
  function put(path, text) {
    if (text === undefined) host.texts.delete(uriOf(path));
    else host.texts.set(uriOf(path), text);
    return { path: uriOf(path), stamp: stampOf(uriOf(path)) };
  }
  return {
    engine,
    host,
    put,
    write: (path, text) => engine.apply([{ kind: 'files', files: [put(path, text)] }]),
    async colors(path) {
      const { value, gaps } = await engine.snapshot().colors(uriOf(path), look);
      return { value: value.map(({ color }) => hexOf(color.rgba)), gaps };
    },
    hover: async (path, offset) => {
      await engine.snapshot().colors(uriOf(path), look);
      return (await engine.snapshot().hover(uriOf(path), offset, look)).value.markdown.replaceAll('\\', '');
    },
  };
}

const usesInk = { 'a.css': '@import "b.css"; a { color: var(--ink) }', 'b.css': ':root { --ink: red }' };

describe('a snapshot', () => {
  test('answers for a file that is not open, and then for its unsaved text', async () => {
    const { engine, colors } = start(usesInk);
    expect(await colors('a.css')).toEqual({ value: ['#ff0000'], gaps: [] });
    engine.apply([{ kind: 'open', uri: uriOf('b.css'), text: ':root { --ink: blue }' }]);
    expect((await colors('a.css')).value).toEqual(['#0000ff']);
    engine.apply([{ kind: 'close', uri: uriOf('b.css') }]);
    expect((await colors('a.css')).value).toEqual(['#ff0000']);
  });

  test('is cancelled by the next change, with the answers that are under way', async () => {
    const { engine, write } = start(usesInk);
    const snapshot = engine.snapshot();
    await snapshot.findings(uriOf('a.css'));
    const underWay = snapshot.colors(uriOf('a.css'), look);
    write('b.css', '');
    await expect(underWay).rejects.toThrow(/aborted/);
    await expect(snapshot.findings(uriOf('a.css'))).rejects.toThrow(/aborted/);
  });

  test('outlasts a change to a file that nothing has looked for', async () => {
    const { engine, write, colors } = start(usesInk);
    await colors('a.css');
    const snapshot = engine.snapshot();
    expect([write('notes.txt', 'red'), snapshot.isCancelled]).toEqual([false, false]);
  });
});

describe('gaps', () => {
  const tooLarge = (plain) => ({
    read: async (uri, maxBytes) => (uri.endsWith('b.css') && maxBytes < 50e6 ? undefined : plain.read(uri)),
    whyUnread: async () => 'large',
  });

  test('name a file that is absent, an import that is not found, and a compile that fails', async () => {
    const { colors } = start({ 'a.css': usesInk['a.css'], 'c.scss': 'a { color: darken(1px, 1%) }' });
    expect(await colors('b.css')).toEqual({
      value: [],
      gaps: [{ path: uriOf('b.css'), reason: 'it is absent, or no text' }],
    });
    expect((await colors('a.css')).gaps).toEqual([{ path: uriOf('a.css'), reason: 'its import "b.css" is not found' }]);
    expect((await colors('c.scss')).gaps).toEqual([
      { path: uriOf('c.scss'), reason: expect.stringMatching(/not a color/) },
    ]);
  });

  test('a file that is too large is named, and what it defines gets no hint', async () => {
    const text = `${usesInk['a.css']} b { color: var(--other) }`;
    const { engine, hover } = start({ ...usesInk, 'a.css': text }, tooLarge);
    expect(await engine.snapshot().findings(uriOf('a.css'))).toMatchObject({
      value: [{ subject: '--other' }],
      gaps: [{ path: uriOf('b.css'), reason: 'it is larger than 20 MB' }],
    });
    expect(await hover('a.css', text.indexOf('--ink'))).toMatch(/may be defined in b\.css, .* larger than 20 MB/);
  });

  test('name a script that is too long to be parsed', async () => {
    const { engine, colors } = start({});
    engine.apply([{ kind: 'open', uri: uriOf('a.js'), text: `f("#ff0000");${' '.repeat(2_000_000)}` }]);
    expect(await colors('a.js')).toMatchObject({
      value: ['#ff0000'],
      gaps: [{ reason: 'its script is too long to be parsed' }],
    });
  });

  test('name a package of styles that is not built yet, whose names get no hint', async () => {
    const { engine } = start({
      'tokens/package.json': '{ "name": "tokens", "exports": { ".": "./dist/all.css" } }',
      'web/package.json': '{}',
      'web/main.ts': 'import "tokens"; import "./a.css";',
      'web/a.css': 'a { color: var(--brand) }',
    });
    expect(await engine.snapshot().findings(uriOf('web/a.css'))).toEqual({
      value: [],
      gaps: [{ path: uriOf('web/main.ts'), reason: 'its import "tokens" is not found' }],
    });
  });

  test('come with a plan that puts a variable in place of a color, and with a search', async () => {
    const text = '@import "gone.css"; @import "b.css"; :root { --own: red } a { color: #f00 }';
    const snapshot = start({ ...usesInk, 'a.css': text }, tooLarge).engine.snapshot();
    const unread = { path: uriOf('b.css'), reason: 'it is larger than 20 MB' };
    expect(await snapshot.variableOffers(uriOf('a.css'), text.indexOf('#f00'))).toMatchObject({
      value: { references: ['var(--own)'] },
      gaps: [unread, { reason: 'its import "gone.css" is not found' }],
    });
    expect((await snapshot.references(uriOf('a.css'), text.indexOf('own'))).gaps).toEqual([unread]);
  });

  test('every unknown property gets its hint', async () => {
    const uses = times(250, (i) => `a { top: var(--gone-${i}) }`).join('\n');
    const { engine } = start({ ...usesInk, 'a.css': usesInk['a.css'] + uses });
    expect((await engine.snapshot().findings(uriOf('a.css'))).value).toHaveLength(250);
  });

  test('the hover names the limit to the length of a value', async () => {
    const levels = times(14, (i) => `--c${i + 1}: color-mix(in srgb, var(--c${i}), var(--c${i}));`);
    const { hover } = start({ 'a.css': `a { color: var(--c14) } :root { --c0: red; ${levels.join(' ')} }` });
    expect(await hover('a.css', 16)).toMatch(/longer than the limit of 4,096 characters/);
  });

  test('and the limit to nesting, beyond which no variable is guessed', async () => {
    const nested = (depth) =>
      `:root { --a: red } .a { --a: blue; ${'.b { '.repeat(depth - 1)} color: var(--a) ${'}'.repeat(depth)}`;
    const { colors, hover } = start({ 'a.css': nested(24), 'b.css': nested(25) });
    expect((await colors('a.css')).value).toEqual(['#ff0000', '#0000ff', '#0000ff']);
    expect((await colors('b.css')).value).toEqual(['#ff0000', '#0000ff']);
    expect(await hover('b.css', nested(25).indexOf('var(') + 5)).toMatch(/more than 24 blocks deep/);
  });
});

describe('in a monorepo', () => {
  const app = (name) => ({
    [`${name}/package.json`]: '{}',
    [`${name}/main.js`]: 'import "../tokens/all.css"; import "./a.css";',
    [`${name}/a.css`]: 'a { color: var(--ink) }',
  });
  const files = { ...app('one'), ...app('two'), 'tokens/package.json': '{}', 'tokens/all.css': ':root { --ink: red }' };

  test('only the package of a file is read, with what that imports', async () => {
    const { host, colors } = start(files);
    expect((await colors('one/a.css')).value).toEqual(['#ff0000']);
    expect(host.reads.filter((uri) => uri.includes('/two/'))).toEqual([]);
  });

  test('no other package is listed, also where a script imports a library and a sibling by its name', async () => {
    const named = {
      ...files,
      'tokens/package.json': '{ "name": "tokens" }',
      'one/main.js': 'import React from "react"; import "tokens/all.css"; import "./a.css";',
    };
    const { host, colors } = start(named);
    const list = vi.spyOn(host, 'list');
    expect((await colors('one/a.css')).value).toEqual(['#ff0000']);
    expect(list.mock.calls.flat()).toEqual(['file:///w', uriOf('one'), uriOf('tokens')]);
  });

  test.each([
    ['a stylesheet', 'deep', '{}', 'import "deep/all.css";'],
    ['a script of the same scope', '@own/deep', '{ "name": "@own/one" }', 'import { a } from "@own/deep";'],
    ['a linked script', 'deep', '{ "dependencies": { "deep": "workspace:^" } }', 'import { a } from "deep";'],
    ['an installed script', 'deep', '{}', 'import { a } from "deep";', { 'node_modules/deep': 'two/deep' }],
  ])('%s is found in a package that lies inside another', async (_, name, manifest, line, links) => {
    const nested = {
      'one/package.json': manifest,
      'one/index.html': '<!doctype html><html><script type="module" src="./main.js"></script></html>',
      'one/main.js': `${line} import "./a.css";`,
      'one/a.css': 'a { color: var(--ink) }',
      'two/package.json': '{}',
      'two/deep/package.json': JSON.stringify({ name }),
      'two/deep/index.js': 'import "./all.css"; export const a = 1;',
      'two/deep/all.css': ':root { --ink: red }',
    };
    const { colors } = start(nested, undefined, links);
    expect((await colors('one/a.css')).value).toEqual(['#ff0000']);
  });

  test('a package takes its Tailwind from an app that lies inside another package', async () => {
    const { colors } = start({
      'package.json': '{}',
      'ui/package.json': '{ "name": "ui", "main": "B.tsx" }',
      'ui/B.tsx': 'export const B = () => <a className="text-brand" />;',
      'site/package.json': '{}',
      'site/web/package.json': '{ "dependencies": { "ui": "workspace:*", "tailwindcss": "^4.0.0" } }',
      'site/web/main.tsx': 'import "./a.css"; import { B } from "ui";',
      'site/web/a.css': '@import "tailwindcss"; @theme { --color-brand: #f00 }',
    });
    expect((await colors('ui/B.tsx')).value).toEqual(['#ff0000']);
  });

  test('where no page says which entry point of a library is used, their rules may disagree', async () => {
    const { colors } = start({
      'part.js': 'const style = "var(--ground)";',
      ...Object.fromEntries(
        ['red', 'blue'].flatMap((color) => [
          [`${color}.js`, `import "./part"; import "./${color}.css";`],
          [`${color}.css`, `.${color} { --ground: ${color} }`],
        ]),
      ),
    });
    expect((await colors('part.js')).value).toEqual([]);
  });

  test('a new file in another package changes nothing, and one that was looked for is found', async () => {
    const { host, colors, write } = start({ ...files, 'one/a.css': '@import "../two/new.css"; a { top: var(--new) }' });
    await colors('one/main.js');
    const { engine } = start(files);
    await engine.snapshot().colors(uriOf('one/a.css'), look);
    expect(engine.apply([{ kind: 'files', files: [{ path: uriOf('two/new.css'), stamp: '' }] }])).toBe(false);
    expect((await colors('one/a.css')).value).toEqual([]);
    host.reads.length = 0;
    write('two/new.css', ':root { --new: blue }');
    expect((await colors('one/a.css')).value).toEqual(['#0000ff']);
    expect(host.reads.filter((uri) => uri.endsWith('.css'))).toEqual([uriOf('two/new.css')]);
  });
});

test('the hover lists no theme that the app does not have', async () => {
  const { engine } = start({ 'a.css': 'a { color: var(--c) } :root { --c: #111 } .sl-theme-dark { --c: #eee }' });
  const { value } = await engine.snapshot().themes(uriOf('a.css'), { dark: true, isUrgent: false });
  expect(value).toEqual({ names: ['Light', 'Sl dark'], shown: 'Sl dark' });
  const { markdown } = (await engine.snapshot().hover(uriOf('a.css'), 16, { dark: true })).value;
  expect(markdown.match(/(?<=`#111111` )\w+/g)).toEqual(['Light']);
});

test('a compile that has run out of time is tried again later', async () => {
  const timers = [];
  const repaint = vi.fn();
  const { colors } = start({ 'a.scss': '$a: red; a { color: darken($a, 10%) }' }, (plain) => ({
    compile: vi.fn(plain.compile).mockRejectedValueOnce(new Error('It took too long.')),
    after: (milliseconds, action) => (timers.push(action), () => undefined),
    repaint,
  }));
  expect(await colors('a.scss')).toMatchObject({
    value: ['#ff0000'],
    gaps: [{ reason: expect.stringMatching(/too long/) }],
  });
  repaint.mockClear();
  timers.pop()();
  expect(repaint).toHaveBeenCalled();
  expect(await colors('a.scss')).toEqual({ value: ['#ff0000', '#cc0000'], gaps: [] });
});

test('after any edits, new files, deletes and renames, the answers equal those of a fresh engine', async () => {
  const folders = ['', 'a/', 'b/', 'a/in/', 'node_modules/kit/'];
  const names = ['x.css', 'y.css', '_z.scss', 'main.js', 'index.html', 'package.json', 'view.rb'];
  const paths = folders.flatMap((folder) => names.map((name) => folder + name));
  const url = fc.constantFrom(
    './x.css',
    './y.css',
    '../x.css',
    '../a/x.css',
    '../b/y.css',
    './in/y.css',
    'kit',
    'kit/y.css',
  );
  const style = fc.oneof(
    fc
      .tuple(fc.constantFrom('p', 'q'), fc.constantFrom('red', 'blue', 'tan', 'var(--q)'))
      .map(([name, value]) => `:root { --${name}: ${value} }`),
    fc.constantFrom('a { color: var(--p) }', 'b { color: var(--q); top: var(--r) }'),
  );
  const lines = (line) => fc.array(line, { maxLength: 3 }).map((all) => all.join('\n'));
  const sheet = fc.tuple(lines(url.map((each) => `@import "${each}";`)), lines(style)).map((parts) => parts.join('\n'));
  const textFor = {
    css: sheet,
    scss: lines(style),
    js: lines(
      fc.oneof(
        url.map((each) => `import "${each}";`),
        fc.constant('const c = "var(--p)";'),
      ),
    ),
    html: lines(
      fc.oneof(
        url.map((each) => `<link rel="stylesheet" href="${each}">`),
        fc.constantFrom('<!doctype html><html>', '<script src="./main.js"></script>'),
      ),
    ),
    rb: fc.constantFrom('style: "--r: 1"', '"var(--q)"'),
    json: fc.constantFrom('{}', '{ "name": "kit", "style": "x.css" }', '{ "style": "y.css" }'),
  };
  const path = fc.constantFrom(...paths);
  const file = path.chain((each) => fc.tuple(fc.constant(each), textFor[each.split('.').at(-1)]));
  const folder = fc.constantFrom(...folders.slice(1));
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('write', 'write', 'type'), file),
    fc.tuple(fc.constantFrom('delete', 'close', 'ask', 'ask', 'startAsking'), fc.tuple(path)),
    fc.tuple(fc.constant('rename'), fc.tuple(path, folder)),
    fc.tuple(fc.constant('moveFolder'), fc.tuple(folder, folder)),
  );

  async function answersOf({ engine }, uris) {
    const answers = {};
    for (const uri of uris) {
      const { value, gaps } = await engine.snapshot().colors(uri, look);
      const colors = value.map(({ start: at, color }) => `${at} ${hexOf(color.rgba)}`);
      answers[uri] = {
        colors,
        gaps,
        findings: (await engine.snapshot().findings(uri)).value,
      };
    }
    return answers;
  }

  const property = fc.asyncProperty(
    fc.array(file, { minLength: 4, maxLength: 16 }),
    fc.array(step, { maxLength: 16, size: 'max' }),
    async (files, steps) => {
      const used = start(Object.fromEntries(files));
      const { engine, host, put, write } = used;
      const unsaved = new Map();
      const move = (from, to) => {
        const text = host.texts.get(uriOf(from));
        return text === undefined ? [] : [put(from, undefined), put(to, text)];
      };
      const actions = {
        write,
        delete: write,
        ask: (each) => answersOf(used, [uriOf(each)]),
        startAsking: (each) =>
          void answersOf(used, [uriOf(each)]).catch((error) => expect(error.name).toBe('AbortError')),
        rename: (each, to) => engine.apply([{ kind: 'files', files: move(each, to + each.split('/').at(-1)) }]),
        moveFolder(from, to) {
          for (const name of names) move(from + name, to + name);
          engine.apply([{ kind: 'folders', files: [from, to].map((each) => ({ path: uriOf(each.slice(0, -1)) })) }]);
        },
        type(each, text) {
          const uri = uriOf(each);
          const edit = { kind: 'edit', uri, changes: [[0, unsaved.get(uri)?.length, text]] };
          engine.apply([unsaved.has(uri) ? edit : { kind: 'open', uri, text }]);
          unsaved.set(uri, text);
        },
        close: (each) => unsaved.delete(uriOf(each)) && engine.apply([{ kind: 'close', uri: uriOf(each) }]),
      };
      await answersOf(used, [...host.texts.keys()].slice(0, 2));
      for (const [action, args] of steps) await actions[action](...args);

      const fresh = start(
        Object.fromEntries([...host.texts].map(([uri, text]) => [uri.slice(uriOf('').length), text])),
      );
      fresh.engine.apply([...unsaved].map(([uri, text]) => ({ kind: 'open', uri, text })));
      const uris = [...new Set([...host.texts.keys(), ...unsaved.keys()])];
      expect(await answersOf(used, uris)).toEqual(await answersOf(fresh, uris.toReversed()));
    },
  );
  await fc.assert(property, { numRuns: runs(60, 2000) });
}, 600_000);
