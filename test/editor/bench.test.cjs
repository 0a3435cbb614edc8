// The part of `npm run bench` that needs the real editor. It prints figures, and judges none of them.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { join } = require('node:path');
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setFlagsFromString } = require('node:v8');
const { runInNewContext } = require('node:vm');
const vscode = require('vscode');
const { getCSSLanguageService } = require('vscode-css-languageservice');
const { TextDocument } = require('vscode-languageserver-textdocument');
const { sourceFile, textsToTypeIn } = require('../bench/texts.cjs');
const { makeTree, manyRules } = require('../bench/tree.cjs');
const ui = require('./window.cjs');

const report = (work, ...figures) => console.log(`  ${work.padEnd(52)} ${figures.join(', ')}`);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(0)} ms`;
const shipped = (path) => fs.readFileSync(require.resolve(path), 'utf8');

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** From an edit of the color at "#123456" until the window has its new decoration, and until it has the new text. */
async function keystrokeToPaint(name, text) {
  ui.write({ [name]: text });
  const editor = await ui.open(name);
  const at = editor.document.positionAt(text.indexOf('#123456') + 6);
  editor.revealRange(new vscode.Range(at, at), vscode.TextEditorRevealType.InCenter);
  await ui.comesToMatch(async () => (await ui.painted()).join(), /#123456/);
  // Until then VS Code itself is busy coloring the syntax of a large file.
  await ui.sleep(text.length > 1000 ? 30_000 : 3000);
  const [times, bare] = [[], []];
  for (let i = 0; i < 15; i++) {
    const digit = i % 2 ? 6 : 7;
    const painting = ui.page.waitForFunction(
      (color) =>
        [...document.querySelectorAll('.view-overlays .cdr')].some(
          (patch) => getComputedStyle(patch).backgroundColor === color,
        ),
      `rgb(18, 52, ${80 + digit})`,
    );
    const edit = () =>
      editor.edit((builder) => builder.replace(new vscode.Range(at, at.translate(0, 1)), String(digit)));
    const showing = ui.page.waitForFunction(
      (hex) => [...document.querySelectorAll('.view-line')].some((line) => line.textContent.includes(hex)),
      `#12345${digit}`,
    );
    const [painted, shown] = await Promise.all([timed(() => painting), timed(() => showing), edit()]);
    times.push(painted);
    bare.push(shown);
    await ui.sleep(150);
  }
  await ui.run('workbench.action.revertAndCloseActiveEditor');
  fs.rmSync(ui.uri(name).fsPath);
  return [median(times), median(bare)];
}

function heapMb() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return Math.round(process.memoryUsage().heapUsed / 1e6);
}

/** The host is shared, so the longest block includes VS Code's own work and that of its built-in extensions. */
async function watched(title, work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  const start = Date.now();
  delays.enable();
  await work();
  delays.disable();
  report(title, `${Date.now() - start} ms`, `longest block ${Math.round(delays.max / 1e6)} ms`);
  return Date.now() - start;
}

