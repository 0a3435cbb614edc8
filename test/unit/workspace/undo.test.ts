// Undo beside other programs, across restarts and between file systems.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { diskError } from '../../../src/platform/disk';
import { nodeDisk } from '../../../src/platform/node/disk';
import { agreeableUser, hasOtherDisk, operationsFor, otherDisk, stateOf } from './action-helpers';
import { onLinux, tempFolder, write } from './helpers';

const day = 86_400_000;
afterEach(() => vi.useRealTimers());
const skipAhead = (ms) => vi.setSystemTime(Date.now() + ms);

function setUp(files, { storageIn = undefined, disk = {}, user: habits = {}, maxBytes = undefined } = {}) {
  const root = tempFolder(files);
  const folder = `${tempFolder({}, storageIn)}/undo`;
  const user = agreeableUser(habits);
  const start = (faults = {}) => operationsFor(user, { folder, maxBytes, disk: { ...nodeDisk, ...disk, ...faults } });
  const operations = start();
  const at = (path) => `${root}/${path}`;
  const undo = () => operations.reverse('undo', 'default');
  return { root, folder, user, operations, start, at, undo, before: stateOf(root), now: () => stateOf(root) };
}

const storages = [['the same disk', undefined], ...(hasOtherDisk ? [['another disk', otherDisk]] : [])];
const noIds = { details: async () => ({}) };

