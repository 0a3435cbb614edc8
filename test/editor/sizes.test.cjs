// What grew and what can go, in an ordinary window on a git repository.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { sharedEditor, temporaryFolder } = require('./ordinary-window.cjs');
const ui = require('./page.cjs');
const { view, row, press, dialogText, tab, click, menu, storedState } = require('./tree.cjs');

const project = join(temporaryFolder(), 'project');
const at = (path) => join(project, path);
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.invalid', ...args], { cwd: project });
const header = () => ui.pane(view).locator('.pane-header').textContent();
const rowText = async (label) => (await ui.rows(view)).find((text) => text.startsWith(`${label} |`));
const labels = async () => (await ui.rows(view)).map((text) => text.split(' | ')[0]);

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), content);
  }
}

describe('Sizes', () => {
  before(async () => {
    write({
      '.gitignore': 'node_modules\n.env\n.vscode\n',
      '.vscode/settings.json': JSON.stringify({
        'workbench.hover.delay': 600_000,
        'explorer.autoReveal': false,
        'tintwood.workspace.sortBy': 'growth',
      }),
      '.env': 'SECRET=1',
      'package.json': '{}',
      'node_modules/a/index.js': 'x'.repeat(5000),
      'lib/.env': '',
      'lib/a.ts': 'one\n'.repeat(250),
      'lib/old.ts': 'was here\n',
      'lib/com/acme/Main.java': '',
    });
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'first');
    git('tag', 'v1');
    fs.rmSync(at('lib/old.ts'));
    write({ 'lib/a.ts': 'one\n'.repeat(500) });
    await (await sharedEditor()).open(project);
  });
  after(() => ui.tidyFromOutside());

  it('compares with a tag, follows the disk, opens a diff, and comes back whole after a reload', async () => {
    await ui.palette('Tintwood: Compare Sizes with');
    await ui.answer('v1');
    await ui.comesToMatch(header, /vs v1: \+991 B, −1 file/);
    await click('lib');
    await ui.becomes(async () => (await labels()).slice(0, 4), ['lib', 'a.ts', 'com/acme', 'old.ts']);
    assert.equal(await rowText('a.ts'), 'a.ts | +1 kB, changed · 2 kB');
    await click('old.ts');
    await tab('old.ts (v1 ↔ removed)').waitFor();
    await ui.comesToMatch(() => ui.page.locator('.monaco-diff-editor').innerText(), /was\shere/);
    write({ 'lib/new.ts': 'x'.repeat(9) });
    await ui.comesToMatch(header, /vs v1: \+1 kB, ±0 files/);
    await ui.becomes(async () => (await labels()).slice(0, 5), ['lib', 'a.ts', 'new.ts', 'com/acme', 'old.ts']);

    await menu('com/acme', 'Show Each Folder in Its Own Row');
    await row('com').waitFor();
    await menu('lib', 'Show Hidden Entries Here');
    await row('.env').waitFor();
    await menu('lib', 'Show Map of Folder');
    let map = await ui.player('Workspace Map');
    const legend = () => map.locator('table').innerText();
    await ui.comesToMatch(legend, /Added\s+9 B[^]*Grew by half or more\s+2 kB/);
    await map.getByLabel('Area').selectOption('count');
    await ui.comesToMatch(legend, /Added\s+1 file/);
    await ui.palette('Tintwood: Filter Workspace');
    await ui.answer('lib', { pick: false });
    await ui.becomes(labels, ['lib']);
    await ui.comesToMatch(storedState, /"filter":"lib"/);

    await ui.reload();
    await ui.becomes(labels, ['lib']);
    await click('lib');
    await ui.becomes(labels, ['lib', 'a.ts', 'new.ts', '.env', 'com', 'old.ts']);
    map = await ui.player('Workspace Map');
    await ui.comesToMatch(legend, /Added\s+1 file/);
    assert.deepEqual(await map.locator('nav button').allInnerTexts(), ['project', 'lib']);
    await ui.palette('Tintwood: Stop Comparing Sizes');
    await ui.becomes(() => rowText('a.ts'), 'a.ts | 2 kB');
  });

  it('finds space, ticks nothing, and deletes for good once asked', async () => {
    await ui.palette('Tintwood: Find Space to Free');
    const items = ui.page.locator('.quick-input-list .monaco-list-row');
    await ui.comesToMatch(
      async () => (await items.allTextContents()).join('\n'),
      /^node_modules\/.*frees 5 kB.*"npm install"\.$/,
    );
    assert.match(await ui.page.locator('.quick-input-count').innerText(), /^0 Selected/);
    await items.first().click();
    await ui.comesToMatch(() => ui.page.locator('.quick-input-title').innerText(), /5 kB ticked/);
    await press('Enter');
    await ui.comesToMatch(dialogText, /This frees 5 kB[^]*This is final/);
    assert.ok(fs.existsSync(at('node_modules')));
    await ui.dialogButton('Delete Permanently').click();
    await ui.becomes(
      () => fs.readdirSync(project).sort(),
      ['.env', '.git', '.gitignore', '.vscode', 'lib', 'package.json'],
    );
  });
});
