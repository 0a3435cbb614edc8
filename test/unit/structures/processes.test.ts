import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, readEscapes, writeEscapes } from '../../../src/structures/ansi-codec';
import { mergeRuns, parseProgram, runProgram } from '../../../src/structures/brainfuck';
import { readHexColor } from '../../../src/structures/hex-reader';
import { mergeSort, sortTask } from '../../../src/structures/merge-sort';
import { doubling, easing, sine, squaring } from '../../../src/structures/sequences';
import { XmlReader } from '../../../src/structures/xml-reader';
import { forAll } from './helpers';

test('the hex reader agrees with a regular expression', () => {
  const check = (text) => {
    const match = /^(?:([\da-f])([\da-f])([\da-f])|([\da-f]{2})([\da-f]{2})([\da-f]{2}))$/i.exec(
      text.trim().replaceAll('#', ''),
    );
    expect(readHexColor(text)).toEqual(
      match
        ?.slice(1)
        .filter(Boolean)
        .map((digits) => parseInt(digits.padEnd(2, digits), 16)),
    );
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...'019aAfF#g '), maxLength: 8 }), check), { numRuns: 2000 });
});

test('any text comes back from its stream of colors', () => {
  forAll(fc.string({ unit: 'grapheme' }), (text) => {
    const codes = readEscapes(`\ufeff${writeEscapes(encode(`>${text}`))}after the end`).map(({ code }) => code);
    expect([decode(codes), codes.length]).toEqual([`>${text}`, 2 * Buffer.byteLength(text) + 3]);
  });
});

test('merging runs does not change what a program does', () => {
  const piece = fc.constantFrom('+', '+', '-', '>', '>', '>><<', '.', ',', '[-]', '[->++<]');
  forAll(fc.array(piece, { size: 'medium' }), fc.uint8Array(), (pieces, input) => {
    const program = parseProgram(pieces.join(''));
    const [plain, merged] = [program, mergeRuns(program)].map((each) => {
      const machine = { tape: [0], pointer: 0, output: [] };
      return [runProgram(each, machine, input), machine];
    });
    expect(merged).toEqual(plain);
    expect(mergeRuns(program)).toHaveLength(pieces.join('').replace(/([^[\]])\1+/g, '$1').length);
  });
});

test('a printed document gives back its events', () => {
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(fc.constantFrom('a', 'x:é'), fc.array(tie('child'), { maxLength: 3 }))
      .map(([name, children]) => ({
        xml:
          children.length > 0 ? `<${name} k='>'>${children.map(({ xml }) => xml).join('')}</${name} >` : `<${name}/>`,
        events: [`start ${name}`, ...children.flatMap(({ events }) => events), `end ${name}`],
      })),
    child: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        { xml: '<!--<c>-->', events: ['comment <c>'] },
        { xml: '&lt;&#65;&#x42;<?p?>', events: ['text <AB'] },
      ),
      tie('element'),
    ),
  }));
  forAll(element, fc.boolean(), ({ xml, events }, keepsComments) => {
    const read = [];
    for (
      let reader = new XmlReader(xml, keepsComments), event;
      (event = reader.next()) && read.length <= events.length;
    )
      read.push(`${event.type} ${event.text}`);
    expect(read).toEqual(events.filter((event) => keepsComments || !event.startsWith('comment')));
  });
});

test('sequences follow their closed forms', () => {
  const term = (sequence, index) => Array.from({ length: index + 1 }, () => sequence.next().value)[index];
  forAll(fc.integer({ min: -9, max: 9 }), fc.nat(3), (first, i) => {
    expect(term(doubling(first), i)).toBe(first * 2 ** i);
    expect(term(squaring(first), i)).toBe(first ** (2 ** i));
    expect(term(easing(first, 100), i)).toBeCloseTo(100 - (100 - first) * 0.9 ** (i + 1));
    expect(term(sine(4, first), i)).toBeCloseTo(first * [0, 1, 0, -1][i]);
  });
});

test('merge sort is a stable sort', () => {
  const byKey = ([a], [b]) => a - b;
  forAll(fc.array(fc.tuple(fc.nat(5), fc.nat()), { size: 'medium' }), (items) => {
    expect(mergeSort(sortTask(items), byKey)).toEqual(items.toSorted(byKey));
  });
});
