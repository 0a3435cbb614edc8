// Finds the real debuggers for the editor tests, and installs them where it can.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from '../find-on-path.mjs';
import { canInstall, installPackages } from '../needs.mjs';
import { run } from '../run.mjs';
import { cacheFolder } from './server-install.mjs';

const gdbFolder = join(cacheFolder, 'cdt-gdb-adapter-1.7.0');
const gdbAdapter = join(gdbFolder, 'node_modules/cdt-gdb-adapter/dist/debugAdapter.js');

const lldbDap = () => {
  const numbered = existsSync('/usr/bin') ? readdirSync('/usr/bin').filter((name) => /^lldb-dap-\d+$/.test(name)) : [];
  return findOnPath(numbered.sort().at(-1) ?? 'lldb-dap');
};

function rustFormatters() {
  if (!findOnPath('rustc')) return undefined;
  const folder = join(execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim(), 'lib/rustlib/etc');
  return existsSync(join(folder, 'lldb_lookup.py')) ? folder : undefined;
}

/** For each tool, how to find it, and its Debian packages. */
const tools = {
  python: [() => existsSync('/usr/lib/python3/dist-packages/debugpy') && '/usr/bin/python3', 'python3-debugpy'],
  lldb: [lldbDap, 'lldb-22 python3-lldb-22'],
  gdb: [() => findOnPath('gdb'), 'gdb'],
  gxx: [() => findOnPath('g++'), 'g++'],
  go: [() => findOnPath('go'), 'golang-go'],
  delve: [() => findOnPath('dlv'), 'delve'],
  rustFormatters: [rustFormatters, 'rustc-web rust-web-lldb'],
};

/** The paths of those that are there. With `isRequired`, a missing one fails its tests instead of skipping them. */
export function ensureDebuggers() {
  const missing = Object.values(tools).flatMap(([find, packages]) => (find() ? [] : packages.split(' ')));
  if (missing.length > 0 && canInstall) installPackages(missing);
  else if (missing.length > 0)
    console.log(`Some debugger tests are skipped. On Debian they need: ${missing.join(' ')}.`);
  const found = Object.fromEntries(Object.entries(tools).map(([name, [find]]) => [name, find() || undefined]));
  if (found.gdb && !existsSync(gdbAdapter)) {
    mkdirSync(gdbFolder, { recursive: true });
    run('npm', [
      'install',
      '--prefix',
      gdbFolder,
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      'cdt-gdb-adapter@1.7.0',
    ]);
  }
  return { ...found, gdbAdapter, isRequired: canInstall };
}
