// Each against a plain model.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BPlusTree } from '../../../src/structures/b-plus-tree';
import { countSolutions, fibonacci, permutations, queens, subsetSum } from '../../../src/structures/backtracking';
import {
  commonSubsequence,
  editTable,
  fewestCoins,
  increasingSubsequence,
  knapsack,
  Table,
} from '../../../src/structures/dynamic-programming';
import { FenwickTree } from '../../../src/structures/fenwick-tree';
import { Huffman } from '../../../src/structures/huffman';
import { mazeMethods, MazeSearch } from '../../../src/structures/maze';
import { SegmentTree } from '../../../src/structures/segment-tree';
import { Sorter } from '../../../src/structures/sorting';
import { SplayTree } from '../../../src/structures/splay-tree';
import { knuthMorrisPratt, naiveSearch, rabinKarp } from '../../../src/structures/string-search';
import { traverse } from '../../../src/structures/traversal';
import { runs } from '../seed';

const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: runs(50, 200) });
const some = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
const small = fc.integer({ min: -20, max: 120 });
const letters = (maxLength, minLength) => some(fc.constantFrom('a', 'b', '🌳'), maxLength, minLength);
const subsetsOf = (items) => items.reduce((all, item) => all.flatMap((subset) => [subset, [...subset, item]]), [[]]);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const ascending = (a, b) => a - b;

test.each(['bubble', 'selection', 'insertion', 'shell', 'merge', 'quick', 'heap', 'counting', 'radix'])(
  '%s sort sorts, loses nothing on the way, and is stable if it is said to be',
  (method) =>
    holds(some(fc.oneof(small, fc.nat(3)), 30), (values) => {
      const items = values.map((value, id) => ({ value, id }));
      const sorter = new Sorter(
        [...items],
        (a, b) => a.value - b.value,
        ({ value }) => value,
      );
      const held = () => new Set([...sorter.items, ...sorter.aside, ...sorter.buckets.flat()].filter(Boolean)).size;
      for (const events = sorter[method](); !events.next().done;)
        if (held() !== items.length) expect.fail('An item is lost.');
      const part = /selection|shell|quick|heap/.test(method) ? 'value' : 'id';
      expect(sorter.items.map((item) => item[part])).toEqual(
        items.toSorted((a, b) => a.value - b.value).map((item) => item[part]),
      );
    }),
);

test('every maze method finds a way if there is one, and all but depth-first a shortest', () =>
  holds(fc.uniqueArray(fc.integer({ min: 1, max: 28 }), { maxLength: 14, size: 'max' }), (walls) => {
    const maze = { rows: 5, columns: 6, walls: new Set(walls), start: 0, goal: 29 };
    const touch = (a, b) => Math.abs((a % 6) - (b % 6)) + Math.abs(Math.floor(a / 6) - Math.floor(b / 6)) === 1;
    const moves = Array.from({ length: 30 }, (_, cell) => (cell ? Infinity : 0));
    for (let round = 0; round < 30; round++)
      for (const a of moves.keys())
        for (const b of moves.keys())
          if (touch(a, b) && !walls.includes(b)) moves[b] = Math.min(moves[b], moves[a] + 1);
    for (const method of mazeMethods) {
      const search = new MazeSearch(maze, method);
      while (!search.isDone) search.advance();
      const { path } = search;
      expect(path?.every((cell, i) => !walls.includes(cell) && (i === 0 || touch(cell, path[i - 1])))).toBe(
        moves[29] < Infinity || undefined,
      );
      if (path && method !== 'dfs') expect(path.length - 1).toBe(moves[29]);
    }
  }));

const solve = (recurrence) => new Table(recurrence).solve();

test('the tables agree with trying everything', () => {
  holds(letters(6), letters(6), (a, b) => {
    const inB = new Set(subsetsOf(b).map(String));
    expect(solve(commonSubsequence(a, b))).toBe(
      Math.max(
        ...subsetsOf(a)
          .filter((each) => inB.has(String(each)))
          .map(({ length }) => length),
      ),
    );
    const edits = (i, j) =>
      i && j
        ? Math.min(edits(i - 1, j) + 1, edits(i, j - 1) + 1, edits(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]))
        : i + j;
    expect(solve(editTable(a, b))).toBe(edits(a.length, b.length));
  });
  holds(fc.nat(12), some(fc.tuple(fc.nat(6), small), 6), (capacity, items) => {
    const fitting = subsetsOf(items).filter((subset) => sum(subset.map(([weight]) => weight)) <= capacity);
    expect(solve(knapsack(capacity, items))).toBe(
      Math.max(...fitting.map((subset) => sum(subset.map(([, value]) => value)))),
    );
  });
  holds(fc.nat(14), some(fc.integer({ min: 2, max: 7 }), 3), (amount, coins) => {
    const fewest = (left) =>
      left === 0 ? 0 : 1 + Math.min(...coins.filter((coin) => coin <= left).map((coin) => fewest(left - coin)));
    expect(solve(fewestCoins(amount, coins))).toBe(fewest(amount));
  });
  holds(some(fc.nat(6), 8, 1), (values) => {
    const rising = subsetsOf(values).filter((subset) => subset.every((value, i) => i === 0 || subset[i - 1] < value));
    expect(solve(increasingSubsequence(values))).toBe(Math.max(...rising.map(({ length }) => length)));
  });
});

