// A million files after a reload: from the click on the view to the saved totals, and to the checked ones.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { makeTree } = require('../bench/tree.cjs');
const openOrdinaryWindow = require('./ordinary-window.cjs');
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

it('reopening', async function () {
  this.timeout(900_000);
  const folder = fs.mkdtempSync(join(tmpdir(), 'tintwood-'));
  let close;
  try {
    for (let i = 0; i < 10; i++) makeTree(join(folder, String(i)));
    close = await openOrdinaryWindow(folder);
    await totalsShow(/ 1M files$/);
    for (let round = 0; round < 3; round++) {
      await activity('Explorer').click();
      // The totals are saved, and after the reload VS Code's own start is over.
      await ui.sleep(5000);
      await Promise.all([ui.page.waitForEvent('load'), ui.palette('Developer: Reload Window')]);
      await ui.sleep(20_000);
      const start = performance.now();
      await activity('Tintwood').click();
      await totalsShow(/ 1M files · old$/);
      const old = performance.now() - start;
      await totalsShow(/ 1M files$/);
      const checked = performance.now() - start;
      console.log(
        `  Saved totals ${old.toFixed(0)} ms, checked ${checked.toFixed(0)} ms, 1/${(checked / old).toFixed(0)}`,
      );
    }
  } finally {
    await close?.();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
