import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countLines, countMissingLines } from '../../../src/workspace/core/line-count';
import { listNow, nodeFileSystem } from '../../../src/platform/node/file-system';
import { packListings } from '../../../src/workspace/core/packed-listing';
import { pooledDisk } from '../../../src/workspace/core/pooled-disk';
import { readSavedTotals, totalsToSave } from '../../../src/workspace/core/saved-totals';
import { traverse } from '../../../src/workspace/core/traverse';
import { runs } from '../seed';
import { createIndex, filesOf, onLinux, readIndex, recordingDisk, tempFolder, write } from './helpers';

async function snapshot(index) {
  const describe = ({ kind, hidden, bytes, files, folders, modified, gaps, hiddenEntries }) => ({
    kind,
    hidden,
    bytes,
    files,
    folders,
    modified,
    gaps,
    hiddenEntries,
  });
  const rows = { '': describe(index.root) };
  await traverse(index.root, (entry, path) => Boolean((rows[path] = describe(entry))));
  return rows;
}

test('totals add up the folders and leave out what is ignored', async () => {
  const { root } = await readIndex(
    tempFolder({ '.gitignore': 'out', 'a/b/c': '12345', 'a/d': '12', 'e/': '', 'out/x': '1' }),
  );
  expect(root).toMatchObject({ files: 3, folders: 3, bytes: 10, gaps: 0, hiddenEntries: 1 });
  expect(root.get('a')).toMatchObject({ files: 2, folders: 1, bytes: 7 });
});

test('after any series of changes the index equals a fresh read', async () => {
  const top = tempFolder();
  const path = fc
    .array(fc.constantFrom('a', 'b', 'c.log', 'c.js'), { minLength: 1, maxLength: 3 })
    .map((names) => names.join('/'));
  const step = fc.record({
    action: fc.constantFrom('write', 'write', 'folder', 'delete', 'move', 'rules', 'exclude', 'toggle', 'refresh'),
    path,
    other: path,
    text: fc.constantFrom('', 'a', '*.log', 'b/\n!c.log', '/a/b', '*\n!a'),
    wait: fc.constantFrom('none', 'turn', 'idle'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      const root = `${top}/root`;
      rmSync(root, { recursive: true, force: true });
      write(root, { 'a/a/c.js': 'x', 'a/b/c.log': 'xy', 'b/a': 'xyz', '.git/info/': '' });
      const settings = { exclude: { '**/*.js': { when: '$(basename).log' } }, showHidden: false };
      const index = createIndex(root, settings);
      void index.read();
      // Like the real watcher, this reports a moved or deleted folder but not its content.
      const report = (relative, change) => void index.changed(`${root}/${relative}`, change);
      const put = (relative, text) => {
        const existed = existsSync(`${root}/${relative}`);
        write(root, { [relative]: text });
        report(relative.replace(/\/$/, ''), existed ? 'changed' : 'created');
      };
      for (const { action, path, other, text, wait } of steps) {
        try {
          if (action === 'write') put(path, text);
          else if (action === 'folder') put(`${path}/`, '');
          else if (action === 'rules') put(path.replace(/[^/]+$/, '.gitignore'), text);
          else if (action === 'exclude') put('.git/info/exclude', text);
          else if (action === 'refresh') void index.read();
          else if (action === 'toggle')
            void index.configure({ ...settings, showHidden: (settings.showHidden = !settings.showHidden) });
          else {
            if (action === 'delete') rmSync(`${root}/${path}`, { recursive: true });
            else renameSync(`${root}/${path}`, `${root}/${other}`);
            report(path, 'deleted');
            if (action === 'move') report(other, 'created');
          }
        } catch (error) {
          if (!error.code) throw error; // The disk refused the step, so nothing changed.
        }
        if (wait === 'idle') await index.idle();
        if (wait === 'turn') await new Promise(setImmediate);
      }
      await index.idle();
      expect(await snapshot(index)).toEqual(await snapshot(await readIndex(root, settings)));
    }),
    { numRuns: runs(60, 200) },
  );
});

