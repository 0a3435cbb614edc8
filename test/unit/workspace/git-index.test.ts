import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeFileSystem } from '../../../src/platform/node/file-system';
import { ObjectStore } from '../../../src/workspace/core/git/objects';
import { createIndex, filesOf, git, gitFiles, readIndex, tempFolder, write } from './helpers';

function repository(files, ...options) {
  const home = tempFolder({
    '.gitconfig': '[user]\nname = t\nemail = t@example.invalid\n[protocol "file"]\nallow = always\n',
  });
  const root = tempFolder(files);
  const run = (...args) => git(root, home, ...args);
  run('init', '-b', 'main', ...options);
  function commit() {
    run('add', '-f', '.');
    run('commit', '-m', 'more');
  }
  async function listing(folder = root) {
    const listed = await filesOf(await readIndex(folder, { home }));
    expect(listed).toEqual(gitFiles(folder, home));
    return listed;
  }
  return { root, home, run, commit, listing };
}

test.each(['sha1', 'sha256'])('an ignored folder shows its tracked files and no others, with %s', async (format) => {
  const { root, commit, listing } = repository(
    { '.gitignore': 'out/', 'out/in/kept': '' },
    `--object-format=${format}`,
  );
  commit();
  write(root, { 'out/in/new': '', 'out/.gitignore': '!*', 'out/other/new': '' });
  expect(await listing()).toEqual(['.gitignore', 'out/in/kept']);
  expect(await listing(`${root}/out`)).toEqual(['in/kept']);
});

test('the listing follows the index, and a rewrite with the same paths filters nothing again', async () => {
  const { root, home, run } = repository({ '.gitignore': '*.csv', 'a.csv': '', 'b.csv': '' });
  let refilters = 0;
  const index = await readIndex(root, { home, onIdle: (_, broad) => (refilters += broad) });
  const after = async (...args) => {
    run(...args);
    await index.changed(`${root}/.git/index`, 'changed');
    return filesOf(index);
  };
  expect(await after('add', '-f', 'a.csv', 'b.csv')).toEqual(['.gitignore', 'a.csv', 'b.csv']);
  expect(await after('rm', '--cached', 'a.csv')).toEqual(['.gitignore', 'b.csv']);
  const before = refilters;
  await after('update-index', '--index-version=4');
  expect(refilters).toBe(before);
});

test('a large index does not hold back the first rows', async () => {
  const files = Object.fromEntries(Array.from({ length: 1200 }, (_, i) => [`many/${'x'.repeat(200)}${i}`, '']));
  const { root, home, run } = repository({ ...files, '.gitignore': '*.csv', 'a.csv': '' });
  run('add', '-f', '.');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const read = async (path) => (path.endsWith('/index') && (await held), nodeFileSystem.read(path));
  const index = createIndex(root, { home, disk: { ...nodeFileSystem, read } });
  const reading = index.read();
  await index.open(index.root);
  expect(index.root.get('many').hidden).toBe(false);
  expect(index.root.get('a.csv').hidden).toBe(true);
  release();
  await reading;
  expect(index.root.get('a.csv').hidden).toBe(false);
});

test.each([
  ['loose objects', false, '--no-sparse-index'],
  ['a sparse index', false, '--sparse-index'],
  ['a sparse index and a pack', true, '--sparse-index'],
])('rules that a sparse checkout leaves off the disk apply, with %s', async (_, packed, form) => {
  const { root, run, commit, listing } = repository({
    'app/a': '',
    'lib/in/.gitignore': '*.tmp',
    'lib/in/old.tmp': '',
  });
  commit();
  if (packed) run('gc');
  run('sparse-checkout', 'set', '--cone', form, 'app');
  write(root, { 'lib/in/new.tmp': '', 'lib/in/new.c': '', 'lib/in/old.tmp': '' });
  expect(await listing()).toEqual(['app/a', 'lib/in/new.c', 'lib/in/old.tmp']);
});

test.each(['true', 'false'])('packed objects read as git reads them, with delta offsets %s', async (offsets) => {
  const { root, run, commit } = repository({});
  const lines = Array.from({ length: 300 }, (_, i) => `rule-${i}\n`);
  for (let i = 0; i < 6; i++) {
    lines.splice(i * 40, 1 + i, `changed-${i}\n`);
    write(root, { rules: lines.join('') });
    commit();
  }
  run('-c', `repack.useDeltaBaseOffset=${offsets}`, 'repack', '-adf');
  expect(run('cat-file', '--batch-all-objects', '--batch-check=%(deltabase)')).toMatch(/[1-9a-f]/);
  const objects = new ObjectStore(nodeFileSystem, `${root}/.git/objects`);
  for (let i = 0; i < 6; i++) {
    const id = run('rev-parse', `HEAD~${i}:rules`).trim();
    expect(Buffer.from(await objects.read(id)).toString()).toBe(run('cat-file', 'blob', id));
  }
  expect(await objects.read('0'.repeat(40))).toBeUndefined();
});

test('a work tree and a submodule each have their own index', async () => {
  const library = repository({ '.gitignore': '*.o', 'kept.o': '' });
  library.commit();
  const { root, home, run, commit, listing } = repository({ '.gitignore': 'lib\n*.csv', 'a.csv': '' });
  commit();
  const other = `${tempFolder()}/other`;
  run('worktree', 'add', other);
  write(other, { 'b.csv': '' });
  git(other, home, 'add', '-f', 'b.csv');
  expect(await listing(other)).toEqual(['.gitignore', 'a.csv', 'b.csv']);
  run('submodule', 'add', '-f', library.root, 'lib');
  write(root, { 'lib/new.o': '', 'b.csv': '' });
  expect(await filesOf(await readIndex(root, { home }))).toEqual([
    '.gitignore',
    '.gitmodules',
    'a.csv',
    'lib/.gitignore',
    'lib/kept.o',
  ]);
});

test('a stale .git file starts no repository', async () => {
  const { listing } = repository({
    '.gitignore': '*.o',
    'zip/.git': 'gitdir: ../gone\n',
    'zip/z.o': '',
    'zip/z.c': '',
  });
  expect(await listing()).toEqual(['.gitignore', 'zip/z.c']);
});

test.each([
  ['onbranch:main', true],
  ['onbranch:ma*', true],
  ['onbranch:main/', false],
  ['hasconfig:remote.*.url:https://example.invalid/**', true],
  ['hasconfig:remote.*.url:https://example.invalid/*', false],
])('includeIf "%s"', async (condition, applies) => {
  const { root, run, listing } = repository({ 'a.draft': '' });
  write(root, { '.git/drafts': '*.draft', '.git/more': `[core]\nexcludesFile = ${root}/.git/drafts\n` });
  run('config', `includeIf.${condition}.path`, 'more');
  run('remote', 'add', 'origin', 'https://example.invalid/team/project');
  expect(await listing()).toEqual(applies ? [] : ['a.draft']);
});

test('a damaged index is named, and the rules still apply', async () => {
  const { root, home, commit } = repository({ '.gitignore': '*.csv', 'a.csv': '' });
  commit();
  const path = `${root}/.git/index`;
  const whole = readFileSync(path);
  truncateSync(path, 100);
  expect((await readIndex(root, { home })).gitProblems).toEqual([`${path} could not be read: it is cut off.`]);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      writeFileSync(path, Uint8Array.from(whole).with(at, byte));
      expect(await filesOf(await readIndex(root, { home }))).toContain('.gitignore');
    }),
  );
});
