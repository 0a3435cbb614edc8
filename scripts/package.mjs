import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { main, projectRoot } from './run.mjs';

const maxBytes = 4_000_000;

await main(async () => {
  const packagePath = resolve(process.argv[2] ?? join(projectRoot, 'tintwood.vsix'));
  await createVSIX({
    cwd: projectRoot,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    readmePath: 'dist/page.md',
  });
  const { size } = statSync(packagePath);
  if (size >= maxBytes) throw new Error(`The package has ${size} bytes, and the limit is ${maxBytes}.`);
});
