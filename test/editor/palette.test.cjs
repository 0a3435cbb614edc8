const assert = require('node:assert/strict');
const fs = require('node:fs');
const vscode = require('vscode');
const ui = require('./window.cjs');

const view = 'Colors';
const textOf = async (path) => (await vscode.workspace.openTextDocument(ui.uri(path))).getText();
const rowText = async (label) => (await ui.rows(view)).find((row) => row.startsWith(`${label} |`));
const applyPreview = () => ui.page.locator('.bulk-edit-panel').getByRole('button', { name: 'Apply' }).click();

describe('Colors view', () => {
  before(async () => {
    await ui.api();
    await ui.run('tintwood.colors.focus');
    await ui.pane('Workspace').locator('.pane-header h3').click();
  });
  afterEach(async () => {
    await ui.run('workbench.actions.treeView.tintwood.colors.collapseAll');
    await vscode.workspace.fs.delete(ui.uri('work'), { recursive: true }).then(undefined, () => {});
  });

  it('lists the theme and near-duplicates first, then each color with its variables and uses', async () => {
    await ui.becomes(
      async () => (await ui.rows(view)).slice(0, 5),
      [
        'Light theme | 6 variables',
        'Near-duplicates | 1 cluster',
        '#ffffff | 2 uses',
        '#6b4226 | 2 uses',
        '#2e7d5b | 2 uses',
      ],
    );
    await ui.row(view, '#2e7d5b').click();
    await ui.becomes(
      async () => (await ui.rows(view)).slice(5, 9),
      ['--leaf | theme.css:2', '--brand | theme.css:5', 'chart.js | 1 use · src', 'theme.css | 1 use · styles'],
    );
    await ui.row(view, 'chart.js').click();
    await ui.pane(view).locator('.monaco-list-row', { hasText: 'line 1' }).click();
    await ui.becomes(
      () => vscode.window.activeTextEditor?.document.getText(vscode.window.activeTextEditor.selection),
      '#2e7d5b',
    );
  });

  it('follows the disk and unsaved edits, and skips ignored and minified files', async () => {
    const rule = 'a { color: #123abc }';
    ui.write({
      'work/a.css': `${rule}\nb { color: rgb(18, 58, 188) }`,
      'work/a.min.css': rule,
      'work/skip.css': rule,
      'work/.gitignore': 'skip.css',
    });
    await ui.becomes(() => rowText('#123abc'), '#123abc | 2 uses');
    const editor = await ui.open('work/a.css');
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), `${rule}\n`));
    await ui.becomes(() => rowText('#123abc'), '#123abc | 3 uses');
    await ui.run('workbench.action.revertAndCloseActiveEditor');
    await ui.becomes(() => rowText('#123abc'), '#123abc | 2 uses');
  });

  it('replaces a color through the preview, in each notation, as one undo step', async () => {
    await ui.set('files.refactoring.autoSave', false);
    const files = {
      'work/b.css': 'a { color: #123ABC; fill: rgba(18,58,188,1) }',
      'work/b.dart': 'final c = Color(0xFF123ABC);',
    };
    ui.write(files);
    await ui.becomes(() => rowText('#123abc'), '#123abc | 3 uses');
    await ui.menu(ui.row(view, '#123abc'), 'Replace With…');
    await ui.answer('tomato');
    await applyPreview();
    const texts = () => Promise.all(Object.keys(files).map(textOf));
    await ui.becomes(texts, ['a { color: #FF6347; fill: rgba(255,99,71,1) }', 'final c = Color(0xFFFF6347);']);
    await ui.open('work/b.css');
    await ui.run('undo');
    await ui.becomes(texts, Object.values(files));
  });

  it('changes no other byte, and names the files for which it cannot promise that (slow)', async () => {
    const rule = (color) => `a { color: ${color}; }`;
    const filesWith = (color) => ({
      'work/marked.css': Buffer.from(`\ufeff/* é */\r\n${rule(color)}\r\n`),
      'work/wide.css': Buffer.from(`\ufeff/* é */\n${rule(color)}`, 'utf16le'),
    });
    const unsafe = {
      'work/latin.css': Buffer.from(`/* caf\xe9 */\n${rule('#123abc')}`, 'latin1'),
      'work/japanese.css': Buffer.from(`/* \x93\xfa\x96\x7b */\n${rule('#123abc')}`, 'latin1'),
      'work/mixed.css': Buffer.from(`/* a */\r\n/* b */\n${rule('#123abc')}\n`),
      'work/vendor.css': Buffer.from(rule('#123abc')),
    };
    await ui.set('files.readonlyInclude', { '**/vendor.css': true });
    ui.write({ ...filesWith('#123abc'), ...unsafe });
    await ui.becomes(() => rowText('#123abc'), '#123abc | 6 uses');
    void ui.run('tintwood.colors.replace', '#123abc', '#abc123');
    await ui.comesToMatch(ui.notifications, /Left out because saving it as utf8.*: work.japanese.css, work.latin.css/);
    assert.match(await ui.notifications(), /work.mixed.css/);
    await ui.run('notifications.clearAll');
    await applyPreview();
    const expected = { ...filesWith('#abc123'), ...unsafe };
    await ui.becomes(
      () => Object.keys(expected).map((path) => fs.readFileSync(ui.uri(path).fsPath)),
      Object.values(expected),
    );
  });

  it('replaces beside a long data URI, and names in the preview the minified file that it leaves out', async () => {
    const sheet = (color) =>
      `a {\n  color: ${color};\n  background: url(data:image/png;base64,${'A'.repeat(5000)});\n}\n`;
    ui.write({ 'work/icon.css': sheet('#123abd'), 'work/kit.min.css': 'a{color:#123abd}' });
    await ui.becomes(() => rowText('#123abd'), '#123abd | 1 use');
    void ui.run('tintwood.colors.replace', '#123abd', '#abd123');
    await ui.comesToMatch(
      () => ui.page.locator('.bulk-edit-panel').innerText(),
      /Left out[^]*work.kit\.min\.css: it is minified/,
    );
    await applyPreview();
    await ui.becomes(() => textOf('work/icon.css'), sheet('#abd123'));
  });

  it('unticks a name that may be a key, and saves nothing where a save would trim the file (slow)', async () => {
    await ui.set('files.trimTrailingWhitespace', true);
    const text = 'a { color: tan; fill: pick(tan) }  \n';
    ui.write({ 'work/c.scss': text, 'work/d.scss': text });
    await ui.becomes(() => rowText('#d2b48c'), '#d2b48c | 4 uses');
    void ui.run('tintwood.colors.replace', 'tan', 'teal');
    await ui.comesToMatch(ui.notifications, /Unticked: 2 uses, each because the name may be a key/);
    await ui.run('notifications.clearAll');
    await applyPreview();
    await ui.comesToMatch(ui.notifications, /not saved/);
    assert.equal(await textOf('work/c.scss'), 'a { color: teal; fill: pick(tan) }  \n');
    assert.equal(fs.readFileSync(ui.uri('work/c.scss').fsPath, 'utf8'), text);
  });

  it('merges a cluster into a variable, but not in its own definition or in a script', async () => {
    await ui.set('files.refactoring.autoSave', false);
    // Only the sample's 13 colors are left, so no redraw for the files of an earlier test is still to come.
    await ui.becomes(async () => {
      const rows = await ui.rows(view);
      return [rows[0], rows.filter((row) => row.startsWith('#')).length];
    }, ['Light theme | 6 variables', 13]);
    await ui.row(view, 'Near-duplicates').click();
    await ui.menu(ui.pane(view).locator('.monaco-list-row', { hasText: '≈' }), 'Replace With…');
    await ui.answer('--brand');
    await ui.comesToMatch(ui.notifications, /Left alone: 3 uses/);
    await ui.run('notifications.clearAll');
    await applyPreview();
    await ui.comesToMatch(() => textOf('styles/theme.css'), /--leaf: #2e7d5b;[^]*outline-color: var\(--brand\);/);
  });

  it('offers a variable for a literal with its color', async () => {
    const { document } = await ui.open('styles/cards.scss');
    const at = document.positionAt(document.getText().indexOf('#6b4226'));
    const actions = await ui.run(
      'vscode.executeCodeActionProvider',
      document.uri,
      new vscode.Range(at, at),
      'quickfix',
    );
    await vscode.workspace.applyEdit(actions.find(({ title }) => title === 'Use tokens.$bark').edit);
    assert.match(document.getText(), /border-color: tokens\.\$bark;/);
  });

  it('exports the palette', async () => {
    await ui.run('tintwood.colors.export', 'css');
    assert.match(vscode.window.activeTextEditor.document.getText(), /^:root \{[^]*--bark: #6b4226;/);
    await ui.run('tintwood.colors.export', 'tokens');
    assert.equal(JSON.parse(vscode.window.activeTextEditor.document.getText()).leaf.$value.hex, '#2e7d5b');
  });
});