describe('an undo follows its entry', () => {
  const seconds = {
    rename: ({ operations, at }) => operations.rename(at('b/top.txt'), at('b/t3.txt')),
    delete: ({ operations, at }) => operations.delete([at('b/top.txt')], 'storage'),
    'permanent delete': ({ operations, at }) => operations.delete([at('b/top.txt')], 'memory'),
  };
  const settings = [...storages.map(([name, storageIn]) => [name, { storageIn }]), ['no ids', { disk: noIds }]];
  for (const [second, act] of Object.entries(seconds)) {
    test.each(settings)(`past a ${second} whose name was taken meanwhile, with %s`, async (_, options) => {
      const world = setUp({ 'top.txt': 'mine', 'b/': '' }, options);
      await world.operations.move([world.at('top.txt')], world.at('b'), false);
      await act(world);
      write(world.root, { 'b/top.txt': 'other' });
      await world.undo();
      await world.undo();
      expect(world.now()).toEqual({ 'top.txt': 'mine', b: '/', 'b/top.txt': 'other' });
    });
  }

  test.each(storages)('inside a folder that came back under another name, from %s', async (_, storageIn) => {
    const { operations, root, at, undo, now, user } = setUp({ 'top.txt': 'mine', 'b/gone': 'gone' }, { storageIn });
    await operations.move([at('top.txt')], at('b'), false);
    await operations.delete([at('b/gone')], 'storage');
    fs.writeFileSync(at('b/top.txt'), 'rewritten');
    await operations.delete([at('b')], 'storage');
    write(root, { 'b/top.txt': 'other' });
    for (let i = 0; i < 3; i++) await undo();
    const back = { 'top.txt': 'rewritten', 'b copy': '/', 'b copy/gone': 'gone' };
    expect([now(), user.asked.length]).toEqual([{ ...back, b: '/', 'b/top.txt': 'other' }, 2]);
  });

  test.each(['b/away.txt', 'far/away/x'])('to %s, where a shell has moved it', async (away) => {
    const { operations, root, at, undo, now } = setUp({ 'top.txt': 'mine', 'b/': '', 'far/away/': '' });
    await operations.move([at('top.txt')], at('b'), false);
    fs.renameSync(at('b/top.txt'), at(away));
    write(root, { 'b/top.txt': 'mine' });
    fs.appendFileSync(at(away), '!');
    await undo();
    expect(now()).toEqual({ 'top.txt': 'mine!', b: '/', 'b/top.txt': 'mine', far: '/', 'far/away': '/' });
  });

  const edited = 'one\ntwo\nthree!\n';
  test.each([
    ['in place', (path) => fs.writeFileSync(path, edited)],
    ['over it', (path) => (fs.writeFileSync(`${path}.tmp`, edited), fs.renameSync(`${path}.tmp`, path))],
    ['with a backup', (path) => (fs.renameSync(path, `${path}~`), fs.writeFileSync(path, edited))],
  ])('after an editor has saved %s', async (_, save) => {
    const { operations, at, undo, now, user } = setUp({ 'top.txt': 'one\ntwo\nthree\n', 'b/': '' });
    await operations.move([at('top.txt')], at('b'), false);
    save(at('b/top.txt'));
    await undo();
    expect([now()['top.txt'], now()['b/top.txt'], user.asked]).toEqual([edited, undefined, []]);
  });

  test('and takes no file for it that only has the same header', async () => {
    const header = '// Copyright\n// All rights\n// reserved\nimport React from "react";\n';
    const { operations, at, undo, now, user } = setUp({ 'Button.js': `${header}export const Button = 1;` });
    await operations.rename(at('Button.js'), at('Widget.js'));
    fs.writeFileSync(at('new'), `${header}export const Widget = 2;`);
    fs.renameSync(at('new'), at('Widget.js'));
    await undo();
    expect([Object.keys(now()), user.asked.length]).toEqual([['Widget.js'], 1]);
  });

  test('back into its folder, which a shell has renamed', async () => {
    const { operations, root, at, undo, now } = setUp({ 'sub/x': 'x', 'sub/y': 'y' });
    await operations.delete([at('sub/x')], 'storage');
    await operations.move([at('sub/y')], root, false);
    fs.renameSync(at('sub'), at('sub2'));
    await undo();
    await undo();
    expect(now()).toEqual({ sub2: '/', 'sub2/x': 'x', 'sub2/y': 'y' });
  });

  test('and says so if it can take back only a part', async () => {
    const { operations, at, undo, now } = setUp({ x: 'new', 'w/x': 'old' });
    await operations.move([at('x')], at('w'), false);
    fs.rmSync(at('w/x'));
    const { label, remarks } = await undo();
    expect([label, remarks[0], now()]).toEqual([
      undefined,
      'Could undo only a part of moving "x".',
      { w: '/', 'w/x': 'old' },
    ]);
  });

  async function withAnotherInItsPlace(choose) {
    const world = setUp({ 'top.txt': 'mine', 'b/': '' }, { user: choose && { choose } });
    const { operations, at } = world;
    await operations.move([at('top.txt')], at('b'), false);
    await operations.rename(at('b/top.txt'), at('b/t3.txt'));
    fs.writeFileSync(at('b/new'), 'other');
    fs.renameSync(at('b/new'), at('b/t3.txt'));
    return world;
  }

  test('and says why it cannot be sure, after which nothing that depends on it runs', async () => {
    const { root, undo, now, user } = await withAnotherInItsPlace(undefined);
    write(root, { 'b/top.txt': 'mine' });
    const before = now();
    const remarks = [(await undo()).remarks.join(' '), (await undo()).remarks.join(' ')];
    expect(user.asked).toEqual([expect.objectContaining({ detail: expect.stringMatching(/or another one with/) })]);
    expect(remarks).toEqual([expect.stringMatching(/left alone/), expect.stringMatching(/needs "top.txt"/)]);
    expect(now()).toEqual(before);
  });

  test('or takes the word of the user that it is the same', async () => {
    const { undo, now } = await withAnotherInItsPlace(async (question, detail, [same]) => same);
    await undo();
    await undo();
    expect(now()).toEqual({ 'top.txt': 'other', b: '/' });
  });

  test('and takes no other hard link for it', async () => {
    const { operations, at, undo, now } = setUp({ 'top.txt': 'mine', 'b/': '' });
    fs.linkSync(at('top.txt'), at('twin.txt'));
    await operations.move([at('top.txt')], at('b'), false);
    fs.rmSync(at('b/top.txt'));
    expect((await undo()).remarks).toContain('The "top.txt" that it left in "b" is no longer there.');
    expect(now()).toEqual({ b: '/', 'twin.txt': 'mine' });
  });
});

