import { rmSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseGitConfig } from '../../../src/workspace/core/git-config';
import { gitEnvironment } from '../../../src/workspace/core/git-environment';
import { IgnoreRules } from '../../../src/workspace/core/ignore-rules';
import { filesOf, git, onLinux, readIndex, tempFolder, write } from './helpers';

const gitFiles = (folder, home) =>
  git(folder, home, 'ls-files', '-coz', '--exclude-standard').split('\0').filter(Boolean).sort();

const folderName = fc.constantFrom('a', 'b', 'A', 'src', 'é', 'x y');
const fileName = fc.constantFrom(
  'f',
  'F',
  'a.log',
  'b.LOG',
  'ab.js',
  '1',
  'ü',
  '#c',
  '!d',
  'e ',
  '[a]',
  '*',
  'a\\b',
  '-',
  '.h',
);
const folderPath = fc.array(folderName, { maxLength: 3 }).map((names) => names.map((name) => `${name}/`).join(''));
const glob = fc.oneof(
  folderName,
  fileName,
  fc.constantFrom(
    '*',
    '**',
    '***',
    '?',
    '??',
    '*.log',
    'a*',
    '*b*',
    '*.[jl]*',
    '[a-f]',
    '[!a]',
    '[^a-b]*',
    '[A-Z]',
    '[F]',
    '[]-a]',
    '[a-]',
  ),
  fc.constantFrom(
    '[[:digit:]]',
    '[[:upper:]]*',
    '[[:nope:]]',
    '[a',
    '\\#c',
    '\\!d',
    'e\\ ',
    '\\[a\\]',
    '\\*',
    'a\\\\b',
    '\\F',
    'f\\',
    '[\\-1]',
    '',
  ),
);
const rule = fc
  .tuple(
    fc.constantFrom('', '', '', '!', '!', '/', '!/', '#', ' '),
    fc.array(glob, { minLength: 1, maxLength: 3, size: 'xsmall' }),
    fc.constantFrom('', '', '', '/', '  '),
  )
  .map(([lead, globs, end]) => lead + globs.join('/') + end);
const ruleFile = fc
  .tuple(fc.constantFrom('', '', '\ufeff'), fc.array(rule, { maxLength: 6 }), fc.constantFrom('\n', '\r\n'))
  .map(([mark, rules, lineEnd]) => mark + rules.join(lineEnd) + lineEnd);

test.runIf(onLinux)('the listing equals git ls-files on random trees and rules', async () => {
  const top = tempFolder();
  const scenario = fc.record({
    files: fc.array(fc.tuple(folderPath, fileName), { minLength: 20, maxLength: 40 }),
    ignoreFiles: fc.array(fc.tuple(folderPath, ruleFile), { maxLength: 3 }),
    topRules: ruleFile,
    exclude: ruleFile,
    global: ruleFile,
    ignoreCase: fc.boolean(),
    opened: fc.constantFrom('', '', '/a', '/a/b'),
  });
  await fc.assert(
    fc.asyncProperty(scenario, async ({ files, ignoreFiles, topRules, exclude, global, ignoreCase, opened }) => {
      const [repo, home] = [`${top}/repo`, `${top}/home`];
      rmSync(repo, { recursive: true, force: true });
      write(home, { '.config/git/ignore': global });
      write(repo, {
        '.git/HEAD': 'ref: refs/heads/main\n',
        '.git/objects/': '',
        '.git/refs/': '',
        '.git/config': `[core]\n\tignoreCase = ${ignoreCase}\n`,
        '.git/info/exclude': exclude,
        'a/b/f': '',
        ...Object.fromEntries(files.map(([folder, name]) => [folder + name, ''])),
        ...Object.fromEntries(ignoreFiles.map(([folder, rules]) => [`${folder}.gitignore`, rules])),
        '.gitignore': topRules,
      });
      expect(await filesOf(await readIndex(repo + opened, { home }))).toEqual(gitFiles(repo + opened, home));
    }),
    { numRuns: 150 },
  );
});

test('an allow-list keeps only what it names', async () => {
  const root = tempFolder({ '.gitignore': '*\n!*/\n!*.ts\n', 'a/b.ts': '', 'a/b.js': '', 'c.ts': '' });
  expect(await filesOf(await readIndex(root))).toEqual(['a/b.ts', 'c.ts']);
});

