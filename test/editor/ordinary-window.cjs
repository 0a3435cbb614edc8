// Opens the editor as `npm start` does, to be driven from outside: a test window shows no dialogs and cannot reload.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const ui = require('./page.cjs');

const showView = () => ui.page.locator('.activitybar a[aria-label="Tintwood"]').click({ timeout: 90_000 });

class Editor {
  profile = fs.mkdtempSync(join(tmpdir(), 'tintwood-'));

  /** With no folder, it opens the sample, and trusts every folder. */
  static async start(folder) {
    const editor = new Editor();
    await editor.#start(folder).catch(async (error) => {
      await editor.close();
      throw error;
    });
    return editor;
  }

  async #start(folder) {
    const server = process.env.TINTWOOD_SERVER ?? 'latest';
    const env = { ...process.env, TINTWOOD_PROFILE: this.profile, TINTWOOD_SERVER: server };
    const args = [join(__dirname, '../../scripts/start.mjs'), folder ?? []].flat();
    this.process = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    let output = '';
    this.process.stdout.on('data', (chunk) => (output += chunk));
    this.browser = await (await import('../../scripts/editor/browser.mjs')).openPage();
    await ui.eventually(() => assert.match(output, /^http:\/\/localhost:\d+\/\?tkn=.+\n/m), 300_000);
    this.address = new URL(/^http.+/m.exec(output)[0]);
    ui.page = this.browser.page;
    ui.page.setDefaultTimeout(ui.patienceMs);
    await ui.page.goto(this.address.href, { timeout: 90_000 });
    if (!folder) return;
    // Only that one asks.
    if (server === 'oldest')
      await ui.page.getByRole('button', { name: /No, I don't trust/ }).click({ timeout: 90_000 });
    await showView();
  }

  /** In the same window, with the view showing and VS Code's watcher at work. */
  async open(folder) {
    ui.page = this.browser.page;
    if (this.address.searchParams.get('folder') === folder) return;
    this.address.searchParams.set('folder', folder);
    await ui.page.goto(this.address.href);
    await showView();
    await this.watches(folder);
  }

  /** The processes that this editor has started, each as its id and its command line, the newest last. */
  processes() {
    const table = String(execFileSync('ps', ['-eww', '--sort=start_time', '-o', 'pid=,ppid=,args=']));
    const all = [...table.matchAll(/(\d+)\s+(\d+)\s(.*)/g)].map(([, id, parent, args]) => ({ id, parent, args }));
    const ours = new Set([String(this.process.pid)]);
    return all.filter(({ id, parent }) => ours.has(parent) && ours.add(id));
  }

  /** VS Code does not say when a watcher has started, but Linux does. */
  watches(folder) {
    const mark = `^inotify .* ino:${fs.statSync(folder).ino.toString(16)} `;
    // Grep passes over a file that is closed meanwhile.
    const folders = () => this.processes().map(({ id }) => `/proc/${id}/fdinfo`);
    return ui.eventually(() => execFileSync('grep', ['-rqs', mark, ...folders()]));
  }

  async close() {
    await this.browser?.close();
    if (this.process?.kill()) await once(this.process, 'exit');
    fs.rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

let shared;
const folders = [];

exports.Editor = Editor;

/** The one editor that the files of a suite share. It starts on the sample. */
exports.sharedEditor = () => (shared ??= Editor.start());

/** It stays for as long as the shared editor may have it open. */
exports.temporaryFolder = () => {
  folders.push(fs.mkdtempSync(join(tmpdir(), 'tintwood-')));
  return folders.at(-1);
};

exports.closeShared = async () => {
  await (await shared?.catch(() => undefined))?.close();
  shared = undefined;
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
};
