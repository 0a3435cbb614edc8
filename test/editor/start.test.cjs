// Driven from outside, in the editor that `npm start` opens: a test window shows no dialogs and cannot reload.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const ui = require('./page.cjs');

const view = 'Workspace';

describe('npm start', () => {
  const temporary = fs.mkdtempSync(join(tmpdir(), 'tintwood-'));
  const folder = join(temporary, 'project');
  let editor;
  let browser;

  before(async () => {
    fs.mkdirSync(join(folder, 'box'), { recursive: true });
    for (const [path, text] of Object.entries({ 'a.txt': 'new', 'box/a.txt': 'old', 'b.txt': '' }))
      fs.writeFileSync(join(folder, path), text);
    const env = {
      ...process.env,
      TINTWOOD_PROFILE: join(temporary, 'profile'),
      TINTWOOD_SERVER: process.env.TINTWOOD_SERVER ?? 'latest',
    };
    editor = spawn(process.execPath, [join(__dirname, '../../scripts/start.mjs'), folder], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    let output = '';
    editor.stdout.on('data', (chunk) => (output += chunk));
    await ui.eventually(() => assert.match(output, /^http:\/\/localhost:\d+\/\?tkn=.+\n/m), 100_000);
    browser = await (await import('../../scripts/editor/browser.mjs')).openPage();
    ui.page = browser.page;
    await ui.page.goto(/^http.+/m.exec(output)[0]);
    // Restricted Mode is enough.
    await ui.page.addLocatorHandler(ui.page.getByRole('button', { name: /No, I don't trust/ }), (button) =>
      button.click(),
    );
    await ui.page.locator('.activitybar a[aria-label="Tintwood"]').click({ timeout: 90_000 });
  });

  after(async () => {
    await browser?.close();
    if (editor?.kill()) await once(editor, 'exit');
    fs.rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
  });

  it('moves by dragging, and asks before it replaces a file', async () => {
    await ui.row(view, 'a.txt').dragTo(ui.row(view, 'box'));
    await ui.dialogButton('Move').click();
    await ui.dialogButton('Replace').waitFor();
    assert.equal(fs.readFileSync(join(folder, 'box/a.txt'), 'utf8'), 'old');
    await ui.dialogButton('Replace').click();
    await ui.becomes(
      () => [fs.existsSync(join(folder, 'a.txt')), fs.readFileSync(join(folder, 'box/a.txt'), 'utf8')],
      [false, 'new'],
    );
  });

  it('asks again before it deletes for good where there is no trash', async () => {
    await ui.menu(ui.row(view, 'b.txt'), 'Delete');
    await ui.dialogButton('Move to Trash').click();
    await ui.dialogButton('Delete Permanently').waitFor();
    assert.ok(fs.existsSync(join(folder, 'b.txt')));
    await ui.dialogButton('Delete Permanently').click();
    await ui.becomes(() => fs.readdirSync(folder), ['box']);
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
