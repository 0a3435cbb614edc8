import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AvlTree } from '../../../src/structures/avl-tree';
import { BTree } from '../../../src/structures/b-tree';
import { BinaryHeap } from '../../../src/structures/binary-heap';
import { BinaryTree } from '../../../src/structures/binary-tree';
import { ComputationGraph } from '../../../src/structures/computation-graph';
import { editDistance } from '../../../src/structures/edit-distance';
import { FibonacciHeap } from '../../../src/structures/fibonacci-heap';
import { evaluateFormula, printFormula, simplifyFormula } from '../../../src/structures/formula';
import { parseFormula } from '../../../src/structures/formula-parser';
import { distanceBetween, KdTree } from '../../../src/structures/kd-tree';
import { nodesFrom } from '../../../src/structures/linked-list';
import { RedBlackTree } from '../../../src/structures/red-black-tree';
import { RoseTree } from '../../../src/structures/rose-tree';
import { SearchTree } from '../../../src/structures/search-tree';
import { levelsOf, traverse } from '../../../src/structures/traversal';
import { keyOf, Trie } from '../../../src/structures/trie';
import { ascending, forAll, moves, sorted } from './helpers';

function avlHeight(node) {
  if (!node) return 0;
  const [left, right] = [avlHeight(node.left), avlHeight(node.right)];
  expect([Math.abs(left - right) <= 1, node.tag]).toEqual([true, 1 + Math.max(left, right)]);
  return node.tag;
}

function blackHeight(node, mayBeRed = false) {
  if (!node) return 0;
  const [left, right] = [node.left, node.right].map((child) => blackHeight(child, node.tag === 'black'));
  expect([left, mayBeRed || node.tag === 'black']).toEqual([right, true]);
  return left + Number(node.tag === 'black');
}

test.each([
  ['search', SearchTree, (root) => expect(root?.parent).toBeUndefined()],
  ['AVL', AvlTree, avlHeight],
  ['red-black', RedBlackTree, (root) => blackHeight(root)],
])('a %s tree is a sorted map, and keeps its rules', (_, Tree, checkRules) => {
  forAll(moves('insert', 'insert', 'remove'), (list) => {
    const [tree, model] = [new Tree(ascending), new Map()];
    for (const [move, key, value] of list) {
      if (move === 'insert') model.set(key, (tree.insert(key).value = value));
      else expect(tree.remove(key)).toBe(model.delete(key));
      checkRules(tree.root);
    }
    expect([...traverse(tree.root, 'inorder')].map(({ key, value }) => [key, value])).toEqual(
      [...model].sort((a, b) => a[0] - b[0]),
    );
    expect([tree.size, tree.outermost('left')?.key]).toEqual([model.size, sorted(model.keys())[0]]);
  });
});

test('a B-tree is a sorted set with level leaves and nodes within bounds', () => {
  forAll(
    fc.integer({ min: 3, max: 6 }),
    moves('insert', 'insert', 'insert', 'insert', 'remove', 'first', 'last'),
    (order, list) => {
      const [tree, model] = [new BTree(order, ascending), new Set()];
      const depthOf = (node) => {
        const depths = new Set(node.children.map(depthOf));
        const enough = node === tree.root || node.keys.length >= Math.ceil(order / 2) - 1;
        expect(
          enough &&
            node.keys.length < order &&
            depths.size <= 1 &&
            [0, node.keys.length + 1].includes(node.children.length),
        ).toBe(true);
        return 1 + ([...depths][0] ?? 0);
      };
      for (const [move, key] of list) {
        if (move === 'insert') expect(tree.insert(key)).toBe(model.size < model.add(key).size);
        else if (move === 'remove') expect(tree.remove(key)).toBe(model.delete(key));
        else {
          const end = sorted(model).at(move === 'first' ? 0 : -1);
          expect(tree.pop(move)).toBe(end);
          model.delete(end);
        }
        depthOf(tree.root);
        expect([...tree.keys()]).toEqual(sorted(model));
      }
    },
  );
});