describe('a name with unsaved text and no file', () => {
  test.each([
    ['create', ({ operations, at }) => operations.create(at('b/a.txt'), 'file')],
    ['rename', ({ operations, at }) => operations.rename(at('b/c.txt'), at('b/a.txt'))],
    ['move', ({ operations, at }) => operations.move([at('a.txt')], at('b'), false)],
    ['copy', ({ operations, at }) => operations.copy([at('a.txt')], at('b'))],
  ])('is not taken by a %s without a question', async (_, act) => {
    const unsavedWithin = async (path) => (path.endsWith('b/a.txt') ? [path] : []);
    const world = setUp({ 'a.txt': 'a', 'b/c.txt': 'c' }, { user: { unsavedWithin, agrees: false } });
    await act(world);
    expect(world.user.asked.map(({ question }) => question)).toEqual([expect.stringMatching(/unsaved text.*Replace/)]);
    expect(world.now()).toEqual(world.before);
  });
});

describe('what a question promises', () => {
  test.each(storages)('a delete and a Replace are undone after a restart, from %s', async (_, storageIn) => {
    const { operations, start, at, now, before } = setUp({ a: 'new', 'box/a': 'old', b: 'b' }, { storageIn });
    await operations.delete([at('b')], 'storage');
    await operations.move([at('a')], at('box'), false);
    const restarted = start();
    while (await restarted.reverse('undo', 'default'));
    expect([now(), await restarted.stored()]).toEqual([before, []]);
  });

  test('what an undo deletes outlasts the next action', async () => {
    const { operations, at, undo, now, user } = setUp({});
    await operations.create(at('new.txt'), 'file');
    fs.writeFileSync(at('new.txt'), 'work');
    await undo();
    expect(user.asked[0].detail).toMatch(
      /Redo brings it back until your next file action, and "Restore Deleted Files…"/,
    );
    await operations.create(at('new.txt'), 'file');
    await operations.restore((await operations.stored())[0]);
    expect(now()).toEqual({ 'new.txt': '', 'new copy.txt': 'work' });
  });

  test('a permanent delete leaves its text in no file, and comes back for an hour', async () => {
    const { operations, folder, at, undo, now, before } = setUp({ a: 'secret a', b: 'secret b' });
    await operations.delete([at('a')], 'memory');
    await undo();
    await operations.reverse('redo', 'default');
    expect(JSON.stringify([stateOf(folder), now()])).not.toContain('secret a');
    skipAhead(3_590_000);
    await operations.dropExpired();
    await undo();
    expect(now()).toEqual(before);
    await operations.delete([at('b')], 'memory');
    skipAhead(3_600_000);
    await operations.dropExpired();
    expect((await undo()).remarks).toEqual(['"b" is deleted, and that is final: its copy is no longer in memory.']);
  });

  test('after a final delete, an undo asks before it goes further back', async () => {
    const { operations, at, undo, now, user } = setUp({ a: 'a', big: 'x'.repeat(11) }, { maxBytes: 10 });
    await operations.rename(at('a'), at('b'));
    await operations.rename(at('big'), at('large'));
    await operations.rename(at('large'), at('big'));
    await operations.delete([at('big')], 'storage');
    expect(user.asked[0]).toMatchObject({ action: 'Delete Permanently', detail: expect.stringMatching(/is final/) });
    const { confirm } = user;
    user.confirm = async (question) => !(await confirm(question));
    await undo();
    expect([user.asked[1].question, user.asked[1].detail, now()]).toEqual([
      'The last delete cannot be taken back. Undo renaming "a" to "b" instead?',
      '"big" is deleted, and that is final: no copy was kept.',
      { b: 'a' },
    ]);
    user.confirm = confirm;
    await undo();
    expect(now()).toEqual({ a: 'a' });
  });

  test('two Replaces of one move share the cap', async () => {
    const { operations, at, user } = setUp({ a: '', b: '', 'box/a': '123456', 'box/b': '123456' }, { maxBytes: 10 });
    await operations.move([at('a'), at('b')], at('box'), false);
    expect(user.asked.map(({ detail }) => detail.includes('is final'))).toEqual([false, true]);
  });

  test.runIf(hasOtherDisk)('a copy that fails is asked about again, with nothing changed', async () => {
    const disk = { copyFile: () => Promise.reject(diskError('ENOSPC')) };
    const { operations, at, user, now, before } = setUp({ 'kit/a': 'a' }, { storageIn: otherDisk, disk });
    user.confirm = async (question) => user.asked.push(question) === 1;
    await operations.delete([at('kit')], 'storage');
    expect([user.asked[1].detail, now()]).toEqual(['This is final, and cannot be undone: the disk is full.', before]);
  });

  test('a permanent delete works where the storage cannot be written', async () => {
    const { operations, at, undo, now, before } = setUp(
      { a: 'a' },
      { disk: { write: () => Promise.reject(diskError('ENOSPC')) } },
    );
    await operations.delete([at('a')], 'memory');
    expect(now()).toEqual({});
    await undo();
    expect(now()).toEqual(before);
  });

  test('the storage keeps an entry for seven days, or until it is emptied', async () => {
    const { operations, folder, at, undo } = setUp({ a: 'a', b: 'b' });
    const paths = async () => (await operations.dropExpired(), (await operations.stored()).map(({ path }) => path));
    await operations.delete([at('a')], 'storage');
    skipAhead(6.99 * day);
    await operations.delete([at('b')], 'storage');
    expect(await paths()).toEqual([at('b'), at('a')]);
    skipAhead(0.02 * day);
    expect(await paths()).toEqual([at('b')]);
    await operations.emptyStorage();
    expect(fs.readdirSync(folder).filter((name) => name.startsWith('kept'))).toEqual([]);
    expect((await undo()).remarks).toEqual([`"b" is deleted, and that is final: Undo's storage has been emptied.`]);
  });

  test('an action of yesterday is not undone without a question', async () => {
    const { operations, at, undo, now, user } = setUp({ a: 'a' }, { user: { agrees: false } });
    await operations.rename(at('a'), at('b'));
    skipAhead(day);
    await undo();
    expect([user.asked[0].question, now()]).toEqual(['Undo renaming "a" to "b"?', { b: 'a' }]);
  });

  test('two windows on one workspace keep the deletes of both', async () => {
    const { operations, start, at, now, before } = setUp({ a: 'a', b: 'b', c: 'c' });
    await operations.delete([at('a')], 'storage');
    await start().delete([at('b')], 'storage');
    await operations.delete([at('c')], 'storage');
    while (await operations.reverse('undo', 'default'));
    expect(now()).toEqual(before);
  });
});

