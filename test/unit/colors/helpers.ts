import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { ensureBrowser } from '../../../scripts/editor/browser.mjs';
import { compileLess } from '../../../src/colors/compilers/less';
import { compileSass } from '../../../src/colors/compilers/sass';
import { hexOf } from '../../../src/colors/core/color/color';
import { ColorEngine } from '../../../src/colors/core/engine';
import { evaluate } from '../../../src/colors/core/evaluate/document-colors';
import { Decisions } from '../../../src/colors/core/features/edits/decisions';
import { isListed } from '../../../src/colors/core/syntax/model/languages';
import { Turns } from '../../../src/shared/core/turns';

/** A copy of its own, since ours changes the prototypes of the one that it loads. */
export const less = createRequire(import.meta.url)('less');

const turns = new Turns();

/** The real compilers, in this thread. */
export const compilers = {
  compile: (job) => turns.take(() => (job.dialect === 'sass' ? compileSass(job) : compileLess(job))),
  stopCompiler: () => undefined,
  repaint: () => undefined,
  report: (error) => expect.fail(error),
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds).unref();
    return () => clearTimeout(timer);
  },
};

/** A workspace in memory, in which `node_modules` is ignored. */
export function hostOf(files, { stylesheets = [], loadPaths = [], themes = {}, links = {} } = {}) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [`file:///w/${path}`, text]));
  const real = (path) =>
    Object.entries(links).reduce(
      (at, [link, target]) => at.replace(new RegExp(`^file:///w/${link}(?=/|$)`), `file:///w/${target}`),
      path,
    );
  const listed = () => [...texts.keys()].filter((path) => isListed(path) && !path.includes('node_modules'));
  const reads = [];
  return {
    ...compilers,
    texts,
    reads,
    listed,
    folders: async () => [{ path: 'file:///w', stylesheets, loadPaths, themes }],
    list: async (top) => packageIn(listed(), top),
    read: async (path) => (reads.push(path), texts.get(real(path))),
    isFile: async (path) => texts.has(real(path)),
    realPath: async (path) => real(path),
    asListed: async (top, path) => path,
    whyUnread: async (path) => (texts.has(real(path)) ? 'unreadable' : 'absent'),
  };
}

/** Opens the first of these files, in a workspace of them all. */
export function open(files, options = {}) {
  const host = hostOf(files, options);
  const engine = new ColorEngine(host, options.limits);
  const { project } = engine;
  const [[path, text]] = host.texts;
  engine.apply([{ kind: 'open', uri: path, text, namedColors: options.namedColors }]);
  const document = engine.opened(path);
  const look = { dark: options.dark ?? false, theme: options.theme };
  const findings = async () => {
    const both = (evaluator) => ({ evaluator, colors: evaluator.colorsIn() });
    return (await evaluate(document, project, { ...look, waitsFor: 'compiles' }, both)).value;
  };
  const find = async (more) => (await engine.snapshot().colors(path, { ...look, ...more })).value;
  const edit = (...change) => engine.apply([{ kind: 'edit', uri: path, changes: [change] }]);
  return { document, engine, project, host, edit, findings, find, decisions: () => new Decisions(document, project) };
}

/**
 * Checks that exactly the marked text of the first file is painted.
 * «text» marks a color, and «text→#hex» gives its value too, or all of them.
 */
export async function expectPainted(files, options = {}) {
  const [[path, marked]] = Object.entries(files);
  const text = marked.replace(/«([^→»]*)(?:→[^»]*)?»/g, '$1');
  const valued = [...marked.matchAll(/«[^»]*»/g)].map(([mark]) => mark.includes('→'));
  let result = '';
  let position = 0;
  (await open({ ...files, [path]: text }, options).find()).forEach(({ start, end, color, several = [color] }, i) => {
    result += `${text.slice(position, start)}«${text.slice(start, end)}${valued[i] ? `→${several.map(({ rgba }) => hexOf(rgba)).join(' ')}` : ''}»`;
    position = end;
  });
  expect(result + text.slice(position)).toBe(marked);
}

export function hasBrowser() {
  try {
    return Boolean(ensureBrowser());
  } catch (error) {
    if (process.platform === 'linux') throw error;
    return false;
  }
}

export const isClose = (actual, expected) =>
  Boolean(actual) && expected.every((value, i) => Math.abs(actual[i] - value) <= (i < 3 ? 1.5 : 0.011));

/** The text after the edits of a plan that are in no doubt. */
export const applied = (text, { edits }) =>
  edits
    .filter(({ doubt }) => !doubt)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);

/** As the editor lists a package: of those inside it, only the manifests. */
export function packageIn(paths, top, stampOf = () => '') {
  const below = paths.filter((path) => path.startsWith(`${top}/`));
  const roots = below
    .filter((path) => path.endsWith('/package.json'))
    .map((path) => path.slice(0, -'/package.json'.length));
  const inner = roots.filter((root) => root !== top);
  const isOwn = (path) => !inner.some((root) => path.startsWith(`${root}/`));
  const unlisted = inner.filter(isOwn);
  const given = [...below.filter(isOwn), ...unlisted.map((root) => `${root}/package.json`)];
  return { stamps: new Map(given.map((path) => [path, stampOf(path)])), unlisted };
}
