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
    await ui.api();
    const time = `${Math.round(performance.now() - start)} ms`;
    const loaded = Object.keys(require.cache).some((path) => /dist.(demos|worker)\.js$/.test(path));
    report('Loading and activating', time, `demo code ${loaded ? 'loaded' : 'not loaded'}`);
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
