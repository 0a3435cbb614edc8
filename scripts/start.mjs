import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { downloadDesktop, findDesktop } from './editor/desktop.mjs';
import { installExtension, startServer } from './editor/server.mjs';
import { cacheFolder } from './editor/server-install.mjs';
import { vsixToInstall } from './editor/vsix.mjs';
import { main, projectRoot, run } from './run.mjs';

/** A folder that the user names gets VS Code's usual question of trust. The sample is ours, and is shown around. */
const isSample = !process.argv[2];
const tour = join(projectRoot, 'scripts/sample-tour');

function chooseFolder() {
  if (!isSample) {
    const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
    if (!existsSync(folder)) throw new Error(`There is no folder at ${folder}.`);
    return folder;
  }
  // A copy, so that trying rename and delete leaves the checkout alone.
  const sample = join(mkdtempSync(join(tmpdir(), 'tintwood-')), 'sample');
  cpSync(join(projectRoot, 'test/fixtures/sample'), sample, { recursive: true });
  return sample;
}

await main(async () => {
  const folder = chooseFolder();
  const found = process.env.TINTWOOD_SERVER ? {} : findDesktop();
  const canServe = process.platform === 'linux';
  if (found.reason)
    console.log(`${found.reason} ${canServe ? "Starting VS Code's server build" : 'Downloading VS Code'} instead.`);
  const desktop = found.command ?? (canServe ? undefined : (await downloadDesktop()).command);
  if (desktop) {
    const forSample = isSample ? ['--disable-workspace-trust', `--extensionDevelopmentPath=${tour}`] : [];
    run(desktop, ['--new-window', `--extensionDevelopmentPath=${projectRoot}`, ...forSample, folder]);
    console.log(`Opened ${folder} in a new window of ${desktop}.`);
    return;
  }
  const dataFolder = process.env.TINTWOOD_PROFILE ?? join(cacheFolder, 'profile');
  for (const stale of ['data/logs', 'data/CachedProfilesData', 'extensions'])
    rmSync(join(dataFolder, stale), { recursive: true, force: true });
  mkdirSync(dataFolder, { recursive: true });
  // VS Code takes in what it finds in a new folder of extensions.
  if (isSample) cpSync(tour, join(dataFolder, 'extensions/tintwood.sample-tour-0.0.0'), { recursive: true });
  installExtension(vsixToInstall(dataFolder), dataFolder);
  const server = await startServer({ dataFolder, trustEverything: isSample });
  console.log(`Open this address in a browser. Ctrl+C stops the editor.\n${server.url({ open: folder })}`);
});
