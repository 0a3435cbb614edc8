// The project of the tests of file actions. Each test works in a folder of its own.
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { sharedEditor, temporaryFolder } = require('./ordinary-window.cjs');
const ui = require('./page.cjs');
const { click } = require('./tree.cjs');

const folder = join(temporaryFolder(), 'project');
const settings = {
  'explorer.compactFolders': false,
  // These tests click by position, and a tooltip would take the click for the row under it.
  'workbench.hover.delay': 600_000,
  'files.readonlyInclude': { '**/vendor.js': true },
};
let round = 0;

/** The label of the test's folder. */
const top = () => `work${round}`;
const at = (path = '') => join(folder, top(), path);
const read = (path) => (fs.existsSync(at(path)) ? fs.readFileSync(at(path), 'utf8') : undefined);
const names = (path = '') => fs.readdirSync(at(path)).sort();

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), text);
  }
}

/** Refresh draws at once, where the tree would keep its rows still for the user who has just worked in it. */
async function given(files, links = {}) {
  write(files);
  for (const [path, target] of Object.entries(links)) fs.symlinkSync(target, at(path));
  await ui.palette('Tintwood: Refresh Workspace View');
  await click(top());
  await ui.page.locator('.sidebar .monaco-list-row[aria-level="2"]').first().waitFor();
}

/** For a `describe`. */
function useProject() {
  before(async () => {
    fs.mkdirSync(join(folder, '.vscode'), { recursive: true });
    fs.writeFileSync(join(folder, '.gitignore'), '*.log\n.env\n.vscode\n');
    fs.writeFileSync(join(folder, '.vscode/settings.json'), JSON.stringify(settings));
    await (await sharedEditor()).open(folder);
  });
  afterEach(async () => {
    await ui.tidyFromOutside();
    fs.rmSync(at(), { recursive: true, force: true });
    round++;
  });
}

module.exports = { folder, top, at, read, names, write, given, useProject };
