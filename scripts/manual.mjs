// VS Code strips relative links and images from an extension's page. So the page has none, and the manual ships beside it.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './run.mjs';

export const pageOf = (readme) =>
  readme
    .replace(/^!\[.*\n\n/gm, '')
    .replace(
      /^## Try it\n[^]*?(?=^## )/m,
      'Run **Tintwood: Open Manual** for this page with its pictures, and for the whole manual.\n\n',
    )
    .replace(/^## Documentation\n[^]*\|\n\n/m, '')
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1');

export function writeManual() {
  for (const path of ['README.md', 'CHANGELOG.md', 'docs', 'media/screenshots'])
    cpSync(join(projectRoot, path), join(projectRoot, 'dist/manual', path), { recursive: true });
  writeFileSync(join(projectRoot, 'dist/page.md'), pageOf(readFileSync(join(projectRoot, 'README.md'), 'utf8')));
}
