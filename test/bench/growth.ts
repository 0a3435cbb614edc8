// Each work at its size and at ten times that.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ColorService } from '../../src/colors/core/service';
import { readSavedTotals, totalsToSave } from '../../src/workspace/core/saved-totals';
import { readIndex } from './folders';
import { heapMb, median, ms, report, timed } from './measure';
import { probe, sourceFile, textsToTypeIn } from './texts.cjs';
import { makeTree, manyRules } from './tree.cjs';

const look = { dark: false };
const never = () => new Promise(() => {});

function serviceOn(read = () => undefined) {
  const list = async () => ({ stamps: new Map(), folders: [] });
  const disk = { list, read: async (path) => read(path), isFile: async () => false, realPath: async (path) => path };
  return new ColorService({ ...disk, compile: never, stopCompiler() {}, repaint() {}, report: console.error });
}

function serviceWith(extension, text) {
  const service = serviceOn();
  const document = { editorLanguage: 'plaintext', namedColors: 'styles', standsForFile: true };
  // A copy, so that the text counts as the service's memory.
  service.open(1, { ...document, path: `file:///a.${extension}`, text: structuredClone(text) });
  return service;
}

const held = [];

/** `work` gives its time, and what stays in memory after it. */
async function measure(work, size) {
  const before = heapMb();
  let time;
  [time, held[0]] = await work(size);
  const memory = heapMb() - before;
  held.pop();
  return { time, memory };
}

async function grow(title, work, rounds = 5) {
  const runs = [[], []];
  await work(0);
  for (let round = 0; round < rounds; round++) for (const size of [0, 1]) runs[size].push(await measure(work, size));
  const [times, memories] = ['time', 'memory'].map((name) => runs.map((each) => median(each.map((run) => run[name]))));
  const figure = ([small, large], write) => `${write(small)} → ${write(large)} (${(large / small).toFixed(1)} times)`;
  report(
    title,
    figure(times, ms),
    figure(memories, (mb) => `${mb.toFixed(2)} MB`),
  );
}

async function timedAndKept(work) {
  let kept;
  return [await timed(async () => (kept = await work())), kept];
}

for (const path of [
  'bootstrap/dist/css/bootstrap.css',
  'bootstrap/dist/css/bootstrap.min.css',
  'bulma/css/bulma.css',
]) {
  const texts = [1, 10].map((count) => readFileSync(`node_modules/${path}`, 'utf8').repeat(count));
  await grow(`First scan of ${path.split('/').at(-1)}`, (size) =>
    timedAndKept(async () => {
      const service = serviceWith('css', texts[size]);
      return [service, await service.allColors(1, look)];
    }),
  );
}

const kinds = [1e6, 1e7].map((bytes) => textsToTypeIn('.', bytes));
for (const kind of Object.keys(kinds[0])) {
  async function type(size) {
    const [extension, , text] = kinds[size][kind];
    const service = serviceWith(extension, text);
    await service.themes(1, look, kind !== 'SCSS');
    const [at, times] = [text.indexOf(probe) + probe.length, []];
    for (let i = 0; i < 21; i++) {
      const keystroke = () => {
        service.edit(1, [[at, i % 2, i % 2 ? '' : ' ']]);
        return service.paintText(1, [[0, 5000]], 'background', look);
      };
      times.push(await timed(keystroke));
    }
    return [median(times), service];
  }
  await grow(`A keystroke in 1 MB of ${kind}`, type, 3);
}

await grow(
  'The colors of 10,000 source files',
  (size) =>
    timedAndKept(async () => {
      const service = serviceOn((path) => sourceFile(parseInt(path.split('/').at(-1)))[1]);
      for (let first = 0; first < [1e4, 1e5][size]; first += 100) {
        const paths = Array.from({ length: 100 }, (_, i) => `file:///${sourceFile(first + i)[0]}`);
        const files = paths.map((path) => ({ path, namedColors: 'styles' }));
        await service.updatePalette(files, [], look);
      }
      return [service, service.swatches('uses', 250), service.clusters(2, 250)];
    }),
  3,
);

const root = join(process.argv[2], 'trees');
const [tenth] = Array.from({ length: 10 }, (_, i) => makeTree(join(root, String(i))));
const walk = (size, more = 0) => readIndex([tenth, root][size], [1e5, 1e6][size] + more);
await grow('Reading 100,000 files', (size) => timedAndKept(() => walk(size)), 3);

const saved = [];
for (const size of [0, 1]) saved.push(JSON.stringify(totalsToSave((await walk(size)).root, '', () => false)));
await grow('Opening their saved totals', (size) => timedAndKept(() => readSavedTotals(JSON.parse(saved[size]), '')));

for (const folder of [tenth, root]) writeFileSync(join(folder, '.gitignore'), manyRules);
await grow('Reading them under 100 ignore rules', (size) => timedAndKept(() => walk(size, size + 1)), 3);
for (const folder of [tenth, root]) rmSync(join(folder, '.gitignore'));
