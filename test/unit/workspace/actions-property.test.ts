import fs from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diskError } from '../../../src/platform/disk';
import { nodeDisk } from '../../../src/platform/node/disk';
import { FileOperations } from '../../../src/workspace/core/actions/file-operations';
import { agreeableUser, stateOf } from './action-helpers';
import { onLinux, tempFolder } from './helpers';

// Few names, so that they collide.
const path = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const tree = fc.array(fc.tuple(path, fc.oneof(fc.constant('file'), fc.constant('file'), path)), { minLength: 6 });
const action = fc.record({
  kind: fc.constantFrom('move', 'move', 'move', 'copy', 'rename', 'create', 'delete', 'trash', 'undo', 'undo', 'redo'),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
  folder: fc.nat(),
  name: path,
  agrees: fc.constantFrom(true, true, true, false),
});
const changes = ['make', 'copyFile', 'move', 'moveInEditor', 'remove', 'removeIfEmpty'];
const undoneCreate = ['create', 'undo'].map((kind) => ({ kind, picks: [0], folder: 1, name: 'b/c', agrees: true }));

function plant(root, entries) {
  fs.rmSync(root, { recursive: true, force: true });
  fs.mkdirSync(root);
  entries.forEach(([name, kind], i) => {
    try {
      fs.mkdirSync(dirname(`${root}/${name}`), { recursive: true });
      if (kind === 'file') fs.writeFileSync(`${root}/${name}`, `text ${i}`, { flag: 'wx' });
      else fs.symlinkSync(`${root}/${kind}`, `${root}/${name}`);
    } catch {
      // An earlier entry is in the way.
    }
  });
}

/** The paths that the tree would show, through links too. */
function shownPaths(folder, depth = 3) {
  if (depth === 0 || !isFolder(folder)) return [];
  return fs.readdirSync(folder).flatMap((name) => [`${folder}/${name}`, ...shownPaths(`${folder}/${name}`, depth - 1)]);
}

function isFolder(path) {
  try {
    return fs.statSync(path).isDirectory();
  } catch {
    return false;
  }
}

const textsIn = (state) => Object.values(state).filter((text) => text.startsWith('text'));
const textsAt = (path) => {
  const stats = fs.lstatSync(path);
  if (stats.isSymbolicLink()) return [];
  return stats.isDirectory() ? textsIn(stateOf(path)) : [fs.readFileSync(path, 'utf8')];
};

function perform(operations, root, { kind, picks, folder, name }) {
  const all = shownPaths(root);
  const sources = picks.map((pick) => all[pick % all.length]);
  const folders = [root, ...all.filter(isFolder)];
  // Half of the time, one in which the name is taken.
  const crowded = folders.filter((each) => all.includes(each + sources[0]?.slice(sources[0].lastIndexOf('/'))));
  const choice = folder % 2 === 0 && crowded.length > 0 ? crowded : folders;
  const into = choice[(folder >> 1) % choice.length];
  if (kind === 'undo' || kind === 'redo') return operations.reverse(kind, 'verbose');
  if (kind === 'create' || all.length === 0)
    return operations.create(`${into}/${name}`, folder % 3 ? 'file' : 'folder');
  if (kind === 'move') return operations.move(sources, into, false);
  if (kind === 'copy') return operations.copy(sources, into);
  if (kind === 'rename') return operations.rename(sources[0], `${dirname(sources[0])}/${name}`);
  return kind === 'trash' ? operations.moveToTrash(sources, false) : operations.deletePermanently(sources);
}

/** Counts the calls of the last action, and lets some fail. A removal that fails has done part of its work. */
function faultyDisk(fails) {
  const disk = { calls: [], armed: false };
  for (const [name, call] of Object.entries(nodeDisk)) {
    disk[name] = async (...args) => {
      if (!disk.armed || !fails(disk.calls.push(name) - 1)) return call(...args);
      if (name === 'remove' && fs.lstatSync(args[0]).isDirectory())
        for (const child of fs.readdirSync(args[0]).slice(0, 1)) fs.rmSync(`${args[0]}/${child}`, { recursive: true });
      throw diskError('EIO');
    };
  }
  // The editor stops at the first move that it cannot make, and does not say so.
  disk.moveInEditor = async (moves) => {
    for (const { from, path } of moves) {
      if (disk.armed && fails(disk.calls.push('moveInEditor') - 1)) return;
      await nodeDisk.move(from, path);
    }
  };
  return disk;
}

/** Runs the actions on a fresh tree, with failures in the last one, and checks that nothing else is lost. */
async function scenario(root, entries, actions, fails) {
  plant(root, entries);
  const disk = faultyDisk(fails);
  const user = agreeableUser();
  const operations = new FileOperations(disk, user);
  let result;
  for (const [i, each] of actions.entries()) {
    const before = stateOf(root);
    const agreedTo = [];
    user.confirm = async ({ removes }) => {
      if (each.agrees) agreedTo.push(...removes.flatMap(textsAt));
      return each.agrees;
    };
    disk.armed = i === actions.length - 1;
    const outcome = await perform(operations, root, each).catch((error) => error);
    const after = stateOf(root);
    expect(outcome).not.toBeInstanceOf(TypeError);
    expect(textsIn(before).filter((text) => !textsIn(after).includes(text) && !agreedTo.includes(text))).toEqual([]);
    result = { before, after, outcome, operations, disk, user };
  }
  return result;
}

test.runIf(onLinux)('with a failure at any step, nothing is lost but what the user agreed to', async () => {
  const root = `${tempFolder()}/tree`;
  const failed = new Set();
  await fc.assert(
    fc.asyncProperty(tree, fc.array(action, { minLength: 1, maxLength: 3 }), async (entries, actions) => {
      const { calls } = (await scenario(root, entries, actions, () => false)).disk;
      for (const [step, name] of calls.entries()) {
        const { before, after, outcome } = await scenario(root, entries, actions, (call) => call === step);
        failed.add(name);
        // One failure is taken back whole.
        if (outcome instanceof Error) expect(after, `${name}: ${outcome.message}`).toEqual(before);
        // A disk that stays broken cannot take anything back, and still loses nothing.
        if (changes.includes(name)) await scenario(root, entries, actions, (call) => call >= step);
      }
    }),
    { numRuns: 120, examples: [[[['a', 'file']], undoneCreate]] },
  );
  expect([...failed]).toEqual(expect.arrayContaining(changes));
});

test.runIf(onLinux)('an undo gives the tree from before an action, and a redo the one after it', async () => {
  const root = `${tempFolder()}/tree`;
  let replaced = 0;
  const forward = action.filter(({ kind, agrees }) => agrees && kind !== 'undo' && kind !== 'redo');
  await fc.assert(
    fc.asyncProperty(tree, forward, async (entries, chosen) => {
      const { before, after, outcome, operations } = await scenario(root, entries, [chosen], () => false);
      if (outcome instanceof Error) expect(after).toEqual(before);
      if (outcome instanceof Error) return;
      if (chosen.kind === 'move' && outcome.steps.some(({ kind }) => kind === 'remove')) replaced++;
      await operations.reverse('undo', 'default');
      expect(stateOf(root)).toEqual(before);
      await operations.reverse('redo', 'default');
      expect(stateOf(root)).toEqual(after);
    }),
    { numRuns: 600 },
  );
  expect(replaced).toBeGreaterThan(10);
});
