// What Windows and macOS do, played by a wrapper around this disk or by an injected fault.
import fs from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { diskError } from '../../../src/platform/disk';
import { nodeDisk } from '../../../src/platform/node/disk';
import { fs as productFs, listNow } from '../../../src/platform/node/file-system';
import { Spellings } from '../../../src/platform/spelling';
import { mayStandForFiles } from '../../../src/workspace/core/clipboard-text';
import { describe as describeRow, details } from '../../../src/workspace/core/figures';
import { gitEnvironment } from '../../../src/workspace/core/git/environment';
import { packListings } from '../../../src/workspace/core/packed-listing';
import { pooledDisk } from '../../../src/workspace/core/pooled-disk';
import { compileReadOnly } from '../../../src/workspace/core/read-only';
import { runs } from '../seed';
import { agreeableUser, operationsFor, stateOf } from './action-helpers';
import { filesOf, git, lenientDisk, onLinux, readIndex, tempFolder, write } from './helpers';

afterEach(() => vi.restoreAllMocks());

const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'é'.normalize(form));
const systems = {
  Windows: { fold: (name) => name.toLowerCase(), reports: (path) => path, names: ['a', 'A', 'b.c', 'B.c', 'b.C'] },
  macOS: {
    fold: (name) => name.normalize().toLowerCase(),
    reports: (path) => path.normalize(),
    names: ['a', 'A', composed, decomposed, decomposed.toUpperCase()],
  },
  'macOS with letter case': {
    fold: (name) => name.normalize(),
    reports: (path) => path.normalize(),
    names: ['a', 'A', decomposed],
  },
};

describe.runIf(onLinux)('on a disk that ignores spelling', () => {
  test.each(Object.keys(systems))('as on %s, the index equals a fresh read after any changes', async (system) => {
    const { fold, reports, names } = systems[system];
    const { disk, listed } = lenientDisk(fold);
    const top = tempFolder();
    const path = fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((each) => each.join('/'));
    const step = fc.tuple(
      fc.constantFrom('save', 'save', 'delete', 'rename'),
      path,
      fc.constantFrom(...names),
      fc.boolean(),
    );
    const property = fc.asyncProperty(fc.array(step, { maxLength: 15, size: 'max' }), async (steps) => {
      const root = `${top}/root`;
      fs.rmSync(root, { recursive: true, force: true });
      write(root, { [`a/${names[2]}/A`]: 'x', keep: '' });
      const index = await readIndex(root, { disk });
      const report = (path, change) => void index.changed(reports(path), change);
      for (const [i, [action, below, name, waits]] of steps.entries()) {
        // A save is reported as the editor spells it, and the rest as the watcher does.
        const typed = `${root}/${below}`;
        const real = listed(typed);
        const renamed = real.replace(/[^/]+$/, name);
        try {
          if (action === 'save') write('/', { [real]: 'x'.repeat(i) });
          else if (action === 'delete') fs.rmSync(real, { recursive: true });
          else if (listed(renamed) === real || !fs.existsSync(listed(renamed))) fs.renameSync(real, renamed);
          else continue;
        } catch (error) {
          if (!error.code) throw error;
          continue;
        }
        report(action === 'save' ? typed : real, action === 'save' ? 'changed' : 'deleted');
        if (action === 'rename') report(renamed, 'created');
        if (waits) await index.idle();
      }
      await index.idle();
      const fresh = await readIndex(root, { disk });
      expect([await filesOf(index), index.root.bytes]).toEqual([await filesOf(fresh), fresh.root.bytes]);
    });
    await fc.assert(property, { numRuns: runs(30, 400) });
  });

  test('each spelling finds the one entry, and a change is told under the listed one', async () => {
    const root = tempFolder({ 'src/Button.tsx': 'x' });
    const { disk } = lenientDisk(systems.Windows.fold);
    const told = [];
    const index = await readIndex(root, { disk, onIdle: (paths) => told.push(...paths) });
    write(root, { 'src/Button.tsx': 'xyz' });
    await index.changed(`${root}/SRC/button.tsx`, 'changed');
    expect([await filesOf(index), index.root.bytes]).toEqual([['src/Button.tsx'], 3]);
    expect(told).toContain(`${root}/src/Button.tsx`);
    expect(index.find(`${root.toUpperCase()}/SRC/button.TSX`)).toBe(index.root.get('src').get('Button.tsx'));
    const listed = await new Spellings(disk).pathBelow(root, `${root.toUpperCase()}/SRC/New/a`);
    expect(listed).toBe(`${root}/src/New/a`);
  });

  test('two names of a disk that minds spelling stay two entries', async () => {
    const root = tempFolder({ 'a.txt': '1', [composed]: '' });
    const index = await readIndex(root);
    write(root, { 'A.txt': '2', [decomposed]: '' });
    for (const name of ['A.txt', decomposed]) await index.changed(`${root}/${name}`, 'created');
    expect([index.root.files, index.find(`${root}/a.TXT`)]).toEqual([4, undefined]);
  });

  test.each([
    ['darwin', ['.gitignore', `${decomposed}.log`]],
    ['linux', ['.gitignore', `${decomposed}.tmp`]],
  ])('git on %s reads names as core.precomposeUnicode makes it', async (platform, expected) => {
    const root = tempFolder({ '.gitignore': `*.log\n${composed}.tmp\n`, [`${composed}.log`]: '' });
    git(root, root, 'init');
    git(root, root, 'config', 'core.precomposeUnicode', 'true');
    git(root, root, 'add', '-f', '.');
    fs.renameSync(`${root}/${composed}.log`, `${root}/${decomposed}.log`);
    write(root, { [`${decomposed}.tmp`]: '' });
    const environment = gitEnvironment({ HOME: root, GIT_CONFIG_NOSYSTEM: '1' }, platform);
    expect(await filesOf(await readIndex(root, { git: environment }))).toEqual(expected);
  });
});

