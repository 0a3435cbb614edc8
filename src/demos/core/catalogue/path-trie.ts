import { show, type Key } from '../../../pictures/values';
import { keyOf, Trie } from '../../../structures/trie';
import { ensureRoom, type Input } from '../arguments';
import type { Demo } from '../demo';
import { followCode, idOfNode, narrateTrie, triePicture } from '../parts/tries';

function stepsOf(input: Input): string[] {
  const steps = input.isList ? input.list().map((step) => step.text()) : input.text().split('/').filter(Boolean);
  ensureRoom(steps.length);
  return steps;
}

export const pathTrie: Demo<Trie<Key>> = {
  id: 'path-trie',
  title: 'Path Trie',
  summary: 'A router: follow a path as far as it matches, and collect the labels on the way.',
  example: [
    'add api auth',
    'add api/users list',
    'add api/users/me profile',
    'add api/orders orders',
    'add static/img images',
    'match api/users/7/posts',
  ],
  leavesTrail: true,
  random(dice) {
    const words = dice.words(4);
    const paths = Array.from({ length: 6 }, () => dice.some(dice.between(1, 3), words).join('/'));
    return [
      ...paths.map((path, i) => `add ${path} ${'ABCDEF'[i]}`),
      `match ${dice.pick(paths)}/${dice.between(1, 99)}`,
    ];
  },
  create: (stage) => new Trie(stage.observe((event) => narrateTrie(event, stage), { follow: 'edges followed' })),
  size: (trie) => trie.nodeCount,
  picture: (trie) => triePicture(trie, show),
  operations: {
    add: {
      parameters: 'path label',
      example: 'static/css styles',
      aliases: ['insert'],
      summary: 'Put a label at a path.',
      cost: 'O(path)',
      code: { ...followCode, grow: 'add a node for each step left', done: 'node.label = label' },
      run(trie, [path, input], stage) {
        const label = input.key();
        const node = trie.reach(stepsOf(path));
        node.value = label;
        stage.conclude(`This node now has the label ${show(label)}.`, { good: [idOfNode(node)] });
      },
    },
    match: {
      parameters: 'path',
      example: 'api/orders/42',
      summary: 'The labels met along a path, and the steps left over.',
      cost: 'O(path)',
      code: { ...followCode, done: 'return the labels met and the steps left' },
      run(trie, [path], stage) {
        const steps = stepsOf(path);
        const nodes = trie.follow(steps);
        const labelled = nodes.filter(({ value }) => value !== undefined);
        const result = { labels: labelled.map(({ value }) => value!), rest: steps.slice(nodes.length - 1) };
        stage.conclude(`The labels met are ${show(result.labels)}, and ${show(result.rest)} is left over.`, {
          active: nodes.map(idOfNode),
          good: labelled.map(idOfNode),
        });
        return result;
      },
    },
    get: {
      parameters: 'path',
      example: 'api/users',
      summary: 'The label at exactly this path.',
      cost: 'O(path)',
      code: { ...followCode, done: 'return node.label' },
      run: (trie, [path]) => trie.find(stepsOf(path))?.value,
    },
    remove: {
      parameters: 'path',
      example: 'static/img',
      summary: 'Remove the label at a path. Gives whether there was one.',
      cost: 'O(path)',
      code: { ...followCode, prune: 'clear the label; drop nodes left unused', done: 'return whether it had a label' },
      run: (trie, [path]) => trie.remove(stepsOf(path)),
    },
    paths: {
      summary: 'All paths that have a label.',
      cost: 'O(n)',
      code: { visit: 'visit every node, in order', done: 'return the paths with a label' },
      run: (trie) => trie.endsBelow(trie.root).map((node) => keyOf(node).join('/')),
    },
  },
};