test('a binary heap gives the least item, and stays in heap order', () => {
  forAll(fc.array(fc.nat(40)), moves('push', 'pop'), (start, list) => {
    const [heap, model] = [new BinaryHeap(ascending), [...start]];
    heap.heapify(start);
    for (const [move, key] of list) {
      if (move === 'push') model.push((heap.push(key), key));
      else expect(heap.pop()).toBe(model.sort(ascending).shift());
      expect(heap.items.every((item, i) => i === 0 || heap.items[(i - 1) >> 1] <= item)).toBe(true);
    }
  });
});

test('a Fibonacci heap gives the least item, and each subtree has its Fibonacci size', () => {
  const fibonacci = (n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
  const sizeOf = (node) => {
    const size = [...node.children].reduce((sum, child) => sum + sizeOf(child), 1);
    expect(size >= fibonacci(node.children.size + 2) && !(node.parent?.item > node.item)).toBe(true);
    return size;
  };
  forAll(moves('push', 'push', 'push', 'pop', 'decrease', 'decrease'), (list) => {
    const [heap, nodes] = [new FibonacciHeap(ascending), new Set()];
    for (const [move, key, amount] of list) {
      const chosen = [...nodes][key % nodes.size];
      if (move === 'push') nodes.add(heap.push(key));
      else if (move === 'pop') nodes.delete(heap.pop());
      else if (chosen) heap.decrease(chosen, chosen.item - amount);
      expect(heap.minimum?.item).toBe(sorted([...nodes].map(({ item }) => item))[0]);
      expect([...heap.roots].reduce((sum, root) => sum + sizeOf(root), 0)).toBe(nodes.size);
    }
  });
});

test('a binary tree agrees with the recursive definitions', () => {
  const orders = { preorder: [1, 0, 2], inorder: [0, 1, 2], postorder: [0, 2, 1] };
  const walk = (node, order) =>
    node
      ? orders[order].flatMap((part) => (part === 1 ? node.value : walk(part === 0 ? node.left : node.right, order)))
      : [];
  forAll(fc.array(fc.array(fc.constantFrom('left', 'right'), { maxLength: 3 }), { size: 'medium' }), (paths) => {
    const [tree, copy] = [new BinaryTree(), new BinaryTree()];
    paths.forEach((path, i) => tree.put(path, i));
    for (const order in orders)
      expect([...traverse(tree.root, order)].map(({ value }) => value)).toEqual(walk(tree.root, order));
    expect([...traverse(tree.root, 'levelorder')]).toEqual(levelsOf(tree.root).flat());
    copy.load(tree.levelOrder());
    expect(copy.equals(tree, Object.is)).toBe(true);
    copy.invert();
    expect([walk(copy.root, 'inorder').reverse(), copy.equals(tree, Object.is)]).toEqual([
      walk(tree.root, 'inorder'),
      tree.size < 2,
    ]);
    expect(tree.linkSiblings().map((first) => [...nodesFrom(first)].map(({ value }) => value))).toEqual(
      levelsOf(tree.root).map((level) => level.map(({ value }) => value)),
    );
  });
});

test('a rose tree agrees with a list of paths', () => {
  forAll(moves('add', 'add', 'add', 'remove'), (list) => {
    const tree = new RoseTree();
    let model = [];
    const below = (path) => model.filter((node) => node.path.startsWith(path));
    list.forEach(([move, key], serial) => {
      const chosen = model[key % (model.length + 1)];
      const path = `${chosen?.path ?? ''}${1000 + serial}/`;
      if (move === 'add') model.push({ path, index: tree.add(chosen?.index, path) });
      else if (chosen) {
        tree.remove(chosen.index);
        for (
          let gone = chosen.path;
          gone === chosen.path || (gone && below(gone).length === 1);
          gone = gone.slice(0, -5)
        )
          model = model.filter((node) => !node.path.startsWith(gone));
      }
    });
    const paths = model.map(({ path }) => path).sort();
    expect(tree.walk().map((index) => tree.node(index).value)).toEqual(paths);
    expect(tree.walk(tree.roots, 1)).toHaveLength(paths.filter((path) => path.length <= 10).length);
    for (const { path, index } of model) expect(tree.total(index, () => 1)).toBe(below(path).length);
  });
});

test('a k-d tree agrees with a search of all points', () => {
  forAll(moves('insert', 'insert', 'remove'), (list) => {
    const [tree, model] = [new KdTree(2), new Set()];
    for (const [move, x, y] of list) {
      const point = [x % 7, y % 7];
      expect(tree[move](point)).toBe(
        move === 'insert' ? model.size < model.add(point.join()).size : model.delete(point.join()),
      );
      const target = [y / 5, x / 5];
      const distances = sorted([...model].map((text) => distanceBetween(text.split(',').map(Number), target)));
      expect(model.size > 0 ? distanceBetween(tree.nearest(target), target) : undefined).toBe(distances[0]);
      expect(tree.within(target, 2)).toHaveLength(distances.filter((distance) => distance <= 2).length);
    }
  });
});

test('a trie agrees with a set of words', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 5 });
  const distance = (a, b) =>
    !a || !b
      ? (a + b).length
      : Math.min(
          distance(a.slice(1), b) + 1,
          distance(a, b.slice(1)) + 1,
          distance(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
        );
  forAll(fc.array(word, { minLength: 1 }), fc.array(word), word, (added, removed, target) => {
    const [trie, model] = [new Trie(), new Set(added)];
    const wordAt = (node) => node && keyOf(node).join('');
    for (const each of added) trie.reach([...each]).value = true;
    for (const each of removed) expect(trie.remove([...each])).toBe(model.delete(each));
    const words = [...model].sort();
    expect(trie.endsBelow(trie.root).map(wordAt)).toEqual(words);
    expect(wordAt(trie.nearest([...target]))).toBe(
      words.toSorted((a, b) => distance(a, target) - distance(b, target))[0],
    );
    expect(editDistance(added[0], target)).toBe(distance(added[0], target));
    const shared = [...(words[0] ?? '')].findIndex((letter, i) => words.at(-1)[i] !== letter);
    expect(wordAt(trie.commonPrefix())).toBe((words[0] ?? '').slice(0, shared < 0 ? undefined : shared));
  });
});

