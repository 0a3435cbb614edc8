// Finds a desktop VS Code that can load an extension from a folder.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { findOnPath } from '../find-on-path.mjs';

/** Over SSH, in a container or in WSL, `code` only asks a window elsewhere to open a folder. */
export const isRemoteCommand = (path) => /[\\/]remote-cli[\\/]|^\/mnt\/[a-z]\//.test(realpathSync(path));

export function installedCommands(platform = process.platform, home = homedir(), env = process.env) {
  if (platform === 'win32') {
    const folders = [env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Programs'), env.ProgramFiles].filter(Boolean);
    return folders.map((folder) => join(folder, 'Microsoft VS Code/bin/code.cmd'));
  }
  if (platform !== 'darwin') return [];
  const apps = ['Visual Studio Code.app', 'Visual Studio Code - Insiders.app'];
  return apps.flatMap((app) =>
    ['/Applications', join(home, 'Applications')].map((folder) => join(folder, app, 'Contents/Resources/app/bin/code')),
  );
}

/** The command, or else why there is none. */
export function findDesktop() {
  const onPath = findOnPath('code');
  if (onPath && !isRemoteCommand(onPath)) return { command: onPath };
  const command = installedCommands().find((path) => existsSync(path));
  const reason = onPath
    ? 'The "code" command here belongs to a remote window, which cannot load an extension from a folder.'
    : 'VS Code was not found.';
  return command ? { command } : { reason };
}

/** On macOS the downloader expects "Electron", where newer apps have another name. */
export function executableNear(expected) {
  return existsSync(expected)
    ? expected
    : join(
        dirname(expected),
        readdirSync(dirname(expected)).find((name) => !name.startsWith('.')),
      );
}

export async function downloadDesktop() {
  const { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath } = await import('@vscode/test-electron');
  const expected = await downloadAndUnzipVSCode();
  return { executable: executableNear(expected), command: resolveCliPathFromVSCodeExecutablePath(expected) };
}