test('backtracking counts what trying everything counts', () => {
  expect([1, 2, 3, 4, 5, 6, 7, 8].map((size) => countSolutions(queens(size)))).toEqual([1, 0, 0, 2, 10, 4, 40, 92]);
  expect([fibonacci(20), fibonacci(78, new Map())]).toEqual([6765, 8944394323791464]);
  holds(
    fc.integer({ min: -5, max: 12 }),
    some(fc.integer({ min: -3, max: 6 }), 7),
    (target, values) =>
      void expect(countSolutions(subsetSum(target, values))).toBe(
        subsetsOf(values).filter((subset) => sum(subset) === target).length,
      ),
  );
  const orders = (items) =>
    items.length > 0 ? items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => `${item}${rest}`)) : [''];
  holds(letters(5), (items) => void expect(countSolutions(permutations(items))).toBe(new Set(orders(items)).size));
});

test('the range trees agree with an array', () =>
  holds(some(small, 20, 1), some(fc.tuple(fc.nat(), fc.nat(), small), 12), (values, changes) => {
    const [model, segments, fenwick] = [[...values], new SegmentTree([...values]), new FenwickTree([...values])];
    for (const [a, b, amount] of changes) {
      const [from, to] = [a % model.length, b % model.length].sort(ascending);
      model[from] += amount;
      segments.set(from, model[from]);
      fenwick.add(from, amount);
      const range = model.slice(from, to + 1);
      expect(['sum', 'min', 'max'].map((measure) => segments.query(measure, from, to))).toEqual([
        sum(range),
        Math.min(...range),
        Math.max(...range),
      ]);
      expect(fenwick.prefix(to + 1) - fenwick.prefix(from)).toBe(sum(range));
    }
  }));

const actions = some(fc.tuple(fc.constantFrom('insert', 'insert', 'remove', 'find'), fc.nat(40)), 120);

test('a splay tree is a set, with the last key on top', () =>
  holds(actions, (list) => {
    const [tree, model] = [new SplayTree(ascending), new Set()];
    for (const [action, key] of list) {
      expect(Boolean(tree[action](key))).toBe(action === 'insert' || model.has(key));
      if (action !== 'find') model[action === 'insert' ? 'add' : 'delete'](key);
      if (model.has(key)) expect(tree.root.key).toBe(key);
    }
    expect([...traverse(tree.root, 'inorder')].map(({ key }) => key)).toEqual([...model].sort(ascending));
  }));

test('a B+ tree is a set, with its leaves linked on one level and its nodes at least half full', () =>
  holds(fc.integer({ min: 3, max: 6 }), actions, (order, list) => {
    const [tree, model] = [new BPlusTree(ascending, order), new Set()];
    for (const [action, key] of list) {
      expect(action === 'find' ? tree.has(key) : tree[action](key)).toBe(model.has(key) !== (action === 'insert'));
      if (action !== 'find') model[action === 'insert' ? 'add' : 'delete'](key);
    }
    const keys = [...model].sort(ascending);
    expect([tree.range(), tree.range(9, 30)]).toEqual([keys, keys.filter((key) => key >= 9 && key <= 30)]);
    for (let level = tree.root.children; level.length > 0; level = level.flatMap(({ children }) => children)) {
      expect(new Set(level.map(({ children }) => children.length === 0)).size).toBe(1);
      expect(level.filter((node) => node.keys.length >= order || node.keys.length < (order - 1) >> 1)).toEqual([]);
    }
  }));

test('a Huffman code reads back, and is as short as merging the lightest weights makes it', () =>
  holds(some(fc.constantFrom(...'aaabbc d🌳'), 40, 1), (symbols) => {
    const [huffman, text] = [new Huffman(), symbols.join('')];
    huffman.build(text);
    const weights = [...new Set(symbols)].map((symbol) => symbols.filter((each) => each === symbol).length);
    let bits = weights.length === 1 ? symbols.length : 0;
    while (weights.length > 1) bits += weights[weights.push(sum(weights.sort(ascending).splice(0, 2))) - 1];
    expect([huffman.bits, huffman.encode(text).length, huffman.decode(huffman.encode(text))]).toEqual([
      bits,
      bits,
      text,
    ]);
  }));

test.each([naiveSearch, knuthMorrisPratt, rabinKarp])('%o finds every start', (search) =>
  holds(letters(40), letters(4, 1), (text, pattern) => {
    const starts = [...text.keys()].filter((i) => text.slice(i).join('').startsWith(pattern.join('')));
    expect(search(text, pattern)).toEqual(starts);
  }),
);
