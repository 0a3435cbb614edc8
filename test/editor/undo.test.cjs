// File actions in awkward conditions, in an ordinary window: other programs, open tabs, other disks and a dying host.
const assert = require('node:assert/strict');
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { sharedEditor } = require('./ordinary-window.cjs');
const ui = require('./page.cjs');
const { top, at, read, names, write, given, useProject } = require('./project.cjs');
const { row, press, dialogText, toast, tab, focusedRow, click, menu, rename, type } = require('./tree.cjs');

const cleanUps = [];
const editorText = (name) => ui.page.locator(`.monaco-editor[data-uri$="/${name}"] .view-lines`).innerText();

/** The row "far" leads to a folder on another file system. */
function linkOtherDisk() {
  const far = fs.mkdtempSync('/dev/shm/tintwood-');
  cleanUps.push(() => fs.rmSync(far, { recursive: true }));
  fs.mkdirSync(at(), { recursive: true });
  fs.symlinkSync(far, at('far'));
}

async function cutAndPaste(source, target) {
  await menu(source, 'Cut');
  await menu(target, 'Paste');
}

async function agree(pattern, button) {
  await ui.comesToMatch(dialogText, pattern);
  await ui.dialogButton(button).click();
}

async function undo() {
  await ui.palette('Tintwood: Undo File Action');
}

