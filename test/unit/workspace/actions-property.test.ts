// Random actions on two real file systems, with other programs, faults, a full disk and a host that dies in between.
import fs from 'node:fs';
import { basename, dirname } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diskError } from '../../../src/platform/disk';
import { nodeDisk } from '../../../src/platform/node/disk';
import { runs } from '../seed';
import { agreeableUser, hasOtherDisk, operationsFor, otherDisk, stateOf } from './action-helpers';
import { tempFolder } from './helpers';

// Few names, so that they collide.
const path = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const setting = fc.record({
  entries: fc.array(fc.tuple(fc.nat(1), path, fc.oneof(fc.constant('file'), fc.constant('file'), path)), {
    minLength: 6,
  }),
  storageDisk: fc.nat(1),
  // The smaller one makes some deletes final.
  maxBytes: fc.constantFrom(1e6, 1e6, 8),
});
const actionOf = (...kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    picks: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
    folder: fc.nat(),
    name: path,
    agrees: fc.constantFrom(true, true, true, true, false),
  });
const forwards = ['move', 'move', 'move', 'copy', 'rename', 'create', 'storage', 'memory', 'trash'];
const outsiders = ['squat', 'squat', 'shell mv', 'shell swap', 'restart'];
const anyAction = actionOf(...forwards, ...outsiders, 'undo', 'undo', 'undo', 'redo');
const changes = ['make', 'write', 'copyFile', 'move', 'moveInEditor', 'remove', 'removeIfEmpty'];
const example = (entries, ...actions) => [
  { entries, storageDisk: 1, maxBytes: 1e6 },
  actions.map(([kind, folder]) => ({ kind, picks: [0], folder, name: 'b/c', agrees: true })),
];
const examples = [
  example([[0, 'a', 'file']], ['create', 1], ['undo', 1]),
  example([[0, 'a/a', 'file']], ['rename', 0]),
  // A Replace of a folder on the other disk.
  example(
    [
      [0, 'a/a', 'file'],
      [0, 'a/b', 'file'],
      [1, 'a/a', 'file'],
    ],
    ['move', 2],
  ),
];

const isFolder = (path) => fs.existsSync(path) && fs.statSync(path).isDirectory();
const isTemporary = (path) => /\/tintwood-(replaced|moving|partial)-/.test(path);
const isText = (content) => /^(text|other) \d+$/.test(content);

/** The paths that the tree would show, through links too. */
function shownPaths(folder, depth = 3) {
  if (depth === 0 || !isFolder(folder)) return [];
  return fs.readdirSync(folder).flatMap((name) => [`${folder}/${name}`, ...shownPaths(`${folder}/${name}`, depth - 1)]);
}

function textsAt(path) {
  const stats = fs.lstatSync(path);
  if (stats.isSymbolicLink()) return [];
  return (stats.isDirectory() ? Object.values(stateOf(path)) : [fs.readFileSync(path, 'utf8')]).filter(isText);
}

/** A call that is cut short has done part of its work. */
function doPartOf(name, [path, to]) {
  if (name === 'copyFile') fs.writeFileSync(to, 'part', { flag: 'wx' });
  if (name === 'remove' && fs.lstatSync(path).isDirectory())
    for (const child of fs.readdirSync(path).slice(0, 1)) fs.rmSync(`${path}/${child}`, { recursive: true });
}

/** Two workspace folders on two file systems, with the storage on one of them. */
class World {
  calls = [];
  /** Gives the code with which a call fails, or "dies". */
  fault = undefined;
  /** What the user was told would not come back, or only from memory. */
  givenUp = new Set();
  /** The texts of other programs' files, which no action of ours has touched. */
  strangers = new Set();
  everUsed = new Set();
  openFiles = [];

