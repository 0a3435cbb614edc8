import { readdirSync, readFileSync, existsSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { executableNear, findDesktop, installedCommands } from '../../scripts/editor/desktop.mjs';
import { pageOf } from '../../scripts/manual.mjs';
import { checkNode } from '../../scripts/needs.mjs';
import { onLinux, tempFolder } from './workspace/helpers';

afterEach(() => void vi.unstubAllEnvs());

test.runIf(onLinux)('the code command of a remote window is not taken for the desktop', () => {
  const root = tempFolder({ 'server/bin/remote-cli/code': '', 'linked/': '', 'desktop/code': '' });
  symlinkSync(`${root}/server/bin/remote-cli/code`, `${root}/linked/code`);
  vi.stubEnv('PATH', `${root}/linked`);
  expect(findDesktop().reason).toContain('remote window');
  vi.stubEnv('PATH', `${root}/desktop`);
  expect(findDesktop()).toEqual({ command: `${root}/desktop/code` });
});

test.runIf(onLinux)("macOS's app is looked for where it is installed, under either name of its executable", () => {
  expect(installedCommands('darwin', '/Users/me')).toContain(
    '/Users/me/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
  );
  const root = tempFolder({ 'MacOS/Code': '' });
  expect(executableNear(`${root}/MacOS/Electron`)).toBe(`${root}/MacOS/Code`);
});

test('a Node that is too old is named', () => {
  expect(() => checkNode('20.18.3')).toThrow('20.19 or later, and this is 20.18.3');
  expect(() => checkNode('22.0.0')).not.toThrow();
});

test("the extension's page has no link or image, and every link of the manual leads to a page or picture that ships", () => {
  const page = pageOf(readFileSync('README.md', 'utf8'));
  expect([/\]\(|npm start/.test(page), page.includes('Tintwood: Open Manual')]).toEqual([false, true]);
  for (const file of ['README.md', 'CHANGELOG.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
    const prose = readFileSync(file, 'utf8').replace(/`[^`\n]*`/g, '');
    const targets = [...prose.matchAll(/\]\(([^)#]+)/g)].map(([, target]) => join(dirname(file), target));
    expect(
      targets.filter((target) => !existsSync(target) || !/^(docs|media.screenshots|README|CHANGELOG)/.test(target)),
    ).toEqual([]);
  }
});
