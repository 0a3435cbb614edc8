const fs = require('node:fs');
const { join } = require('node:path');
const { temporaryFolder } = require('./ordinary-window.cjs');
const describeOtherSpelling = require('./other-spelling.cjs');
const ui = require('./page.cjs');
const { menu, toast } = require('./tree.cjs');

async function prepare() {
  const top = temporaryFolder();
  const build = (await import('../../scripts/editor/windows.mjs')).ensureWindowsServer();
  return { folder: join(top, 'project'), profile: join(top, 'profile'), build };
}

describeOtherSpelling('As a Windows program, under Wine', prepare, ({ at, pathInside }) => {
  const clipboardText = () => ui.page.evaluate(() => navigator.clipboard.readText());

  it('copies paths with the separator that the Explorer is set to', async () => {
    await menu('uses.css', /^Copy Path/);
    await ui.becomes(clipboardText, pathInside('styles/uses.css'));
    await menu('uses.css', 'Copy Relative Path');
    await ui.becomes(clipboardText, 'styles\\uses.css');
  });

  it('obeys files.readonlyInclude with a drive letter in upper case', async () => {
    const settings = {
      ...JSON.parse(fs.readFileSync(at('.vscode/settings.json'), 'utf8')),
      'files.readonlyInclude': { [`Z:${at('styles')}/**`]: true },
      'explorer.copyRelativePathSeparator': '/',
      'tintwood.workspace.show': ['count'],
    };
    fs.writeFileSync(at('.vscode/settings.json'), JSON.stringify(settings));
    await ui.comesToMatch(async () => (await ui.rows('Workspace')).join('\n'), /^styles \| 4 files$/m);
    await menu('uses.css', 'Delete');
    await toast(/"uses.css" is read-only/);
    await menu('uses.css', 'Copy Relative Path');
    await ui.becomes(clipboardText, 'styles/uses.css');
  });
});
