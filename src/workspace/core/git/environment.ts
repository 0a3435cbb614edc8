import { environment, isLocalFolder, systemName } from '#platform/system';
import { portablePath } from '../../../platform/paths';

/** Where git looks outside a repository. */
export interface GitEnvironment {
  readonly home?: string;
  /** Weakest first. */
  readonly configFiles: readonly string[];
  readonly defaultIgnoreFile?: string;
  /** Only git for macOS obeys `core.precomposeUnicode`. */
  readonly canPrecompose?: boolean;
}

/** As Git for Windows has it. A company's home drive is often absent, and a service's is the system's folder. */
function windowsHome(env: typeof environment, isFolder: (path: string) => boolean): string | undefined {
  const home = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  return home && !/[\\/]system32[\\/]?$/i.test(home) && isFolder(home) ? home : env.USERPROFILE;
}

export function gitEnvironment(env = environment, platform = systemName, isFolder = isLocalFolder): GitEnvironment {
  const portable = (path: string | undefined): string | undefined => (path ? portablePath(path, platform) : undefined);
  const home = portable(env.HOME || (platform === 'win32' ? windowsHome(env, isFolder) : undefined));
  const xdg = portable(env.XDG_CONFIG_HOME) ?? (home && `${home}/.config`);
  const installed =
    platform === 'win32' ? env.ProgramFiles && `${env.ProgramFiles}/Git/etc/gitconfig` : '/etc/gitconfig';
  const system = env.GIT_CONFIG_NOSYSTEM ? undefined : portable(env.GIT_CONFIG_SYSTEM ?? installed);
  const global =
    env.GIT_CONFIG_GLOBAL === undefined
      ? [xdg && `${xdg}/git/config`, home && `${home}/.gitconfig`]
      : [portable(env.GIT_CONFIG_GLOBAL)];
  return {
    home,
    configFiles: [system, ...global].filter((path): path is string => Boolean(path)),
    defaultIgnoreFile: xdg && `${xdg}/git/ignore`,
    canPrecompose: platform === 'darwin',
  };
}
