// The tests of a window on a disk that ignores letter case, for the suites `windows` and `caseless`.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { basename, dirname, join } = require('node:path');
const ui = require('./page.cjs');
const { press, dialogText, focusedRow, click, menu, tab } = require('./tree.cjs');

const files = {
  '.vscode/settings.json': JSON.stringify({ 'workbench.hover.delay': 600_000, 'explorer.compactFolders': false }),
  'src/Button.tsx': 'button',
  'styles/_tones.scss': '$ink: #000001;',
  'styles/main.scss': '@use "Tones";\na { color: Tones.$ink }',
  'styles/tokens.css': ':root { --ink: #000001 }',
  'styles/uses.css': '@import "TOKENS.css";\na { color: var(--ink) }',
};

/** `prepare` resolves to the folder to fill, the `build` of the server if it is not the usual one, and a clean-up. */
module.exports = function describeOtherSpelling(title, prepare, moreTests = () => {}) {
  const place = {};
  const at = (path) => join(place.folder, path);
  const pathInside = (path) => place.build?.pathInside(at(path)).replaceAll('/', '\\') ?? at(path);
  const rowsLike = async (pattern) => (await ui.rows('Workspace')).filter((row) => pattern.test(row));

  async function openBy(path) {
    await press('Control+P');
    await ui.page.locator('.quick-input-box input').fill(pathInside(path));
    await ui.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: basename(path) }).waitFor();
    await press('Enter');
    await ui.page.locator(`.monaco-editor.focused[data-uri$="/${basename(path)}" i]`).waitFor();
  }

  async function replaceText(text) {
    await press('Control+a');
    await ui.page.keyboard.insertText(text);
  }

  describe(title, () => {
    let server, browser;

    before(async function () {
      this.timeout(900_000);
      Object.assign(place, await prepare(this));
      for (const [path, text] of Object.entries(files)) {
        fs.mkdirSync(dirname(at(path)), { recursive: true });
        fs.writeFileSync(at(path), text);
      }
      const { installExtension, startServer } = await import('../../scripts/editor/server.mjs');
      installExtension(process.env.TINTWOOD_VSIX, place.profile);
      server = await startServer({ dataFolder: place.profile, trustEverything: true, build: place.build });
      browser = await (await import('../../scripts/editor/browser.mjs')).openPage();
      ui.page = browser.page;
      ui.page.setDefaultTimeout(ui.patienceMs);
      await ui.page.goto(server.url({ open: place.build ? `/z:${place.folder}` : place.folder }), { timeout: 90_000 });
      await ui.page.locator('.activitybar a[aria-label="Tintwood"]').click({ timeout: 120_000 });
      for (const name of ['styles', 'src']) await ui.row('Workspace', name).click({ timeout: 120_000 });
      await ui.row('Workspace', 'Button.tsx').waitFor();
    });

    afterEach(ui.tidyFromOutside);

    after(async () => {
      await browser?.close();
      server?.stop();
      place.cleanUp?.();
    });

    it('keeps one row for a file that is saved through another spelling, and sees its unsaved text', async () => {
      await openBy('SRC/button.tsx');
      await replaceText('1234567890');
      await press('Control+s');
      await ui.becomes(() => rowsLike(/^(src|button)/i), ['src | 10 B · 1 file', 'Button.tsx | 10 B']);
      await focusedRow('Button.tsx')
        .or(ui.page.locator('.sidebar .selected', { hasText: 'Button.tsx' }))
        .waitFor();
      await replaceText('unsaved');
      await ui.page.locator('.tab.dirty').waitFor();
      await menu('Button.tsx', 'Delete');
      await ui.comesToMatch(dialogText, /unsaved changes of .* will be lost/);
      await ui.dialogButton('Delete').click();
      await tab('button.tsx').waitFor({ state: 'detached' });
      await ui.becomes(() => rowsLike(/^button/i), []);
      await ui.palette('Tintwood: Undo File Action');
      await focusedRow('Button.tsx').waitFor();
      assert.equal(fs.readFileSync(at('src/Button.tsx'), 'utf8'), '1234567890');
    });

    it('renames by letter case alone, makes a file in a folder that is typed in another, and undoes both', async () => {
      await menu('Button.tsx', 'Rename');
      await ui.answer('BUTTON.tsx', { pick: false });
      await focusedRow(/BUTTON/).waitFor();
      assert.deepEqual(
        [fs.readdirSync(at('src')), await rowsLike(/^button/i)],
        [['BUTTON.tsx'], ['BUTTON.tsx | 10 B']],
      );
      await menu('src', 'New File');
      await ui.answer('sub/a.txt', { pick: false });
      await ui.focusedEditor('a.txt').waitFor();
      await ui.row('Workspace', 'a.txt').waitFor();
      await menu('src', 'New File');
      await ui.answer('SUB/b.txt', { pick: false });
      await ui.page.locator('.monaco-editor.focused[data-uri$="/sub/b.txt"]').waitFor();
      await ui.becomes(() => rowsLike(/^sub/i), ['sub | 0 B · 2 files']);
      for (const name of ['b.txt', 'a.txt']) {
        await ui.palette('Tintwood: Undo File Action');
        await ui.dialogButton('Undo').click();
        await ui.row('Workspace', name).waitFor({ state: 'detached' });
      }
      await ui.palette('Tintwood: Undo File Action');
      await focusedRow(/Button/).waitFor();
      assert.deepEqual(fs.readdirSync(at('src')), ['Button.tsx']);
    });

    it('follows edits to a file that is imported, or opened, in another spelling', async () => {
      for (const [definitions, text, user, painted] of [
        ['styles/_tones.scss', '$ink: #000002;', 'main.scss', 'Tones.$ink'],
        ['STYLES/Tokens.css', ':root { --ink: #000002 }', 'uses.css', 'var(--ink)'],
      ]) {
        await click(user, { clickCount: 2 });
        await ui.becomes(ui.painted, [`${painted} → rgb(0, 0, 1)`]);
        await openBy(definitions);
        await replaceText(text);
        await tab(user).click();
        await ui.becomes(ui.painted, [`${painted} → rgb(0, 0, 2)`]);
        await ui.palette('File: Save All');
        await ui.page.locator('.tab.dirty').waitFor({ state: 'detached' });
      }
    });

    it('renames a property in the tab that has the file by another spelling', async () => {
      await openBy('STYLES/Tokens.css');
      await replaceText(':root { --ink: #000003 }');
      await press('Home');
      for (let count = 0; count < 11; count++) await press('ArrowRight');
      await press('F2');
      await ui.page.locator('.rename-box input:focus').fill('--text');
      await press('Enter');
      await ui.becomes(
        () => ['tokens', 'uses'].map((name) => fs.readFileSync(at(`styles/${name}.css`), 'utf8')),
        [':root { --text: #000003 }', files['styles/uses.css'].replace('--ink', '--text')],
      );
    });

    it('keeps unsaved text through a rename by letter case alone', async () => {
      await click('main.scss', { clickCount: 2 });
      await ui.focusedEditor('main.scss').waitFor();
      await replaceText('// unsaved');
      await menu('main.scss', 'Rename');
      await ui.answer('Main.scss', { pick: false });
      await focusedRow(/Main/).waitFor();
      await ui.palette('File: Save All');
      await ui.becomes(() => fs.readFileSync(at('styles/Main.scss'), 'utf8'), '// unsaved');
      assert.ok(fs.readdirSync(at('styles')).includes('Main.scss'));
    });

    it('runs a demo', async () => {
      await ui.palette('Tintwood Demo: AVL Tree');
      const player = await ui.player('AVL Tree');
      await ui.comesToMatch(() => player.locator('.sentence').innerText(), /^Removed 1 key/);
    });

    moreTests({ at, pathInside });
  });
};