describe('In the editor', function () {
  this.timeout(900_000);

  it('activation', async () => {
    // This copy has no activation event, so nothing else is starting up meanwhile.
    await ui.sleep(10_000);
    const start = performance.now();
    const main = require.resolve(
      `${vscode.extensions.getExtension('tintwood.tintwood').extensionPath}/dist/extension.js`,
    );
    const { activate } = require(main);
    const loading = performance.now() - start;
    let activating;
    require.cache[main].exports = {
      activate(context) {
        const called = performance.now();
        const api = activate(context);
        activating = performance.now() - called;
        return api;
      },
    };
    await ui.api();
    const time = `${loading.toFixed(1)} ms to load + ${activating.toFixed(1)} ms in activate()`;
    const loaded = Object.keys(require.cache).some((path) => /dist.(demos|drawings|map|.*-worker)\.js$/.test(path));
    report(
      'Activation',
      time,
      `${Math.round(performance.now() - start)} ms with VS Code's part`,
      `further bundles ${loaded ? 'loaded' : 'not loaded'}`,
    );
  });

  it('first scans', async () => {
    const { colors } = await ui.api();
    const service = getCSSLanguageService();
    for (const path of [
      'bootstrap/dist/css/bootstrap.css',
      'bootstrap/dist/css/bootstrap.min.css',
      'bulma/css/bulma.css',
    ]) {
      const [text, ours, peer] = [shipped(path), [], []];
      // A new file each time, which the editor has opened, and the built-in service has had the time to check.
      for (let round = 0; round < 9; round++) {
        const uri = ui.uri(`../scan-${round}-${path.replaceAll('/', '-')}`);
        fs.writeFileSync(uri.fsPath, text);
        await vscode.workspace.openTextDocument(uri);
        await ui.sleep(2000);
        ours.push(await timed(() => colors.find(uri)));
        const document = TextDocument.create(uri.toString(), 'css', 1, text);
        peer.push(await timed(() => service.findDocumentColors(document, service.parseStylesheet(document))));
      }
      const [warm, warmPeer] = [ours, peer].map((times) => median(times.slice(2)));
      report(
        `First scan of ${path.split('/').at(-1)}`,
        ms(warm),
        `peer ${ms(warmPeer)}`,
        `${(warmPeer / warm).toFixed(1)} times as fast`,
        `the very first ${ms(ours[0])}`,
      );
    }
  });

  it('keystrokes', async () => {
    for (const [kind, [extension, line, whole]] of Object.entries(textsToTypeIn(join(__dirname, '../..'), 1e6))) {
      const [[small], [large, shown]] = [
        await keystrokeToPaint(`small ${kind}.${extension}`, line),
        await keystrokeToPaint(`large ${kind}.${extension}`, whole),
      ];
      report(
        `Keystroke to paint in 1 MB of ${kind}`,
        ms(large),
        `one line ${ms(small)}`,
        `${(large / small).toFixed(1)} times`,
        `the text itself ${ms(shown)}`,
      );
    }
  });

  it('100,000 files', async () => {
    const { workspace } = await ui.api();
    const root = makeTree(ui.uri('../tree').fsPath);
    for (const title of ['100,000 files with sizes', 'The same under 100 ignore rules']) {
      const [ours, peer] = [[], []];
      for (let round = 0; round < 7; round++) {
        ours.push(await timed(() => workspace.measure(vscode.Uri.file(root))));
        peer.push(await timed(() => execFileSync('du', [process.platform === 'linux' ? '-sb' : '-sk', root])));
      }
      report(
        title,
        ms(median(ours)),
        `du ${ms(median(peer))}`,
        `${(median(ours) / median(peer)).toFixed(2)} times`,
        `the first ${ms(ours[0])}`,
      );
      await watched('  once more', () => workspace.measure(vscode.Uri.file(root)));
      fs.writeFileSync(`${root}/.gitignore`, manyRules);
    }
  });

  it('10,000 source files', async () => {
    const { workspace } = await ui.api();
    const sources = Array.from({ length: 10_000 }, (_, i) => sourceFile(i));
    ui.write(Object.fromEntries(sources.map(([path, text]) => [`many/${path}`, text])));
    await ui.becomes(async () => (await workspace.measure(ui.uri('many'))).files, 10_000);
    await ui.sleep(5000);
    const paths = (await workspace.files(ui.uri('many'))).map((path) => ui.uri(`many/${path}`).fsPath);
    const reading = await timed(async () => {
      for (let i = 0; i < paths.length; i += 32)
        await Promise.all(paths.slice(i, i + 32).map((path) => fs.promises.readFile(path, 'utf8')));
    });
    const viewing = await watched('The Colors view on 10,000 source files', async () => {
      await ui.run('tintwood.colors.focus');
      // The clusters alone do not tell, since they may show for the first few files.
      const isDone = (pane) =>
        /3,\d{3} colors[^]*Near-duplicates/.test(pane.textContent) && !pane.textContent.includes('Reading file');
      await ui.page.waitForFunction(isDone, await ui.pane('Colors').elementHandle(), { polling: 50, timeout: 60_000 });
    });
    report('  beside reading them, 32 at once', ms(reading), `${(viewing / reading).toFixed(1)} times`);
    await ui.run('workbench.action.closeSidebar');
  });

  it('scrubbing', async () => {
    await ui.run(
      'tintwood.demo.avl',
      Array.from({ length: 1000 }, (_, i) => `insert ${(i * 7919) % 10_007}`).join('\n'),
    );
    const player = await ui.player('AVL Tree');
    await ui.sleep(3000);
    const times = await player.evaluate(async () => {
      const [slider, picture] = ['input[type=range]', '.canvas > svg'].map((selector) =>
        document.querySelector(selector),
      );
      const waits = [];
      for (let i = 0; i < 41; i++) {
        const start = performance.now();
        slider.value = Math.floor(slider.max * (0.5 + i / 83));
        const wanted = ` ${slider.value}`;
        slider.dispatchEvent(new Event('input'));
        while (!picture.getAttribute('aria-label').endsWith(wanted))
          await new Promise((resolve) => setTimeout(resolve));
        waits.push(performance.now() - start);
      }
      return waits.sort((a, b) => a - b);
    });
    report('1,000 AVL inserts: from the slider to the picture', `${Math.round(times[20])} ms`);
  });

  it('10,000 edits and 200 files', async () => {
    // A small window, since drawing without a GPU takes most of the time.
    await ui.page.setViewportSize({ width: 500, height: 300 });
    const samples = [];
    for (let round = 0; round < 5; round++) {
      for (let file = 0; file < 40; file++) {
        const editor = await ui.open(`many/${(80 * round + 2 * file + 1) % 100}/${80 * round + 2 * file + 1}.css`);
        for (let i = 0; i < 50; i++) {
          const digits = (0x100000 + 2000 * round + 50 * file + i).toString(16);
          await editor.edit((edit) => edit.replace(new vscode.Range(i % 40, 16, i % 40, 22), digits));
        }
        await ui.run('workbench.action.revertAndCloseActiveEditor');
      }
      samples.push([heapMb(), await ui.decorationTypes()]);
    }
    report('Heap of the host after each 2,000 edits and 40 files', ...samples.map(([heap]) => `${heap} MB`));
    report('Decoration types with styles in the window', ...samples.map(([, types]) => types));
  });

  // Last, since the built-in service is busy with them for long.
  it('large documents', async () => {
    const { colors } = await ui.api();
    for (const repeats of [7, 68]) {
      const text = shipped('bootstrap/dist/css/bootstrap.css').repeat(repeats);
      const uri = ui.uri(`../large-${repeats}.css`);
      fs.writeFileSync(uri.fsPath, text);
      await vscode.workspace.openTextDocument(uri);
      await ui.sleep(5000);
      await watched(`First scan of ${Math.round(text.length / 1e6)} MB of CSS`, () => colors.find(uri));
    }
  });
});
