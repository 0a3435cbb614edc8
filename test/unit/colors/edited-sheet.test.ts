import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColorDocument } from '../../../src/colors/core/syntax/document';
import { labelOf } from '../../../src/colors/core/syntax/property-table';

const sheet = ['_buttons', '_root', '_functions']
  .map((name) => readFileSync(`node_modules/bootstrap/scss/${name}.scss`, 'utf8'))
  .join('');
const statementsOf = ({ pieces }) =>
  JSON.stringify(pieces[0].statements.map((each) => ({ ...each, block: [each.block.depth, labelOf(each.block)] })));

test('after any edits, a long SCSS or Less file has the statements of a fresh read', () => {
  const inserted = fc.constantFrom('', '{', '}', ';', '/*', '*/', '//', '"', '(', '#{', '@{', '\n', 'url(', 'a{b:c}');
  const edit = fc.record({ at: fc.nat(1e5), removed: fc.oneof(fc.nat(3), fc.nat(900)), inserted, reads: fc.boolean() });
  fc.assert(
    fc.property(fc.constantFrom('scss', 'less'), fc.array(edit, { maxLength: 8 }), (language, edits) => {
      const document = new ColorDocument('a', language, sheet);
      expect(document.pieces).toHaveLength(1);
      for (const { at, removed, inserted, reads } of edits) {
        const offset = at % (document.length + 1);
        document.edit(offset, Math.min(removed, document.length - offset), inserted);
        if (reads) expect(document.pieces).toHaveLength(1);
      }
      expect(statementsOf(document)).toBe(statementsOf(new ColorDocument('a', language, document.text)));
    }),
    { numRuns: 200 },
  );
});

test('rules far from an edit are not read again', () => {
  const document = new ColorDocument('a', 'scss', sheet);
  const ends = () =>
    [0, -1].map((index) => document.pieces[0].statements.filter(({ kind }) => kind === 'open').at(index).block);
  const before = ends();
  document.edit(sheet.length >> 1, 0, ' ');
  expect(ends().map((block, i) => block === before[i])).toEqual([true, true]);
});