  constructor(tops, { entries, storageDisk, maxBytes }) {
    for (const top of tops) for (const name of fs.readdirSync(top)) fs.rmSync(`${top}/${name}`, { recursive: true });
    this.roots = tops.map((top) => `${top}/tree`);
    this.storage = { folder: `${tops[storageDisk]}/undo`, maxBytes };
    for (const root of this.roots) fs.mkdirSync(root);
    entries.forEach(([disk, name, kind], i) => {
      const root = this.roots[disk];
      try {
        fs.mkdirSync(dirname(`${root}/${name}`), { recursive: true });
        if (kind === 'file') fs.writeFileSync(`${root}/${name}`, `text ${i}`, { flag: 'wx' });
        else fs.symlinkSync(`${root}/${kind}`, `${root}/${name}`);
      } catch {
        // An earlier entry is in the way.
      }
    });
    this.user = agreeableUser({
      isInWorkspace: (path) => this.roots.some((root) => `${path}/`.startsWith(`${root}/`)),
    });
    this.restart();
  }

  get state() {
    const pairs = this.roots.flatMap((root) => Object.entries(stateOf(root)).map(([at, is]) => [`${root}/${at}`, is]));
    return Object.fromEntries(pairs);
  }

  restart() {
    const disk = {};
    // The editor stops at the first move that it cannot make, and does not say so.
    const moveInEditor = async (moves) => {
      for (const { from, path } of moves) await guarded('moveInEditor', nodeDisk.move)(from, path);
    };
    const guarded =
      (name, call) =>
      async (...args) => {
        const fault = this.fault?.(this.calls.push(name) - 1, name, args);
        if (!fault) return call(...args);
        doPartOf(name, args);
        if (fault !== 'dies') throw diskError(fault);
        return new Promise(() => this.died());
      };
    for (const [name, call] of Object.entries(nodeDisk)) disk[name] = guarded(name, call);
    disk.moveInEditor = (moves) => moveInEditor(moves).catch(() => undefined);
    this.operations = operationsFor(this.user, { disk, ...this.storage });
  }

  /** Gives the outcome, an error, or "died". */
  async perform(action) {
    for (const path of Object.keys(this.state)) this.everUsed.add(path);
    this.user.confirm = async ({ removes, detail }) => {
      for (const text of action.agrees ? removes.flatMap(textsAt) : []) {
        if (/is final|No copy stays on disk/.test(detail)) this.givenUp.add(text);
        if (action.kind === 'move') this.strangers.delete(text);
      }
      return action.agrees;
    };
    const death = new Promise((resolve) => (this.died = () => resolve('died')));
    return Promise.race([death, this.start(action).catch((error) => error)]);
  }

  async start({ kind, picks, folder, name }) {
    const { operations, roots, strangers } = this;
    const isStranger = (path) => fs.lstatSync(path).isFile() && strangers.has(fs.readFileSync(path, 'utf8'));
    const all = roots.flatMap((root) => shownPaths(root)).filter((path) => !isStranger(path));
    const sources = picks.map((pick) => all[pick % all.length]);
    const folders = [...roots, ...all.filter(isFolder)];
    // Half of the time, one in which the name is taken.
    const crowded = folders.filter((each) => all.includes(`${each}/${basename(sources[0] ?? '')}`));
    const choice = folder % 2 === 0 && crowded.length > 0 ? crowded : folders;
    const into = choice[(folder >> 1) % choice.length];
    if (kind === 'restart') return this.restart();
    if (kind === 'squat') return this.squat();
    if (kind === 'undo' || kind === 'redo') return operations.reverse(kind, 'verbose');
    if (kind === 'create' || all.length === 0)
      return operations.create(`${into}/${name}`, folder % 3 ? 'file' : 'folder');
    if (kind.startsWith('shell')) return this.changeInShell(kind, sources[0]);
    if (kind === 'move') return operations.move(sources, into, false);
    if (kind === 'copy') return operations.copy(sources, into);
    if (kind === 'rename') return operations.rename(sources[0], `${dirname(sources[0])}/${name}`);
    return operations.delete(sources, kind);
  }

  /** Another program makes a file at each name that an entry has left. */
  squat() {
    for (const path of this.everUsed) {
      if (!isFolder(dirname(path)) || fs.lstatSync(path, { throwIfNoEntry: false })) continue;
      const text = `other ${this.everUsed.size}${this.strangers.size}${this.givenUp.size}${this.openFiles.length}`;
      fs.writeFileSync(path, text);
      this.strangers.add(text);
    }
  }