describe('an index that starts by package', () => {
  const packages = {
    'package.json': '',
    'src/a': '',
    'one/package.json': '',
    'one/src/b': '',
    'one/inner/package.json': '',
    'one/inner/src/c': '',
    'two/package.json': '',
    'two/src/d': '',
  };
  const sourcesOf = async (index) => (await filesOf(index)).filter((path) => !path.endsWith('.json'));

  test('reads a package when that is asked for, which is no news, and keeps to it when all is read again', async () => {
    const root = tempFolder(packages);
    const news = [];
    const index = await readIndex(root, { startsByPackage: true, onIdle: (paths, broad, isNews) => news.push(isNews) });
    expect(await sourcesOf(index)).toEqual(['src/a']);
    await index.readPackage(index.find(`${root}/one`));
    expect(await sourcesOf(index)).toEqual(['one/src/b', 'src/a']);
    write(root, { 'one/src/e': '' });
    await index.read();
    expect(await sourcesOf(index)).toEqual(['one/src/b', 'one/src/e', 'src/a']);
    expect(news).toEqual([true, false, true]);
    await index.readWhole();
    expect(await snapshot(index)).toEqual(await snapshot(await readIndex(root)));
  });

  test('reads a folder that is no longer a package', async () => {
    const root = tempFolder(packages);
    const index = await readIndex(root, { startsByPackage: true });
    rmSync(`${root}/two/package.json`);
    await index.changed(`${root}/two/package.json`, 'deleted');
    expect(await sourcesOf(index)).toEqual(['src/a', 'two/src/d']);
  });

  test('takes what is deleted in another package for a folder', async () => {
    const root = tempFolder(packages);
    const rounds = [];
    const index = await readIndex(root, { startsByPackage: true, onIdle: (...round) => rounds.push(round) });
    rmSync(`${root}/two/src/d`);
    await index.changed(`${root}/two/src/d`, 'deleted');
    expect(rounds.at(-1)).toEqual([[`${root}/two/src/d`], true, true]);
  });

  test('passes over a new file in another package, and reads all after a new folder', async () => {
    const root = tempFolder(packages);
    const index = await readIndex(root, { startsByPackage: true });
    write(root, { 'two/src/e': '', 'two/src/new/f': '' });
    await index.changed(`${root}/two/src/e`, 'created');
    expect(await sourcesOf(index)).toEqual(['src/a']);
    await index.changed(`${root}/two/src/new`, 'created');
    expect(await snapshot(index)).toEqual(await snapshot(await readIndex(root)));
  });
});

test('a changed file or ignore file lists no folder but those it uncovers', async () => {
  const root = tempFolder({ '.gitignore': 'b', 'a/x': '', 'b/y': '', 'c/z': '' });
  const { disk, listed } = recordingDisk();
  const index = await readIndex(root, { disk });
  listed.length = 0;
  write(root, { 'a/x': '123', '.gitignore': 'c' });
  await Promise.all([index.changed(`${root}/a/x`, 'changed'), index.changed(`${root}/.gitignore`, 'changed')]);
  expect(await filesOf(index)).toEqual(['.gitignore', 'a/x', 'b/y']);
  expect(index.root.bytes).toBe(4);
  expect(listed).toEqual([`${root}/b`]);
});

test.runIf(onLinux)('links, pipes and odd names are listed and never followed or opened', async () => {
  const root = tempFolder({ 'back\\slash': '1', 'new\nline': '1' });
  symlinkSync('.', `${root}/loop`);
  symlinkSync('nowhere', `${root}/dangling`);
  execFileSync('mkfifo', [`${root}/.gitignore`]);
  const raw = Buffer.concat([Buffer.from(`${root}/caf`), Buffer.of(0xe9)]);
  mkdirSync(raw);
  writeFileSync(Buffer.concat([raw, Buffer.from('/in')]), '1\n2\n');
  const index = await readIndex(root);
  await countMissingLines(index, { isCancellationRequested: false }, () => {});
  expect(await filesOf(index)).toEqual(['.gitignore', 'back\\slash', 'caf\udce9/in', 'dangling', 'loop', 'new\nline']);
  expect(index.root).toMatchObject({ bytes: 1 + 1 + 4 + '.'.length + 'nowhere'.length, lines: 4, gaps: 0 });

  rmSync(raw, { recursive: true });
  await index.changed(`${root}/caf\ufffd`, 'deleted');
  expect(index.root.folders).toBe(0);
});

test('an unreadable folder leaves a gap and does not stop the rest', async () => {
  const root = tempFolder({ 'locked/a': '1', 'open/b': '12' });
  const list = (path) => (path.endsWith('locked') ? Promise.reject({ code: 'EACCES' }) : nodeFileSystem.list(path));
  const index = await readIndex(root, { disk: { ...nodeFileSystem, list } });
  expect(index.root).toMatchObject({ files: 1, bytes: 2, gaps: 1 });
  expect(index.root.get('locked')).toMatchObject({ state: 'unreadable', problem: 'permission denied' });
});

