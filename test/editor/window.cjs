// Helpers that click, type and read the real window, through Playwright.
const assert = require('node:assert/strict');
const { mkdirSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { chromium } = require('playwright-core');
const vscode = require('vscode');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Repeats a check until it stops throwing. */
async function eventually(check, timeoutMs = 30_000) {
  for (const end = Date.now() + timeoutMs; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

const changedSettings = [];

const ui = {
  page: undefined,
  sleep,
  eventually,
  run: vscode.commands.executeCommand,
  becomes: (read, expected) => eventually(async () => assert.deepEqual(await read(), expected)),
  comesToMatch: (read, pattern) => eventually(async () => assert.match(await read(), pattern)),
  api: () => vscode.extensions.getExtension('tintwood.tintwood').activate(),
  uri: (path = '') => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, path),

  async connect(port) {
    const browser = await eventually(() => chromium.connectOverCDP(`http://127.0.0.1:${port}`));
    ui.page = browser.contexts()[0].pages()[0];
    ui.page.setDefaultTimeout(30_000);
    await ui.page.locator('.monaco-workbench .statusbar').waitFor();
  },

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(ui.uri(path).fsPath), { recursive: true });
      writeFileSync(ui.uri(path).fsPath, content);
    }
  },

  open: (path, options) => vscode.window.showTextDocument(ui.uri(path), { preview: false, ...options }),
  scratch: async (language, content) => vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language, content })),

  /** It is undone after the test. */
  async set(name, value, languageId) {
    changedSettings.push([name, languageId]);
    await vscode.workspace.getConfiguration(undefined, languageId && { languageId }).update(name, value, true, Boolean(languageId));
  },

  async theme(kind) {
    const names = { light: 'Light Modern', dark: 'Dark Modern', contrast: 'High Contrast' };
    const themes = vscode.extensions.getExtension('vscode.theme-defaults').packageJSON.contributes.themes;
    await ui.set('workbench.colorTheme', themes.find(({ id }) => id.endsWith(names[kind])).id);
    const { Light, Dark, HighContrast } = vscode.ColorThemeKind;
    await ui.becomes(() => vscode.window.activeColorTheme.kind, { light: Light, dark: Dark, contrast: HighContrast }[kind]);
  },

  async tidy() {
    await ui.page.keyboard.press('Escape');
    for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await vscode.window.showTextDocument(document);
      await ui.run('workbench.action.revertAndCloseActiveEditor');
    }
    await ui.run('workbench.action.closeAllEditors');
    await ui.run('notifications.clearAll');
    for (const [name, languageId] of changedSettings.splice(0)) {
      await vscode.workspace.getConfiguration(undefined, languageId && { languageId }).update(name, undefined, true, Boolean(languageId));
    }
  },

  /** Types into the open quick pick or input box, and accepts. */
  async answer(text, { pick = true } = {}) {
    const input = ui.page.locator('.quick-input-widget .quick-input-box input');
    await input.fill(text);
    if (pick) await ui.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text.replace(/^>/, '') }).waitFor();
    else await sleep(400);
    await input.press('Enter');
  },

  async palette(title) {
    await ui.run('workbench.action.showCommands');
    await ui.answer(`>${title}`);
  },

  async menu(target, item) {
    await target.click({ button: 'right' });
    await ui.page.getByRole('menuitem', { name: item }).first().hover();
    await ui.page.keyboard.press('Enter');
  },

  dialogButton: (name) => ui.page.locator('.monaco-dialog-box').getByRole('button', { name, exact: true }),
  notifications: () => ui.page.locator('.notifications-toasts').innerText(),

  pane: (title) => ui.page.locator('.sidebar .pane').filter({ has: ui.page.locator('.pane-header h3', { hasText: title }) }),
  row: (title, label) => ui.pane(title).locator('.monaco-list-row').filter({ has: ui.page.locator('.label-name').getByText(label, { exact: true }) }).first(),

  /** The rows of a view from top to bottom, each as "label | description". */
  rows: (title) =>
    ui.pane(title).locator('.monaco-list-rows > .monaco-list-row').evaluateAll((rows) =>
      rows
        .sort((a, b) => a.dataset.index - b.dataset.index)
        .map((row) => ['.label-name', '.label-description'].map((part) => row.querySelector(part)?.textContent).filter(Boolean).join(' | ')),
    ),

  /** The text that is drawn black or white in an editor, each with the background behind it. */
  painted: (group = 0) =>
    ui.page.locator('.editor-group-container').nth(group).evaluate((editor) => {
      const patches = [...editor.querySelectorAll('.view-overlays .cdr[class*=TextEditorDecorationType]')];
      const letters = [...editor.querySelectorAll('.view-line span[class*=TextEditorDecorationType]')];
      const inside = (inner, outer) => inner.x + inner.width / 2 > outer.left && inner.x + inner.width / 2 < outer.right && inner.y + inner.height / 2 > outer.top && inner.y + inner.height / 2 < outer.bottom;
      return patches
        .map((patch) => ({ box: patch.getBoundingClientRect(), color: getComputedStyle(patch).backgroundColor }))
        .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x)
        .map(({ box, color }) => {
          const text = letters.filter((span) => inside(span.getBoundingClientRect(), box)).map((span) => span.textContent);
          return `${text.join('').replace(/\s+/g, ' ').trim()} → ${color}`;
        });
    }),

  /** How many decoration types have style rules in the window. */
  decorationTypes: () =>
    ui.page.evaluate(() => {
      const rules = [...document.styleSheets].filter(({ href }) => !href).flatMap(({ cssRules }) => [...cssRules]);
      return new Set(rules.flatMap(({ selectorText }) => selectorText?.match(/TextEditorDecorationType\d+/) ?? [])).size;
    }),

  /** The frame of the visible player with this heading. */
  player: (title) =>
    eventually(async () => {
      for (const frame of ui.page.frames()) {
        const heading = frame.locator('main h1').filter({ hasText: title });
        if (frame !== ui.page.mainFrame() && (await heading.isVisible().catch(() => false))) return frame;
      }
      throw new Error(`No player shows "${title}".`);
    }),

  async accessibilityProblems(player) {
    await player.evaluate(require('axe-core').source);
    const { violations, passes } = await player.evaluate(() => window.axe.run());
    assert.ok(passes.length > 10);
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  },

  /** The labels of a picture's nodes, from left to right. */
  labels: (player) =>
    player.locator('.canvas > svg > g > g[transform]').evaluateAll((shapes) =>
      shapes
        .map((shape) => ({ x: shape.getBoundingClientRect().x + shape.getBoundingClientRect().width / 2, label: shape.querySelector('text[font-size="13"]')?.textContent }))
        .filter(({ label }) => label !== undefined)
        .sort((a, b) => a.x - b.x)
        .map(({ label }) => label),
    ),
};

module.exports = ui;
