import { environment, systemName } from '#platform/system';
import { portablePath } from '../../../shared/core/paths';

/** Where git looks outside a repository. */
export interface GitEnvironment {
  readonly home?: string;
  /** Weakest first. */
  readonly configFiles: readonly string[];
  readonly defaultIgnoreFile?: string;
}

export function gitEnvironment(env = environment, platform = systemName): GitEnvironment {
  const portable = (path: string | undefined): string | undefined => (path ? portablePath(path, platform) : undefined);
  const home = portable(env.HOME || env.USERPROFILE);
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
  };
}
