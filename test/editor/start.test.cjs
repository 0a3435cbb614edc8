const assert = require('node:assert/strict');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const openOrdinaryWindow = require('./ordinary-window.cjs');
const ui = require('./page.cjs');

describe('npm start', () => {
  let close;
  before(async () => (close = await openOrdinaryWindow(join(__dirname, '../fixtures/sample'))));
  after(() => close?.());

  it('shows the tree and paints colors', async () => {
    await ui.row('Workspace', 'index.html').click();
    await ui.becomes(ui.painted, ['var(--brand-soft) → rgb(203, 222, 212)']);
  });

  it("keeps a demo's script and position over a reload", async () => {
    await ui.palette('Tintwood Demo: Stack');
    const before = await ui.player('Stack');
    await before.getByRole('textbox', { name: 'Script' }).fill('push 7 8');
    await ui.becomes(() => ui.labels(before), ['8', '7']);
    await before.getByRole('slider').fill('3');
    await ui.becomes(() => before.locator('.sentence').innerText(), 'Make a node for 8.');
    await ui.palette('Developer: Reload Window');
    await ui.eventually(() => assert.ok(before.isDetached()));
    const after = await ui.player('Stack');
    await ui.becomes(() => after.locator('.sentence').innerText(), 'Make a node for 8.');
    assert.equal(await after.getByRole('textbox', { name: 'Script' }).inputValue(), 'push 7 8');
  });
});

describe('A window that has just opened', () => {
  let close;
  let folder;
  before(async () => {
    folder = fs.mkdtempSync(join(tmpdir(), 'tintwood-'));
    for (const name of ['.vscode', 'quiet']) fs.mkdirSync(join(folder, name));
    // It stands for a watcher that has yet to start.
    fs.writeFileSync(join(folder, '.vscode/settings.json'), '{ "files.watcherExclude": { "**/quiet/**": true } }');
    close = await openOrdinaryWindow(folder);
  });
  after(async () => {
    await close?.();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  it('shows a file that came after the walk, and that the watcher never reported', async () => {
    const rows = async () => (await ui.rows('Workspace')).join('\n');
    await ui.comesToMatch(rows, /^quiet \| .*0 files/m);
    fs.writeFileSync(join(folder, 'quiet/unreported.txt'), '');
    await ui.comesToMatch(rows, /^quiet \| .*1 file/m);
  });
});
