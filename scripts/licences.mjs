import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './run.mjs';

/** Gathers the licence of each package that a build has bundled. */
export function writeLicences(results) {
  const inputs = results.flatMap((result) => Object.keys(result.metafile.inputs));
  const folders = new Set(inputs.map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]).filter(Boolean));
  const sections = [...folders].sort().map((relative) => {
    const folder = join(projectRoot, relative);
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    // Less names its licence but does not ship it. TypeScript ships the same standard text.
    if (files.length === 0 && license === 'Apache-2.0') files.push('../typescript/LICENSE.txt');
    if (files.length === 0) throw new Error(`${name} is bundled but has no licence file.`);
    return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), 'utf8').trim())].join('\n\n');
  });
  writeFileSync(join(projectRoot, 'dist/third-party-licenses.txt'), sections.join(`\n\n${'-'.repeat(72)}\n\n`) + '\n');
}
