// Renders media/icon.svg as the PNG that the Marketplace needs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPage } from './editor/browser.mjs';
import { projectRoot } from './run.mjs';

const { page, close } = await openPage();
await page.setContent(readFileSync(join(projectRoot, 'media/icon.svg'), 'utf8'));
await page.locator('svg').screenshot({ path: join(projectRoot, 'media/icon.png'), omitBackground: true });
await close();
