import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { diskError } from '../../../src/platform/disk';
import { nodeDisk } from '../../../src/platform/node/disk';
import { describe } from '../../../src/workspace/core/figures';
import { compileReadOnly } from '../../../src/workspace/core/read-only';
import { agreeableUser, operationsFor, stateOf } from './action-helpers';
import { onLinux, readIndex, tempFolder } from './helpers';

function setUp(files, { links = {}, disk = {}, user: habits = {} } = {}) {
  const root = tempFolder(files);
  for (const [path, target] of Object.entries(links)) fs.symlinkSync(target, `${root}/${path}`);
  const user = agreeableUser(habits);
  const operations = operationsFor(user, { disk: { ...nodeDisk, ...disk } });
  return { root, user, operations, at: (path) => `${root}/${path}`, before: stateOf(root), now: () => stateOf(root) };
}

test.runIf(onLinux).each([
  ['into its own folder through a link', 'real/a.txt', 'current', /"current" and "real" are the same folder/],
  ['into itself through a link', 'real', 'current/inner', /into itself/],
  ['over the folder that holds it', 'current/real', '.', /holds what is being moved/],
  ['as a link over what it leads to', 'other/a.txt', 'real', /is a link to the "a.txt"/],
  ['after it has vanished', 'a.txt', 'real', /"a.txt" no longer exists/],
])('moving an entry %s is refused before any question', async (_, source, folder, cause) => {
  const { root, operations, user, at, before, now } = setUp(
    { 'real/a.txt': 'only', 'real/inner/': '', 'real/real': 'nested', 'other/': '' },
    { links: { current: 'real', 'other/a.txt': '../real/a.txt' } },
  );
  await expect(operations.move([at(source)], folder === '.' ? root : at(folder), false)).rejects.toThrow(cause);
  expect([now(), user.asked]).toEqual([before, []]);
});

test('a source that vanishes while the question is open costs nothing', async () => {
  const { operations, user, at, now } = setUp({ 'a.txt': 'new', 'box/a.txt': 'old' });
  user.confirm = async () => (fs.renameSync(at('a.txt'), at('b.txt')), true);
  await expect(operations.move([at('a.txt')], at('box'), false)).rejects.toThrow(/does not exist. Nothing was changed/);
  expect(now()).toEqual({ 'b.txt': 'new', box: '/', 'box/a.txt': 'old' });
});

test('a folder that cannot be changed is named, with the cause', async () => {
  const checkWritable = async (folder) => (folder.endsWith('/locked') ? Promise.reject(diskError('EROFS')) : undefined);
  const { operations, at, before, now } = setUp({ 'in/locked/a': 'new', 'box/a': 'old' }, { disk: { checkWritable } });
  const cause = 'The folder "locked" cannot be changed: the file system is read-only.';
  await expect(operations.move([at('in/locked/a')], at('box'), false)).rejects.toThrow(cause);
  await expect(operations.delete([at('in')], 'memory')).rejects.toThrow(cause);
  expect(now()).toEqual(before);
});

test('on a disk that ignores letter case, a name can be respelled, and another spelling is taken', async () => {
  const listed = (path) => {
    const [, folder, name] = /^(.*)\/(.*)$/.exec(path);
    const names = fs.existsSync(folder || '/') ? fs.readdirSync(folder || '/') : [];
    return `${folder}/${names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name}`;
  };
  const disk = { stat: (path, follow) => nodeDisk.stat(listed(path), follow) };
  const { operations, at, before, now } = setUp({ 'a.txt': 'a', 'b.txt': 'b', 'box/B.TXT': 'old' }, { disk });
  await expect(operations.rename(at('a.txt'), at('B.txt'))).rejects.toThrow(/already exists/);
  await operations.rename(at('a.txt'), at('A.txt'));
  await operations.move([at('b.txt')], at('box'), false);
  expect(now()).toEqual({ 'A.txt': 'a', box: '/', 'box/b.txt': 'b' });
  await operations.reverse('undo', 'default');
  await operations.reverse('undo', 'default');
  expect(now()).toEqual(before);
});

test('Delete and Replace say what goes, hidden entries included, also with the question turned off', async () => {
  const files = { 'keys/.env': '12345', 'keys/cache/a': '1', 'keys/cache/b': '2', 'new/keys/': '' };
  const isHidden = (path) => /\/(\.env|cache)$/.test(path);
  const { root, operations, user, at, before, now } = setUp(files, { user: { isHidden, agrees: false } });
  await operations.delete([at('keys')], 'trash', true);
  await operations.move([at('new/keys')], root, false);
  const says = expect.stringContaining('It holds 3 files (7 B), with 2 hidden entries: .env, cache/');
  expect([user.asked.map(({ detail }) => detail), now()]).toEqual([[says, says], before]);
});

test('a folder of hidden entries does not read as empty', async () => {
  const { root } = await readIndex(tempFolder({ '.gitignore': '.env', 'keys/.env': 'x' }));
  expect(describe(root.get('keys'), ['size', 'count'], 0)).toBe('0 B · 0 files · 1 hidden');
});

