// What the plain, the AVL and the red-black search tree have in common.
import { binaryPanel } from '../../../pictures/panels';
import type { Item } from '../../../pictures/picture';
import { idOf, show, type Key } from '../../../pictures/values';
import type { SearchTreeEvent } from '../../../structures/search-tree';
import type { Demo } from '../demo';
import type { Stage } from '../stage';
import { searchOperations, type Balancing, type KeyNode, type KeyTree } from './search-operations';

export type { KeyNode };
export type KeyEvent<Tag> = SearchTreeEvent<Key, KeyNode<Tag>>;

export interface SearchTreeKind<Tag> extends Balancing, Pick<Demo, 'id' | 'title' | 'summary' | 'example'> {
  create(observer: (event: KeyEvent<Tag>) => void): KeyTree<Tag>;
  look?(node: KeyNode<Tag>): Pick<Item, 'note' | 'fill'>;
  /** Makes the teller of the events that keep the balance. */
  narrator?(stage: Stage): (event: KeyEvent<Tag>) => void;
}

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
  const { id, title, summary, example } = kind;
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
    operations: searchOperations(kind),
  };
}
