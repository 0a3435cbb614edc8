// What the plain, the AVL and the red-black search tree have in common.
import { countOf } from '../../../shared/core/text';
import type { SearchNode, SearchTree, SearchTreeEvent } from '../../../structures/search-tree';
import { levelsOf, type Side } from '../../../structures/traversal';
import { keysOf } from '../arguments';
import { query, type Demo, type Operation } from '../demo';
import { binaryPanel, keyItem } from '../panels';
import type { Item } from '../picture';
import type { Stage } from '../stage';
import { idOf, show, type Key } from '../values';
import { traversalOperations } from './traversals';

export type KeyNode<Tag> = SearchNode<Key, Key | null, Tag>;
export type KeyEvent<Tag> = SearchTreeEvent<Key, KeyNode<Tag>>;
type KeyTree<Tag> = SearchTree<Key, Key | null, Tag>;

export interface SearchTreeKind<Tag> extends Pick<Demo, 'id' | 'title' | 'summary' | 'example'> {
  readonly cost: string;
  /** The pseudocode that follows an insertion and a removal. */
  readonly afterInsert?: Record<string, string>;
  readonly afterRemove?: Record<string, string>;
  create(observer: (event: KeyEvent<Tag>) => void): KeyTree<Tag>;
  look?(node: KeyNode<Tag>): Pick<Item, 'note' | 'fill'>;
  /** Makes the teller of the events that keep the balance. */
  narrator?(stage: Stage): (event: KeyEvent<Tag>) => void;
}

const searchCode = {
  start: 'node = root; while node exists:',
  left: '  if key < node.key: go left',
  right: '  if key > node.key: go right',
  equal: '  else: the key is here',
};

export function rotationSentence<Tag>({ node, riser, direction }: Extract<KeyEvent<Tag>, { type: 'rotate' }>): string {
  return `Rotate ${direction} at ${show(node.key)}: ${show(riser.key)} rises in its place.`;
}

function narrateSearch<Tag>(event: KeyEvent<Tag>, stage: Stage): void {
  if (event.type === 'compare') {
    const { key, node, order } = event;
    const side = order < 0 ? 'left' : 'right';
    if (order === 0) return stage.step('equal', `${show(key)} is here.`, { good: [idOf(key)] });
    const outcome = node[side] ? `go ${side}` : `nothing is to its ${side}`;
    stage.step(side, `${show(key)} is ${order < 0 ? 'less' : 'greater'} than ${show(node.key)}: ${outcome}.`, {
      active: [idOf(node.key)],
    });
  } else if (event.type === 'attach') {
    const { key, parent } = event.node;
    const place = parent
      ? `the ${parent.left === event.node ? 'left' : 'right'} child of ${show(parent.key)}`
      : 'the root';
    stage.step('attach', `${show(key)} becomes ${place}.`, { good: [idOf(key)] });
  } else if (event.type === 'descend') {
    stage.step('descend', `Go ${event.side} to ${show(event.node.key)}.`, { active: [idOf(event.node.key)] });
  } else if (event.type === 'successor') {
    stage.step('successor', `${show(event.node.key)} has two children: look for the next key in order.`, {
      bad: [idOf(event.node.key)],
    });
  } else if (event.type === 'unlink') {
    const { key, heir, bySuccessor } = event;
    const sentence = heir
      ? `Its ${bySuccessor ? 'successor' : 'only child'} ${show(heir.key)} takes the place of ${show(key)}.`
      : `${show(key)} is a leaf: unlink it.`;
    stage.step(bySuccessor ? 'replace' : 'unlink', sentence, { good: [heir && idOf(heir.key)] });
  }
}

