import { execFileSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { nodeFileSystem } from '../../../src/platform/node/file-system';
import { portablePath } from '../../../src/platform/paths';
import { FolderIndex } from '../../../src/workspace/core/folder-index';
import { gitEnvironment } from '../../../src/workspace/core/git/environment';
import { traverse } from '../../../src/workspace/core/traverse';

export const onLinux = process.platform === 'linux';

export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(path.endsWith('/') ? join(root, path) : dirname(join(root, path)), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(join(root, path), content);
  }
}

export function tempFolder(files = {}, inside = tmpdir()) {
  const root = portablePath(realpathSync(mkdtempSync(join(inside, 'tintwood-'))));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  write(root, files);
  return root;
}

const envFor = (home) => ({ PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' });

export function git(cwd, home, ...args) {
  return execFileSync('git', args, { cwd, env: envFor(home), encoding: 'utf8', maxBuffer: 2 ** 26, stdio: 'pipe' });
}

/** What git lists, less what is not on the disk. */
export function gitFiles(folder, home) {
  const paths = git(folder, home, 'ls-files', '-coz', '--exclude-standard').split('\0').filter(Boolean);
  return paths.filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false })).sort();
}

export function createIndex(path, { home, disk = nodeFileSystem, exclude = {}, showHidden = false, ...options } = {}) {
  return new FolderIndex(disk, path, { exclude, showHidden }, { git: gitEnvironment(envFor(home)), ...options });
}

export async function readIndex(path, options = {}) {
  const index = createIndex(path, options);
  await index.read();
  return index;
}

export async function filesOf(index) {
  const paths = [];
  await traverse(index.root, (entry, path) => {
    if (entry.kind !== 'folder' && index.counts(entry)) paths.push(path);
    return index.counts(entry);
  });
  return paths.sort();
}

/** A disk that records which folders are listed. */
export function recordingDisk() {
  const listed = [];
  return { listed, disk: { ...nodeFileSystem, list: (path) => (listed.push(path), nodeFileSystem.list(path)) } };
}

/** This disk, answering to each name that `fold` makes equal to a listed one. `listed` gives the path that it has. */
export function lenientDisk(fold) {
  const listed = (path) =>
    path.split('/').reduce((folder, name) => {
      const isFolder = existsSync(`${folder}/.`);
      const names = isFolder ? readdirSync(`${folder}/`) : [];
      return `${folder}/${names.find((other) => fold(other) === fold(name)) ?? name}`;
    });
  const disk = { ...nodeFileSystem };
  for (const call of ['list', 'names', 'read'])
    disk[call] = (path, ...rest) => nodeFileSystem[call](listed(path), ...rest);
  disk.stat = async (path, follow) => {
    const stat = await nodeFileSystem.stat(listed(path), follow);
    return stat && { ...stat, name: path.split('/').at(-1) };
  };
  return { disk, listed };
}
