// 100,000 files and ten times that, after a reload: from the click on the view to the saved totals, and to the checked ones.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { makeTree } = require('../bench/tree.cjs');
const { Editor } = require('./ordinary-window.cjs');
const ui = require('./page.cjs');

const activity = (label) => ui.page.locator(`.activitybar a[aria-label^="${label}"]`);

const totalsShow = (pattern) =>
  ui.page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll('.sidebar .pane-header .description')].some(({ textContent }) =>
        wanted.test(textContent),
      ),
    pattern,
    { timeout: 300_000, polling: 20 },
  );

/** The most that the extension host has held so far, with its workers. It is known by a variable that it inherits. */
function peakMbOfHost(mark) {
  const read = (pid, part) => {
    try {
      return fs.readFileSync(`/proc/${pid}/${part}`, 'utf8');
    } catch {
      return '';
    }
  };
  const hosts = fs
    .readdirSync('/proc')
    .filter((pid) => /^\d+$/.test(pid) && read(pid, 'cmdline').includes('--type=extensionHost'))
    .filter((pid) => read(pid, 'environ').includes(mark));
  assert.equal(hosts.length, 1);
  return /VmHWM:\s*(\d+)/.exec(read(hosts[0], 'status'))[1] / 1000;
}

async function reopen(count, mark) {
  await activity('Explorer').click();
  // The totals are saved, and after the reload VS Code's own start is over.
  await ui.sleep(5000);
  await Promise.all([ui.page.waitForEvent('load'), ui.palette('Developer: Reload Window')]);
  await ui.sleep(20_000);
  const peakBefore = peakMbOfHost(mark);
  const start = performance.now();
  await activity('Tintwood').click();
  await totalsShow(new RegExp(` ${count} files( · old)?$`));
  const shown = performance.now() - start;
  await totalsShow(new RegExp(` ${count} files$`));
  const checked = performance.now() - start;
  console.log(
    `  ${count} files: totals ${shown.toFixed(0)} ms, checked ${checked.toFixed(0)} ms, 1/${(checked / shown).toFixed(0)},`,
    `the host's peak ${peakBefore.toFixed(0)} → ${peakMbOfHost(mark).toFixed(0)} MB`,
  );
}

for (const [count, trees] of [
  ['100k', 1],
  ['1M', 10],
]) {
  it(`reopening ${count} files`, async function () {
    this.timeout(900_000);
    const folder = fs.mkdtempSync(join(tmpdir(), 'tintwood-'));
    process.env.TINTWOOD_BENCH = folder;
    let editor;
    try {
      for (let i = 0; i < trees; i++) makeTree(join(folder, String(i)));
      editor = await Editor.start(folder);
      await totalsShow(new RegExp(` ${count} files$`));
      for (let round = 0; round < 3; round++) await reopen(count, `TINTWOOD_BENCH=${folder}`);
    } finally {
      await editor?.close();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  });
}
