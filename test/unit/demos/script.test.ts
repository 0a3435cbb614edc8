import { expect, test } from 'vitest';
import { maxSteps } from '../../../src/demos/core/playback';
import { layOut } from '../../../src/pictures/layout';
import { readPlayerMessage, readSaved } from '../../../src/player/core/protocol';
import { lastResult, play, resultsOf } from './helpers';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

test('arguments are numbers, words, strings and lists; numbers sort before words', () => {
  expect(lastResult('bst', 'INSERT b, 10 "9" [é, -2.5] a/b pizza:1 "x \\u0041"', '', '# a note', 'Inorder')).toEqual([
    -2.5,
    10,
    '9',
    'a/b',
    'b',
    'pizza:1',
    'x A',
    'é',
  ]);
});

test('a byte-order mark, CRLF and curly quotes change nothing', () => {
  expect(play('stack', '\ufeffpush “a b”\r\npop\r\n').results).toEqual([null, 'a b']);
});

test.each([
  ['avl', 'insert 1\n  isnert 2', 2, 3, 'Did you mean "insert"?'],
  ['avl', 'find', 1, 5, 'key is missing'],
  ['avl', 'find 1 2', 1, 8, 'one too many'],
  ['avl', 'insert 1 null', 1, 10, 'not null'],
  ['avl', 'insert "abc', 1, 8, 'no closing quote'],
  ['avl', 'insert [1, 2', 1, 8, 'no closing "]"'],
  ['avl', 'insert 1]', 1, 9, 'closes no list'],
  ['avl', 'insert 9007199254740993', 1, 8, 'too large'],
  ['avl', 'constructor', 1, 1, 'no operation'],
  ['binary-tree', 'load [1, null, null, 2]', 1, 22, 'no parent'],
  ['btree', 'insert 1 2\nonly', 2, 1, 'exactly one'],
  ['expression', 'parse "1 + (2"', 1, 12, 'never closed'],
  ['expression', 'parse 1 / 0\nevaluate', 2, 1, 'divides by zero'],
  ['doubly-linked-list', 'push-back a b\nremove 1\nswap 0 1', 3, 8, 'Handle 1 does not exist'],
  ['brainfuck', 'run "+\\n[[]"', 1, 9, 'no matching "]"'],
  ['brainfuck', 'run +]', 1, 6, 'no matching "["'],
  ['brainfuck', 'run "+[]"', 1, 8, 'limit of 1,000,000 instructions'],
  ['brainfuck', 'run "+[>+]"', 1, 8, 'limit of 20,000 cells'],
  ['xml-events', 'parse "<a><b></a>"', 1, 14, 'Expected </b>'],
  ['xml-events', 'parse "<a b>"', 1, 10, 'is broken'],
  ['ansi-codec', 'decode [44, 48]', 1, 13, '48 is not a background color'],
  ['ansi-codec', 'decode "\\u001b[44m x"', 1, 20, 'Byte 0x78'],
  ['ansi-codec', 'decode [107, 107]', 1, 9, 'Byte 0xFF'],
  ['sequence', 'squaring 1 5', 1, 1, 'limit of 2,000 terms'],
  ['grid', 'size 200 200', 1, 1, 'limit of 20,000 nodes'],
])('%s: %j fails at %i:%i', (id, script, line, column, message) => {
  const { error, results } = play(id, script);
  expect(error).toEqual({ line, column, message: expect.stringContaining(message) });
  expect(results).toHaveLength(line - 1);
});

test.each([
  ['symbol-table', 'define __proto__ 1', 'lookup __proto__', 1],
  ['symbol-table', 'push', 'lookup constructor', null],
  ['inverted-index', 'add 1 __proto__', 'search __proto__', [1]],
  ['dispatch-table', 'on __proto__ add 2', 'emit __proto__ toString', 2],
  ['path-trie', 'add __proto__/x A', 'match __proto__/x/y', { labels: ['A'], rest: ['y'] }],
  ['array', 'load [0, 1, 3]', 'claim', 2],
  ['array', 'load [1, 2]', 'fix-length 3 9', [1, 2, 9]],
  ['binary-tree', 'load [1, 2]\nput left right 5', 'levels', [1, 2, null, null, 5]],
  ['hex-color', 'read 000', 'read 1e3', [17, 238, 51]],
  ['expression', 'parse x x x - 2x3\nset x 4', 'evaluate', 10],
  ['brainfuck', 'run ,.', 'run ",[.,]" é', 'é'],
])('%s: %j then %s', (id, before, line, result) => {
  expect(lastResult(id, before, line)).toEqual(result);
});

