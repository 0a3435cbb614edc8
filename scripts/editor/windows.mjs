// VS Code's server as a Windows program, under Wine: drive letters, backslashes, names that ignore case, and its watcher.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findOnPath } from '../find-on-path.mjs';
import { ensureCommands } from '../needs.mjs';
import { run } from '../run.mjs';
import { cached, ensureServer, unpack } from './server-install.mjs';

/** They have no build for Windows in the server's package, and nothing of ours needs them. */
const emptyModules = {
  '@vscode/windows-registry': ['GetStringRegKey'],
  '@vscode/deviceid': ['getDeviceId'],
  '@vscode/native-watchdog': ['start', 'exit'],
};

const wineEnvironment = (folder) => ({
  WINEPREFIX: join(folder, 'prefix'),
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
});

function install(folder) {
  if (!findOnPath('micromamba')) throw new Error('Node for Windows comes from conda-forge. Put micromamba on PATH.');
  const channel = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64'];
  run('micromamba', ['create', '--yes', '--quiet', '--prefix', join(folder, 'node'), ...channel, 'nodejs=22'], {
    env: { ...process.env, CONDA_OVERRIDE_WIN: '10' },
  });
  run('cp', ['-a', dirname(dirname(ensureServer().entry)), join(folder, 'vscode')]);
  const modules = join(folder, 'vscode/node_modules');
  const { version } = JSON.parse(readFileSync(join(modules, '@parcel/watcher/package.json'), 'utf8'));
  unpack(`@parcel/watcher-win32-x64@${version}`, join(modules, '@parcel/watcher-win32-x64'));
  for (const [name, functions] of Object.entries(emptyModules)) {
    rmSync(join(modules, name, 'package.json'), { force: true });
    writeFileSync(join(modules, name, 'package.json'), JSON.stringify({ name, main: 'empty.js' }));
    writeFileSync(join(modules, name, 'empty.js'), functions.map((each) => `exports.${each} = () => {};\n`).join(''));
  }
}

/** As `ensureServer`, with what it takes to start and to end it. The drive Z: is the root folder. */
export function ensureWindowsServer() {
  ensureCommands({ wine: 'wine wine64' }, 'The Windows suite');
  const folder = cached('windows-server', install);
  const env = { ...process.env, ...wineEnvironment(folder) };
  if (!existsSync(env.WINEPREFIX)) execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  const pathInside = (path) => `Z:${path}`;
  return {
    command: ['wine', join(folder, 'node/node.exe'), pathInside(join(folder, 'vscode/out/server-main.js'))],
    env: wineEnvironment(folder),
    pathInside,
    // Only the programs of this prefix.
    end: () => spawnSync('wineserver', ['-k'], { env }),
  };
}
