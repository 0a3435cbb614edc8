// The extension in the browser's own extension host, as on vscode.dev and github.dev.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const ui = require('./page.cjs');

const files = {
  '.gitignore': 'out/\n',
  'out/built.css': 'a { color: #000 }\n',
  'tokens.css': ':root { --brand: #2e7d5b }\n',
  'app.css': "@import 'tokens.css';\na { color: var(--brand) }\n",
  'card.scss': '$ink: #336699;\na { top: darken(1px, 1%); color: lighten($ink, 20%) }\n',
  'card.less': '@ink: #336699;\na { color: lighten(@ink, 20%) }\n',
  'tree.txt': '[2,1,3]',
  'up.tintwood-trace': JSON.stringify({
    format: 'tintwood-trace',
    version: 1,
    notes: [],
    sources: [{ path: 'up.py', lines: { 1: 'n += 1' } }],
    calls: [{ name: 'up', parent: -1, source: 0, arguments: 'n = 41' }],
    steps: [{ call: 0, line: 1, variables: [[0, 'n', '=41']], objects: [] }],
  }),
};

/** The package's own files. With no `main` and no wish for the server, VS Code has only its web worker host for them. */
async function browserOnlyCopy(folder) {
  const { installExtension } = await import('../../scripts/editor/server.mjs');
  const { vsixToInstall } = await import('../../scripts/editor/vsix.mjs');
  const extensions = join(folder, 'unpacked/extensions');
  installExtension(vsixToInstall(folder), dirname(extensions));
  const installed = fs.readdirSync(extensions).find((name) => name.startsWith('tintwood.'));
  const copy = join(extensions, installed);
  const manifest = require(join(copy, 'package.json'));
  const activationEvents = [...manifest.activationEvents, 'onFileSystem:memory'];
  fs.writeFileSync(
    join(copy, 'package.json'),
    JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined, activationEvents }),
  );
  const inMemory = Object.fromEntries(Object.entries(files).map(([path, text]) => [`/orchard/${path}`, text]));
  const entry = join(copy, manifest.browser);
  const parts = [join(__dirname, '../fixtures/memory-files.js'), entry].map((path) => fs.readFileSync(path));
  fs.writeFileSync(entry, [`const initialFiles = ${JSON.stringify(inMemory)};`, ...parts].join('\n'));
  return copy;
}

function onDisk(folder) {
  fs.mkdirSync(join(folder, 'orchard/out'), { recursive: true });
  for (const [path, text] of Object.entries(files)) fs.writeFileSync(join(folder, 'orchard', path), text);
  return join(folder, 'orchard');
}

const names = async () => (await ui.rows('Workspace')).map((row) => row.split(' | ')[0]);

for (const [place, prepare] of [
  ['a virtual file system', () => 'memory:/orchard'],
  ["a server's disk", onDisk],
]) {
  describe(`In the browser's host, on ${place}`, () => {
    const errors = [];
    let folder, server, browser;

    before(async () => {
      folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tintwood-')));
      const { startServer } = await import('../../scripts/editor/server.mjs');
      server = await startServer({ dataFolder: join(folder, 'profile'), forTests: true, trustEverything: true });
      browser = await (await import('../../scripts/editor/browser.mjs')).openPage();
      ui.page = browser.page;
      ui.page.on('console', (message) => /tintwood/i.test(message.text()) && errors.push(message.text()));
      await ui.page.goto(server.url({ open: prepare(folder), extension: await browserOnlyCopy(folder) }));
      await ui.page.locator('.activitybar a[aria-label="Tintwood"]').click({ timeout: 90_000 });
    });

    afterEach(function () {
      if (this.currentTest.isFailed()) console.log(errors.splice(0).join('\n'));
    });

    after(async () => {
      await browser?.close();
      server?.stop();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    });

    it('shows the tree with sizes, without what git ignores', async () => {
      await ui.becomes(names, [
        '.gitignore',
        'app.css',
        'card.less',
        'card.scss',
        'tokens.css',
        'tree.txt',
        'up.tintwood-trace',
      ]);
      await ui.comesToMatch(async () => (await ui.rows('Workspace')).at(-2), /7 B/);
    });

    it('paints from other files, and follows typing', async () => {
      await ui.row('Workspace', 'app.css').dblclick();
      await ui.becomes(ui.painted, ['var(--brand) → rgb(46, 125, 91)']);
      await ui.page.locator('.view-lines').click();
      await ui.page.keyboard.press('Control+End');
      await ui.page.keyboard.insertText('b { fill: teal }');
      await ui.becomes(ui.painted, ['var(--brand) → rgb(46, 125, 91)', 'teal → rgb(0, 128, 128)']);
    });

    it('paints Sass and Less', async () => {
      for (const [name, sign] of [
        ['card.scss', '$'],
        ['card.less', '@'],
      ]) {
        await ui.row('Workspace', name).click();
        await ui.becomes(async () => (await ui.painted()).at(-1), `lighten(${sign}ink, 20%) → rgb(102, 153, 204)`);
      }
    });

    it('renames a file', async () => {
      await ui.menu(ui.row('Workspace', 'tree.txt'), 'Rename');
      await ui.answer('values.txt', { pick: false });
      await ui.becomes(async () => (await names()).at(-1), 'values.txt');
    });

    it('offers a terminal only where there is a disk', async () => {
      await ui.row('Workspace', 'tokens.css').click({ button: 'right' });
      await ui.page.getByRole('menuitem', { name: 'Rename' }).waitFor();
      assert.equal(await ui.page.getByRole('menuitem', { name: /Terminal/ }).count(), prepare === onDisk ? 1 : 0);
      await ui.page.keyboard.press('Escape');
    });

    it('draws pasted text', async () => {
      await ui.page.evaluate((text) => navigator.clipboard.writeText(text), '[5,4,6]');
      await ui.palette('Tintwood: Draw Clipboard');
      const player = await ui.player(/./);
      await ui.becomes(() => ui.labels(player), ['4', '5', '6']);
    });

    it('maps the workspace', async () => {
      await ui.palette('Tintwood: Show Workspace Map');
      const map = await ui.player('Workspace Map');
      await ui.comesToMatch(() => map.locator('table').innerText(), /CSS\s+\d+ B/);
    });

    it('plays a saved trace', async () => {
      await ui.row('Workspace', 'up.tintwood-trace').dblclick();
      const player = await ui.player('Trace of up');
      await ui.becomes(() => ui.labels(player), ['41']);
    });

    it('runs a demo', async () => {
      await ui.palette('Tintwood: Open Structure Demo');
      await ui.answer('AVL Tree');
      const player = await ui.player('AVL Tree');
      await player.getByLabel('Operation to run').fill('insert 777');
      await player.getByLabel('Operation to run').press('Enter');
      await ui.comesToMatch(() => player.locator('.sentence').innerText(), /^777 is greater/);
      await player.getByRole('button', { name: 'Next operation' }).click();
      await ui.eventually(async () => assert.ok((await ui.labels(player)).includes('777')));
    });
  });
}
