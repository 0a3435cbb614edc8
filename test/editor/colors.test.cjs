const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const vscode = require('vscode');
const ui = require('./window.cjs');
const cases = require('../fixtures/color-documents.json');

async function swatchesOf({ document }) {
  const colors = await ui.run('vscode.executeDocumentColorProvider', document.uri);
  return colors.sort((a, b) => a.range.start.compareTo(b.range.start)).map(({ range }) => document.getText(range));
}

/** The colors that the browser computes for each custom property of the root. It runs in a page. */
function computeRootColors(css) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  const sheet = new frame.contentWindow.CSSStyleSheet();
  sheet.replaceSync(css.replaceAll('prefers-color-scheme', 'no-such-feature'));
  page.adoptedStyleSheets = [sheet];
  const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const style = frame.contentWindow.getComputedStyle(page.documentElement);
  const colors = {};
  for (const name of new Set(css.match(/--[\w-]+(?=:)/g))) {
    const value = style.getPropertyValue(name);
    if (!CSS.supports('color', value) || /inherit|currentcolor/i.test(value)) continue;
    const paint = (color) => {
      pen.clearRect(0, 0, 1, 1);
      pen.fillStyle = color;
      pen.fillRect(0, 0, 1, 1);
      return [...pen.getImageData(0, 0, 1, 1).data];
    };
    colors[name] = [...paint(`rgb(from ${value} r g b / 1)`).slice(0, 3), paint(value)[3] / 255];
  }
  frame.remove();
  return colors;
}

const isClose = (actual, expected) =>
  Boolean(actual) && expected.every((value, i) => Math.abs(actual[i] - value) <= (i < 3 ? 1.5 : 0.011));

