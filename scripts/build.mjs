import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { projectRoot } from './run.mjs';

const shared = {
  absWorkingDir: projectRoot,
  bundle: true,
  minify: !process.argv.includes('--debug'),
  sourcemap: process.argv.includes('--debug'),
  metafile: true,
  outdir: 'dist',
  logLevel: 'warning',
};

/** Leaves `import('./lazy')` of a feature as a load of its own bundle, so activation does not parse it. */
const lazyBundles = {
  name: 'lazy-bundles',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/lazy$/ }, ({ kind, resolveDir }) =>
      kind === 'dynamic-import' ? { path: `./${resolveDir.split(/[\\/]/).pop()}.js`, external: true } : undefined,
    );
  },
};

/** Each `import * as vscode` would copy the whole API at load. Through one module, it is copied once. */
const oneEditorImport = {
  name: 'one-editor-import',
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode$/ }, ({ namespace }) =>
      namespace === 'editor' ? { external: true } : { path: 'api', namespace: 'editor' },
    );
    bundler.onLoad({ filter: /./, namespace: 'editor' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** Modules whose default export is a function that activation never calls. Each loads on its first call. */
const deferredFunctions = {
  name: 'deferred-functions',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\/css-parser|picomatch\/posix)$/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path: /[\w-]+/.exec(path)[0], namespace: 'deferred' } : undefined,
    );
    bundler.onResolve({ filter: /\.js$/, namespace: 'deferred' }, () => ({ external: true }));
    bundler.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: `let loaded; export default (...args) => ((loaded ??= require('./${path}.js')).default ?? loaded)(...args);`,
    }));
  },
};

function writeLicences(results) {
  const inputs = results.flatMap((result) => Object.keys(result.metafile.inputs));
  const folders = new Set(inputs.map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]).filter(Boolean));
  const sections = [...folders].sort().map((relative) => {
    const folder = join(projectRoot, relative);
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled but has no licence file.`);
    return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), 'utf8').trim())].join('\n\n');
  });
  writeFileSync(join(projectRoot, 'dist/third-party-licenses.txt'), sections.join(`\n\n${'-'.repeat(72)}\n\n`) + '\n');
}

rmSync(join(projectRoot, 'dist'), { recursive: true, force: true });
writeLicences(
  await Promise.all([
    build({
      ...shared,
      entryPoints: {
        extension: 'src/extension.ts',
        demos: 'src/demos/lazy.ts',
        worker: 'src/demos/worker.ts',
        'css-parser': 'src/colors/core/css-parser.ts',
        picomatch: 'picomatch/posix',
      },
      platform: 'node',
      target: 'node20',
      supported: { 'dynamic-import': false },
      plugins: [lazyBundles, oneEditorImport, deferredFunctions],
    }),
    build({
      ...shared,
      entryPoints: { player: 'src/demos/player/main.tsx' },
      target: 'es2023',
      loader: { '.ttf': 'file' },
      assetNames: '[name]',
    }),
  ]),
);