  changeInShell(kind, path) {
    if (kind === 'shell mv') fs.renameSync(path, `${path} ${this.everUsed.size}`);
    else if (fs.lstatSync(path).isFile()) {
      // Held open, or a file of the same millisecond could get its number and its time of birth.
      this.openFiles.push(fs.openSync(path, 'r'));
      for (const text of textsAt(path)) this.givenUp.add(text);
      fs.rmSync(path);
    }
    this.squat();
  }

  /** The texts that are neither in sight, nor in the storage's list, nor at a name in `told`, nor given up. */
  async lostOf(state, told = '') {
    this.fault = undefined;
    const isTold = (path) => path.split('/').every((name) => !isTemporary(`/${name}`) || told.includes(name));
    const seen = Object.entries(this.state).flatMap(([path, text]) => (isTold(path) ? text : []));
    const stored = (await this.operations.stored()).flatMap(({ name }) =>
      textsAt(`${this.storage.folder}/${name}/entry`),
    );
    return Object.values(state).filter((text) => isText(text) && ![...seen, ...stored, ...this.givenUp].includes(text));
  }
}

const messageIn = (outcome) => outcome?.message ?? outcome?.remarks?.join(' ') ?? '';

/** Runs the actions in a fresh world, with the fault in the last one, and checks that none of them loses a text. */
async function scenario(tops, setUp, actions, fault = () => undefined) {
  const world = new World(tops, setUp);
  let last;
  for (const [i, action] of actions.entries()) {
    const before = world.state;
    world.fault = i === actions.length - 1 ? fault : undefined;
    const outcome = await world.perform(action);
    expect(outcome).not.toBeInstanceOf(TypeError);
    const calls = [...world.calls];
    if (outcome !== 'died') expect(await world.lostOf(before, messageIn(outcome)), messageIn(outcome)).toEqual([]);
    if (action.kind === 'undo' || action.kind === 'redo') {
      const taken = outcome?.steps?.flatMap((step) => (step.kind === 'remove' ? step.path : (step.from ?? []))) ?? [];
      expect(taken.filter((path) => world.strangers.has(before[path]))).toEqual([]);
    }
    last = { world, before, outcome, calls };
  }
  for (const file of world.openFiles) fs.closeSync(file);
  return last;
}

