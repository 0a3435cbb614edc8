import { compareKeys, idOf, show } from '../../../pictures/values';
import { AvlTree, balanceOf } from '../../../structures/avl-tree';
import { rotationSentence, searchTreeDemo, type KeyNode } from '../parts/search-trees';

const rebalance = {
  balance: 'on the way up, update each balance',
  tilted: '  if it is +2 or -2:',
  inner: '    if the tall child leans inward: rotate it',
  rotate: '    rotate toward the short side',
};

const signed = (balance: number): string => (balance > 0 ? `+${balance}` : String(balance));

export const avl = searchTreeDemo<number>({
  id: 'avl',
  title: 'AVL Tree',
  summary: 'A search tree that rotates whenever two sides differ in height by more than one.',
  example: ['insert 10 20 30 40 50 25', 'insert 60 70 45 5', 'remove 60'],
  cost: 'O(log n)',
  afterInsert: rebalance,
  afterRemove: rebalance,
  create: (observer) => new AvlTree(compareKeys, observer),
  look: (node) => ({ note: signed(balanceOf(node)) }),
  narrator(stage) {
    let checked: KeyNode<number> | undefined;
    return (event) => {
      if (event.type === 'balance') {
        const { node, balance } = event;
        const state = `The balance of ${show(node.key)} is ${signed(balance)}`;
        checked = node;
        if (Math.abs(balance) < 2) stage.step('balance', `${state}, which is fine.`, { active: [idOf(node.key)] });
        else
          stage.step('tilted', `${state}: its ${balance > 0 ? 'right' : 'left'} side is too tall.`, {
            bad: [idOf(node.key)],
          });
      } else if (event.type === 'rotate') {
        stage.step(event.node === checked ? 'rotate' : 'inner', rotationSentence(event), {
          active: [idOf(event.node.key), idOf(event.riser.key)],
        });
      }
    };
  },
});