describe.runIf(onLinux)('modes, times and links', () => {
  function plantKit(root) {
    write(root, { 'kit/shared/a': 'a', 'kit/locked/': '' });
    fs.symlinkSync('shared', `${root}/kit/link`);
    fs.symlinkSync('nowhere', `${root}/kit/dangling`);
    fs.linkSync(`${root}/kit/shared/a`, `${root}/kit/twin`);
    for (const [path, mode] of Object.entries({ shared: 0o2775, locked: 0o555, twin: 0o640 }))
      fs.chmodSync(`${root}/kit/${path}`, mode);
    for (const path of ['', ...Object.keys(stateOf(`${root}/kit`))]) fs.lutimesSync(`${root}/kit/${path}`, 1e9, 1e9);
  }
  const describeKit = (root) =>
    String(execFileSync('find', ['kit', '-printf', '%p %y %m %u %T@ %l\n'], { cwd: root }))
      .split('\n')
      .concat(`${fs.statSync(`${root}/kit/twin`).nlink} names`)
      .sort();

  test.each([...storages.map(([name, inside]) => [name, 'storage', inside]), ['memory', 'memory', undefined]])(
    'come back from %s',
    async (_, keeping, storageIn) => {
      const { operations, root, at, undo } = setUp({}, { storageIn });
      plantKit(root);
      const before = describeKit(root);
      await operations.delete([at('kit')], keeping);
      await undo();
      expect(describeKit(root)).toEqual(before);
    },
  );

  test.runIf(hasOtherDisk)('arrive on another disk as they do by mv', async () => {
    const { operations, root, at, now } = setUp({});
    const [ours, theirs] = [0, 1].map(() => tempFolder({}, otherDisk));
    plantKit(root);
    execFileSync('mv', [at('kit'), theirs]);
    plantKit(root);
    await operations.move([at('kit')], ours, false);
    expect([describeKit(ours), fs.readdirSync(ours), now()]).toEqual([describeKit(theirs), ['kit'], {}]);
  });

  // The device is the same on both sides, and the editor would still fall back to a copy of its own.
  test.for([
    ['a second mount of the disk', (top) => ['--bind', `${top}/lower`]],
    [
      "a container's image",
      (top) => ['-t', 'overlay', 'overlay', '-o', `lowerdir=${top}/lower,upperdir=${top}/upper,workdir=${top}/work`],
    ],
  ])('arrive from %s', async ([name, source], { skip }) => {
    const { operations, root, at, undo } = setUp({ 'upper/': '', 'work/': '', 'top/': '', 'lower/box/': '' });
    plantKit(at('lower'));
    if (spawnSync('mount', [...source(root), at('top')]).status !== 0) skip('Only root may mount.');
    onTestFinished(() => void execFileSync('umount', [at('top')]));
    const before = describeKit(at('top'));
    const target = name.includes('image') ? at('top/box') : root;
    const { steps } = await operations.move([at('top/kit')], target, false);
    expect([steps[0].way, describeKit(target), fs.readdirSync(at('top'))]).toEqual(['copy', before, ['box']]);
    await undo();
    expect(describeKit(at('top'))).toEqual(before);
  });

  test.runIf(hasOtherDisk).each([
    ['a pipe', {}, /"fifo" is a socket, a pipe or a device/],
    ['too little space', { disk: { freeBytes: async () => 2 } }, /needs 3 B, and the disk of .* has 2 B of free space/],
    ['unsaved text', { user: { unsavedWithin: async (path) => [path] } }, /unsaved changes/],
  ])('a move to another disk is refused before any question for %s', async (name, options, cause) => {
    const { operations, at, user } = setUp({ 'kit/a': 'new' }, options);
    const far = tempFolder({ 'kit/a': 'old' }, otherDisk);
    if (name === 'a pipe') execFileSync('mkfifo', [at('kit/fifo')]);
    await expect(operations.move([at('kit')], far, true)).rejects.toThrow(cause);
    expect([user.asked, stateOf(far), fs.existsSync(at('kit/a'))]).toEqual([[], { kit: '/', 'kit/a': 'old' }, true]);
  });
});

test.each([0, 30])('what an unfinished action has kept is put back after %i days', async (days) => {
  const { operations, start, at, now, before } = setUp({ a: 'new', 'box/a': 'old', earlier: 'e' });
  await operations.delete([at('earlier')], 'storage');
  await new Promise((died) =>
    start({ moveInEditor: () => new Promise(() => died(0)) }).move([at('a')], at('box'), false),
  );
  const restarted = start();
  skipAhead(days * day);
  await restarted.dropExpired();
  const [interruption] = (await restarted.interruptions()).interruptions;
  expect(interruption.leftovers.map(({ sentence }) => sentence)).toEqual([`"a" in "box" is now in Undo's storage.`]);
  await restarted.putBack(interruption);
  await restarted.reverse('undo', 'default');
  const expected = { ...before, earlier: days === 0 ? 'e' : undefined };
  expect([now(), (await restarted.interruptions()).interruptions]).toEqual([expected, []]);
});
