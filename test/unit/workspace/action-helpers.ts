import fs from 'node:fs';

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
    isHidden: () => false,
    hasUnsavedChanges: () => false,
    readOnlySetting: () => undefined,
    ...habits,
  };
}
