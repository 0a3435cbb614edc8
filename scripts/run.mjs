import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = join(dirname(fileURLToPath(import.meta.url)), '..');

/** Runs a command to its end, and throws if it fails. */
export function run(command, args, options = {}) {
  // npm and code are batch files on Windows, which only a shell starts.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  const quote = (word) => (shell && /\s/.test(word) ? `"${word}"` : word);
  const result = spawnSync(quote(command), args.map(quote), { cwd: projectRoot, stdio: 'inherit', shell, ...options });
  if (result.error) throw result.error;
  if (result.status !== 0) throw new Error(`"${[command, ...args].join(' ')}" failed with status ${result.status}.`);
  return result.stdout?.toString() ?? '';
}

/** Ends a script with one line instead of a stack trace. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