test('converting to the same type copies nothing', () => {
  const playback = play('array', 'load [1, 2]\nconvert u8\nconvert u8');
  expect(playback.performed.slice(1).map(({ lastStep }) => playback.frame(lastStep).counts)).toEqual([
    { writes: 2 },
    {},
  ]);
});

test('a rotation is a step of its own, with its sentence and its count', () => {
  const playback = play('avl', 'insert 1 2 3');
  const frames = upTo(playback.steps + 1).map((step) => playback.frame(step));
  expect(frames.map(({ sentence }) => sentence)).toContain('3 is greater than 1: go right.');
  expect(frames.at(-2)).toMatchObject({
    sentence: 'Rotate left at 1: 2 rises in its place.',
    line: 'rotate',
    counts: { comparisons: 3, rotations: 1 },
  });
});

test('a search tree reads in key order, and a lone left child hangs left', () => {
  const playback = play('bst', 'insert 50 20 10 40 30 35 90 60');
  const { shapes } = layOut(playback.frame(playback.steps).panels);
  expect(shapes.toSorted((a, b) => a.x - b.x).map(({ label }) => Number(label))).toEqual([
    10, 20, 30, 35, 40, 50, 60, 90,
  ]);
});

test('the scans of take-any grow as the set drains', () => {
  const scans = lastResult('hash-set', `insert ${upTo(40).join(' ')}`, 'drain');
  expect(scans).toEqual(scans.toSorted((a, b) => a - b));
  expect(scans.at(-1)).toBeGreaterThan(40);
});

test('2,000 sorted keys need no deep stack, and past the limit on steps results still come', () => {
  const playback = play('bst', `insert ${upTo(2000).join(' ')}\nheight\npostorder\nremove 0`);
  expect(playback.results.map((result) => result.length ?? result)).toEqual([2000, 2000, 2000, 1]);
  expect([playback.abridged, playback.steps]).toEqual([true, maxSteps + 3]);
  expect(layOut(playback.frame(playback.steps).panels).shapes).toHaveLength(1999);
  expect(playback.frame(maxSteps - 1).sentence).toContain('greater than');
});

test('deep formulas, paths and documents need no deep stack', () => {
  expect(lastResult('expression', `parse ${'-('.repeat(9000)}1${')'.repeat(9000)}`, 'simplify')).toBe('1');
  const playback = play('xml-events', `parse ${'<a>'.repeat(9000)}${'</a>'.repeat(9000)}`);
  expect(layOut(playback.frame(playback.steps).panels).shapes.length).toBeGreaterThan(27_000);
});

test('scripts past a limit are refused with the reason', () => {
  expect(resultsOf('stack', ...upTo(5000).map(() => 'size'), '')).toHaveLength(5000);
  expect(play('stack', 'size\n'.repeat(5001))).toMatchObject({
    results: [],
    error: { line: 5001, message: expect.stringContaining('5,000 lines') },
  });
  expect(lastResult('stack', `push ${upTo(20_000).join(' ')}`, 'size')).toBe(20_000);
  expect(play('bst', `insert ${upTo(20_001).join(' ')}`).error.message).toContain('20,000 nodes');
  expect(play('stack', `push ${upTo(15_000).join(' ')}\n`.repeat(2)).error).toMatchObject({
    line: 2,
    message: expect.stringContaining('20,000 nodes'),
  });
  expect(play('stack', `push ${upTo(15_000).join(' ')}\n${'values\n'.repeat(200)}`).error.message).toContain(
    '2,000,000 values',
  );
  expect(play('stack', `push ${'a'.repeat(2_000_000)}`).error.message).toContain('2,000,000 characters');
});

test('only well-formed messages of the player are taken', () => {
  expect(readPlayerMessage({ type: 'seek', step: 3, more: 1 })).toEqual({ type: 'seek', step: 3 });
  const bad = [
    null,
    'ready',
    { type: 'run' },
    { type: 'seek', step: -1 },
    { type: 'seek', step: '1' },
    { type: 'script', text: ['x'] },
  ];
  expect(bad.map(readPlayerMessage)).toEqual(bad.map(() => undefined));
});

test('stored state of version 1 opens', () => {
  const demo = { version: 1, kind: 'demo', demo: 'avl', script: 'insert 1', step: 2 };
  const drawing = { version: 1, kind: 'drawing', title: 'Selection', text: '[1]', levelOrder: 'heap', folded: ['0'] };
  expect([demo, drawing, { ...demo, version: 2 }, undefined].map(readSaved)).toEqual([
    demo,
    drawing,
    undefined,
    undefined,
  ]);
});