export function searchTreeDemo<Tag>(kind: SearchTreeKind<Tag>): Demo<KeyTree<Tag>> {
  const { id, title, summary, example, cost } = kind;
  const itemOf = (node: KeyNode<Tag>): Item => keyItem(node.key);
  const insertCode = { ...searchCode, attach: 'attach a new node where the search ended', ...kind.afterInsert };
  const extreme = (side: Side, word: string): Operation<KeyTree<Tag>> => ({
    summary: `The ${word} key.`,
    cost,
    code: { start: 'node = root', descend: `while node.${side} exists: go ${side}`, done: 'return node.key' },
    run(tree, _, stage) {
      const key = tree.outermost(side)?.key;
      stage.conclude(
        key === undefined ? 'The tree is empty.' : `${show(key)} has no ${side} child, so it is the ${word} key.`,
        { good: [key === undefined ? key : idOf(key)] },
      );
      return key;
    },
  });
  return {
    id,
    title,
    summary,
    example,
    leavesTrail: true,
    random(dice) {
      const keys = dice.numbers(12);
      return [`insert ${keys.join(' ')}`, `find ${dice.pick(keys)}`, `remove ${dice.some(3, keys).join(' ')}`];
    },
    create(stage) {
      const narrateBalance = kind.narrator?.(stage);
      const narrate = (event: KeyEvent<Tag>): void => {
        narrateSearch(event, stage);
        narrateBalance?.(event);
      };
      return kind.create(
        stage.observe(narrate, { compare: 'comparisons', rotate: 'rotations', recolor: 'recolorings' }),
      );
    },
    size: (tree) => tree.size,
    picture: (tree) => [
      binaryPanel([tree.root], (node) => ({
        id: idOf(node.key),
        label: node.value === undefined ? show(node.key) : `${show(node.key)}: ${show(node.value)}`,
        ...kind.look?.(node),
      })),
    ],
    operations: {
      insert: {
        parameters: 'keys…',
        example: '42',
        aliases: ['add'],
        summary: 'Add keys. Gives how many were new.',
        cost,
        code: { ...insertCode, done: 'return how many keys were new' },
        run(tree, inputs, stage) {
          const before = tree.size;
          stage.each(keysOf(inputs), (key) => tree.insert(key));
          stage.conclude(
            `Added ${countOf(tree.size - before, 'new key')}; the tree holds ${countOf(tree.size, 'key')}.`,
          );
          return tree.size - before;
        },
      },
      find: {
        parameters: 'key',
        example: '40',
        aliases: ['has', 'contains', 'search'],
        summary: 'Whether a key is there.',
        cost,
        code: { ...searchCode, done: 'return whether it was found' },
        run(tree, [input], stage) {
          const found = tree.find(input.key()) !== undefined;
          stage.conclude(`${show(input.key())} is ${found ? '' : 'not '}in the tree.`, { good: [idOf(input.key())] });
          return found;
        },
      },
      remove: {
        parameters: 'keys…',
        example: '30',
        aliases: ['delete'],
        summary: 'Remove keys, by in-order successor. Gives how many were there.',
        cost,
        code: {
          ...searchCode,
          successor: 'if it has two children:',
          descend: '  go right, then left to the end',
          replace: '  move that successor into its place',
          unlink: 'else: put its child in its place',
          ...kind.afterRemove,
          done: 'return how many keys were there',
        },
        run(tree, inputs, stage) {
          const removed = stage.each(keysOf(inputs), (key) => tree.remove(key));
          stage.conclude(`Removed ${countOf(removed, 'key')}; the tree holds ${countOf(tree.size, 'key')}.`);
          return removed;
        },
      },
      set: {
        parameters: 'key value',
        example: '40 oak',
        summary: 'Put a value on a key, and add the key if it is new.',
        cost,
        code: { ...insertCode, done: 'node.value = value' },
        run(tree, inputs, stage) {
          const [key, value] = [inputs[0].key(), inputs[1].keyOrNull()];
          tree.insert(key).value = value;
          stage.conclude(`${show(key)} now holds ${show(value)}.`, { good: [idOf(key)] });
        },
      },
      get: {
        parameters: 'key',
        example: '40',
        summary: "A key's value.",
        cost,
        code: { ...searchCode, done: 'return node.value' },
        run(tree, [input], stage) {
          const node = tree.find(input.key());
          stage.conclude(`${show(input.key())} ${node ? `holds ${show(node.value)}` : 'is not in the tree'}.`, {
            good: [idOf(input.key())],
          });
          return node?.value;
        },
      },
      min: extreme('left', 'least'),
      max: extreme('right', 'greatest'),
      ...traversalOperations<KeyTree<Tag>, KeyNode<Tag>>({
        rootOf: (tree) => tree.root,
        itemOf,
        keyOf: (node) => node.key,
      }),
      size: query('How many keys there are.', 'return size', (tree) => tree.size),
      height: query('How many levels there are.', 'count the levels', (tree) => levelsOf(tree.root).length, 'O(n)'),
    },
  };
}
