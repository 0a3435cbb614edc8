import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { projectRoot, run } from '../run.mjs';

/** The package that TINTWOOD_VSIX names, or else the checkout, packed into the folder. */
export function vsixToInstall(folder) {
  const given = process.env.TINTWOOD_VSIX;
  if (given && !existsSync(given)) throw new Error(`TINTWOOD_VSIX names ${given}, which does not exist.`);
  if (given) return resolve(given);
  const vsix = join(folder, 'tintwood.vsix');
  run(process.execPath, [join(projectRoot, 'scripts/package.mjs'), vsix], { stdio: ['ignore', 'ignore', 'inherit'] });
  return vsix;
}
