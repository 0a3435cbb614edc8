// Installs the dependencies when they are missing or older than the lock file.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { checkNode } from './needs.mjs';
import { main, projectRoot, run } from './run.mjs';

const modified = (path) => statSync(join(projectRoot, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

await main(() => {
  checkNode();
  if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
  }
});
