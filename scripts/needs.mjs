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

/** Takes each command with the Debian packages that have it. */
export function ensureCommands(commands, purpose) {
  const missing = Object.keys(commands).filter((command) => !findOnPath(command));
  const packages = missing.flatMap((command) => commands[command].split(' '));
  if (missing.length === 0) return;
  if (!canInstall)
    throw new Error(`${purpose} needs ${missing.join(', ')} (on Debian: sudo apt-get install ${packages.join(' ')}).`);
  installPackages(packages);
}