test('a formula keeps its value through printing, parsing and simplifying', () => {
  const apply = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, x: (a, b) => a * b };
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(['0', 0], ['1', 1], ['2', 2], ['x', -3]),
      tie('formula').map(([text, value]) => [`-(${text})`, -value]),
      fc
        .tuple(tie('formula'), fc.constantFrom(...Object.keys(apply)), tie('formula'))
        .map(([a, sign, b]) => [`(${a[0]}) ${sign} (${b[0]})`, apply[sign](a[1], b[1])]),
    ),
  }));
  const valueOf = (text) => evaluateFormula(parseFormula(text), new Map([['x', -3]]));
  forAll(formula, ([text, value]) => {
    const texts = [text, printFormula(parseFormula(text)), printFormula(simplifyFormula(parseFormula(text)))];
    expect(texts.map(valueOf)).toEqual(texts.map(() => value || 0));
  });
  expect(['2 ^ 3 ^ 2', '-2 ^ 2', '8 / 4 / 2', '7 - 2 - 1', '1 + 2 * 3'].map(valueOf)).toEqual([512, -4, 1, 4, 7]);
});

test('a computation graph recomputes and zeroes exactly what a value was made from', () => {
  forAll(fc.array(fc.tuple(fc.constantFrom('+', '*'), fc.nat(), fc.nat()), { maxLength: 6 }), (steps) => {
    const graph = new ComputationGraph();
    const [first] = [1, 2, 3].map((value) => graph.constant(value));
    for (const [sign, ...picks] of steps)
      graph.combine(sign, ...picks.map((pick) => graph.nodes[pick % graph.nodes.length]));
    const valueOf = ({ origin, value }) =>
      origin?.inputs.map(valueOf).reduce((a, b) => (origin.operator === '+' ? a + b : a * b)) ?? value;
    const sources = (node) => [node, ...(node.origin?.inputs.flatMap(sources) ?? [])];
    const top = graph.nodes.at(-1);
    first.value = 5;
    graph.recompute(top);
    expect(top.value).toBe(valueOf(top));
    graph.zero(top);
    expect(new Set(graph.nodes.filter(({ value }) => value === 0))).toEqual(new Set(sources(top)));
  });
});
