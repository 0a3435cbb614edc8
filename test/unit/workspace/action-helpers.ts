import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { nodeDisk } from '../../../src/platform/node/disk';
import { FileOperations } from '../../../src/workspace/core/actions/file-operations';
import { onLinux, tempFolder } from './helpers';

/** A folder on another file system than that of `tempFolder`. */
export const otherDisk = '/dev/shm';
export const hasOtherDisk = onLinux && fs.statSync(otherDisk).dev !== fs.statSync(tmpdir()).dev;

export const operationsFor = (user, { disk = nodeDisk, folder = `${tempFolder()}/undo`, maxBytes = undefined } = {}) =>
  new FileOperations(disk, user, { folder, workspace: 'test', maxBytes });

/** Each path below a folder with its text, "/" for a folder, or "→ target" for a link. */
export function stateOf(root, below = '') {
  const state = {};
  for (const entry of fs.readdirSync(`${root}/${below}`, { withFileTypes: true })) {
    const path = below + entry.name;
    if (entry.isDirectory()) Object.assign(state, { [path]: '/' }, stateOf(root, `${path}/`));
    else if (entry.isSymbolicLink()) state[path] = `→ ${fs.readlinkSync(`${root}/${path}`)}`;
    else state[path] = fs.readFileSync(`${root}/${path}`, 'utf8');
  }
  return state;
}

export function agreeableUser({ agrees = true, ...habits } = {}) {
  const asked = [];
  return {
    asked,
    confirm: async (question) => (asked.push(question), agrees),
    choose: async (question, detail, choices) => (asked.push({ question, detail }), choices.at(-1)),
    showProgress: (label, task) => task,
    isInWorkspace: (path) => path.includes('/tintwood-'),
    isHidden: () => false,
    unsavedWithin: async () => [],
    readOnlySetting: () => undefined,
    ...habits,
  };
}
