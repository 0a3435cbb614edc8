import { findOnPath } from './find-on-path.mjs';
import { run } from './run.mjs';

export const canInstall = process.getuid?.() === 0 && findOnPath('apt-get') !== undefined;

export function installPackages(packages) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}

export function checkNode(version = process.versions.node) {
  const [major, minor] = version.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    throw new Error(`This needs Node 20.19 or later, and this is ${version}.`);
}

/** VS Code's server has modules that are compiled as it is set up. */
export function ensureToolchain() {
  const missing = ['g++', 'make', 'python3', 'tar'].filter((command) => !findOnPath(command));
  if (missing.length === 0) return;
  if (!canInstall)
    throw new Error(
      `Setting up VS Code's server needs ${missing.join(', ')} (on Debian: sudo apt-get install ${missing.join(' ')}).`,
    );
  installPackages(missing);
}
