const assert = require('node:assert/strict');
const ui = require('./window.cjs');

describe('With no folder open', () => {
  it('the view offers to open one', async () => {
    await ui.api();
    await ui.run('tintwood.workspace.focus');
    await ui.pane('Workspace').getByRole('button', { name: 'Open Folder' }).waitFor();
  });

  it('colors and demos work', async () => {
    const { colors, demos } = await ui.api();
    assert.deepEqual(colors.parse('hsl(120 100% 25% / 50%)'), [0, 128, 0, 0.5]);
    await ui.scratch('css', ':root { --a: teal }\na { color: var(--a); fill: var(--unknown) }');
    await ui.becomes(ui.painted, ['teal → rgb(0, 128, 128)', 'var(--a) → rgb(0, 128, 128)']);
    assert.match((await demos.run('folder-walk', 'walk')).error.message, /No folder is open/);
  });
});
