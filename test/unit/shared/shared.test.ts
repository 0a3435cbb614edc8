import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src/shared/core/encoding';
import { overdue, rest } from '../../../src/platform/pace';
import { childPath, parentPath, portablePath, relativePath, resolvePath } from '../../../src/platform/paths';
import { topSorted } from '../../../src/shared/core/top-sorted';

test('Windows paths', () => {
  expect(portablePath('C:\\Users\\me\\', 'win32')).toBe('c:/Users/me');
  expect(portablePath('C:\\', 'win32')).toBe('c:/');
  expect(portablePath('/a\\b', 'linux')).toBe('/a\\b');
  expect(['c:/a', 'c:/', '//host/share/a', '//host/share'].map(parentPath)).toEqual([
    'c:/',
    'c:/',
    '//host/share/',
    '//host/share',
  ]);
  expect(childPath('c:/', 'a')).toBe('c:/a');
  expect(resolvePath('c:/a/b', '../../../x')).toBe('c:/x');
  expect(resolvePath('c:/a', 'd:/x')).toBe('d:/x');
  expect([relativePath('c:/', 'c:/a/b'), relativePath('c:/a', 'c:/ab')]).toEqual(['a/b', undefined]);
});

test('paths with a scheme', () => {
  expect(resolvePath('file:///a/b', '../../../c')).toBe('file:///c');
  expect(parentPath('memfs://host/a')).toBe('memfs://host/');
});

test('every encoding gives the same text', () => {
  const text = 'a { --é: #fff }\n';
  const little = (content) => Buffer.from(content, 'utf16le');
  const forms = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(text, 'latin1'),
    little(text),
    little(`\ufeff${text}`),
    little(text).swap16(),
  ];
  for (const bytes of forms) expect(decodeText(bytes)).toBe(text);
  expect(decodeText(Buffer.concat([Buffer.from('éü'), Buffer.of(0xff)]))).toBe('éü\ufffd');
  expect(decodeText(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r', 'latin1'))).toBeUndefined();
});

test('topSorted equals a sort and a slice', async () => {
  // Many are equal, and keep their order.
  const ascending = (a, b) => (a % 500) - (b % 500);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer(), { maxLength: 3000, size: 'max' }),
      fc.integer({ min: 1, max: 1500 }),
      async (items, count) => {
        expect(await topSorted(items, count, ascending)).toEqual(items.toSorted(ascending).slice(0, count));
      },
    ),
    { numRuns: 20 },
  );
});

test('busy tasks take turns with each other and with the event loop', async () => {
  const turns = [];
  const busy = async (name) => {
    for (let i = 0; i < 3; i++) {
      await rest();
      turns.push(name);
      while (!overdue());
    }
  };
  setImmediate(() => turns.push('other'));
  await Promise.all([busy('a'), busy('b')]);
  expect(turns.filter((name) => name !== 'other')).toEqual(['a', 'b', 'a', 'b', 'a', 'b']);
  expect(turns.indexOf('other')).toBeLessThan(2);
});