describe('Color previews', () => {
  it('paints literals, formulas and variables of other files, and follows typing', async () => {
    await ui.api();
    const editor = await ui.scratch(
      'css',
      'a {\n  color: #036;\n  background: color-mix(in srgb, red, blue);\n  fill: var(--leaf);\n}\n#bad {}',
    );
    await ui.becomes(ui.painted, [
      '#036 → rgb(0, 51, 102)',
      'color-mix(in srgb, red, blue) → rgb(128, 0, 128)',
      'var(--leaf) → rgb(46, 125, 91)',
    ]);
    editor.selection = new vscode.Selection(1, 13, 1, 13);
    await ui.run('type', { text: '699' });
    await ui.becomes(async () => (await ui.painted())[0], '#036699 → rgb(3, 102, 153)');
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    const found = await (await ui.api()).colors.find(editor.document.uri);
    assert.equal(editor.document.getText(found[2].range), 'var(--leaf)');
  });

  it('repaints uses in another editor when a definition is edited and not saved', async () => {
    await ui.open('styles/cards.scss');
    const tokens = await ui.open('styles/_tokens.scss', { viewColumn: vscode.ViewColumn.Two });
    await ui.becomes(async () => (await ui.painted())[0], 'tokens.$bark → rgb(107, 66, 38)');
    await tokens.edit((edit) => edit.replace(new vscode.Range(0, 7, 0, 14), 'teal'));
    await ui.becomes(async () => (await ui.painted())[0], 'tokens.$bark → rgb(0, 128, 128)');
    await ui.run('workbench.action.revertAndCloseActiveEditor');
    await ui.becomes(async () => (await ui.painted())[0], 'tokens.$bark → rgb(107, 66, 38)');
  });

  it('follows the theme, the toggle and settings by language', async () => {
    await ui.scratch('css', 'a { color: light-dark(#111, #eee) }');
    await ui.theme('dark');
    await ui.comesToMatch(async () => String(await ui.painted()), /rgb\(238, 238, 238\)$/);
    await ui.theme('light');
    await ui.comesToMatch(async () => String(await ui.painted()), /rgb\(17, 17, 17\)$/);
    await ui.set('tintwood.colors.enabled', true, 'css');
    await ui.palette('Tintwood: Toggle Color Previews');
    await ui.becomes(ui.painted, []);
    await ui.set('tintwood.colors.namedColors', 'strings', 'python');
    await ui.scratch('python', 'ink = "tomato"  # not tomato, see #123');
    await ui.becomes(ui.painted, ['tomato → rgb(255, 99, 71)']);
  });

  it('has no cap, and releases decoration types that scroll away (slow)', async () => {
    const lines = Array.from({ length: 3000 }, (_, i) => `a { color: #${(0x100000 + i).toString(16)}; }`);
    const editor = await ui.scratch('css', lines.join('\n'));
    await ui.becomes(async () => (await ui.painted())[0], '#100000 → rgb(16, 0, 0)');
    editor.revealRange(new vscode.Range(2999, 0, 2999, 0));
    await ui.becomes(async () => (await ui.painted()).at(-1), '#100bb7 → rgb(16, 11, 183)');
    assert.ok((await ui.decorationTypes()) < 400);
    await ui.run('workbench.action.revertAndCloseActiveEditor');
    await ui.eventually(async () => assert.ok((await ui.decorationTypes()) < 20));
  });

  it("gives each literal one swatch, and offers the author's notation first", async () => {
    const sheet = await ui.scratch(
      'css',
      'a { color: red; fill: color(display-p3 0 1 0); stroke: var(--leaf); --last: #123456 }',
    );
    await ui.becomes(() => swatchesOf(sheet), ['red', 'color(display-p3 0 1 0)', '#123456']);
    await ui.becomes(() => ui.page.locator('.colorpicker-color-decoration').count(), 3);
    const script = await ui.scratch('javascript', "const a = '#ABCDEF', b = 'rgba(1,2,3,.5)'; // see #123");
    await ui.becomes(() => swatchesOf(script), ['#ABCDEF', 'rgba(1,2,3,.5)']);
    const first = async (from, to, alpha) => {
      const context = { uri: script.document.uri, range: new vscode.Range(0, from, 0, to) };
      return (await ui.run('vscode.executeColorPresentationProvider', new vscode.Color(1, 0.6, 0, alpha), context))[0]
        .label;
    };
    assert.deepEqual([await first(11, 18, 1), await first(26, 40, 0.25)], ['#FF9900', 'rgba(255,153,0,.25)']);
  });

  it("puts its swatches after VS Code's own, which so stay within the editor's limit", async () => {
    const { document } = await ui.scratch('css', 'a { fill: color(display-p3 0 1 0); color: red; stroke: #123456 }');
    const inOrder = async () =>
      (await ui.run('vscode.executeDocumentColorProvider', document.uri)).map(({ range }) => document.getText(range));
    await ui.becomes(inOrder, ['red', '#123456', 'color(display-p3 0 1 0)']);
  });

  it('ends with one swatch a literal, when the editor asks again while another provider is slow (slow)', async () => {
    await ui.api();
    ui.write({ 'slow.py': "a = '#abcdef'; b = '#123456'" });
    const register = (provideDocumentColors) =>
      vscode.languages.registerColorProvider({ pattern: '**/slow.py' }, { provideDocumentColors });
    const first = new vscode.ColorInformation(new vscode.Range(0, 5, 0, 12), new vscode.Color(0, 0, 0, 1));
    const held = [];
    const slow = register(async () => {
      // Its first call is Tintwood's question. Any new provider makes the editor ask again.
      if (held.length === 0) register(() => []).dispose();
      await new Promise((resolve) => held.push(resolve) > 1 && held.forEach((release) => release()));
      return [first];
    });
    try {
      await ui.open('slow.py');
      await ui.becomes(() => ui.page.locator('.colorpicker-color-decoration').count(), 2);
    } finally {
      slow.dispose();
      await vscode.workspace.fs.delete(ui.uri('slow.py'));
    }
  });

  it("keeps VS Code's own swatches, and leaves them to it where it is turned off (slow)", async () => {
    const swatches = () => ui.page.locator('.colorpicker-color-decoration').count();
    // VS Code alone finds the strings and the issue number, or in 1.100 neither. Tintwood finds the strings and two more.
    const alone = vscode.version.startsWith('1.100.') ? 0 : 4;
    const strings = "const a = { text: '#1a1a1a', link: '#0b5fff', count: '#123' }; // see #456\n";
    await ui.scratch('typescript', `${strings}const b = 'oklch(0.5 0.1 20)', c = 'hwb(1 2% 3%)';`);
    await ui.becomes(swatches, 5);
    for (const [name, language] of [['enabled'], ['picker'], ['enabled', 'typescript']]) {
      await ui.set(`tintwood.colors.${name}`, false, language);
      await ui.becomes(swatches, alone);
      await ui.set(`tintwood.colors.${name}`, undefined, language);
      await ui.becomes(swatches, 5);
    }
    await ui.set('tintwood.colors.enabled', false, 'typescript');
    await ui.scratch('javascript', "const b = 'oklch(0.5 0.1 20)';");
    await ui.becomes(swatches, 1);
  });

  it('leaves a call alone when it converts, and says why', async () => {
    const editor = await ui.scratch('javascript', "draw(rgb(20, 40, 60)); a.fill = 'rgb(20, 40, 60)';");
    await ui.run('editor.action.selectAll');
    await ui.becomes(() => editor.selection.isEmpty, false);
    await ui.run('tintwood.colors.convert', 'hex');
    assert.equal(editor.document.getText(), "draw(rgb(20, 40, 60)); a.fill = '#14283c';");
    await ui.comesToMatch(ui.notifications, /Left alone: 1 color, because it is a call of a function there/);
  });

  it('explains a variable in the hover, and its links lead to the definitions', async () => {
    await ui.open('index.html');
    await ui.page.locator('.view-line span[class*=TextEditorDecorationType]').first().hover();
    const hover = ui.page.locator('.monaco-hover:not(.hidden)', { hasText: 'Contrast' });
    await ui.comesToMatch(
      () => hover.innerText(),
      /#cbded4[^]*oklch\([^]*on white[^]*--brand-soft[^]*--leaf: #2e7d5b[^]*Autumn/,
    );
    await hover.getByText('theme.css:6').click();
    await ui.becomes(
      () => [vscode.window.activeTextEditor?.document.uri.path, vscode.window.activeTextEditor?.selection.start.line],
      [ui.uri('styles/theme.css').path, 5],
    );
  });

  it('converts all selections in one undo step, also as a code action', async () => {
    const text = 'a { color: #f00; fill: blue; stroke: #0f0 }';
    const editor = await ui.scratch('css', text);
    editor.selections = [new vscode.Selection(0, 12, 0, 12), new vscode.Selection(0, 20, 0, 28)];
    const actions = await ui.run(
      'vscode.executeCodeActionProvider',
      editor.document.uri,
      editor.selection,
      'refactor.rewrite',
    );
    assert.ok(actions.some(({ title }) => title === 'Convert color to rgb(255 0 0)'));
    void ui.run('tintwood.colors.convert');
    await ui.answer('hsl');
    await ui.becomes(
      () => editor.document.getText(),
      'a { color: hsl(0 100% 50%); fill: hsl(240 100% 50%); stroke: #0f0 }',
    );
    await ui.run('undo');
    await ui.becomes(() => editor.document.getText(), text);
  });

  it('offers its actions by the lightbulb in Sass, once the compile is back (slow)', async () => {
    const editor = await ui.open('styles/cards.scss');
    await ui.comesToMatch(async () => (await ui.painted()).join(), /tokens\.\$bark/);
    const at = editor.document.positionAt(editor.document.getText().indexOf('#6b4226') + 2);
    await (await ui.api()).colors.find(editor.document.uri);
    editor.selection = new vscode.Selection(at, at);
    await ui.page.locator('.editor-instance [class*=codicon][class*=light][class*=bulb]').first().click();
    await ui.page.locator('.action-widget').getByText('Use tokens.$bark').waitFor();
  });

  it('skips a document over 20 MB, and says so (slow)', async () => {
    ui.write({ 'huge.txt': `#abcdef ${'x'.repeat(2000)}\n`.repeat(10_000) });
    await ui.open('huge.txt');
    await ui.page.locator('.statusbar').getByText('No color previews: over 20 MB').waitFor();
    assert.deepEqual(await (await ui.api()).colors.find(ui.uri('huge.txt')), []);
    await vscode.workspace.fs.delete(ui.uri('huge.txt'));
  });

  it('reads a large document whole, also when it is edited on its way to the worker (slow)', async () => {
    const { colors } = await ui.api();
    // Seven units a line, so that the parts end at each of them: also inside the pair and the line end.
    ui.write({ 'large.txt': `#abcdef\r\n${'abc😀\r\n'.repeat(350_000)}#fedcba` });
    const document = await vscode.workspace.openTextDocument(ui.uri('large.txt'));
    const found = async () => (await colors.find(document.uri)).map(({ range }) => document.getText(range));
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(0, 0), '#00ff00 ');
    await Promise.all([vscode.workspace.applyEdit(edit), found()]);
    assert.deepEqual(await found(), ['#00ff00', '#abcdef', '#fedcba']);
    await vscode.window.showTextDocument(document);
    await ui.run('workbench.action.revertAndCloseActiveEditor');
    await vscode.workspace.fs.delete(document.uri);
  });

  it('finds the sample cases through the API', async () => {
    const { colors } = await ui.api();
    await ui.theme('light');
    for (const [i, { name, files, open, expect }] of cases.entries()) {
      ui.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [`case${i}/${path}`, text])));
      const document = await vscode.workspace.openTextDocument(ui.uri(`case${i}/${open}`));
      await ui.eventually(async () => {
        const found = await colors.find(document.uri);
        assert.deepEqual(
          found.map(({ range }) => document.getText(range)),
          expect.map(([text]) => text),
          name,
        );
        assert.ok(
          found.every(({ rgba }, k) => isClose(rgba, expect[k][1])),
          name,
        );
      });
      await vscode.workspace.fs.delete(ui.uri(`case${i}`), { recursive: true });
    }
  });

  for (const path of ['bootstrap/dist/css/bootstrap.css', 'bulma/css/bulma.css']) {
    it(`matches the browser on 99% of the root colors of ${path.split('/')[0]} (slow)`, async () => {
      const css = readFileSync(require.resolve(path), 'utf8');
      const expected = Object.entries(await ui.page.evaluate(computeRootColors, css));
      const content = `${css}\nprobe {\n${expected.map(([name]) => `color: var(${name});\n`).join('')}}`;
      const { document } = await ui.scratch('css', content);
      const found = new Map(
        (await (await ui.api()).colors.find(document.uri)).map(({ range, rgba }) => [document.getText(range), rgba]),
      );
      const wrong = expected.filter(([name, rgba]) => !isClose(found.get(`var(${name})`), rgba));
      console.log(`${expected.length - wrong.length} of ${expected.length} root colors match.`);
      assert.ok(expected.length > 50 && wrong.length <= expected.length / 100, JSON.stringify(wrong.slice(0, 5)));
    });
  }
});