describe.runIf(hasOtherDisk)('file actions', () => {
  const twoDisks = () => [tempFolder(), tempFolder({}, otherDisk)];
  const endingInOurs = fc
    .tuple(fc.array(anyAction, { maxLength: 2 }), actionOf(...forwards, 'undo', 'undo'))
    .map(([first, last]) => [...first, { ...last, agrees: true }]);

  test('a failure at any step is taken back whole, and a disk that stays broken or full loses nothing', async () => {
    const tops = twoDisks();
    const failed = new Set();
    const property = fc.asyncProperty(setting, endingInOurs, async (setUp, actions) => {
      for (const [step, name] of (await scenario(tops, setUp, actions)).calls.entries()) {
        const { world, before, outcome } = await scenario(tops, setUp, actions, (call) => call === step && 'EIO');
        failed.add(name);
        const isFinal = /is deleted|may be deleted/.test(messageIn(outcome));
        if (outcome instanceof Error && !isFinal) expect(world.state, `${name}: ${outcome.message}`).toEqual(before);
        if (!changes.includes(name)) continue;
        await scenario(tops, setUp, actions, (call) => call >= step && 'EIO');
        const fills = (call, name) => call >= step && ['make', 'write', 'copyFile'].includes(name) && 'ENOSPC';
        const full = await scenario(tops, setUp, actions, fills);
        if (!messageIn(full.outcome).includes('Could not') || !(full.outcome instanceof Error)) continue;
        expect(full.outcome.message).toMatch(/the disk is full|it does not exist|not a folder/);
        if (full.outcome.message.endsWith('Nothing was changed.')) expect(full.world.state).toEqual(full.before);
      }
    });
    await fc.assert(property, { numRuns: runs(4, 60), examples });
    expect([...failed]).toEqual(expect.arrayContaining(changes));
  });

  test('after a host dies at any step, the next one tells where everything is, and puts it back', async () => {
    const tops = twoDisks();
    let offers = 0;
    const property = fc.asyncProperty(setting, endingInOurs, async (setUp, actions) => {
      for (const [step, name] of (await scenario(tops, setUp, actions)).calls.entries()) {
        if (!changes.includes(name)) continue;
        const { world, before } = await scenario(tops, setUp, actions, (call) => call === step && 'dies');
        world.fault = undefined;
        world.restart();
        const { interruptions } = await world.operations.interruptions();
        const leftovers = interruptions.flatMap((each) => each.leftovers);
        expect(await world.lostOf(before, leftovers.map(({ sentence }) => sentence).join(' '))).toEqual([]);
        for (const each of interruptions) await world.operations.putBack(each);
        expect([await world.lostOf(before), Object.keys(world.state).filter(isTemporary)]).toEqual([[], []]);
        if (leftovers.length === 0 || actions.at(-1).kind === 'undo') continue;
        offers++;
        const kept = Object.entries(before).filter(([, text]) => isText(text) && !world.givenUp.has(text));
        expect(world.state).toMatchObject(Object.fromEntries(kept));
      }
    });
    await fc.assert(property, { numRuns: runs(12, 150), examples });
    expect(offers).toBeGreaterThan(10);
  });

  test('an undo gives the tree from before an action, and a redo the one after it', async () => {
    const tops = twoDisks();
    let replaced = 0;
    const property = fc.asyncProperty(setting, actionOf(...forwards), async (setUp, action) => {
      const { world, before, outcome } = await scenario(tops, { ...setUp, maxBytes: 1e6 }, [
        { ...action, agrees: true },
      ]);
      const after = world.state;
      if (outcome instanceof Error) return void expect(after).toEqual(before);
      if (action.kind === 'move' && outcome.steps.some(({ kind }) => kind === 'remove')) replaced++;
      if (action.kind !== 'memory') world.restart();
      await world.operations.reverse('undo', 'default');
      expect(world.state).toEqual(before);
      await world.operations.reverse('redo', 'default');
      expect(world.state).toEqual(after);
    });
    await fc.assert(property, { numRuns: runs(120, 1000) });
    expect(replaced).toBeGreaterThan(10);
  });

  test("no undo or redo takes another program's file, whatever that does in between", async () => {
    const tops = twoDisks();
    const actions = fc.array(anyAction, { minLength: 5, maxLength: 12 });
    const property = fc.asyncProperty(
      setting,
      actions,
      async (setUp, each) => void (await scenario(tops, setUp, each)),
    );
    await fc.assert(property, { numRuns: runs(30, 400) });
  });

  test('undoing all brings each file home, though other files have taken the names', async () => {
    const tops = twoDisks();
    const withoutLinks = setting.map((setUp) => ({
      ...setUp,
      maxBytes: 1e6,
      entries: setUp.entries.map(([disk, name]) => [disk, name, 'file']),
    }));
    const actions = fc.array(actionOf('move', 'move', 'rename', 'storage', 'memory'), { minLength: 2, maxLength: 5 });
    const homes = (state) =>
      Object.entries(state)
        .flatMap(([path, text]) => (text.startsWith('text') ? `${text} at ${path.replace(/ copy( \d+)?/g, '')}` : []))
        .sort();
    const property = fc.asyncProperty(withoutLinks, actions, async (setUp, each) => {
      const world = new World(tops, setUp);
      const before = world.state;
      for (const action of each) await world.perform({ ...action, agrees: true });
      world.squat();
      world.user.confirm = async () => true;
      while (await world.operations.reverse('undo', 'default'));
      expect(homes(world.state)).toEqual(homes(before));
    });
    await fc.assert(property, { numRuns: runs(30, 400) });
  });
});
