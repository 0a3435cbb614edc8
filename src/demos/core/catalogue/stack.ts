import { linkedListDemo } from '../parts/linked-lists';

export const stack = linkedListDemo(
  {
    id: 'stack',
    title: 'Stack',
    summary: 'Last in, first out, as a chain of nodes under one pointer.',
    example: ['push 1 2 3 4', 'pop', 'push 5'],
    random: (dice) => [`push ${dice.numbers(5).join(' ')}`, 'pop', 'pop', `push ${dice.between(1, 99)}`],
  },
  'top',
);
