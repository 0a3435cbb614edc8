import { readdirSync, readFileSync } from 'node:fs';
import { getCSSLanguageService } from 'vscode-css-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CompiledProject } from '../../src/colors/core/resolve/compiled-project';
import { evaluate } from '../../src/colors/core/evaluate/document-colors';
import { ColorDocument } from '../../src/colors/core/syntax/document';
import { languageOf } from '../../src/colors/core/syntax/model/languages';
import { WorkerClient } from '../../src/shared/core/worker-client';
import { after, compare, median, ms, report, timed } from './measure';

const bootstrap = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
const tenfold = bootstrap.repeat(10);
const service = getCSSLanguageService();

const sass = new WorkerClient({ path: `${process.cwd()}/dist/sass-worker.js` }, { memoryMb: 1024 });

function openIn(files, name) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [`file:///${path}`, text]));
  const project = new CompiledProject({
    list: async () => ({ stamps: new Map([...texts.keys()].map((path) => [path, ''])), unlisted: [] }),
    folders: async () => [{ path: 'file:///', stylesheets: [], loadPaths: [] }],
    read: async (path) => texts.get(path),
    isFile: async (path) => texts.has(path),
    realPath: async (path) => path,
    asListed: async (top, path) => path,
    compile: (job) => sass.call('compile', job),
    stopCompiler: () => sass.stop(),
    repaint: () => project.onRepaint?.(),
    report: console.error,
    after,
  });
  const document = new ColorDocument(`file:///${name}`, languageOf(name), files[name]);
  project.open(document);
  return { document, project };
}

async function findColors(document, project, { span, isUrgent }) {
  const asking = { dark: false, waitsFor: isUrgent ? 'package' : 'compiles' };
  return { colors: (await evaluate(document, project, asking, (evaluator) => evaluator.colorsIn(span))).value };
}

async function scan(text) {
  const { document, project } = openIn({ 'a.css': text }, 'a.css');
  return { document, project, count: (await findColors(document, project, {})).colors.length };
}

/** Types and deletes a letter, each time finding the colors of the 180 lines around it. */
async function typeAt({ document, project }, at) {
  const times = [];
  for (let i = 0; i < 2000; i++) {
    times.push(
      await timed(() => {
        document.edit(at, i % 2, i % 2 ? '' : 'f');
        project.changed(document.path);
        return findColors(document, project, { span: [at - 2500, at + 2500], isUrgent: true });
      }),
    );
  }
  return median(times);
}

const keystrokes = async (text, near) =>
  typeAt(await scan(text), text.indexOf(near, (text.length - bootstrap.length) / 2) + near.length);

const counts = [];
const [ours, peer] = await compare(3, 5, [
  async () => (counts[0] = (await scan(tenfold)).count),
  () => {
    const document = TextDocument.create('file:///a.css', 'css', 1, tenfold);
    counts[1] = service.findDocumentColors(document, service.parseStylesheet(document)).length;
  },
]);
report(
  `First scan of bootstrap.css × 10 (${(tenfold.length / 1e6).toFixed(1)} MB)`,
  ms(ours.time),
  `${counts[0]} colors`,
  `cold ${ms(ours.first)}`,
);
report('vscode-css-languageservice', ms(peer.time), `${counts[1]} colors`, `cold ${ms(peer.first)}`);
report('Ratio', `${(peer.time / ours.time).toFixed(1)} times as fast`);
for (const [place, near] of [
  ['a rule', '--bs-btn-bg: #0d6'],
  [':root', '--bs-body-color: #212'],
]) {
  const [large, small] = [await keystrokes(tenfold, near), await keystrokes(bootstrap, near)];
  report(
    `A keystroke in ${place}`,
    ms(large),
    `1/${Math.round(ours.time / large)} of a scan`,
    `${ms(small)} in a tenth of the file`,
  );
}

const folder = 'node_modules/bootstrap/scss';
const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.scss'));
const sources = Object.fromEntries(
  names.map((name) => [name.replaceAll('\\', '/'), readFileSync(`${folder}/${name}`, 'utf8')]),
);
const buttons = openIn(sources, '_buttons.scss');
const before = process.memoryUsage().rss;
await buttons.project.scopeOf(undefined, 'workspace');
const firstCompile = await timed(
  () =>
    new Promise((resolve) => {
      buttons.project.onRepaint = resolve;
      findColors(buttons.document, buttons.project, { isUrgent: true });
    }),
);
const { colors } = await findColors(buttons.document, buttons.project, {});
if (!colors.some(({ literal }) => !literal)) throw new Error('The compile gave no color.');
const added = Math.round((process.memoryUsage().rss - before) / 1e6);
report(
  "Bootstrap's _buttons.scss, to the first computed color",
  ms(firstCompile),
  `${colors.length} colors`,
  `${added} MB more in the process`,
);
const inSass = await typeAt(buttons, sources['_buttons.scss'].indexOf('btn-bg: transparent') + 12);
const inCss = await keystrokes(bootstrap, '--bs-btn-bg: #0d6');
report('A keystroke in it', ms(inSass), `${(inSass / inCss).toFixed(1)} times that in bootstrap.css`);
await findColors(buttons.document, buttons.project, {});
sass.dispose();
