// The tree is never shown here, so only the packages that the colors ask for are read.
const assert = require('node:assert/strict');
const { rmSync } = require('node:fs');
const ui = require('./window.cjs');

describe('In a monorepo', () => {
  const ink = (rgb) => `var(--ink) → rgb(${rgb})`;

  it('a color follows its package on the disk, and the totals have all packages', async () => {
    const { workspace } = await ui.api();
    await ui.open('packages/shop/src/main.css');
    await ui.becomes(ui.painted, [ink('0, 128, 128')]);
    ui.write({ 'packages/tokens/css/all.css': ':root { --ink: red }' });
    await ui.becomes(ui.painted, [ink('255, 0, 0')]);
    rmSync(ui.uri('packages/tokens/css').fsPath, { recursive: true });
    await ui.becomes(ui.painted, []);
    ui.write({
      'packages/extra/package.json': '{ "name": "@acme/extra" }',
      'packages/extra/css/all.css': ':root { --extra: blue }',
    });
    await ui.becomes(ui.painted, ['var(--extra) → rgb(0, 0, 255)']);
    assert.equal((await workspace.measure(ui.uri('packages'))).files, 7);
  });
});
