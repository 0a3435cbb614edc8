// The helpers of page.cjs, and those that need the extension host.
const { mkdirSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { chromium } = require('playwright-core');
const vscode = require('vscode');
const ui = require('./page.cjs');

const changedSettings = [];

Object.assign(ui, {
  run: vscode.commands.executeCommand,
  api: () => vscode.extensions.getExtension('tintwood.tintwood').activate(),
  uri: (path = '') => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, path),

  async connect(port) {
    const browser = await ui.eventually(() => chromium.connectOverCDP(`http://127.0.0.1:${port}`));
    ui.page = browser.contexts()[0].pages()[0];
    ui.page.setDefaultTimeout(ui.patienceMs);
    await ui.page.locator('.monaco-workbench .statusbar').waitFor();
  },

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(ui.uri(path).fsPath), { recursive: true });
      writeFileSync(ui.uri(path).fsPath, content);
    }
  },

  open: (path, options) => vscode.window.showTextDocument(ui.uri(path), { preview: false, ...options }),
  scratch: async (language, content) =>
    vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language, content })),

  /** It is undone after the test. */
  async set(name, value, languageId) {
    changedSettings.push([name, languageId]);
    await vscode.workspace
      .getConfiguration(undefined, languageId && { languageId })
      .update(name, value, true, Boolean(languageId));
  },

  async theme(kind) {
    const names = { light: 'Light Modern', dark: 'Dark Modern', contrast: 'High Contrast' };
    const themes = vscode.extensions.getExtension('vscode.theme-defaults').packageJSON.contributes.themes;
    await ui.set('workbench.colorTheme', themes.find(({ id }) => id.endsWith(names[kind])).id);
    const { Light, Dark, HighContrast } = vscode.ColorThemeKind;
    await ui.becomes(
      () => vscode.window.activeColorTheme.kind,
      { light: Light, dark: Dark, contrast: HighContrast }[kind],
    );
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
      await vscode.workspace
        .getConfiguration(undefined, languageId && { languageId })
        .update(name, undefined, true, Boolean(languageId));
    }
  },

  /** From the list, since the editor shows no toasts in tests. */
  async notifications() {
    await ui.run('notifications.showList');
    return ui.page.locator('.notifications-center').innerText();
  },
});

module.exports = ui;
