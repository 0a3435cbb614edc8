// Each work at its size and at ten times that, in a process of its own, since caches outlast a run.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ColorService } from '../../src/colors/core/service';
import { readIndex } from './folders';
import { after, heapMb, median, ms, report, timed } from './measure';
import { appFiles, probe, sourceFile, textsToTypeIn } from './texts.cjs';
import { makeTree, manyRules } from './tree.cjs';

const look = { dark: false };
const never = () => new Promise(() => {});

function serviceOn(read = () => undefined, paths = []) {
  const list = async () => ({ stamps: new Map(paths.map((path) => [path, ''])), unlisted: [] });
  const disk = {
    list,
    folders: async () => [{ path: 'file:///', stylesheets: [], loadPaths: [] }],
    read: async (path) => read(path),
    isFile: async () => false,
    realPath: async (path) => path,
    asListed: async (top, path) => path,
    whyUnread: async () => 'absent',
    after,
  };
  return new ColorService({ ...disk, compile: never, stopCompiler() {}, repaint() {}, report: console.error });
}

function serviceWith(extension, text) {
  const service = serviceOn();
  const document = { editorLanguage: 'plaintext', namedColors: 'styles', standsForFile: true };
  // A copy, so that the text counts as the service's memory.
  service.open(1, { ...document, path: `file:///a.${extension}`, text: structuredClone(text) });
  return service;
}

const timing = (work) => async () => {
  let kept;
  return [await timed(async () => (kept = await work())), kept];
};

/** Each takes the factor, and gives a run. That gives its time, and what stays in memory after it. */
const works = {};

for (const path of ['bootstrap/dist/css/bootstrap.css', 'bootstrap/dist/css/bootstrap.min.css', 'bulma/css/bulma.css'])
  works[`First scan of ${path.split('/').at(-1)}`] = (factor) =>
    timing(async () => {
      const service = serviceWith('css', readFileSync(`node_modules/${path}`, 'utf8').repeat(factor));
      return [service, await service.allColors(1, look)];
    });

for (const kind of Object.keys(textsToTypeIn('.', 0)))
  works[`A keystroke in 1 MB of ${kind}`] = (factor) => async () => {
    const [extension, , text] = textsToTypeIn('.', factor * 1e6)[kind];
    const service = serviceWith(extension, text);
    await service.paintText(1, [[0, 5000]], 'background', look);
    const [at, times] = [text.indexOf(probe) + probe.length, []];
    for (let i = 0; i < 21; i++) {
      const keystroke = () => {
        service.edit(1, [[at, i % 2, i % 2 ? '' : ' ']]);
        return service.paintText(1, [[0, 5000]], 'background', look);
      };
      times.push(await timed(keystroke));
    }
    return [median(times), service];
  };

works['The colors of 10,000 source files'] = (factor) =>
  timing(async () => {
    const service = serviceOn((path) => sourceFile(parseInt(path.split('/').at(-1)))[1]);
    for (let first = 0; first < factor * 1e4; first += 100) {
      const paths = Array.from({ length: 100 }, (_, i) => `file:///${sourceFile(first + i)[0]}`);
      const files = paths.map((path) => ({ path, namedColors: 'styles' }));
      await service.updatePalette(files, [], look);
    }
    return [service, service.swatches('uses', 250), service.clusters(0.01, 250)];
  });

works['An app of 3,000 files: completion and its colors'] = (factor) => {
  const files = new Map([...appFiles(1500 * factor)].map(([path, text]) => [`file:///w/${path}`, text]));
  const paths = [...files.keys()];
  const [path, text] = [...files].at(-1);
  return timing(async () => {
    const service = serviceOn((each) => files.get(each), paths);
    service.open(1, { path, text, editorLanguage: 'css', namedColors: 'styles', standsForFile: true });
    const { items } = (await service.ask(1, 'completions', text.indexOf('--a'), look)).value;
    assert.ok(items.length > files.size / 3);
    for (let first = 0; first < paths.length; first += 64) {
      const batch = paths.slice(first, first + 64).map((each) => ({ path: each, namedColors: 'styles' }));
      await service.updatePalette(batch, [], look);
    }
    assert.ok(service.swatchFor('#123456').uses > files.size);
    return service;
  });
};

const [folder, chosen, chosenFactor] = process.argv.slice(2);
const [tenth] = Array.from({ length: 10 }, (_, i) => makeTree(join(folder, 'trees', String(i))));
const treeOf = (factor) => (factor === 1 ? tenth : join(folder, 'trees'));

works['Reading 100,000 files'] = (factor) => timing(() => readIndex(treeOf(factor), factor * 1e5));

works['The same under 100 ignore rules'] = (factor) => {
  const rules = join(treeOf(factor), '.gitignore');
  writeFileSync(rules, manyRules);
  process.once('exit', () => rmSync(rules));
  return timing(() => readIndex(treeOf(factor), factor * 1e5 + 1));
};

async function measure(run) {
  const before = heapMb();
  const runs = [await run()];
  const memory = heapMb() - before;
  for (let i = 0; i < 3; i++) runs[i] = [(await run())[0]];
  return { memory, time: median(runs.flat()) };
}

if (chosen) {
  console.log(JSON.stringify(await measure(await works[chosen](Number(chosenFactor)))));
  process.exit(0);
}
for (const title of Object.keys(works)) {
  const inProcess = (factor) =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', process.argv[1], folder, title, factor]));
  // The sizes take turns, so that a slow minute of the machine does not fall on one of them alone.
  const rounds = Array.from({ length: 3 }, () => ['1', '10'].map(inProcess));
  const [small, large] = [0, 1].map((size) => ({
    time: median(rounds.map((round) => round[size].time)),
    memory: median(rounds.map((round) => round[size].memory)),
  }));
  const figure = (name, write) =>
    `${write(small[name])} → ${write(large[name])} (${(large[name] / small[name]).toFixed(1)} times)`;
  report(
    title,
    figure('time', ms),
    figure('memory', (mb) => `${mb.toFixed(2)} MB`),
  );
}