test.runIf(onLinux)('an undo brings back modes, links and names that are not UTF-8', async () => {
  const { operations, at, now } = setUp({ 'bin/run': '#!/bin/sh' }, { links: { 'bin/go': 'run' } });
  fs.chmodSync(at('bin/run'), 0o750);
  const raw = Buffer.concat([Buffer.from(at('bin/r')), Buffer.of(0xe9)]);
  fs.writeFileSync(raw, 'raw');
  await operations.delete([at('bin')], 'memory');
  expect(now()).toEqual({});
  await operations.reverse('undo', 'default');
  const restored = [
    fs.statSync(at('bin/run')).mode & 0o777,
    fs.readlinkSync(at('bin/go')),
    fs.readFileSync(raw, 'utf8'),
  ];
  expect(restored).toEqual([0o750, 'run', 'raw']);
});

test('undoing a create asks, and a redo brings back what was written since', async () => {
  const { operations, user, at, now } = setUp({});
  await operations.create(at('a/b/new.txt'), 'file');
  fs.writeFileSync(at('a/b/new.txt'), 'work');
  fs.writeFileSync(at('a/other.txt'), 'other');
  await operations.reverse('undo', 'default');
  expect([user.asked[0].question, now()]).toEqual(['Undo creating "new.txt"?', { a: '/', 'a/other.txt': 'other' }]);
  await operations.reverse('redo', 'default');
  expect(now()['a/b/new.txt']).toBe('work');
});

test('a redo asks before it deletes what has changed, and replaces nothing with what has vanished', async () => {
  const { operations, user, at, now } = setUp({ 'a.txt': 'new', 'box/a.txt': 'old', 'b.txt': 'b' });
  await operations.delete([at('b.txt')], 'memory');
  for (const direction of ['undo', 'redo', 'undo']) await operations.reverse(direction, 'default');
  expect(user.asked).toHaveLength(1);
  fs.writeFileSync(at('b.txt'), 'changed');
  await operations.reverse('redo', 'default');
  expect(user.asked[1].question).toBe('Redo deleting "b.txt"?');

  await operations.move([at('a.txt')], at('box'), false);
  await operations.reverse('undo', 'default');
  fs.rmSync(at('a.txt'));
  await operations.reverse('redo', 'default');
  expect(now()).toEqual({ box: '/', 'box/a.txt': 'old' });
});

test('an undo never replaces what has taken the old name', async () => {
  const { operations, at, now } = setUp({ 'a.txt': 'first' });
  await operations.delete([at('a.txt')], 'memory');
  fs.writeFileSync(at('a.txt'), 'second');
  const { remarks } = await operations.reverse('undo', 'default');
  expect([remarks, now()]).toEqual([[expect.stringMatching(/is taken/)], { 'a.txt': 'second', 'a copy.txt': 'first' }]);
});

test.runIf(onLinux)('what Undo cannot keep is said to be final', async () => {
  const { operations, user, at } = setUp({ big: '', 'pipes/': '' }, { user: { agrees: false } });
  fs.truncateSync(at('big'), 33_000_000);
  execFileSync('mkfifo', [at('pipes/fifo')]);
  await operations.delete([at('big')], 'memory');
  await operations.delete([at('pipes')], 'memory');
  expect(user.asked.map(({ detail }) => detail.split('\n').at(-1))).toEqual([
    'This is final, and cannot be undone: Undo keeps at most 32 MB of one delete in memory.',
    'This is final, and cannot be undone: "fifo" is a socket, a pipe or a device.',
  ]);
  await expect(operations.copy([at('pipes')])).rejects.toThrow(/"fifo" is a socket.*Nothing was changed/);
});

test('what a setting makes read-only is not renamed, deleted, replaced or added to', async () => {
  const isReadOnly = compileReadOnly({ 'src/vendor/**': true, '**/*.md': false }, { '**/mine.js': true });
  const readOnlySetting = (path) => (isReadOnly(path.slice(root.length + 1), path) ? 'the.setting' : undefined);
  const files = { 'src/vendor/a.js': '', 'src/vendor/mine.js': '', 'a.js': '', 'a.md': '' };
  const { root, operations, at, before, now } = setUp(files, { user: { readOnlySetting } });
  for (const action of [
    () => operations.rename(at('src/vendor/a.js'), at('b.js')),
    () => operations.delete([at('src')], 'memory'),
    () => operations.move([at('a.js')], at('src/vendor'), false),
    () => operations.create(at('src/vendor/x/b.js'), 'file'),
  ])
    await expect(action()).rejects.toThrow(/is read-only, because of the setting the.setting/);
  expect(now()).toEqual(before);
  await operations.delete([at('src/vendor/mine.js'), at('a.md')], 'memory');
  expect(Object.keys(now())).toEqual(['a.js', 'src', 'src/vendor', 'src/vendor/a.js']);
});
