import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deviceFor } from '../../../src/colors/core/resolve/cascade/conditions';
import { buildBelow, matches, newElement } from '../../../src/colors/core/resolve/cascade/elements';
import { RuleIndex } from '../../../src/colors/core/resolve/cascade/rule-index';
import { ruleOf } from '../../../src/colors/core/resolve/cascade/selectors';
import { ColorDocument } from '../../../src/colors/core/syntax/document';
import { open } from './helpers';

/** An index of one rule for each selector, and the plainest element of each. */
function indexed(texts) {
  const { properties } = new ColorDocument('a.css', 'css', texts.map((text) => `${text} { --a: red }`).join('\n'));
  const definitions = properties.all('--a');
  const selectors = definitions.map(({ statement }) => ruleOf(statement.block).selectors[0]);
  const body = newElement('body', newElement('html'));
  const sheet = { entry: 0, layers: [], conditions: [] };
  const page = { device: deviceFor([], false) };
  const index = new RuleIndex(definitions.map((definition) => ({ definition, sheet })));
  function tried(element) {
    const seen = [];
    if (index.keyBits & element.keyBits)
      index.contendersAt(element, page, ({ selector }) => void seen.push(selector.text));
    return seen;
  }
  return {
    tried,
    selectors,
    elements: selectors.map((selector) => buildBelow(body, selector.plain)),
  };
}

test('every rule that matches an element is found for it', () => {
  const outer = fc.constantFrom(
    '.a',
    '.b',
    '.a.b',
    'p',
    '*',
    '[open]',
    '[a=b]',
    '[a=c]',
    '[a^=b]',
    ':root',
    'body',
    ':is(.b, p)',
    '.a:hover',
  );
  const step = fc.tuple(outer, fc.constantFrom(' ', ' > ', ' + ', ' ~ '));
  const last = fc.constantFrom('.a', '*', '[a=b]', '[a]', ':not([hidden])', '.a::before');
  const selector = fc.tuple(fc.array(step, { maxLength: 3 }), last).map((parts) => parts.flat(2).join(''));
  fc.assert(
    fc.property(fc.array(selector, { minLength: 1, maxLength: 120, size: 'max' }), (texts) => {
      const { tried, selectors, elements } = indexed(texts);
      for (const element of elements) {
        const found = new Set(tried(element));
        const missed = selectors.filter(({ text, compounds }) => matches(compounds, element) && !found.has(text));
        expect(missed).toEqual([]);
      }
    }),
  );
});

test('of utilities that differ only further out, just the right one is tried', () => {
  const texts = Array.from({ length: 500 }, (_, i) => `.dark .divide-${i} > :not([hidden]) ~ :not([hidden])`);
  const { tried, elements } = indexed(texts);
  expect(tried(elements[7])).toEqual([texts[7]]);
});

test('so it is among the values of one attribute', () => {
  const texts = Array.from({ length: 500 }, (_, i) => `[data-tone="${i}"]`);
  const { tried, elements } = indexed(texts);
  expect(tried(elements[7])).toEqual([texts[7]]);
});

test('among many media queries, the last that holds wins', async () => {
  const bound = fc.integer({ min: 1200, max: 1400 });
  const query = fc.tuple(fc.option(bound), fc.option(bound), fc.boolean());
  const property = fc.asyncProperty(fc.array(query, { maxLength: 150, size: 'max' }), async (queries) => {
    const rules = queries.map(([least, most, isNegated], i) => {
      const tests = ['screen', least && `(min-width: ${least}px)`, most && `(width <= ${most}px)`].filter(Boolean);
      return `@media ${isNegated ? 'not ' : ''}${tests.join(' and ')} { :root { --a: rgb(${i + 1}, 0, 0) } }`;
    });
    const holds = ([least, most, isNegated]) => ((least ?? 0) <= 1280 && 1280 <= (most ?? 1280)) !== isNegated;
    const [used] = await open({ 'a.css': `a { color: var(--a) } :root { --a: #000 } ${rules.join('\n')}` }).find();
    expect(used.color.rgba[0]).toBe(queries.findLastIndex(holds) + 1);
  });
  await fc.assert(property);
});

test('and so it does where they are in order', async () => {
  const rules = Array.from(
    { length: 200 },
    (_, i) => `@media (min-width: ${1200 + i}px) { :root { --a: rgb(${i}, 0, 0) } }`,
  );
  const [used] = await open({ 'a.css': `a { color: var(--a) } ${rules.join('\n')}` }).find();
  expect(used.color.rgba[0]).toBe(80);
});
