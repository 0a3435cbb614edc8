// The part of `npm run bench` that needs the real editor. It prints figures, and judges none of them.
const { readFileSync } = require('node:fs');
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setFlagsFromString } = require('node:v8');
const { runInNewContext } = require('node:vm');
const vscode = require('vscode');
const ui = require('./window.cjs');

const report = (work, ...figures) => console.log(`  ${work.padEnd(52)} ${figures.join(', ')}`);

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
    const loaded = Object.keys(require.cache).some((path) => /dist.(demos|drawings)\.js$/.test(path));
    report(
      'Activation',
      time,
      `${Math.round(performance.now() - start)} ms with VS Code's part`,
      `demo code ${loaded ? 'loaded' : 'not loaded'}`,
    );
  });

  it('a large stylesheet', async () => {
    const { colors } = await ui.api();
    // As .pcss, which the built-in CSS service leaves alone.
    ui.write({ 'large.pcss': readFileSync(require.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8').repeat(10) });
    const document = await vscode.workspace.openTextDocument(ui.uri('large.pcss'));
    await ui.sleep(2000);
    await watched('First scan of bootstrap.css × 10', () => colors.find(document.uri));
    const editor = await vscode.window.showTextDocument(document);
    await ui.sleep(3000);
    await watched('50 keystrokes in it, 100 ms apart', async () => {
      for (let i = 0; i < 50; i++)
        await Promise.all([editor.edit((edit) => edit.insert(new vscode.Position(20, 0), ' ')), ui.sleep(100)]);
    });
  });

  it('10,000 source files', async () => {
    const { workspace } = await ui.api();
    const hex = (i) => `#${((i * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`;
    const source = (i) =>
      i % 2
        ? `.rule { color: ${hex(i % 3000)}; margin: 0 }\n`.repeat(40)
        : `export const a = call('text', 12);\n`.repeat(80) + `ink('${hex(i % 3000)}');`;
    ui.write(
      Object.fromEntries(
        Array.from({ length: 10_000 }, (_, i) => [`many/${i % 100}/${i}.${i % 2 ? 'css' : 'ts'}`, source(i)]),
      ),
    );
    await ui.becomes(async () => (await workspace.measure(ui.uri('many'))).files, 10_000);
    await ui.sleep(5000);
    await watched('The Colors view on 10,000 source files', async () => {
      await ui.run('tintwood.colors.focus');
      await ui.row('Colors', 'Near-duplicates').waitFor({ timeout: 300_000 });
    });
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
});