test('a nested repository has its own rules only', async () => {
  const root = tempFolder({
    '.git/': '',
    '.gitignore': '*.log',
    'a.log': '',
    'in/.git/info/exclude': '*.tmp',
    'in/b.log': '',
    'in/c.tmp': '',
  });
  expect(await filesOf(await readIndex(root))).toEqual(['.gitignore', 'in/b.log']);
});

test('a linked work tree uses the exclude file of its repository', async () => {
  const top = tempFolder({
    'main/.git/info/exclude': 'secret',
    'main/.git/worktrees/w/commondir': '../..\n',
    'w/.git': 'gitdir: ../main/.git/worktrees/w\n',
    'w/secret': '',
    'w/open': '',
  });
  expect(await filesOf(await readIndex(`${top}/w`))).toEqual(['open']);
});

test('core.excludesFile is found through a conditional include', async () => {
  const home = tempFolder({
    '.gitconfig': '[includeIf "gitdir:~/work/"]\n path = more\n[includeIf "gitdir:~/other/"]\n path = wrong\n',
    more: '[Core]\n excludesFile = "~/my rules" ; a comment\n',
    wrong: '[core]\n excludesFile =\n',
    'my rules': '*.bak',
    'work/r/a.bak': '',
    'work/r/a.txt': '',
  });
  git(`${home}/work/r`, home, 'init');
  expect(gitFiles(`${home}/work/r`, home)).toEqual(['a.txt']);
  expect(await filesOf(await readIndex(`${home}/work/r`, { home }))).toEqual(['a.txt']);
});

test.each([
  ['UTF-16', Buffer.from('\ufeff*.log\r\né\r\n', 'utf16le')],
  ['UTF-16 big-endian', Buffer.from('\ufeff*.log\né\n', 'utf16le').swap16()],
  ['CR line ends', Buffer.from('*.log\ré\r')],
])('an ignore file in %s reads like a clean one', async (_name, bytes) => {
  const root = tempFolder({ '.gitignore': bytes, 'a.log': '', é: '', keep: '' });
  expect(await filesOf(await readIndex(root))).toEqual(['.gitignore', 'keep']);
});

test.runIf(onLinux)('a link to a folder is no folder, and a linked .gitignore is not read', async () => {
  const root = tempFolder({ '.gitignore': 'link/', rules: 'x', 'sub/x': '' });
  symlinkSync('sub', `${root}/link`);
  symlinkSync('../rules', `${root}/sub/.gitignore`);
  git(root, root, 'init');
  expect(await filesOf(await readIndex(root))).toEqual(gitFiles(root, root));
});

test('a pattern built to backtrack still ends', () => {
  const ignores = IgnoreRules.empty()
    .with(Buffer.from(`${'*a'.repeat(60)}*b?`))
    .matcher();
  expect(ignores('a'.repeat(250), false)).toBe(false);
});

test('files.exclude hides globs, siblings and names with brackets', async () => {
  const root = tempFolder({
    'a.ts': '',
    'a.js': '',
    'b.js': '',
    'out/x': '',
    'src/out/y': '',
    '(auth)/p': '',
    'auth/p': '',
  });
  const exclude = { '**/*.js': { when: '$(basename).ts' }, 'out/': true, '(auth)': true, '**/*.ts': false };
  expect(await filesOf(await readIndex(root, { exclude }))).toEqual(['a.ts', 'auth/p', 'b.js', 'src/out/y']);
});

test('git config: sections, quotes, continuations and bare keys', () => {
  expect(parseGitConfig('[A "Sub"] x = "a;b" c # d\r\n[core]\n\tflag\n\ty = 1\\\n2')).toEqual([
    { key: 'a.Sub.x', value: 'a;b c' },
    { key: 'core.flag', value: 'true' },
    { key: 'core.y', value: '12' },
  ]);
});

test('git files on Windows are under the user profile', () => {
  expect(gitEnvironment({ USERPROFILE: 'C:\\Users\\me', ProgramFiles: 'C:\\Program Files' }, 'win32')).toEqual({
    home: 'c:/Users/me',
    configFiles: ['c:/Program Files/Git/etc/gitconfig', 'c:/Users/me/.config/git/config', 'c:/Users/me/.gitconfig'],
    defaultIgnoreFile: 'c:/Users/me/.config/git/ignore',
  });
});
