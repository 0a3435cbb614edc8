// Builds a runnable VS Code server from npm packages, once, in a cache outside the checkout.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { findOnPath } from '../find-on-path.mjs';
import { ensureCommands } from '../needs.mjs';
import { run } from '../run.mjs';

/** The code-server release that holds each VS Code version, and the Node that it was built for. */
const releases = {
  latest: { codeServer: '4.139.1', node: '24' },
  oldest: { codeServer: '4.100.3', node: '20' },
};
const onlineExtensions = [
  'copilot',
  'github',
  'github-authentication',
  'microsoft-authentication',
  'tunnel-forwarding',
];
const nativeModules = ['@vscode/spdlog', '@vscode/native-watchdog', 'native-watchdog', '@parcel/watcher'];

export const cacheFolder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tintwood');

export function unpack(specifier, folder) {
  mkdirSync(folder, { recursive: true });
  run('npm', ['pack', specifier, '--silent'], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  const archive = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  run('tar', ['xzf', archive, '--strip-components=1', '--no-same-owner'], { cwd: folder });
  rmSync(join(folder, archive));
}

/** The Node project publishes no binary on npm, so a third party's copy there is the second choice. */
function installNode(major, folder) {
  if (findOnPath('micromamba')) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `nodejs=${major}`]);
    return;
  }
  const specifier = `node-linux-${process.arch}@${major}`;
  console.log(`The server's Node comes from the npm package ${specifier}. With micromamba, it comes from conda-forge.`);
  unpack(specifier, folder);
}

function takeOffline(vscode) {
  const productPath = join(vscode, 'product.json');
  const product = JSON.parse(readFileSync(productPath, 'utf8'));
  product.enableTelemetry = false;
  delete product.aiConfig;
  writeFileSync(productPath, JSON.stringify(product, null, 2));
  for (const name of onlineExtensions) rmSync(join(vscode, 'extensions', name), { recursive: true, force: true });
}

function install({ codeServer, node }, folder) {
  // Some of its modules are compiled.
  ensureCommands({ 'g++': 'g++', make: 'make', python3: 'python3', tar: 'tar' }, "Setting up VS Code's server");
  unpack(`code-server@${codeServer}`, join(folder, 'code-server'));
  installNode(node, join(folder, 'node'));
  const vscode = join(folder, 'code-server/lib/vscode');
  const stdio = ['ignore', 'ignore', 'inherit'];
  for (const cwd of [vscode, join(vscode, 'extensions')]) {
    run('npm', ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
      cwd,
      stdio,
    });
  }
  const env = {
    ...process.env,
    PATH: join(folder, 'node/bin') + delimiter + process.env.PATH,
    npm_config_nodedir: join(folder, 'node'),
    // conda-forge keeps libuv's headers beside Node's, not among them.
    CPATH: join(folder, 'node/include'),
    JOBS: 'max',
  };
  const present = nativeModules.filter((name) => existsSync(join(vscode, 'node_modules', name)));
  run('npm', ['rebuild', '--loglevel=error', ...present], { cwd: vscode, env, stdio });
  takeOffline(vscode);
}

/** A folder of the cache, which `fill` fills the first time. One that was left half filled is never used. */
export function cached(name, fill) {
  const folder = join(cacheFolder, name);
  if (existsSync(folder)) return folder;
  console.log(`Setting up ${folder}. This happens once and takes a few minutes.`);
  mkdirSync(cacheFolder, { recursive: true });
  const staging = mkdtempSync(`${folder}-partial-`);
  try {
    fill(staging);
    renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return folder;
}

/** The paths that start the server. TINTWOOD_SERVER=oldest picks the oldest supported VS Code. */
export function ensureServer() {
  if (process.platform !== 'linux')
    throw new Error('The server build runs on Linux only. Put VS Code\'s "code" command on PATH.');
  const release = releases[process.env.TINTWOOD_SERVER ?? 'latest'];
  if (!release) throw new Error(`TINTWOOD_SERVER is one of: ${Object.keys(releases).join(', ')}.`);
  const folder = cached(`server-${release.codeServer}`, (staging) => install(release, staging));
  return { node: join(folder, 'node/bin/node'), entry: join(folder, 'code-server/lib/vscode/out/server-main.js') };
}