/** Every folder holds `width` folders, down to `depth`. */
const generatedDisk = (width, depth) => ({
  stat: async () => undefined,
  list: async (path) =>
    path.split('/').length - 2 >= depth
      ? []
      : Array.from({ length: width }, (_, i) => ({ name: `${i}`, kind: 'folder', bytes: 0, modified: 0, created: 0 })),
});

test('3,000 nested folders need no deep stack', async () => {
  expect((await readIndex('/r', { disk: generatedDisk(1, 3000) })).root).toMatchObject({ folders: 3000, gaps: 0 });
});

test('an endless tree stops at the limit and says so', async () => {
  const index = await readIndex('/r', { disk: generatedDisk(10, Infinity), maxEntries: 1000 });
  expect(index.stopped).toBe('limit');
  expect(index.root.stored).toBeLessThan(1500);
  expect(index.root.gaps).toBeGreaterThan(0);
});

test('a cancelled walk is partial, opens folders on demand, and is whole after a new read', async () => {
  const index = createIndex(tempFolder({ 'a/b/c': '1', 'd/e': '1' }));
  const reading = index.read();
  index.cancel();
  await reading;
  expect(index.root).toMatchObject({ files: 0, gaps: 2 });
  await index.open(index.root.get('d'));
  expect(index.root).toMatchObject({ files: 1, gaps: 1 });
  await index.read();
  expect(index.root).toMatchObject({ files: 2, gaps: 0 });
});

test.each([
  ['a\nb\n', 'utf8', 2],
  ['a\r\nb', 'utf8', 2],
  ['a\rb\rc', 'utf8', 3],
  ['\ufeffa\r\nb\r\n', 'utf16le', 2],
  ['\x89P\0\0\n\n', 'latin1', 0],
])('%j in %s has %i lines, wherever the pieces are cut', async (text, encoding, lines) => {
  const bytes = Buffer.from(text, encoding);
  for (let cut = encoding === 'latin1' ? 4 : 2; cut <= bytes.length; cut++) {
    expect(await countLines([bytes.subarray(0, cut), bytes.subarray(cut)])).toBe(lines);
  }
});

test('listings that come through workers equal those read here, also if a worker fails', async () => {
  const root = tempFolder(Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`${i}/é${i}`, 'x'.repeat(i)])));
  let calls = 0;
  const worker = {
    call: async (_, paths) => (++calls === 2 ? expect.fail() : structuredClone(packListings(paths, listNow))),
  };
  const disk = pooledDisk(nodeFileSystem, [worker]);
  const paths = [`${root}/gone`, ...Array.from({ length: 300 }, (_, i) => `${root}/${i}`)];
  const listAll = (from) => Promise.all(paths.map((path) => from.list(path).catch(({ code }) => code)));
  expect(await listAll(disk)).toEqual(await listAll(nodeFileSystem));
  expect(calls).toBeGreaterThan(2);
});

test('one folder is listed in a worker too, with all its names as they are', async () => {
  const odd = ['"', '\\', 'a\nb', '😀', '\udce9'];
  const names = [...odd, ...Array.from({ length: 2500 }, (_, i) => `f${i}`)];
  const listing = names.map((name, i) => ({ name, kind: 'link', bytes: 2 ** 40 + i, modified: i / 8, created: -i }));
  const worker = { call: async (_, paths) => structuredClone(packListings(paths, () => listing)) };
  expect(await pooledDisk({ list: expect.fail }, [worker]).list('/w')).toEqual(listing);
});

test('saved totals come back, unless they are damaged, newer or from other settings', async () => {
  const { root } = await readIndex(tempFolder({ 'a/b/c/x': '123', y: '1' }));
  const saved = JSON.parse(JSON.stringify(totalsToSave(root, 'settings', () => false)));
  expect(readSavedTotals(saved, 'settings').get('a')).toMatchObject({ bytes: 3, files: 1 });
  const spoiled = [
    undefined,
    'text',
    { ...saved, version: 2 },
    { ...saved, settings: 'other' },
    { ...saved, folders: [...saved.folders, ['z', -1]] },
  ];
  expect(spoiled.map((stored) => readSavedTotals(stored, 'settings').size)).toEqual([0, 0, 0, 0, 0]);
});
