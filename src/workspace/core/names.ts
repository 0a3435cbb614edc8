import { systemName } from '#platform/system';
import { byteLength } from '../../shared/core/text';

/** Why a typed name, which may hold folders, cannot be used. */
export function nameProblem(typed: string, platform: string = systemName): string | undefined {
  const names = splitName(typed, platform);
  if (typed.trim() === '') return 'Type a name.';
  if (names[0] === '') return 'A name cannot start with a slash.';
  for (const name of names) {
    if (name === '' || name === '.' || name === '..') return `"${name || '//'}" is not valid in a name.`;
    if (name.includes('\0')) return 'A name cannot hold a NUL character.';
    if (platform !== 'win32') {
      if (byteLength(name) > 255) return 'A name is at most 255 bytes long.';
    } else if (name.length > 255 || /[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) {
      return `Windows does not allow the name "${name}".`;
    }
  }
  return undefined;
}

export function splitName(typed: string, platform: string = systemName): string[] {
  const names = typed.split(platform === 'win32' ? /[\\/]/ : '/');
  return names.length > 1 && names.at(-1) === '' ? names.slice(0, -1) : names;
}

/** The length of a name without its extension. */
export function stemLength(name: string, isFolder: boolean): number {
  const dot = name.lastIndexOf('.');
  return isFolder || dot <= 0 ? name.length : dot;
}

/** "a copy.txt", then "a copy 2.txt", as the Explorer names them. */
export function copyName(name: string, isFolder: boolean, attempt: number): string {
  const stem = name.slice(0, stemLength(name, isFolder));
  return `${stem.replace(/ copy( \d+)?$/, '')} copy${attempt > 1 ? ` ${attempt}` : ''}${name.slice(stem.length)}`;
}
