// A disk that keeps the letter case of names and ignores it in look-ups, as macOS does. It takes root.
import { execFileSync } from 'node:child_process';
import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureCommands } from '../needs.mjs';

/** Mounts an exFAT image inside `folder`. */
export function mountCaselessDisk(folder) {
  ensureCommands({ 'mkfs.exfat': 'exfatprogs', 'mount.exfat-fuse': 'exfat-fuse' }, 'The disk that ignores case');
  const [image, path] = ['disk.img', 'disk'].map((name) => join(folder, name));
  writeFileSync(image, '');
  truncateSync(image, 64 * 2 ** 20);
  mkdirSync(path);
  execFileSync('mkfs.exfat', [image]);
  const device = String(execFileSync('losetup', ['--find', '--show', image])).trim();
  execFileSync('mount.exfat-fuse', [device, path], { stdio: 'pipe' });
  function unmount() {
    execFileSync('umount', ['--lazy', path]);
    execFileSync('losetup', ['--detach', device]);
  }
  return { path, unmount };
}
