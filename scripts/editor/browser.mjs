import { chromium } from 'playwright-core';
import { findOnPath } from '../find-on-path.mjs';
import { canInstall, installPackages } from '../needs.mjs';

/** The headless shell is the lightest. */
const findBrowser = () =>
  findOnPath(
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome',
  );

export function ensureBrowser() {
  if (!findBrowser() && canInstall)
    installPackages(['chromium-headless-shell', 'fonts-liberation', 'fonts-dejavu-core']);
  const path = findBrowser();
  if (!path)
    throw new Error('Install Chromium or Chrome and put it on PATH (on Debian: sudo apt-get install chromium).');
  return path;
}

/** A headless browser page that can reach this machine and nothing else. */
export async function openPage({ debuggingPort, viewport = { width: 1440, height: 900 } } = {}) {
  const context = await chromium.launchPersistentContext('', {
    executablePath: ensureBrowser(),
    viewport: null,
    // Animations cost the most where there is no GPU.
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
    args: [
      '--disable-gpu',
      '--disable-quic',
      // With no proxy and no other name, every other request fails.
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      `--window-size=${viewport.width},${viewport.height}`,
      ...(debuggingPort ? [`--remote-debugging-port=${debuggingPort}`] : []),
    ],
  });
  const page = context.pages()[0];
  await page.setViewportSize(viewport);
  return { page, close: () => context.close() };
}