describe('Undo in awkward conditions', () => {
  afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));
  useProject();

  it('follows a file that came back under another name, and that was saved since (slow)', async () => {
    await given({ 'top.txt': 'mine', 'b/keep': '' });
    await cutAndPaste('top.txt', 'b');
    await focusedRow('top.txt').and(ui.page.locator('[aria-level="3"]')).waitFor();
    await rename('t3.txt');
    await focusedRow('t3.txt').waitFor();
    await type('t3.txt', 'all ');
    await press('Control+s');
    await ui.becomes(() => read('b/t3.txt'), 'all mine');
    write({ 'b/top.txt': 'other' });
    await undo();
    await toast(/"top.txt" is taken, so it is now "top copy.txt"/);
    await focusedRow('top copy.txt').waitFor();
    await undo();
    await focusedRow('top.txt').waitFor();
    await ui.becomes(
      () => [read('top.txt'), read('b/top.txt'), names('b')],
      ['all mine', 'other', ['keep', 'top.txt']],
    );
  });

  it('shows the moved text in the tabs of a replaced folder', async () => {
    await given({ 'into/kit/x.md': 'replaced', 'into/kit/y.md': 'y', 'into/kit/z.md': 'z', 'kit/x.md': 'moved' });
    write({ 'kit/y.md': 'moved y' });
    for (const name of ['x.md', 'y.md']) fs.utimesSync(at(`kit/${name}`), 1e9, 1e9);
    await menu('kit', 'Cut');
    await click('into');
    await ui.page.locator('.sidebar [aria-level="3"]', { hasText: 'kit' }).click();
    await type('z.md', 'unsaved ');
    await type('y.md', 'unsaved ');
    await click('x.md', { clickCount: 2 });
    await ui.focusedEditor('x.md').waitFor();
    await menu('into', 'Paste');
    await agree(/unsaved changes of .* will be lost/, 'Replace');
    await focusedRow('kit').waitFor();
    assert.deepEqual(await ui.page.locator('.tabs-container .tab:not(.dirty) .monaco-icon-label').allTextContents(), [
      'y.md',
      'x.md',
    ]);
    for (const name of ['x.md', 'y.md']) {
      await tab(name).click();
      await ui.focusedEditor(name).waitFor();
      await press('Control+End');
      await ui.page.keyboard.type('!');
      await press('Control+s');
    }
    await ui.becomes(
      () => [names('into/kit'), read('into/kit/x.md'), read('into/kit/y.md')],
      [['x.md', 'y.md'], 'moved!', 'moved y!'],
    );
  });

  it('does the same for a tab that was opened through a link (slow)', async () => {
    await given({ 'new/x.md': 'moved', 'real/x.md': 'replaced' }, { link: 'real' });
    fs.utimesSync(at('new/x.md'), 1e9, 1e9);
    await click('new');
    await menu('x.md', 'Cut');
    await click('new');
    await row('x.md').waitFor({ state: 'detached' });
    await click('link');
    await type('x.md', 'unsaved ');
    await menu('real', 'Paste');
    await agree(/unsaved changes of "x.md" will be lost/, 'Replace');
    await ui.becomes(() => editorText('x.md'), 'moved');
    await focusedRow('x.md').waitFor();
  });

  it('asks before it takes the name of a file that is gone and has an unsaved tab', async () => {
    await given({ 'a.txt': 'a', 'gone.txt': '', 'src/gone.txt': 'pasted' });
    await type('gone.txt', 'unsaved');
    fs.rmSync(at('gone.txt'));
    await row('gone.txt').waitFor({ state: 'detached' });
    const question = /An editor has unsaved text for "gone.txt"/;
    await menu(top(), 'New File…');
    await ui.answer('gone.txt', { pick: false });
    await agree(question, 'Cancel');
    await menu('a.txt', 'Rename…');
    await ui.answer('gone.txt', { pick: false });
    await agree(question, 'Cancel');
    await click('src');
    await menu('gone.txt', /^Copy\s*(Ctrl|$)/);
    await menu(top(), 'Paste');
    await ui.comesToMatch(dialogText, question);
    assert.deepEqual([names(), await editorText('gone.txt')], [['a.txt', 'src'], 'unsaved']);
    await ui.dialogButton('Replace').click();
    await ui.becomes(() => editorText('gone.txt'), 'pasted');
    await ui.page.locator('.tab.dirty').waitFor({ state: 'detached' });
    await focusedRow('gone.txt').and(ui.page.locator('[aria-level="2"]')).waitFor();
  });

  it('keeps what an undo deletes, past the next action', async () => {
    await given({ 'a.txt': '' });
    await menu(top(), 'New File…');
    await ui.answer('draft.txt', { pick: false });
    await ui.focusedEditor('draft.txt').waitFor();
    await ui.page.keyboard.type('work');
    await press('Control+s');
    await ui.becomes(() => read('draft.txt'), 'work');
    await undo();
    await agree(/Redo brings it back until your next file action, and "Restore Deleted Files…" for 7 days/, 'Undo');
    await row('draft.txt').waitFor({ state: 'detached' });
    await menu('a.txt', 'Duplicate');
    await focusedRow('a copy.txt').waitFor();
    await ui.palette('Tintwood: Restore Deleted Files');
    await ui.answer('draft.txt');
    await focusedRow('draft.txt').waitFor();
    assert.equal(read('draft.txt'), 'work');
  });

  it('says that a delete is final, also after the storage is emptied, and asks before it goes further back (slow)', async () => {
    await given({ 'a.txt': '', 'b.txt': '', big: '' });
    fs.truncateSync(at('big'), 1_100_000_000);
    await menu('a.txt', 'Rename…');
    await ui.answer('c.txt', { pick: false });
    await focusedRow('c.txt').waitFor();
    await menu('b.txt', 'Delete');
    await agree(/brings it back for 7 days/, 'Delete');
    await row('b.txt').waitFor({ state: 'detached' });
    await menu('big', 'Delete');
    await agree(/This is final, and cannot be undone: Undo keeps at most 1 GB/, 'Delete Permanently');
    await ui.palette('Tintwood: Empty Undo Storage');
    await agree(/nothing brings them back/, 'Empty');
    await undo();
    await ui.comesToMatch(
      dialogText,
      /Undo renaming "a.txt" to "c.txt" instead\?[^]*"big" .* is final[^]*"b.txt" .* is final/,
    );
    assert.deepEqual(names(), ['c.txt']);
    await ui.dialogButton('Undo').click();
    await focusedRow('a.txt').waitFor();
    assert.deepEqual(names(), ['a.txt']);
  });

  it('moves links and times to another disk, with the tab, and refuses a pipe', async () => {
    linkOtherDisk();
    await given({ 'kit/a.txt': 'a', 'pipes/keep': '' });
    execFileSync('mkfifo', [at('pipes/fifo')]);
    for (const [name, target] of Object.entries({ link: 'a.txt', dangling: 'nowhere' }))
      fs.symlinkSync(target, at(`kit/${name}`));
    fs.utimesSync(at('kit/a.txt'), 1e9, 1e9);
    await cutAndPaste('pipes', 'far');
    await toast(/"pipes" cannot be moved to another disk: "fifo" is a socket, a pipe or a device/);
    await click('kit');
    await click('a.txt', { clickCount: 2 });
    await ui.focusedEditor('a.txt').waitFor();
    await cutAndPaste('kit', 'far');
    await ui.page.locator('.monaco-editor[data-uri$="/far/kit/a.txt"]').waitFor();
    await focusedRow('kit').and(ui.page.locator('[aria-level="3"]')).waitFor();
    assert.equal(await tab('a.txt').count(), 1);
    const links = ['link', 'dangling'].map((name) => fs.readlinkSync(at(`far/kit/${name}`)));
    assert.deepEqual(
      [names(), names('far'), links, fs.statSync(at('far/kit/a.txt')).mtimeMs],
      [['far', 'pipes'], ['kit'], ['a.txt', 'nowhere'], 1e12],
    );
  });

  it('leaves a folder as it is when the one that would replace it does not fit (slow)', async function () {
    fs.mkdirSync(at('small'), { recursive: true });
    // Only root may mount.
    if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', at('small')]).status !== 0) this.skip();
    cleanUps.push(() => execFileSync('umount', ['-l', at('small')]));
    await given({ 'kit/big': 'x'.repeat(3e6), 'small/kit/old': 'old' });
    await cutAndPaste('kit', 'small');
    await toast(/it needs 3 MB, and the disk of "small" has 1 MB of free space/);
    // Each of these fills a whole block, so only the copy finds out.
    fs.rmSync(at('kit/big'));
    write(Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`kit/${i}`, 'x'])));
    await menu('small', 'Paste');
    await agree(/Replace it\?/, 'Replace');
    await toast(/Could not move "kit": the disk is full. Nothing was changed/);
    assert.deepEqual(
      [names(), names('kit').length, names('small'), read('small/kit/old')],
      [['kit', 'small'], 300, ['kit'], 'old'],
    );
  });

  it('after the host dies in a Replace, offers to put all back, and still undoes the deletes before it', async () => {
    linkOtherDisk();
    await given({ 'far/kit/old': 'old', 'shared/a': 'a' });
    write(Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`kit/${i}`, 'x'])));
    fs.chmodSync(at('shared'), 0o2775);
    fs.utimesSync(at('shared'), 1e9, 1e9);
    await menu('shared', 'Delete');
    await agree(/also after a restart/, 'Delete');
    await row('shared').waitFor({ state: 'detached' });
    const host = Number(
      (await sharedEditor()).processes().findLast(({ args }) => args.includes('--type=extensionHost')).id,
    );
    const killed = new Promise((resolve) => {
      const watcher = fs.watch(at('far'), (_, name) => {
        if (!name.startsWith('tintwood-partial')) return;
        watcher.close();
        resolve(process.kill(host, 'SIGKILL'));
      });
    });
    await cutAndPaste('kit', 'far');
    await agree(/Replace it\?/, 'Replace');
    await killed;
    await toast(/Tintwood was stopped while moving "kit"/);
    await ui.page.locator('.notification-toast').getByRole('button', { name: 'Put Back' }).click();
    await ui.becomes(
      () => [names(), names('far'), names('kit').length, read('far/kit/old')],
      [['far', 'kit'], ['kit'], 2000, 'old'],
    );
    await focusedRow('kit').waitFor();
    await undo();
    await focusedRow('shared').waitFor();
    assert.equal(read('shared/a'), 'a');
    const { mode, mtimeMs } = fs.statSync(at('shared'));
    assert.deepEqual([mode & 0o7777, mtimeMs], [0o2775, 1e12]);
  });
});
