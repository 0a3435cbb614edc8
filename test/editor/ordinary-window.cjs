// Opens the editor as `npm start` does, to be driven from outside: a test window shows no dialogs and cannot reload.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const ui = require('./page.cjs');

/** Resolves to a function that closes it. */
module.exports = async function openOrdinaryWindow(folder, { trusted = false } = {}) {
  const profile = fs.mkdtempSync(join(tmpdir(), 'tintwood-'));
  const env = { ...process.env, TINTWOOD_PROFILE: profile, TINTWOOD_SERVER: process.env.TINTWOOD_SERVER ?? 'latest' };
  const editor = spawn(process.execPath, [join(__dirname, '../../scripts/start.mjs'), folder], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let browser;
  ui.editorProcess = editor.pid;
  async function close() {
    await browser?.close();
    if (editor.kill()) await once(editor, 'exit');
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    let output = '';
    editor.stdout.on('data', (chunk) => (output += chunk));
    await ui.eventually(() => assert.match(output, /^http:\/\/localhost:\d+\/\?tkn=.+\n/m), 100_000);
    browser = await (await import('../../scripts/editor/browser.mjs')).openPage();
    ui.page = browser.page;
    await ui.page.goto(/^http.+/m.exec(output)[0]);
    // Only that one asks.
    if (env.TINTWOOD_SERVER === 'oldest')
      await ui.page.getByRole('button', { name: /No, I don't trust/ }).click({ timeout: 90_000 });
    await ui.page.locator('.activitybar a[aria-label="Tintwood"]').click({ timeout: 90_000 });
    if (trusted) {
      await ui.page.locator('.statusbar').getByText('Restricted Mode').click();
      await ui.page
        .locator('.workspace-trust-editor')
        .getByRole('button', { name: /^Trust/ })
        .first()
        .click();
      await ui.page.getByText('You trust this folder').waitFor();
      await ui.page.keyboard.press('Escape');
      await ui.palette('View: Close All Editors');
    }
    return close;
  } catch (error) {
    await close();
    throw error;
  }
};
