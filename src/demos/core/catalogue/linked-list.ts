import { linkedListDemo } from '../parts/linked-lists';

export const linkedList = linkedListDemo(
  {
    id: 'linked-list',
    title: 'Linked List',
    summary: 'Nodes that each point to the next: add at both ends, reverse in place.',
    example: ['append 1 2 3 4', 'prepend 0', 'get 2', 'reverse'],
    random: (dice) => [`append ${dice.numbers(5).join(' ')}`, `get ${dice.between(1, 4)}`, 'reverse'],
  },
  'head',
);