test.each(['EPERM', 'EBUSY'])('one entry that gives %s leaves the rest of its folder readable', async (code) => {
  const root = tempFolder({ 'box/locked.db': '12345', 'box/free.txt': '123' });
  const { lstatSync } = productFs;
  const refusing = vi.spyOn(productFs, 'lstatSync').mockImplementation((path, options) => {
    if (String(path).endsWith('locked.db')) throw diskError(code);
    return lstatSync(path, options);
  });
  const worker = { call: async (_, paths) => packListings(paths, listNow) };
  const index = await readIndex(root, { disk: pooledDisk(nodeDisk, [worker]) });
  await index.changed(`${root}/box/locked.db`, 'changed');
  const box = index.root.get('box');
  const rows = () => [box, box.get('locked.db')].map((entry) => describeRow(entry, ['size', 'count'], 0));
  expect(rows()).toEqual(['3 B · 2 files · partial', 'unreadable']);
  expect(details(box.get('locked.db'))).toEqual([expect.stringMatching(/permission denied|it is in use/)]);
  refusing.mockRestore();
  await index.changed(`${root}/box/locked.db`, 'changed');
  expect(rows()).toEqual(['8 B · 2 files', '5 B']);
});

test.runIf(onLinux)('without the right to make symbolic links, a link to a folder is made as a junction', async () => {
  const root = tempFolder({ 'store/a': 'a', 'modules/': '', 'files/': '' });
  fs.symlinkSync(`${root}/store`, `${root}/modules/kit`);
  fs.symlinkSync(`${root}/store/a`, `${root}/files/a`);
  const { symlink } = productFs.promises;
  vi.spyOn(productFs.promises, 'symlink').mockImplementation((target, path, type) =>
    type === 'junction' ? symlink(target, path) : Promise.reject(diskError('EPERM')),
  );
  const operations = operationsFor(agreeableUser());
  await operations.delete([`${root}/modules`], 'memory');
  await operations.reverse('undo', 'default');
  await operations.copy([`${root}/modules`]);
  expect([stateOf(`${root}/modules`), stateOf(`${root}/modules copy`)]).toEqual(
    Array(2).fill({ kit: `→ ${root}/store` }),
  );
  await expect(operations.copy([`${root}/files`])).rejects.toThrow(/permission denied. Nothing was changed/);
});

test('files.readonlyInclude takes a drive letter in either case', () => {
  const isReadOnly = compileReadOnly({ 'C:/work/vendor/**': true }, { 'C:/work/vendor/mine.js': true });
  expect(['a.js', 'mine.js'].map((name) => isReadOnly(name, `c:/work/vendor/${name}`))).toEqual([true, false]);
});

test.each([
  [{ HOME: 'D:\\home' }, 'd:/home'],
  [{ HOMEDRIVE: 'H:', HOMEPATH: '\\me' }, 'h:/me'],
  [{ HOMEDRIVE: 'X:', HOMEPATH: '\\not connected' }, 'c:/Users/me'],
  [{ HOMEDRIVE: 'C:', HOMEPATH: '\\Windows\\System32' }, 'c:/Users/me'],
])("git's home on Windows, with %j", (variables, home) => {
  const isFolder = (path) => !path.startsWith('X:');
  expect(gitEnvironment({ USERPROFILE: 'C:\\Users\\me', ...variables }, 'win32', isFolder).home).toBe(home);
});

test.each([
  ['', true],
  ['Report 2.pdf\rlogo.png', true],
  ['/home/me/a.txt\n/home/me/b.txt', true],
  ['x-special/nautilus-clipboard\ncopy\nfile:///home/me/a.txt\n', true],
  ['  // a comment\n  return a / b;', false],
])('the text %j on the clipboard may stand for files: %s', (text, expected) => {
  expect(mayStandForFiles(text)).toBe(expected);
});
